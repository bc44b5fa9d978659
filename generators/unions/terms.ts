import { times } from '../dice.ts';
import { isConstruct, literal, read } from '../language/forms/data.ts';
import { letIn } from '../language/forms/matching.ts';
import { observe } from '../language/forms/observe.ts';
import { apply, operation } from '../language/forms/operation.ts';
import { inSettings, type Source } from '../language/random/source.ts';
import type { Recipe } from '../language/scripted.ts';
import { type Script, Unsettled } from '../language/terms.ts';
import { bool, declared, int, recursive, string, type Type } from '../language/types.ts';
import { boolValue, dataValue, intValue, stringValue, type Value } from '../language/values.ts';
import { nodesIn, part } from '../language/walk.ts';

const isTerm = ({ type }: { readonly type: Type }): boolean => type.declaration?.kind === 'union';

/** Structured formatting: parentheses go round several fields, and round a lone case that has fields itself. */
export function spell({ name, parts }: Value): string {
  const [first] = parts;
  if (first === undefined) return name;
  return `${name} ${parts.length === 1 && first.parts.length === 0 ? spell(first) : `(${parts.map(spell).join(', ')})`}`;
}

const toText = operation({
  code: '$1.ToString()',
  meaning([term]) {
    const text = spell(term as Value);
    // Longer values are broken over lines, by rules that the language does not fix.
    if (text.length > 50) throw new Unsettled();
    return stringValue(text);
  },
  accepts: (node) => isTerm(part(node)),
});

function draw(source: Source): Script {
  const { dice } = source;
  const self = recursive('Term');
  const fieldLists = [
    [],
    ...times(4, () => times(dice.pick([1, 1, 2, 3, 4]), () => dice.pick([int, bool, string, self, self]))),
  ];
  const attributes = ['NoEquality; NoComparison'];
  const cases = fieldLists.map((fields, index) => ({ name: 'ABCDE'.charAt(index), fields }));
  const type = declared({ kind: 'union', name: 'Term', attributes, cases });
  const randomField = (field: Type, depth: number): Value => {
    if (field === int) return intValue(dice.between(-2, 12));
    if (field === bool) return boolValue(dice.chance(50));
    if (field === string) return stringValue(dice.pick(['', 'a', 'C', '0', 'a,b', '(a)']));
    const { name, fields } = dice.pick(depth > 0 ? cases : cases.slice(0, 1));
    const term = dataValue(
      type,
      name,
      fields.map((each) => randomField(each, depth - 1)),
    );
    return spell(term).length <= 50 ? term : randomField(field, depth - 1);
  };
  const statements = times(4, () => {
    const variable = source.variable(type);
    const text = inSettings(source, apply(toText, string, read(variable)));
    return { observation: 'text', body: letIn(variable, literal(randomField(self, 3)), observe('text', text)) };
  });
  return { statements, start: source.start };
}

function shapeOf({ parts }: { readonly parts: readonly { readonly type: Type }[] }): string {
  if (!parts[0]) return 'no-fields';
  return parts.length > 1 ? 'several-fields' : isTerm(parts[0]) ? 'lone-case' : 'lone-leaf';
}

export const termRecipe: Recipe = {
  draw,
  features: ['no-fields', 'lone-leaf', 'lone-case', 'several-fields'],
  tags: (script) => nodesIn(script).filter(isConstruct).filter(isTerm).map(shapeOf),
};
