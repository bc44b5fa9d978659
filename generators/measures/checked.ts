import type { Recipe } from '../language/scripted.ts';
import type { Expression, Form, Script } from '../language/terms.ts';
import { code, noted } from '../language/text.ts';
import { typesIn } from '../language/types.ts';
import { nodesOf } from '../language/walk.ts';
import type { GeneratedProgram } from '../property.ts';
import { isNumber, primitiveTag } from './primitives.ts';

export interface MeasureForm extends Form {
  isWrong?(node: Expression): boolean;
  /** What a known shape is told by: the last tag that `tagged` gave it, or that of its formula. */
  readonly probe?: string;
  /** Of the formula that it calls. */
  readonly body?: Expression;
}

export const formOf = ({ form }: Expression): MeasureForm => form;

function primitivesOf(node: Expression): string[] {
  const types = [node, ...node.parts].flatMap(({ type }) => [...typesIn(type)]);
  return types.filter((type) => isNumber(type) && type.unit).map(({ name }) => primitiveTag(name));
}

/** The form, with the tags of its primitives, and with an error on its line whenever its node has a wrong unit. */
export function checked(plain: MeasureForm, isWrong: (node: Expression) => boolean = () => false): MeasureForm {
  return {
    ...plain,
    isWrong,
    print(node, printer) {
      printer.tag(...primitivesOf(node));
      if (!isWrong(node)) return plain.print(node, printer);
      printer.tag('ill-typed');
      // A wrong unit has no one number: it is FS0001 for an operator or a function, and may be another for a method.
      const text = noted(plain.print(node, printer), 'error');
      // Which type a compiler goes on with is open, and another would be an error on a later line too.
      return plain.tight ? text : code`(${text} : ${printer.type(node.type)})`;
    },
  };
}

/** The node with one more feature tag, which stays with it as it shrinks. */
export function tagged(probe: string, node: Expression): Expression {
  const form: MeasureForm = {
    ...node.form,
    probe,
    print(each, printer, flow) {
      printer.tag(probe, ...primitivesOf(each));
      return node.form.print(each, printer, flow);
    },
  };
  return { ...node, form };
}

export function wrongUnitsIn(body: Expression): number {
  return nodesOf(body).filter((node) => formOf(node).isWrong?.(node)).length;
}

/** A script that runs has no wrong unit. Any other has one at most in a statement, since one error may hide another. */
function isJudgeable({ statements, start }: Script): boolean {
  return statements.every(({ body }) => wrongUnitsIn(body) <= (start ? 0 : 1));
}

/** In a constant, the compiler asks for brackets round factors that stand side by side after a slash. */
function allowingBareDivisors(text: string): string {
  return text.replace(/^.*\b\d[\d.]*[A-Za-z]*<[^<>\n]*\/ [^<>\n]* .*$/gm, '$& //~? warning FS0632');
}

function finish(_: Script, { source, files, library }: GeneratedProgram): Partial<GeneratedProgram> {
  const all = (texts: Readonly<Record<string, string>>): Record<string, string> =>
    Object.fromEntries(Object.entries(texts).map(([name, text]) => [name, allowingBareDivisors(text)]));
  return {
    source: allowingBareDivisors(source),
    ...(files && { files: all(files) }),
    ...(library && { library: all(library) }),
  };
}

/** What every recipe of this area has. */
export const aboutUnits: Pick<Recipe, 'isValid' | 'finish'> = { isValid: isJudgeable, finish };
