import type { Fraction } from '../language/fraction.ts';
import type { Primitive } from './primitives.ts';

export const baseUnits = ['kg', 'm', 's', 'A'] as const;
export type BaseUnit = (typeof baseUnits)[number];

/** A unit as it is spelled. An abbreviation holds what it stands for, and the printer gives it a name. */
export type Unit =
  | { readonly kind: 'one' }
  | { readonly kind: 'base'; readonly name: BaseUnit }
  | { readonly kind: 'product' | 'juxtaposition' | 'quotient'; readonly left: Unit; readonly right: Unit }
  | { readonly kind: 'reciprocal' | 'brackets' | 'abbreviation'; readonly of: Unit }
  | { readonly kind: 'power'; readonly of: Unit; readonly exponent: Fraction };

export const places = ['constant', 'annotation', 'list', 'function', 'record', 'explicit-argument'] as const;

/** A value of one unit, in a place that asks for another. */
export interface Assignment {
  readonly primitive: Primitive;
  readonly place: (typeof places)[number];
  readonly given: Unit;
  readonly wanted: Unit;
}

export interface Constant {
  readonly kind: 'constant';
  readonly primitive: Primitive;
  readonly value: Fraction;
  readonly unit: Unit;
  /** Makes it an argument of the function around the expression. Equal constants share one parameter. */
  readonly passed: boolean;
}

export type UnaryOperator = 'negate' | 'plus' | 'abs' | 'sqrt';
export type BinaryOperator = 'add' | 'subtract' | 'remainder' | 'min' | 'max' | 'multiply' | 'divide';

export type Expression =
  | Constant
  | { readonly kind: 'unary'; readonly operator: UnaryOperator; readonly of: Expression }
  | {
      readonly kind: 'binary';
      readonly operator: BinaryOperator;
      readonly left: Expression;
      readonly right: Expression;
    }
  /** Drops the unit by converting to a primitive, then takes a new one. */
  | { readonly kind: 'convert'; readonly primitive: Primitive; readonly unit: Unit; readonly of: Expression };

export const forms = ['function', 'inline-function', 'static-method', 'instance-method'] as const;

/** One evaluation of a calculation, with its units changed. */
export interface Use {
  /** The unit of every argument is raised to this power. */
  readonly power: Fraction;
  /** One argument, or the annotation of the result, is multiplied by a unit. That may or may not be an error. */
  readonly slip?: { readonly at: number | 'result'; readonly by: Unit };
}

/** A well-typed expression and its uses. With no form, the arguments stay in place as constants. */
export interface Calculation {
  readonly expression: Expression;
  readonly form?: (typeof forms)[number];
  readonly uses: readonly Use[];
}

/** What a probe is tried on: three numbers of one primitive, and two units. */
export interface Sample {
  readonly primitive: Primitive;
  readonly values: readonly [Fraction, Fraction, Fraction];
  readonly unit: Unit;
  readonly other: Unit;
}

export function partsOfUnit(unit: Unit): Unit[] {
  return 'left' in unit ? [unit.left, unit.right] : 'of' in unit ? [unit.of] : [];
}

export function operands(expression: Expression): Expression[] {
  return 'left' in expression ? [expression.left, expression.right] : 'of' in expression ? [expression.of] : [];
}

/** A tree's root and everything below it. */
export function nodes<T>(root: T, children: (node: T) => T[]): T[] {
  return [root, ...children(root).flatMap((child) => nodes(child, children))];
}

export function mapConstants(expression: Expression, change: (constant: Constant) => Constant): Expression {
  if (expression.kind === 'constant') return change(expression);
  if (expression.kind !== 'binary') return { ...expression, of: mapConstants(expression.of, change) };
  return { ...expression, left: mapConstants(expression.left, change), right: mapConstants(expression.right, change) };
}
