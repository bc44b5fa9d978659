import { type Dice, times } from '../dice.ts';
import { constructorsOf, itemType } from '../language/constructors.ts';
import { collection, compare, hasIdentity } from '../language/order.ts';
import type { Constructor, Type } from '../language/types.ts';
import { caseIndex, dataValue, type Value, valuesIn } from '../language/values.ts';
import { leavesOf } from './leaves.ts';

// These values are as they are written: a set or a map may have its entries in any order, and some twice.

export interface ValueSource {
  readonly dice: Dice;
  /** Whether NaN and the null string may be drawn. When they may, they are drawn often. */
  readonly nan: boolean;
  readonly nulls: boolean;
}

export const isNaNValue = ({ atom }: Value): boolean => Number.isNaN(atom);
export const isNullString = ({ atom }: Value): boolean => atom === null;
export const isKeyed = ({ name }: Type): boolean => name === 'Set' || name === 'Map';

/** One value, and others that are each derived from an earlier one: `twins` percent equal to it, most others nearly. */
export function nearValues(source: ValueSource, type: Type, count: number, twins: number): Value[] {
  const { dice } = source;
  const values = [randomValue(source, type, 3)];
  while (values.length < count) {
    const derive = dice.chance(twins) ? twin : changed;
    values.push(dice.chance(10) ? randomValue(source, type, 3) : derive(source, dice.pick(values)));
  }
  return dice.shuffle(values);
}

/** One value of a tuple, its twin, and for each item two values that differ from it only there. */
export function sweptValues(source: ValueSource, type: Type): Value[] {
  const first = randomValue(source, type, 3);
  const changeAt = (part: Value, at: number): Value[] =>
    times(2, () => ({ ...first, parts: first.parts.with(at, changed(source, part)) }));
  return [first, twin(source, first), ...first.parts.flatMap(changeAt)];
}

/** Cuts large values down to fewer, since a literal costs more to compile than to compare. */
export function affordable(values: readonly Value[], least: number): Value[] {
  return values.slice(0, Math.max(least, Math.floor((values.length * 44) / values.flatMap(valuesIn).length)));
}

/** The value that the program gets. */
export function evaluated(value: Value): Value {
  const parts = value.parts.map(evaluated);
  return value.name === 'items' ? collection(value.type, parts) : { ...value, parts };
}

const order = (a: Value, b: Value): number => compare(evaluated(a), evaluated(b));

/** No text decides what a set or a map does with a NaN. */
function inside(source: ValueSource, type: Type): ValueSource {
  return isKeyed(type) ? { ...source, nan: false } : source;
}

function randomLeaf({ dice, nan, nulls }: ValueSource, leaves: readonly Value[], near?: Value): Value {
  const odd = leaves.find((leaf) => (nan && isNaNValue(leaf)) || (nulls && isNullString(leaf)));
  if (odd && odd !== near && dice.chance(30)) return odd;
  const plain = leaves.filter((leaf) => !isNaNValue(leaf) && !isNullString(leaf));
  // Zero, false and the empty string come first, and are what a careless test for null also takes.
  if (!near) return dice.chance(20) ? (plain[0] as Value) : dice.pick(plain);
  const step = dice.chance(50) ? dice.pick([-1, 1]) : dice.between(1, plain.length - 1);
  return plain.at((plain.indexOf(near) + step) % plain.length) as Value;
}

/** Whether a field leads back to the type that has it. */
function recurs(field: Type, owner: Type): boolean {
  const group = owner.group ?? (owner.declaration ? [owner.declaration] : []);
  return group.some(({ name }) => name === field.name) || field.arguments.some((each) => recurs(each, owner));
}

function randomValue(source: ValueSource, type: Type, depth: number): Value {
  const { dice } = source;
  const [leaves, item, cases] = [leavesOf(type), itemType(type), constructorsOf(type)];
  if (leaves.length > 0) return randomLeaf(source, leaves);
  if (!item) {
    const ending = cases.find(({ fields }) => !fields.some((field) => recurs(field, type))) ?? cases[0];
    return randomCase(source, type, depth <= 0 ? (ending as Constructor) : dice.pick(cases), depth);
  }
  const long = depth > 1 && leavesOf(item).length > 0 && dice.chance(12);
  const length = long ? dice.between(19, 34) : dice.between(0, depth <= 0 ? 0 : depth + 1);
  const items = times(length, () => randomValue(inside(source, type), item, depth - 1));
  return dataValue(type, 'items', items);
}

function randomCase(source: ValueSource, type: Type, { name, fields }: Constructor, depth: number): Value {
  const below = (field: Type): number => (recurs(field, type) ? depth - 1 : Math.max(depth - 1, Math.min(depth, 1)));
  const parts = fields.map((field) => randomValue(source, field, below(field)));
  return dataValue(type, name, parts);
}

/** An equal value that is built differently where it can be: 0.0 as -0.0, 1M as 1.0M, a set in another order. */
function twin(source: ValueSource, value: Value): Value {
  const { dice } = source;
  const { type } = value;
  const same = (other: Value): boolean => order(value, other) === 0;
  if (hasIdentity(type) && !type.declaration?.key) return value;
  if (leavesOf(type).length > 0) return dice.pick(leavesOf(type).filter(same));
  const parts = value.parts.map((part) => twin(source, part));
  const shuffled = isKeyed(type) && { ...value, parts: dice.shuffle([...parts, ...dice.some(parts, 1)]) };
  return shuffled && same(shuffled) ? shuffled : { ...value, parts };
}

function changed(outer: ValueSource, value: Value): Value {
  const { type, parts } = value;
  const source = inside(outer, type);
  const { dice } = source;
  if (leavesOf(type).length > 0) return randomLeaf(source, leavesOf(type), value);
  const item = itemType(type);
  const cases = item ? [] : constructorsOf(type);
  const of = (others: readonly Value[]): Value => ({ ...value, parts: others });
  const changeAt = (at: number): Value => changed(source, parts[at] as Value);
  const extra = (): Value => randomValue(source, item as Type, 1);
  const one = (at: number) => () => of(parts.with(at, changeAt(at)));
  const opposite = (): Value => {
    const [first = 0, second = 0] = dice.some([...parts.keys()], 2);
    const moved = changeAt(first);
    const direction = order(parts[first] as Value, moved);
    const tries = times(4, () => changeAt(second));
    const against = tries.find((each) => order(parts[second] as Value, each) === -direction) ?? (tries[0] as Value);
    return of(parts.with(first, moved).with(second, against));
  };
  const otherCase = (): Value => randomCase(source, type, dice.pick(cases.toSpliced(caseIndex(value), 1)), 2);
  const has = (count: number, weight: number): number => (parts.length >= count ? weight : 0);
  return dice.either<Value>(
    [has(1, 1), one(0)],
    [has(1, 3), one(parts.length - 1)],
    [has(1, 3), one(dice.between(0, parts.length - 1))],
    [has(2, 4), opposite],
    [cases.length > 1 ? 2 + cases.length / 2 : 0, otherCase],
    [item ? 2 : 0, () => of([...parts, extra()])],
    [item ? 1 : 0, () => of([extra(), ...parts])],
    [item ? has(1, 2) : 0, () => of(parts.slice(0, dice.pick([0, -1, -1])))],
    [item ? has(2, 1) : 0, () => of(parts.toReversed())],
    [0.01, () => value],
  );
}
