// A label says which part of a generated program a fault is in. It is a name, and for a printed line also the features
// of that line, as in `equal/unequal/ref`. A baseline lists labels under `observations`.

/** The first word of a printed line. */
export function nameOfLine(line: string): string {
  return /^[^\s\d:]{1,40}/.exec(line)?.[0] ?? 'unnamed';
}

export function labelOf(name: string, features: readonly string[] = []): string {
  return [name, ...new Set(features)].join('/');
}

export function nameOfLabel(label = ''): string {
  return label.replace(/\/.*/, '');
}

/** A label covers those with its name and at least its features, so `equal` and `equal/ref` cover `equal/unequal/ref`. */
export function coversLabel(wide: string, narrow: string): boolean {
  const [name, ...features] = narrow.split('/');
  return wide.split('/').every((part, at) => (at === 0 ? part === name : features.includes(part)));
}
