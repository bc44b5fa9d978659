import { hasLateNullCase } from '../language/order.ts';
import { hasAttribute, isStruct, type Type, typesIn } from '../language/types.ts';

function throughout(type: Type, holds: (part: Type) => boolean): boolean {
  return [...typesIn(type)].every(holds);
}

/** Whether `=` takes it, and compares nothing that can change. */
export function isEquatable(type: Type): boolean {
  // The parameters inside a declaration stand for its arguments, which are asked in their own right.
  const isOwn = (each: Type): boolean => each.kind === 'parameter' && each.name !== "'a";
  return throughout(
    type,
    (each) =>
      !isOwn(each) &&
      each.kind !== 'function' &&
      !['array', 'ref', 'Lazy'].includes(each.name) &&
      !['class', 'interface', 'exceptions'].includes(each.declaration?.kind ?? '') &&
      !each.declaration?.cases.some(({ mutable }) => mutable) &&
      !hasAttribute(each, 'NoEquality') &&
      !holdsOption(each),
  );
}

export function isOrdered(type: Type): boolean {
  return (
    isEquatable(type) &&
    throughout(type, (each) => each.kind !== 'boxed' && !hasAttribute(each, 'NoComparison') && !hasLateNullCase(each))
  );
}

/** Fable is known to be wrong about an option in an option or an anonymous record, as the comparison area shows. */
function holdsOption(type: Type): boolean {
  const isOption = ({ name }: Type): boolean => name === 'option' || name === 'voption';
  return (isOption(type) || type.kind === 'anonymous') && type.arguments.some(isOption);
}

/** A member of a mutable struct is given its address, so it may or may not see an assignment in its arguments. */
export function canBeMutable(type: Type): boolean {
  return !isStruct(type) && type.name !== 'unit';
}
