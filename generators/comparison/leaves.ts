import { call } from '../language/forms/calls.ts';
import { construct, literal } from '../language/forms/data.ts';
import { hasIdentity } from '../language/order.ts';
import type { Source } from '../language/random/source.ts';
import type { Definition, Expression } from '../language/terms.ts';
import { type Declaration, declared, int, scalar, type Type, typesIn } from '../language/types.ts';
import { dataValue, intValue, type Value } from '../language/values.ts';
import { enumBases, scalarValues } from './scalars.ts';

export const words: readonly string[] = 'Ash Bay Cod Dew Elm Fig Gum Hay Ivy Jam Kelp Lime Moss Nut Oak Pea'.split(' ');

export function randomEnum({ dice, fresh }: Source): Type {
  const base = dice.pick(enumBases);
  const values = dice.some(scalarValues(scalar(base)), dice.between(2, 5));
  const cases = dice.some(words, values.length).map((name, at) => ({ name, fields: [], atom: values[at]?.atom }));
  return declared({ kind: 'enum', name: fresh('T'), base, cases });
}

/** Orders by descending rank and ignores the note, so a container that looks at its fields goes wrong. */
export function randomCustom({ dice, fresh, nullable }: Source & { readonly nullable?: boolean }): Type {
  const name = fresh('T');
  const kind = dice.pick(['record', 'record', 'union', 'struct', 'class'] as const);
  const struct = (kind === 'record' || kind === 'union') && dice.chance(25) ? ['Struct'] : [];
  const verbatim = [
    ...(kind === 'union' ? [`member x.Rank = match x with ${name}.Ranked(_, rank) -> rank`] : []),
    `override x.Equals other = match other with :? ${name} as y -> x.Rank = y.Rank | _ -> false`,
    'override x.GetHashCode() = x.Rank % 2',
    `interface System.IComparable with member x.CompareTo other = match other with :? ${name} as y -> y.Rank - x.Rank | _ -> 1`,
    // Where nulls are checked, this method would have to take one.
    ...(!nullable && dice.chance(25)
      ? [`interface System.IEquatable<${name}> with member x.Equals y = x.Rank = y.Rank`]
      : []),
  ];
  const labels = kind === 'union' ? undefined : ['Note', 'Rank'];
  return declared({
    kind,
    name,
    attributes: kind === 'class' ? [] : [...struct, 'CustomEquality; CustomComparison'],
    cases: [{ name: kind === 'union' ? 'Ranked' : 'new', fields: [int, int], labels }],
    verbatim,
    key: ([, rank]) => -Number(rank?.atom),
  });
}

/** Its objects look alike and are each equal only to themselves. */
export function randomIdentity({ dice, fresh }: Source): Type {
  const kind = dice.pick(['class', 'record', 'union'] as const);
  const cases = [{ name: kind === 'union' ? 'Made' : 'new', fields: [int], labels: ['Id'] }];
  const attributes: Declaration['attributes'] = kind === 'class' ? [] : ['ReferenceEquality'];
  return declared({ kind, name: fresh('T'), attributes, cases });
}

const isObject = (type: Type): boolean => hasIdentity(type) && !type.declaration?.key;

const cache = new WeakMap<Type, readonly Value[]>();

/** All the values of a type whose parts are not drawn one by one, or none. An object's text is that of its definition. */
export function leavesOf(type: Type): readonly Value[] {
  const leaves = cache.get(type) ?? listed(type);
  cache.set(type, leaves);
  return leaves;
}

function listed(type: Type): Value[] {
  const { kind, cases = [], key } = type.declaration ?? {};
  const made = (...numbers: number[]): Value => dataValue(type, cases[0]?.name as string, numbers.map(intValue));
  if (type.kind === 'scalar') return scalarValues(type);
  if (kind === 'enum') return cases.map(({ name }) => dataValue(type, name));
  if (key) return [0, 2, 3, 5, 8, 40].flatMap((rank) => [1, 2].map((note) => made(note, rank)));
  return isObject(type) ? ['first', 'second', 'third'].map((word) => ({ ...made(1), text: word + type.name })) : [];
}

function definitionOf(object: Value): Definition {
  return { kind: 'value', name: object.text as string, parameters: [], body: literal({ ...object, text: undefined }) };
}

/** The module-level values that `written` may name. */
export function objectsIn(type: Type): Definition[] {
  return [...typesIn(type)].filter(isObject).flatMap(leavesOf).map(definitionOf);
}

/** As a literal, but that it names an object in place of making another. */
export function written(value: Value): Expression {
  const { type, name, parts } = value;
  if (isObject(type)) return call(definitionOf(value));
  return parts.length === 0 ? literal(value) : construct(type, name, parts.map(written));
}
