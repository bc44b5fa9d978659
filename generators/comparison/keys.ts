import type { Sample } from './samples.ts';

export type Names = readonly number[];

/** A trial's values as the oracle sees them. Each is named by the position of the first value that equals it. */
export interface Keys {
  readonly all: Names;
  /** The first two thirds and the last two thirds, so that the two overlap and each has keys of its own. */
  readonly xs: Names;
  readonly ys: Names;
  readonly order: (a: number, b: number) => number;
}

/**
 * An expression that gives a sequence of integers. It may use the type `Key`, the lists `all`, `xs` and `ys`, the function `name`
 * from a value to its name, `names` for a sequence of values, and `bit` from a Boolean to 0 or 1.
 */
export interface CollectionOperation {
  /** Its feature tag. */
  readonly name: string;
  readonly code: string;
  readonly result: (keys: Keys) => readonly (number | boolean)[];
  /** A declaration that its code needs. */
  readonly helper?: string;
  readonly appliesTo?: (sample: Sample) => boolean;
  readonly hazard?: string;
}

export function operation(name: string, code: string, result: CollectionOperation['result']): CollectionOperation {
  return { name, code, result };
}

/** The elements of the set of these keys. */
export const setOf = ({ order }: Keys, names: Names): number[] => [...new Set(names)].sort(order);
export const within = (names: Names, others: Names): number[] => names.filter((name) => others.includes(name));
export const without = (names: Names, others: Names): number[] => names.filter((name) => !others.includes(name));
export const isSubset = (names: Names, others: Names): boolean => without(names, others).length === 0;
export const isProperSubset = (names: Names, others: Names): boolean =>
  isSubset(names, others) && !isSubset(others, names);
export const isEven = (name: number): boolean => name % 2 === 0;
