import type { Dice } from '../../dice.ts';
import { constructorsOf, itemType } from '../constructors.ts';
import { collection } from '../order.ts';
import { type Pattern, wildcard } from '../patterns.ts';
import type { Constructor, Type } from '../types.ts';
import { dataValue, simplestValue, type Value } from '../values.ts';
import { constantsOf } from './constants.ts';

/** What a pattern or a value is drawn from: the constructors, a few constants, or a few lengths of an array. */
export function choicesOf(type: Type, nulls: boolean): readonly Constructor[] {
  const item = type.name === 'list' ? undefined : itemType(type);
  if (item) return [0, 1, 2, 3].map((length) => ({ name: `array${length}`, fields: Array(length).fill(item) }));
  if (type.kind !== 'scalar') return constructorsOf(type);
  return constantsOf(type).flatMap(({ name, atom }) => (nulls || atom !== null ? [{ name, fields: [] }] : []));
}

function built(type: Type, name: string, parts: readonly Value[]): Value {
  if (type.kind === 'scalar') return constantsOf(type).find((each) => each.name === name) as Value;
  if (!itemType(type)) return dataValue(type, name, parts);
  return collection(type, name === '::' ? [parts[0] as Value, ...(parts[1] as Value).parts] : parts);
}

/** A value that matches the pattern, or nearly: it may stray at any test. */
export function valueNear(dice: Dice, pattern: Pattern, nulls = false, depth = 3): Value {
  const { type, parts } = pattern;
  // A boxed null is of no type.
  const inner = nulls && type.kind !== 'boxed';
  if (pattern.kind !== 'test' && parts.length > 0) return valueNear(dice, dice.pick(parts), nulls, depth);
  if (pattern.kind === 'test' && !pattern.view && dice.chance(92)) {
    const values = parts.map((part) => valueNear(dice, part, inner, 2));
    return built(type, pattern.name, values);
  }
  if (type.declaration?.kind === 'enum' && dice.chance(25)) {
    return { type, name: 'unnamed', parts: [], atom: 3n, text: `(enum<${type.name}> 3)` };
  }
  if (depth < 0) return simplestValue(type) as Value;
  const { name, fields } = dice.pick(choicesOf(type, nulls));
  const values = fields.map((field) => valueNear(dice, wildcard(field), inner, depth - 1));
  return built(type, name, values);
}

export function randomValue(dice: Dice, type: Type, depth = 2): Value {
  return valueNear(dice, wildcard(type), false, depth);
}
