import { constructorsOf, itemType } from './constructors.ts';
import { type Atom, literalOf, numberTypes } from './scalars.ts';
import { bool, type Constructor, int, string, type Type, unit } from './types.ts';

export interface Value {
  readonly type: Type;
  /** Its constructor, `items` for a collection, or the plainest literal of a scalar. */
  readonly name: string;
  /** Assignment changes these in place. */
  readonly parts: readonly Value[];
  /** Of a scalar or an enum. */
  readonly atom?: Atom;
  /** Another way to write a scalar, or the expression for one that has no literal. */
  readonly text?: string;
  /** Of a function. */
  readonly call?: (argument: Value) => Value;
}

export function scalarValue(type: Type, atom: Atom, text?: string): Value {
  return { type, name: literalOf(type.name, atom), parts: [], atom, text };
}

export const unitValue: Value = scalarValue(unit, 0);
export const boolValue = (truth: boolean): Value => scalarValue(bool, Number(truth));
export const intValue = (number: number | bigint): Value => scalarValue(int, BigInt(number));
export const stringValue = (text: string | null): Value => scalarValue(string, text);

export function dataValue(type: Type, name: string, parts: readonly Value[] = []): Value {
  const atom = type.declaration?.kind === 'enum' ? constructorsOf(type)[caseIndex({ type, name })]?.atom : undefined;
  return { type, name, parts, atom };
}

export function caseIndex({ type, name }: Pick<Value, 'type' | 'name'>): number {
  return constructorsOf(type).findIndex((each) => each.name === name);
}

/** Equal for values of one type that are built alike. */
export function valueKey({ name, parts }: Value): string {
  return `${name}(${parts.map(valueKey).join()})`;
}

export function distinct(values: readonly Value[]): Value[] {
  return [...new Map(values.map((value) => [valueKey(value), value])).values()];
}

/** The value and everything in it, each before its parts. */
export function valuesIn(value: Value): Value[] {
  return [value, ...value.parts.flatMap(valuesIn)];
}

/** Undefined for a type whose values are not data, such as a function or a type parameter. */
export function simplestValue(type: Type, around: readonly string[] = []): Value | undefined {
  if (type.kind === 'scalar') {
    const zero = numberTypes[type.name] ? (numberTypes[type.name]?.kind === 'float' ? 0 : 0n) : undefined;
    const atom = zero ?? { unit: 0, bool: 0, string: '', char: 'a' }[type.name];
    return atom === undefined ? undefined : scalarValue(type, atom);
  }
  if (itemType(type)) return dataValue(type, 'items');
  if (type.declaration && around.includes(type.name)) return undefined;
  const bySize = (a: Constructor, b: Constructor): number => a.fields.length - b.fields.length;
  for (const { name, fields } of constructorsOf(type).toSorted(bySize)) {
    const parts = fields.map((field) => simplestValue(field, [...around, type.name]));
    if (parts.every((part) => part !== undefined)) return dataValue(type, name, parts);
  }
  return undefined;
}
