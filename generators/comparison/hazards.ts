import { anonymous, core, int, scalar, string, type Type, tuple, typeKey, unit } from '../language/types.ts';
import type { Value } from '../language/values.ts';
import { heldTypes, partsOf, type Sample, type Use } from './samples.ts';
import { isOption } from './types.ts';
import { isNaNValue, isNullString } from './values.ts';

interface Hazard {
  /** The share of the programs that have it. A known fault must not hide others. */
  readonly percent: number;
  /** Without this, it is in the operations that name it. */
  readonly isIn?: (use: Use) => boolean;
  /** A type that often shows it, for when random types do not. */
  readonly example?: Type;
}

const option = (type: Type): Type => core('option', type);
const inData = (isIn: (sample: Sample) => boolean, example: Type) => ({ percent: 1.2, isIn, example });

const dataHazards = {
  ref: inData(({ type }) => heldTypes(type).some(({ name }) => name === 'ref'), core('ref', int)),
  'bare-null-string': inData((sample) => bareParts(sample).some(isNullString), string),
  'some-null': inData((sample) => contentsOfSome(sample).some(isNull), option(string)),
  'some-none-and-some-some': inData(mixesNestedOptions, option(option(string))),
  'some-none-and-some-decimal': inData(
    (sample) => mixesNestedOptions(sample) && contentsOfSome(sample).some(({ type }) => type.name === 'decimal'),
    option(option(scalar('decimal'))),
  ),
  'none-element': inData(({ values }) => values.some(isNone), option(int)),
  'none-in-anonymous-record': inData(
    (sample) => partsOf(sample).some(({ type, parts }) => type.kind === 'anonymous' && parts.some(isNone)),
    anonymous({ Ash: int, Bay: option(int) }),
  ),
  'unit-array': inData((sample) => arrayItems(sample).some(({ name }) => name === 'unit'), core('array', unit)),
  // To a type test on .NET, an array of `sbyte`, or of an enum over it, is also an array of `byte`.
  'sbyte-array': inData(
    (sample) => arrayItems(sample).some(({ name, declaration }) => (declaration?.base ?? name) === 'sbyte'),
    core('array', scalar('sbyte')),
  ),
} as const;

export function hasDataHazard(sample: Sample): boolean {
  return Object.values(dataHazards).some(({ isIn }) => isIn(sample));
}

/** Shapes on which a real compiler is known to be wrong. A property keeps rare those that bear on it. */
export const hazards = {
  ...dataHazards,
  'relation-on-nan': {
    percent: 4,
    isIn: (use) => use.operation.hazard === 'relation-on-nan' && partsOf(use).some(isNaNValue),
    example: tuple([int, scalar('float')]),
  },
  'null-in-a-comparer': {
    percent: 5,
    isIn: ({ operation, values }) => /^(fast-|equality-)*comparer/.test(operation.tag) && values.some(isNull),
  },
  'unequal-on-nullable': {
    percent: 5,
    isIn: ({ operation, type }) => /^(inline-)?unequal$/.test(operation.tag) && type.name === 'nullable',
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

const cache = new WeakMap<Use, readonly string[]>();

export function hasHazard(use: Use, name: HazardName): boolean {
  const isIn = ([each, hazard]: [string, Hazard]): boolean => hazard.isIn?.(use) ?? use.operation.hazard === each;
  const all =
    cache.get(use) ??
    Object.entries(hazards)
      .filter(isIn)
      .map(([each]) => each);
  cache.set(use, all);
  return all.includes(name);
}

export function exampleOf(name: string): Type | undefined {
  return (hazards as Readonly<Record<string, Hazard>>)[name]?.example;
}

function isNull(value: Value): boolean {
  return isNullString(value) || value.name === 'null';
}

export function isNone({ type, parts }: Value): boolean {
  return isOption(type) && parts.length === 0;
}

/** A back end that erases options needs a second representation for `Some None` and `Some null`. */
function contentsOfSome(sample: Sample): Value[] {
  return partsOf(sample).flatMap(({ type, parts }) => (isOption(type) ? parts : []));
}

function mixesNestedOptions(sample: Sample): boolean {
  const inner = contentsOfSome(sample).filter(({ type }) => isOption(type));
  return inner.some(isNone) && !inner.every(isNone);
}

/** Values that get a comparer made for their own type: operands, elements of arrays and sets, and keys of maps. */
function bareParts(sample: Sample): Value[] {
  const inner = partsOf(sample).flatMap(({ type: { name }, parts }) => {
    if (name === 'Map') return parts.flatMap((entry) => entry.parts.slice(0, 1));
    return name === 'array' || name === 'Set' ? parts : [];
  });
  return [...sample.values, ...inner];
}

function arrayItems({ type }: Sample): Type[] {
  return heldTypes(type).flatMap((each) => (each.name === 'array' ? each.arguments : []));
}
