import { fraction, order, truncated } from '../language/fraction.ts';
import type { GeneratedProgram } from '../property.ts';
import {
  type Assignment,
  type Calculation,
  type Constant,
  type Expression,
  nodes,
  operands,
  partsOfUnit,
  type Unit,
} from './model.ts';
import { normalForm, plainSpelling, same } from './normalForm.ts';
import { argumentsOf, constantKey, evaluate, exactResult, instanceOf, primitiveOf } from './oracle.ts';
import { isWhole } from './primitives.ts';
import { type Declarations, printConstant, printExpression, printUnit } from './printer.ts';
import { type Statement, showNumber } from './statement.ts';

/** A part of a program that stands alone, so that shrinking can drop it. */
export interface Section {
  readonly statements: readonly Statement[];
  readonly features: readonly string[];
}

export type SectionOf<T> = (item: T, declarations: Declarations, index: number) => Section;

export function programOf<T>(items: readonly T[], sectionOf: SectionOf<T>): GeneratedProgram {
  const declarations: Declarations = new Map();
  const sections = items.map((item, index) => sectionOf(item, declarations, index));
  const statements = sections.flatMap(({ statements }) => statements);
  // A wrong unit has no one number: it is FS0001 for an operator or a function, and may be another for a method.
  const lines = statements.map(({ code, rejected }) => (rejected ? `${code} //~ error` : code));
  const stdout = statements.map(({ output }) => (output === undefined ? '' : `${output}\n`)).join('');
  const helpers = new Set(statements.flatMap(({ helper }) => helper ?? []));
  const rejected = statements.some(({ rejected }) => rejected);
  return {
    source: `${[...declarations.values(), ...helpers, ...lines].join('\n')}\n`,
    ...(!rejected && stdout !== '' && { stdout }),
    features: [...new Set([...sections.flatMap(({ features }) => features), ...(rejected ? ['ill-typed'] : [])])],
  };
}

export const assignmentSection: SectionOf<Assignment> = ({ primitive, place, given, wanted }, declarations, index) => {
  const [from, to] = [printUnit(given, declarations), printUnit(wanted, declarations)];
  const { name, alias = name } = primitive;
  const constant = printConstant(primitive, fraction(1), from);
  if (place === 'record') declarations.set('Box', "type Box<[<Measure>] 'u> = { Label: string }");
  const keep = `keep_${name}`;
  if (place === 'explicit-argument') declarations.set(keep, `let ${keep}<[<Measure>] 'u> (x: ${name}<'u>) = x`);
  const rest = {
    constant: `: ${name}<${to}> = ${constant}`,
    annotation: ` (x: ${name}<${from}>) : ${alias}<${to}> = x`,
    list: `: ${name}<${to}> list = [ ${constant} ]`,
    function: ` (f: ${name}<${to}> -> bool) = f ${constant}`,
    record: ` (x: Box<${from}>) : Box<${to}> = x`,
    'explicit-argument': ` = ${keep}<${to}> ${constant}`,
  }[place];
  return {
    statements: [{ code: `let a${index}${rest}`, rejected: !same(normalForm(given), normalForm(wanted)) }],
    features: [`in-${place}`, ...[given, wanted].flatMap((unit) => nodes(unit, partsOfUnit)).flatMap(spellingFeatures)],
  };
};

function spellingFeatures(unit: Unit): string[] {
  if (unit.kind !== 'power') return unit.kind === 'base' ? [] : [unit.kind];
  const { top, bottom } = unit.exponent;
  return [bottom > 1n ? 'rational-power' : top === 0n ? 'zero-power' : top < 0n ? 'negative-power' : 'power'];
}

export const calculationSection: SectionOf<Calculation> = ({ expression: body, form, uses }, declarations, index) => {
  const callee = form && define(body, form, declarations, index);
  const value = evaluate(body) ?? fraction(0);
  const statements = uses.map((use): Statement => {
    const instance = instanceOf(body, use);
    const print = (expression: Expression): string => printExpression(expression, declarations);
    const code = callee ? callee.call(instance.arguments.map(print)) : print(instance.expression);
    const annotation = printUnit(plainSpelling(instance.annotation), declarations);
    return { ...showNumber(code, primitiveOf(body), value, annotation), rejected: !instance.accepted };
  });
  return {
    statements: [...(callee ? [{ code: callee.definition }] : []), ...statements],
    features: [...(form ? [form] : []), ...nodes(body, operands).flatMap(operationFeatures)],
  };
};

interface Callee {
  readonly definition: string;
  readonly call: (values: readonly string[]) => string;
}

function define(
  body: Expression,
  form: NonNullable<Calculation['form']>,
  declarations: Declarations,
  index: number,
): Callee {
  const constants = argumentsOf(body);
  const keys = constants.map(constantKey);
  const nameOf = (constant: Constant): string | undefined =>
    constant.passed ? `x${keys.indexOf(constantKey(constant))}` : undefined;
  const parameters = constants.map((constant) => `${nameOf(constant)}: ${constant.primitive.name}<_>`);
  const code = printExpression(body, declarations, nameOf);
  if (form === 'function' || form === 'inline-function') {
    const head = `let ${form === 'function' ? '' : 'inline '}f${index}`;
    return {
      definition: `${head} (${parameters.join(') (')}) = ${code}`,
      call: (values) => `f${index} ${values.join(' ')}`,
    };
  }
  const [member, receiver] = form === 'static-method' ? ['static member ', ''] : ['member _.', '()'];
  return {
    definition: `type T${index}() =\n    ${member}F(${parameters.join(', ')}) = ${code}`,
    call: (values) => `T${index}${receiver}.F(${values.join(', ')})`,
  };
}

function operationFeatures(expression: Expression): string[] {
  const primitive = primitiveOf(expression);
  if (expression.kind === 'constant') return [primitive.name];
  const [exact, value] = [exactResult(expression), evaluate(expression)];
  const inexact = exact && value && order(isWhole(primitive) ? truncated(exact) : exact, value) !== 0;
  const operation = expression.kind === 'convert' ? 'convert' : expression.operator;
  return [
    primitive.name,
    operation,
    ...(inexact ? [isWhole(primitive) ? 'wraps' : 'rounds'] : []),
    ...(isPlus(expression) && operands(expression).some(isPlus) ? ['repeated-plus'] : []),
  ];
}

function isPlus(expression: Expression): boolean {
  return expression.kind === 'unary' && expression.operator === 'plus';
}
