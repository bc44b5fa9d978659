import { literal } from '../language/forms/data.ts';
import { fraction } from '../language/fraction.ts';
import { pureValue } from '../language/interpreter.ts';
import type { Source } from '../language/random/source.ts';
import type { Expression } from '../language/terms.ts';
import { scalar, type Type } from '../language/types.ts';
import { type NormalForm, power, product, quotient } from '../language/units.ts';
import { appliesTo, convert, isLatecomer, type Operator, operate, operators } from './operators.ts';
import { randomNumber, randomPrimitive } from './primitives.ts';
import { randomForm, randomSpelling } from './spellings.ts';

const steps = [
  ...operators,
  'add',
  'subtract',
  'multiply',
  'divide',
  'sqrt',
  'sqrt',
  'square',
  'convert',
  'constant',
] as const;

/** The steps that lead to each known shape. */
const stepsTowards: Readonly<Record<string, (typeof steps)[number]>> = {
  'repeated-plus': 'plus',
  'large-decimal-remainder': 'remainder',
  'unsigned-with-measure': 'convert',
};

export function spelled({ dice }: Source, primitive: string, form: NormalForm): Type {
  return scalar(primitive, randomSpelling(dice, form, dice.chance(25) ? 1 : 0));
}

export function randomConstant({ dice }: Source, type: Type): Expression {
  return literal(randomNumber(dice, type));
}

/** A well-typed expression of constants with this primitive and unit, which has a value. */
export function randomExpression(source: Source, primitive: string, form: NormalForm, depth: number): Expression {
  const { dice, wanted = '' } = source;
  const constant = (): Expression => randomConstant(source, spelled(source, primitive, form));
  if (depth === 0) return constant();
  const below = (part: NormalForm): Expression => randomExpression(source, primitive, part, depth - 1);
  const make = (step: (typeof steps)[number], other: NormalForm): Expression => {
    switch (step) {
      case 'constant':
        return constant();
      case 'multiply':
        return operate(step, below(quotient(form, other)), below(other));
      case 'divide':
        return operate(step, below(product(form, other)), below(other));
      case 'square': {
        const side = below(power(form, fraction(1, 2)));
        return operate('multiply', side, side);
      }
      case 'convert': {
        const type = spelled(source, primitive, form);
        const from = randomExpression(source, dice.chance(25) ? primitive : randomPrimitive(dice), other, depth - 1);
        return convert(type, from, isLatecomer(type) ? wanted !== 'unsigned-with-measure' : dice.chance(25));
      }
      case 'sqrt':
        return operate(step, below(power(form, fraction(2))));
      case 'negate':
      case 'plus':
      case 'abs':
        return operate(step, below(form));
      default:
        return operate(step, below(form), below(form));
    }
  };
  const possible = steps.filter((step) => appliesTo(step, scalar(primitive)));
  for (;;) {
    const node = make((dice.chance(30) && stepsTowards[wanted]) || dice.pick(possible), randomForm(dice));
    if (pureValue(node)) return node;
  }
}

/** The expression with other nodes for its constants, and the units that then follow. */
export function mapConstants(node: Expression, change: (constant: Expression) => Expression): Expression {
  if (node.value) return change(node);
  const parts = node.parts.map((each) => mapConstants(each, change));
  return node.form.tag === 'convert' ? { ...node, parts } : operate(node.form.tag as Operator, ...parts);
}
