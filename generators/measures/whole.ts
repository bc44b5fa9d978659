import { comparison, relation } from '../language/forms/operators.ts';
import type { Source } from '../language/random/source.ts';
import type { Expression } from '../language/terms.ts';
import { int, isGeneric, scalar, type Type, typesIn } from '../language/types.ts';
import { plainSpelling } from '../language/units.ts';
import { same } from './erasureProbes.ts';
import { randomConstant } from './expressions.ts';
import { annotated, convert, operate } from './operators.ts';
import { isNumber } from './primitives.ts';
import { law } from './probe.ts';
import { randomSlip } from './spellings.ts';

type Use = (source: Source, operand: (type: Type) => Expression, types: readonly Type[]) => Expression | undefined;

/** An int with a unit, made of one of the program's. */
function measured({ dice }: Source, operand: (type: Type) => Expression): Expression {
  return convert(scalar('int', plainSpelling(randomSlip(dice))), operand(int), dice.chance(50));
}

/** Uses of units for whole programs. Each gives a plain int or a bool. */
export const wholeOperations: readonly Use[] = [
  (source, operand) => {
    const product = operate('multiply', measured(source, operand), measured(source, operand));
    return law('int $1', int, [annotated(product.type, product)], same);
  },
  (source, operand) => {
    const number = measured(source, operand);
    const other = randomConstant(source, number.type);
    const result = operate(source.dice.pick(['add', 'subtract', 'min', 'max']), number, other);
    return law('unbox<int> (box $1)', int, [result], same);
  },
  (source, operand, types) => {
    const own = types
      .flatMap((type) => [...typesIn(type)])
      .filter((type) => isNumber(type) && type.unit && !isGeneric(type));
    if (own.length === 0) return undefined;
    const type = source.dice.pick(own);
    return source.dice.chance(50)
      ? comparison(operand(type), operand(type))
      : relation('less', operand(type), operand(type));
  },
];
