import {
  type Fraction,
  fraction,
  fromDouble,
  magnitude,
  minus,
  negated,
  order,
  over,
  plus,
  times,
  toDouble,
  truncated,
} from '../language/fraction.ts';
import {
  type BinaryOperator,
  baseUnits,
  type Constant,
  type Expression,
  mapConstants,
  nodes,
  operands,
  type Use,
} from './model.ts';
import {
  dimensionless,
  type NormalForm,
  normalForm,
  plainSpelling,
  power,
  product,
  quotient,
  same,
} from './normalForm.ts';
import { decimalDigits, fit, holdsExactly, isWhole, type Primitive } from './primitives.ts';

/** Undefined when the expression is ill-typed. */
export function unitOf(expression: Expression): NormalForm | undefined {
  if (expression.kind === 'constant') return normalForm(expression.unit);
  if (expression.kind === 'convert') return unitOf(expression.of) && normalForm(expression.unit);
  if (expression.kind === 'unary') {
    const unit = unitOf(expression.of);
    return unit && expression.operator === 'sqrt' ? power(unit, fraction(1, 2)) : unit;
  }
  const [left, right] = [unitOf(expression.left), unitOf(expression.right)];
  if (!left || !right) return undefined;
  if (expression.operator === 'multiply') return product(left, right);
  if (expression.operator === 'divide') return quotient(left, right);
  return same(left, right) ? left : undefined;
}

export function primitiveOf(expression: Expression): Primitive {
  if ('primitive' in expression) return expression.primitive;
  return primitiveOf(expression.kind === 'unary' ? expression.of : expression.left);
}

/** Units play no part in it. Undefined when the expression throws, or its value is not the same everywhere. */
export function evaluate(expression: Expression): Fraction | undefined {
  const exact = exactResult(expression);
  return exact && fit(primitiveOf(expression), exact);
}

/** The result of the outermost operation before it is wrapped or rounded. */
export function exactResult(expression: Expression): Fraction | undefined {
  if (expression.kind === 'constant') return expression.value;
  const primitive = primitiveOf(expression);
  const [a, b] = operands(expression).map(evaluate);
  if (!a) return undefined;
  if (expression.kind === 'convert') return converts(a, primitiveOf(expression.of), primitive) ? a : undefined;
  if (expression.kind === 'binary') return b && combine(expression.operator, a, b, primitive);
  switch (expression.operator) {
    case 'plus':
      return a;
    case 'negate':
      return negated(a);
    case 'abs':
      return a.top >= 0n ? a : holdsExactly(primitive, negated(a)) ? negated(a) : undefined;
    case 'sqrt': {
      // Back ends differ on when they round the root of a float32, with or without a unit.
      const root = a.top < 0n ? undefined : fromDouble(Math.sqrt(toDouble(a)));
      return root && holdsExactly(primitive, root) ? root : undefined;
    }
  }
}

function combine(operator: BinaryOperator, a: Fraction, b: Fraction, primitive: Primitive): Fraction | undefined {
  if (operator === 'add') return plus(a, b);
  if (operator === 'subtract') return minus(a, b);
  if (operator === 'multiply') return times(a, b);
  if (operator === 'min') return order(a, b) < 0 ? a : b;
  if (operator === 'max') return order(a, b) < 0 ? b : a;
  if (b.top === 0n) return undefined;
  const whole = truncated(over(a, b));
  // The least integer over -1 throws, and so may a decimal remainder whose quotient is out of range.
  if (primitive.kind !== 'float' && !holdsExactly(primitive, whole)) return undefined;
  if (operator === 'divide') return over(a, b);
  // Fable rounds this product of decimals, which a fixed case pins.
  if (primitive.kind === 'decimal' && !holdsExactly(primitive, times(whole, b))) return undefined;
  return minus(a, times(whole, b));
}

/**
 * Between fixed-width integers a conversion wraps. Any other is judged only where it can neither overflow nor round
 * twice, and a native integer, which a back end may have no conversions for, stays what it is.
 */
function converts(value: Fraction, from: Primitive, to: Primitive): boolean {
  if (from.kind === 'native' || to.kind === 'native') return from === to;
  if (isWhole(to)) return (from.kind === 'integer' && to.kind === 'integer') || holdsExactly(to, truncated(value));
  if (from.kind === 'float' && to.kind === 'float') return true;
  if (isWhole(from) || from === to) return holdsExactly(to, value);
  // A float32 keeps seven digits on its way to a decimal.
  const digits = decimalDigits(value)?.digits;
  return digits !== undefined && magnitude(digits) < 10n ** 7n && holdsExactly(to, value);
}

export function constantKey({ primitive, value, unit }: Constant): string {
  const form = normalForm(unit);
  return [primitive.name, ...[value, ...baseUnits.map((name) => form[name])].map((n) => `${n.top}/${n.bottom}`)].join();
}

/** One constant for each parameter of the function around an expression, in order. */
export function argumentsOf(expression: Expression): Constant[] {
  const passed = nodes(expression, operands)
    .filter((node) => node.kind === 'constant')
    .filter(({ passed }) => passed);
  return [...new Map(passed.map((constant) => [constantKey(constant), constant])).values()];
}

export interface Instance {
  /** The expression with its arguments in place. */
  readonly expression: Expression;
  readonly arguments: readonly Constant[];
  /** The unit that the result is annotated with. */
  readonly annotation: NormalForm;
  readonly accepted: boolean;
}

/**
 * Inference gives a function its most general type, so a call is well typed exactly when the body is, with the
 * arguments in place of the parameters. The oracle needs no unifier of its own.
 */
export function instanceOf(body: Expression, use: Use): Instance {
  const parameters = argumentsOf(body);
  const slipAt = (place: number | 'result'): NormalForm => {
    const { slip } = use;
    const at = typeof slip?.at === 'number' ? slip.at % parameters.length : slip?.at;
    return slip && at === place ? normalForm(slip.by) : dimensionless;
  };
  const changed = new Map(
    parameters.map((constant, index) => {
      const form = product(power(normalForm(constant.unit), use.power), slipAt(index));
      return [
        constantKey(constant),
        same(form, normalForm(constant.unit)) ? constant : { ...constant, unit: plainSpelling(form) },
      ];
    }),
  );
  const expression = mapConstants(
    body,
    (constant) => (constant.passed && changed.get(constantKey(constant))) || constant,
  );
  const unit = unitOf(expression);
  const annotation = product(unit ?? power(unitOf(body) ?? dimensionless, use.power), slipAt('result'));
  return {
    expression,
    arguments: [...changed.values()],
    annotation,
    accepted: unit !== undefined && same(unit, annotation),
  };
}
