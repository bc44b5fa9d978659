import { compare, equals } from '../language/order.ts';
import { anonymous, core, int, scalar, string, type Type, tuple, typeKey, unit } from '../language/types.ts';
import { type Value, valuesIn } from '../language/values.ts';
import { heldTypes, partsOf, type Sample, type Use } from './samples.ts';
import { isOption } from './types.ts';
import { isKeyed, isNaNValue, isNullString } from './values.ts';

/** A sample, with the values in it that an operation may look at and the types that those may have. */
interface Reached extends Sample {
  readonly parts: readonly Value[];
  readonly types: readonly Type[];
}

interface Hazard {
  /** The share of the programs that have it. A known fault must not hide others. */
  readonly percent: number;
  /** Without this, it is in the operations that name it. */
  readonly isIn?: (use: Use & Reached) => boolean;
  /** A type that often shows it, for when random types do not. */
  readonly example?: Type;
}

const option = (type: Type): Type => core('option', type);
const inData = (isIn: (sample: Reached) => boolean, example: Type) => ({ percent: 1.2, isIn, example });

const dataHazards = {
  ref: inData(({ types }) => types.some(({ name }) => name === 'ref'), core('ref', int)),
  'bare-null-string': inData((sample) => bareParts(sample).some(isNullText), string),
  'some-null': inData((sample) => contentsOfSome(sample).some(isNull), option(string)),
  'some-none-and-some-some': inData(mixesNestedOptions, option(option(string))),
  'some-none-and-some-decimal': inData(
    (sample) => mixesNestedOptions(sample) && contentsOfSome(sample).some(({ type }) => type.name === 'decimal'),
    option(option(scalar('decimal'))),
  ),
  'none-element': inData(({ values }) => values.some(isNone), option(int)),
  'none-in-anonymous-record': inData(
    (sample) => sample.parts.some(({ type, parts }) => type.kind === 'anonymous' && parts.some(isNone)),
    anonymous({ Ash: int, Bay: option(int) }),
  ),
  'unit-array': inData((sample) => arrayItems(sample).some(({ name }) => name === 'unit'), core('array', unit)),
  // To a type test on .NET, an array of `sbyte`, or of an enum over it, is also an array of `byte`.
  'sbyte-array': inData(
    (sample) => arrayItems(sample).some(({ name, declaration }) => (declaration?.base ?? name) === 'sbyte'),
    core('array', scalar('sbyte')),
  ),
} as const;

function inFull<S extends Sample>(sample: S): S & Reached {
  return { ...sample, parts: partsOf(sample), types: heldTypes(sample.type) };
}

export function hasDataHazard(sample: Sample): boolean {
  const reached = inFull(sample);
  return Object.values(dataHazards).some(({ isIn }) => isIn(reached));
}

/** Shapes on which a real compiler is known to be wrong. A property keeps rare those that bear on it. */
export const hazards = {
  ...dataHazards,
  'relation-on-nan': {
    percent: 4,
    isIn: (use) => use.operation.hazard === 'relation-on-nan' && use.parts.some(isNaNValue),
    example: tuple([int, scalar('float')]),
  },
  'null-in-a-comparer': {
    percent: 5,
    isIn: ({ operation, values }) => /^(fast-|equality-)*comparer/.test(operation.tag) && values.some(isNull),
  },
  'unequal-on-nullable': {
    percent: 5,
    isIn: ({ operation, type }) =>
      /^(inline-)?unequal$/.test(operation.tag) && /^(nullable|System\.Nullable)$/.test(type.name),
  },
  'sign-of-text-arrays': {
    percent: 1.2,
    isIn: ({ operation, type }) => operation.tag === 'compare' && /^array<(char|string)>$/.test(typeKey(type)),
    example: core('array', string),
  },
  'empty-nullable-key': {
    percent: 1.2,
    isIn: ({ operation, type, values }) =>
      /\.(count|group)By$|^dict/.test(operation.tag) && type.name === 'System.Nullable' && values.some(isNull),
    example: core('System.Nullable', int),
  },
  'repeated-key': { percent: 2 },
  'typed-interface': { percent: 5 },
  'structural-interface': { percent: 4 },
  'in-place-intersection': { percent: 4 },
} as const satisfies Record<string, Hazard>;

export type HazardName = keyof typeof hazards;

const allHazards: readonly (readonly [string, Hazard])[] = Object.entries(hazards);

function hazardsIn(use: Use & Reached): string[] {
  return allHazards.filter(([name, { isIn }]) => isIn?.(use) ?? use.operation.hazard === name).map(([name]) => name);
}

const cache = new WeakMap<Use, readonly string[]>();

export function hazardsOf(use: Use): readonly string[] {
  const all = cache.get(use) ?? hazardsIn(inFull(use));
  cache.set(use, all);
  return all;
}

/**
 * Those that can change the answer for one pair. Nothing after the first difference can, and before it only a type can,
 * since equal values are represented alike. A set or a map counts in full: building it has compared its keys.
 */
export function hazardsOfPair(operation: Use['operation'], a: Value, b: Value): string[] {
  const pairs = comparedPairs(a, b);
  const parts = pairs.flatMap((pair) => (isKeyed(pair[0].type) ? pair.flatMap(valuesIn) : equals(...pair) ? [] : pair));
  const types = [...pairs.flat(), ...parts].map(({ type }) => type);
  return hazardsIn({ operation, type: a.type, values: [a, b], parts, types });
}

function comparedPairs(a: Value, b: Value): [Value, Value][] {
  const found: [Value, Value][] = [[a, b]];
  if (a.name !== b.name || isKeyed(a.type)) return found;
  for (const [at, part] of a.parts.slice(0, b.parts.length).entries()) {
    const other = b.parts[at] as Value;
    found.push(...comparedPairs(part, other));
    if (compare(part, other) !== 0) break;
  }
  return found;
}

export function exampleOf(name: string): Type | undefined {
  return (hazards as Readonly<Record<string, Hazard>>)[name]?.example;
}

function isNull(value: Value): boolean {
  return isNullString(value) || value.name === 'null';
}

/** Of a `string` or of a `string | null`. */
function isNullText(value: Value): boolean {
  return isNullString(value) || (value.name === 'null' && value.type.arguments[0]?.name === 'string');
}

export function isNone({ type, parts }: Value): boolean {
  return isOption(type) && parts.length === 0;
}

/** A back end that erases options needs a second representation for `Some None` and `Some null`. */
function contentsOfSome(sample: Reached): Value[] {
  return sample.parts.flatMap(({ type, parts }) => (isOption(type) ? parts : []));
}

function mixesNestedOptions(sample: Reached): boolean {
  const inner = contentsOfSome(sample).filter(({ type }) => isOption(type));
  return inner.some(isNone) && !inner.every(isNone);
}

/** Values that get a comparer made for their own type: operands, elements of arrays and sets, and keys of maps. */
function bareParts(sample: Reached): Value[] {
  const inner = sample.parts.flatMap(({ type: { name }, parts }) => {
    if (name === 'Map') return parts.flatMap((entry) => entry.parts.slice(0, 1));
    return name === 'array' || name === 'Set' ? parts : [];
  });
  return [...sample.values, ...inner];
}

function arrayItems({ types }: Reached): Type[] {
  return types.flatMap((each) => (each.name === 'array' ? each.arguments : []));
}
