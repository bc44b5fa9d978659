/** Shorter lists, boldest first: each half, then each item left out. */
export function* shorter<T>(items: readonly T[], least: number): Iterable<readonly T[]> {
  const half = Math.ceil(items.length / 2);
  if (items.length > 2 && items.length - half >= least) yield* [items.slice(0, half), items.slice(half)];
  if (items.length > least) for (const index of items.keys()) yield items.toSpliced(index, 1);
}

export function pickOut<T>(items: readonly T[], indexes: readonly number[]): T[] {
  return items.filter((_, index) => indexes.includes(index));
}
