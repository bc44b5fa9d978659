import { read } from '../language/forms/data.ts';
import { apply, operation } from '../language/forms/operation.ts';
import type { Source } from '../language/random/source.ts';
import type { Recipe } from '../language/scripted.ts';
import type { Expression } from '../language/terms.ts';
import { bool, int, sameType, scalar, type Type, typesIn } from '../language/types.ts';
import { part } from '../language/walk.ts';
import { areAlike, dataCarriers } from './carriers.ts';
import { aboutUnits, checked, tagged } from './checked.ts';
import { randomConstant } from './expressions.ts';
import { isNumber, primitiveTags, randomPrimitive } from './primitives.ts';
import { randomPair } from './spellings.ts';
import { scriptOfPairs } from './statements.ts';

interface Row {
  readonly code: string;
  /** Without one it has the type of its operands. */
  readonly result?: Type;
  /** It takes any data, or else the numbers that this says. */
  readonly takes?: (number: Type) => boolean;
}

const anyNumber = (): boolean => true;

/** What needs both of its operands in one unit, by feature tag. */
const rows: Readonly<Record<string, Row>> = {
  add: { code: '$1 + $2', takes: anyNumber },
  subtract: { code: '$1 - $2', takes: anyNumber },
  remainder: { code: '$1 % $2', takes: anyNumber },
  equal: { code: '$1 = $2', result: bool },
  unequal: { code: '$1 <> $2', result: bool },
  less: { code: '$1 < $2', result: bool },
  'at-most': { code: '$1 <= $2', result: bool },
  greater: { code: '$1 > $2', result: bool },
  'at-least': { code: '$1 >= $2', result: bool },
  compare: { code: 'compare $1 $2', result: int },
  min: { code: 'min $1 $2' },
  max: { code: 'max $1 $2' },
  'add-as-function': { code: 'List.fold (+) $1 [ $2 ]', takes: anyNumber },
  sum: { code: 'List.sum [ $1; $2 ]', takes: anyNumber },
  range: { code: 'List.length [ $1 .. $2 .. $1 ]', result: int, takes: anyNumber },
  atan: { code: 'float (atan2 $1 $2)', result: scalar('float'), takes: ({ name }) => name.startsWith('float') },
};

function applied(tag: string, { code, result, takes }: Row, left: Expression, right: Expression): Expression {
  const form = operation({
    tag,
    code,
    accepts(node) {
      const { type } = part(node);
      // The shrinker must not take away the order of a type.
      const fits = takes ? isNumber(type) && takes(type) : [...typesIn(type)].some(isNumber);
      return fits && areAlike(type, part(node, 1).type) && sameType(node.type, result ?? type);
    },
  });
  return apply(
    checked(form, (node) => !sameType(part(node).type, part(node, 1).type)),
    result ?? left.type,
    left,
    right,
  );
}

function randomUse(source: Source, equal: boolean): Expression {
  const { dice } = source;
  const primitive = randomPrimitive(dice);
  const types = randomPair(dice, equal).map((unit) => scalar(primitive, unit));
  const [tag, row] = dice.pick(Object.entries(rows).filter(([, { takes }]) => takes?.(scalar(primitive)) ?? true));
  const [name, carrier] = (!row.takes && dice.chance(12) && dice.pick(Object.entries(dataCarriers))) || [];
  const [left, right] = types.map((type) =>
    carrier || dice.chance(60) ? read(source.variable(carrier?.(type, []) ?? type)) : randomConstant(source, type),
  ) as [Expression, Expression];
  const node = applied(tag, row, left, right);
  return name ? tagged(name, node) : node;
}

export const operandRecipe: Recipe = {
  draw: (source) => scriptOfPairs(source, 5, 'operands', randomUse),
  ...aboutUnits,
  features: [...primitiveTags, ...Object.keys({ ...rows, ...dataCarriers }), 'ill-typed'],
};
