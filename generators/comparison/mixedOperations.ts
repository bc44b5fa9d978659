import { platformException } from '../language/forms/matching.ts';
import { apply, type Operation, operation } from '../language/forms/operation.ts';
import { compare, equals } from '../language/order.ts';
import { type Expression, type Form, Unsettled } from '../language/terms.ts';
import { core, sameType, type Type } from '../language/types.ts';
import { boolValue, dataValue, intValue, type Value } from '../language/values.ts';
import { part } from '../language/walk.ts';
import { interfaceWarning } from './constraints.ts';
import { comparableInterface } from './constraintTypes.ts';

/** A value of this type is one of a type that implements it. */
export const key: Type = comparableInterface('IKey');

const upcastForm = operation({
  code: '($1 :> $T)',
  tight: true,
  meaning: ([value]) => value as Value,
  accepts: (node) => sameType(node.type, key) && part(node).type.declaration?.supertypes !== undefined,
});

export const upcast = (value: Expression): Expression => apply(upcastForm, key, value);
export const isUpcast = ({ form }: Expression): boolean => form === upcastForm;

const joinForm: Form = {
  ...operation({
    code: ({ parts }) => parts.map((_, at) => `$${at + 1}`).join(' @ '),
    meaning: (lists, { type }) =>
      dataValue(
        type,
        'items',
        lists.flatMap(({ parts }) => parts),
      ),
  }),
  fewestParts: 1,
};

export const joined = (lists: readonly Expression[]): Expression => apply(joinForm, core('list', key), ...lists);

type Meaning = (a: Value, b: Value) => boolean | number;

/** On keys and lists of keys. The proposal warns of each constraint that the interface meets. */
function onKeys(code: string, meaning: Meaning, markers = [interfaceWarning], tag?: string): Form {
  const row: Operation = {
    tag,
    code,
    markers: () => markers,
    meaning([a, b]) {
      const answer = meaning(a as Value, b as Value);
      return typeof answer === 'number' ? intValue(answer) : boolValue(answer);
    },
    accepts: ({ parts }) => parts.every(({ type }) => sameType(type, key) || sameType(type, core('list', key))),
  };
  return operation(row);
}

const isAlike = (a: Value, b: Value): boolean => sameType(a.type, b.type);
const isEqual = (a: Value, b: Value): boolean => isAlike(a, b) && equals(a, b);

export const equalities: readonly Form[] = [
  '$1 = $2',
  'not ($1 <> $2)',
  '$1.Equals($2)',
  'List.contains $1 [ $2 ]',
  '(List.distinct [ $1; $2 ]).Length = 1',
].map((code) => onKeys(code, isEqual, []));

export const orderWithinType: Form = onKeys('sign (compare $1 $2)', (a, b) => {
  if (!isAlike(a, b)) throw new Unsettled();
  return compare(a, b);
});

/** Whether it throws, and what, depends on the claim. Under none are two types level. */
export const areLevel: Form = onKeys('(try compare $1 $2 = 0 with _ -> false)', isEqual);

/** Each way to order two keys, as a test that no lawful order of different types passes. */
export const clashes: readonly Form[] = (
  [
    ['compare', 'compare $1 $2 = 0'],
    ['operators', '$1 <= $2 && $1 > $2'],
    ['compareto-method', '$1.CompareTo $2 = 0', []],
    ['max', 'List.forall ((<>) (max $1 $2)) [ $1; $2 ]'],
    ['in-a-list', 'compare [ $1 ] [ $2 ] = 0', [`? ${interfaceWarning}`]],
    ['set', 'Set.count (Set.ofList [ $1; $2 ]) <> 2'],
    ['map', 'Map.count (Map.ofList [ $1, 1; $2, 2 ]) <> 2'],
  ] as [string, string, string[]?][]
).map(([tag, code, markers]) => {
  const clash: Meaning = (a, b) => {
    throw isAlike(a, b) ? new Unsettled() : platformException('InvalidCastException');
  };
  return onKeys(`if ${code} then failwith "unlawful"`, clash, markers, tag);
});

/** What every lawful order must answer: which type comes first is the compiler's choice. */
export const laws = {
  distance: onKeys('abs (sign (compare $1 $2))', (a, b) => Number(!isEqual(a, b))),
  antisymmetry: onKeys('sign (compare $1 $2) = -(sign (compare $2 $1))', () => true),
  transitivity: onKeys('List.forall (fun c -> $1 > $2 || $2 > c || $1 <= c) $3', () => true),
  set: onKeys('Set.count (Set.ofList $1)', ({ parts }) => {
    return parts.filter((a, at) => parts.findIndex((b) => isEqual(a, b)) === at).length;
  }),
  sort: onKeys('List.sort $1 = List.sort (List.rev $1)', () => true),
} as const satisfies Record<string, Form>;
