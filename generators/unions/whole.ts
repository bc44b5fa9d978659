import { constructorsOf } from '../language/constructors.ts';
import type { Source } from '../language/random/source.ts';
import type { Expression } from '../language/terms.ts';
import { hasAttribute, type Type } from '../language/types.ts';
import { severalCaseFeatures } from './features.ts';
import { refusals } from './oracle.ts';
import { isUnion, readIs } from './reads.ts';

type Use = (source: Source, operand: (type: Type) => Expression, types: readonly Type[]) => Expression | undefined;

/** Whether F# 9 gives it Is properties that every shipped compiler gets right, wherever they are read. */
function isSafe(type: Type): boolean {
  if (!isUnion(type) || hasAttribute(type, 'Struct') || severalCaseFeatures['null-among-many']?.(type)) return false;
  const due = refusals(type, `Is${constructorsOf(type)[0]?.name}`, true);
  return due.every(({ when }) => when.includes('<9.0'));
}

/** Uses of unions for whole programs. They need F# 9. */
export const wholeOperations: readonly Use[] = [
  ({ dice }, operand, types) => {
    const unions = types.filter(isSafe);
    if (unions.length === 0) return undefined;
    const union = dice.pick(unions);
    // Fable drops the effects in a case that is built just to be tested, so the case goes through a field or a call.
    const way = dice.pick(['field', 'cell', 'variable']);
    return readIs(`Is${dice.pick(constructorsOf(union)).name}`, way, operand(union));
  },
];
