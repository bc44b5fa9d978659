import type { Declared, Expression, Form, Machine, Printer } from '../terms.ts';
import { beside, noted } from '../text.ts';
import type { Type } from '../types.ts';
import type { Value } from '../values.ts';
import { part } from '../walk.ts';
import { receiver } from './data.ts';

/** A declaration as it is written, which a program has once if it needs it. */
export interface Helper extends Declared {
  readonly text: string;
  readonly needs?: readonly Helper[];
}

export function need(helper: Helper | string, printer: Printer): void {
  const { text, signature, needs = [] } = typeof helper === 'string' ? ({ text: helper } as Helper) : helper;
  printer.declare(text, () => {
    for (const each of needs) need(each, printer);
    return { text, signature };
  });
}

/** A row of a table of operators and library functions. Its parts are evaluated once each, from the left. */
export interface Operation extends Pick<Form, 'tag' | 'accepts' | 'smaller' | 'tight'> {
  /**
   * `$1` is the first part, `$T1` its type and `$T` the type of the result. Where the code does not evaluate its parts
   * once each and in order, give it only variables and literals.
   */
  readonly code: string | ((node: Expression, printer: Printer) => string);
  /** Left out by one that is only ever checked. It may throw `Raised` or `Unsettled`. */
  readonly meaning?: (values: readonly Value[], node: Expression, machine: Machine) => Value;
  readonly helpers?: readonly (Helper | string)[];
  /** Such as `error FS0001` or `? [<9.0] warning FS0064`. They follow from the node, and so stay right as it shrinks. */
  readonly markers?: (node: Expression) => readonly string[];
}

export function operation({ code, meaning, helpers = [], markers, ...rest }: Operation): Form {
  return {
    ...rest,
    closes: typeof code !== 'string' || /\b(fun|function|lazy|seq|for|new)\b|_\./.test(code),
    print(node, printer) {
      for (const helper of helpers) need(helper, printer);
      const pieces = (typeof code === 'string' ? code : code(node, printer)).split(/(\$T?\d|\$T)/);
      const text = beside(
        pieces.map((piece, at) => {
          if (at % 2 === 0) return piece;
          const named = piece === '$T' ? node : part(node, Number(piece.at(-1)) - 1);
          if (piece.startsWith('$T')) return printer.type(named.type);
          return /^\.[^.]/.test(pieces[at + 1] ?? '') ? receiver(named, printer) : printer.atom(named);
        }),
      );
      return noted(text, ...(markers?.(node) ?? []));
    },
    evaluate(node, machine) {
      if (!meaning) throw new Error(`${rest.tag ?? code} has no meaning, and cannot be in a script that runs`);
      return meaning(node.parts.map(machine.evaluate), node, machine);
    },
  };
}

export function apply(form: Form, type: Type, ...parts: Expression[]): Expression {
  return { form, type, parts };
}

/** For `accepts`, where any types will do. */
export const always = (): boolean => true;
