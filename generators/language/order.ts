import type { Atom } from './scalars.ts';
import { hasAttribute, type Type } from './types.ts';
import { caseIndex, dataValue, type Value } from './values.ts';

/** The sign of `compare`: by case and then by parts, except that an array's length comes first. */
export function compare(a: Value, b: Value): number {
  const key = a.type.declaration?.key;
  if (key) return compareAtoms(key(a.parts), key(b.parts));
  if (a.atom !== undefined && b.atom !== undefined) return compareAtoms(a.atom, b.atom);
  if (a.name !== b.name) return Math.sign(caseIndex(a) - caseIndex(b));
  const byLength = Math.sign(a.parts.length - b.parts.length);
  if (a.type.name === 'array' && byLength !== 0) return byLength;
  for (const [index, part] of a.parts.slice(0, b.parts.length).entries()) {
    const order = compare(part, b.parts[index] as Value);
    if (order !== 0) return order;
  }
  return byLength;
}

function compareAtoms(a: Atom, b: Atom): number {
  const comesFirst = (atom: Atom): boolean => atom === null || Number.isNaN(atom);
  if (a === null || b === null || comesFirst(a) || comesFirst(b)) return Number(comesFirst(b)) - Number(comesFirst(a));
  return Number(a > b) - Number(a < b);
}

/** `=`, under which a NaN equals nothing and an object only itself. */
export function equals(a: Value, b: Value): boolean {
  if (a.type.declaration?.key) return compare(a, b) === 0;
  if (hasIdentity(a.type)) return a === b;
  if (a.atom !== undefined) return a.atom === b.atom;
  const alike = a.name === b.name && a.parts.length === b.parts.length;
  return alike && a.parts.every((part, index) => equals(part, b.parts[index] as Value));
}

export function hasIdentity(type: Type): boolean {
  return type.declaration?.kind === 'class' || type.name === 'ResizeArray' || hasAttribute(type, 'ReferenceEquality');
}

/** A set or a map holds each key once, in order, and a map's later entry replaces an earlier one. */
export function collection(type: Type, items: readonly Value[]): Value {
  if (type.name !== 'Set' && type.name !== 'Map') return dataValue(type, 'items', items);
  const keyOf = (item: Value): Value => (type.name === 'Map' ? (item.parts[0] as Value) : item);
  const byKey = (a: Value, b: Value): number => compare(keyOf(a), keyOf(b));
  const sorted = items.toSorted(byKey);
  const last = sorted.filter((item, at) => at === sorted.length - 1 || byKey(item, sorted[at + 1] as Value) !== 0);
  return dataValue(type, 'items', last);
}

/** Null is below every value, and cases go by their place. Where the null case is not the first, nothing says which wins. */
export function hasLateNullCase(type: Type): boolean {
  return hasAttribute(type, 'UseNullAsTrueValue') && type.declaration?.cases[0]?.fields.length !== 0;
}
