import { isCall } from '../language/forms/calls.ts';
import { isSequence } from '../language/forms/control.ts';
import { isConstruct } from '../language/forms/data.ts';
import type { KnownShape } from '../language/scripted.ts';
import { hasSetting, unwrapped } from '../language/settings/setting.ts';
import type { Expression, Script } from '../language/terms.ts';
import { hasAttribute, isStruct, type Type } from '../language/types.ts';
import { nodesIn, nodesOf, part } from '../language/walk.ts';
import { hasNullCase, severalCaseFeatures, subjectOf } from './features.ts';
import { propertyOf, subjectOfNode } from './reads.ts';

function withRead(percent: number, isBad: (union: Type, read: Expression) => boolean): KnownShape {
  const isBadRead = (node: Expression): boolean =>
    propertyOf(node) !== undefined && isBad(subjectOfNode(node) as Type, node);
  return { percent, isIn: (script) => nodesIn(script).some(isBadRead) };
}

/** The `this` of a struct is a reference too. */
export function readsOnAReference(script: Script): boolean {
  if (nodesIn(script).some((node) => node.form.tag === 'by-reference' && isStruct(part(node).type))) return true;
  const members = (script.definitions ?? []).filter(({ owner, kind }) => owner && !kind.startsWith('static'));
  const moved = nodesIn(script).filter(({ form }) => form.tag === 'within-own-member');
  // Fable takes a member of the program's own for the generated one, if it has that name.
  const unionOf = (node: Expression): Type | undefined =>
    propertyOf(node)
      ? subjectOfNode(node)
      : isCall(node) && node.name?.startsWith('Is')
        ? node.parts[0]?.type
        : undefined;
  return [...members.map(({ body }) => body), ...moved]
    .flatMap((body) => nodesOf(body).flatMap((node) => unionOf(node) ?? []))
    .some((union) => hasAttribute(union, 'Struct'));
}

/** What a compiler is known to get wrong in the declaration of a union. */
export const knownWhenDeclared: Readonly<Record<string, KnownShape>> = {
  'generic-static-state': {
    percent: 3,
    isIn(script) {
      const { verbatim, parameters = [] } = subjectOf(script)?.declaration ?? {};
      return verbatim !== undefined && parameters.length > 0;
    },
  },
};

/** What a compiler is known to get wrong as soon as it builds the program. */
export const knownWhenBuilt: Readonly<Record<string, KnownShape>> = {
  ...knownWhenDeclared,
  'null-among-many': withRead(5, (union) => severalCaseFeatures['null-among-many']?.(union) === true),
  // Fable crashes, and a restart costs as much as 25 programs.
  'is-on-a-reference': { percent: 1, isIn: readsOnAReference },
};

export const constraintBehindASignature: KnownShape['isIn'] = (script) =>
  hasSetting(script, 'signature') && nodesIn(script).some(({ form }) => form.tag === 'by-constraint');

export const knownWhenRun: Readonly<Record<string, KnownShape>> = {
  ...knownWhenBuilt,
  'constraint-on-a-special-union': withRead(
    3,
    (union, { form }) =>
      form.tag === 'by-constraint' && (hasAttribute(union, 'Struct') || hasNullCase(union) || !union.declaration),
  ),
  'constraint-behind-a-signature': { percent: 2, isIn: constraintBehindASignature },
  'effect-in-a-tested-case': withRead(3, (_, read) => {
    const receiver = unwrapped(part(read));
    return isConstruct(receiver) && nodesOf(receiver).some(isSequence);
  }),
};
