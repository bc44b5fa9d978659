import type { Fraction } from '../language/fraction.ts';
import { isWhole, type Primitive } from './primitives.ts';
import { printConstant } from './printer.ts';

/** A line of a program, and what it prints. */
export interface Statement {
  readonly code: string;
  readonly output?: string;
  readonly rejected?: boolean;
  /** The definition of the function that it prints with. One printfn a type costs far less than one a line. */
  readonly helper?: string;
}

function printing(name: string, type: string, format: string, code: string, output: string): Statement {
  return { code: `${name} (${code})`, output, helper: `let ${name} (x: ${type}) = printfn "${format}" x` };
}

/** For an expression that is a bool, a string or a plain int, as its answer is. */
export function show(code: string, answer: boolean | string | number): Statement {
  if (typeof answer === 'boolean') return printing('truth', 'bool', '%b', code, String(answer));
  if (typeof answer === 'string') return printing('text', 'string', '%s', code, answer);
  return printing('number', 'int', '%d', code, String(answer));
}

/** Back ends format fractions differently, so one is compared with the constant that it should be. */
export function showNumber(code: string, primitive: Primitive, value: Fraction, unit?: string): Statement {
  const { name } = primitive;
  const typed = `${code} : ${name}${unit === undefined ? '' : `<${unit}>`}`;
  if (isWhole(primitive)) return printing(`show_${name}`, `${name}<_>`, '%d', typed, String(value.top));
  return show(`(${typed}) = ${printConstant(primitive, value, unit)}`, true);
}
