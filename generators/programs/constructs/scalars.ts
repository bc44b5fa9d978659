import { literal } from '../../language/forms/data.ts';
import { apply, operation } from '../../language/forms/operation.ts';
import { andAlso, arithmetic, comparison, fitted, orElse, relation } from '../../language/forms/operators.ts';
import { numberTypes } from '../../language/scalars.ts';
import { bool, int, sameType, scalar, string, type Type } from '../../language/types.ts';
import { boolValue, scalarValue, stringValue } from '../../language/values.ts';
import type { Construct, Context } from '../context.ts';
import { isEquatable, isOrdered } from '../traits.ts';

const isWhole = ({ name }: Type): boolean => numberTypes[name]?.kind === 'integer';

const not = operation({ tag: 'not', tight: true, code: 'not $1', meaning: ([a]) => boolValue(!a?.atom) });
const joined = operation({
  tag: 'concatenation',
  code: '$1 + $2',
  meaning: ([a, b]) => stringValue(`${a?.atom}${b?.atom}`),
});
const text = operation({
  tag: 'string-of-number',
  tight: true,
  code: 'string $1',
  meaning: ([a]) => stringValue(`${a?.atom}`),
});
const converted = operation({
  tag: 'convert',
  tight: true,
  code: '$T $1',
  meaning: ([a], { type }) => fitted(type, a?.atom as bigint),
});

function someType({ source, anyType }: Context, fits: (type: Type) => boolean): Type {
  return [anyType(), anyType(), source.dice.pick([int, string])].find(fits) as Type;
}

export const scalarConstructs: readonly Construct[] = [
  {
    name: 'arithmetic',
    weight: 18,
    draw({ source: { dice }, of }, type) {
      if (!isWhole(type)) return undefined;
      const plain = scalar(type.name);
      const name = dice.pick(['add', 'add', 'subtract', 'subtract', 'multiply', 'divide', 'remainder'] as const);
      const divisor = literal(scalarValue(name === 'divide' ? plain : type, BigInt(dice.between(2, 7))));
      const [left, isDivision] = [of(type), name === 'divide' || name === 'remainder'];
      return { ...arithmetic(name, left, isDivision ? divisor : of(name === 'multiply' ? plain : type)), type };
    },
  },
  {
    name: 'convert',
    weight: 3,
    draw: ({ of, anyType }, type) =>
      isWhole(type) && !type.unit ? apply(converted, type, of([anyType(), anyType()].find(isWhole) ?? int)) : undefined,
  },
  {
    name: 'relation',
    weight: 25,
    draw(context, type) {
      if (!sameType(type, bool)) return undefined;
      const name = context.source.dice.pick([
        'equal',
        'equal',
        'unequal',
        'less',
        'at-most',
        'greater',
        'at-least',
      ] as const);
      const compared = someType(context, name.endsWith('equal') ? isEquatable : isOrdered);
      return relation(name, context.of(compared), context.of(compared));
    },
  },
  {
    name: 'compare',
    weight: 4,
    draw(context, type) {
      const compared = someType(context, isOrdered);
      return sameType(type, int) ? comparison(context.of(compared), context.of(compared)) : undefined;
    },
  },
  {
    name: 'logic',
    weight: 12,
    draw: ({ source: { dice }, of }, type) =>
      sameType(type, bool)
        ? dice.either(
            [1, () => apply(not, bool, of(bool))],
            [3, () => dice.pick([andAlso, orElse])(of(bool), of(bool))],
          )
        : undefined,
  },
  {
    name: 'text',
    weight: 12,
    draw: ({ source: { dice }, of }, type) =>
      sameType(type, string)
        ? dice.either([1, () => apply(joined, string, of(string), of(string))], [1, () => apply(text, string, of(int))])
        : undefined,
  },
];
