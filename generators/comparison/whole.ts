import { apply, operation } from '../language/forms/operation.ts';
import { compare, equals, hasIdentity, hasLateNullCase } from '../language/order.ts';
import type { Source } from '../language/random/source.ts';
import { type Expression, Unsettled } from '../language/terms.ts';
import { bool, int, sameType, type Type } from '../language/types.ts';
import { boolValue, intValue, type Value } from '../language/values.ts';
import { part } from '../language/walk.ts';
import { type Constraint, meets } from './constraintOracle.ts';
import { hasDataHazard } from './hazards.ts';
import { heldTypes, partsOf } from './samples.ts';
import { isNaNValue } from './values.ts';

type WholeOperation = (
  source: Source,
  operand: (type: Type) => Expression,
  types: readonly Type[],
) => Expression | undefined;

/** The oracle knows its values all the way down, and they meet the constraint. */
function qualifies(type: Type, constraint: Constraint): boolean {
  const isOpaque = (each: Type): boolean =>
    ['boxed', 'parameter'].includes(each.kind) ||
    ['interface', 'exceptions'].includes(each.declaration?.kind ?? '') ||
    each.name === 'seq' ||
    hasIdentity(each) ||
    (constraint === 'comparison' && hasLateNullCase(each));
  return meets(type, constraint) && !heldTypes(type).some(isOpaque) && !hasDataHazard({ type, values: [] });
}

/** The code names each of its operands once, in order. */
function whole(
  tag: string,
  needs: Constraint,
  code: string,
  type: Type,
  result: (a: Value, b: Value, c: Value) => boolean | number,
): WholeOperation {
  const form = operation({
    tag,
    code,
    meaning(values, node) {
      const sample = { type: part(node).type, values };
      if (hasDataHazard(sample) || partsOf(sample).some(isNaNValue)) throw new Unsettled();
      const answer = result(...(values as [Value, Value, Value]));
      return typeof answer === 'number' ? intValue(answer) : boolValue(answer);
    },
    accepts: (node) =>
      node.parts.every((each) => sameType(each.type, part(node).type)) && qualifies(part(node).type, needs),
  });
  return ({ dice }, operand, types) => {
    const fitting = types.filter((each) => qualifies(each, needs));
    if (fitting.length === 0) return undefined;
    const chosen = dice.pick(fitting);
    return apply(form, type, ...(code.match(/\$\d/g) ?? []).map(() => operand(chosen)));
  };
}

const countOfDistinct = (...values: Value[]): number =>
  values.filter((a, at) => values.findIndex((b) => equals(a, b)) === at).length;

/** Uses of equality and order for whole programs. Each gives an int or a bool, and has no known-bad shape. */
export const wholeOperations: readonly WholeOperation[] = [
  whole('equality-comparer', 'equality', 'HashIdentity.Structural.Equals($1, $2)', bool, equals),
  whole('boxed-equal', 'equality', 'box $1 = box $2', bool, equals),
  whole('hash', 'equality', '(fun a b -> a = b && hash a = hash b) $1 $2', bool, equals),
  whole('List.contains', 'equality', 'List.contains $1 [ $2; $3 ]', bool, (a, b, c) => equals(a, b) || equals(a, c)),
  whole('List.distinct', 'equality', 'List.length (List.distinct [ $1; $2; $3 ])', int, countOfDistinct),
  whole('comparer', 'comparison', 'sign (ComparisonIdentity.Structural.Compare($1, $2))', int, compare),
  whole('max', 'comparison', 'max $1 $2 = $3', bool, (a, b, c) => equals(compare(a, b) < 0 ? b : a, c)),
  whole('List.sortBy', 'comparison', 'snd (List.head (List.sortBy fst [ $1, 1; $2, 2 ]))', int, (a, b) =>
    compare(a, b) > 0 ? 2 : 1,
  ),
  whole('Set.ofList', 'comparison', 'Set.count (Set.ofList [ $1; $2; $3 ])', int, countOfDistinct),
  whole('map-lookups', 'comparison', 'defaultArg (Map.tryFind $1 (Map.ofList [ $2, 1; $3, 2 ])) 0', int, (a, b, c) =>
    equals(a, c) ? 2 : Number(equals(a, b)),
  ),
];
