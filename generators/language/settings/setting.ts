import type { Variable } from '../patterns.ts';
import { arity, curried, tupled } from '../print/definitionText.ts';
import type { Expression, Flow, Form, Printer, Script, Site, Surrounding } from '../terms.ts';
import type { Fragment } from '../text.ts';
import { isGeneric } from '../types.ts';
import { freeVariables, nodesIn, nodesOf, part } from '../walk.ts';

/** A place where any expression can stand, with the same diagnostics, value and effects. */
export interface Setting extends Form, Surrounding {
  readonly tag: string;
  readonly weight: number;
  fits(body: Expression, site: Site): boolean;
}

interface Options extends Partial<Pick<Setting, 'weight' | 'moves' | 'needs' | 'fits' | 'closes' | 'flows'>> {
  write(body: Expression, printer: Printer, flow?: Flow): Fragment;
}

/** A setting that does not fit its body, as may come about by shrinking, is left out of the text and of the tags. */
export function setting(name: string, { write, weight = 2, fits = () => true, ...rest }: Options): Setting {
  const tag = `within-${name}`;
  return {
    ...rest,
    tag,
    weight,
    fits,
    setting: true,
    print(node, printer, flow) {
      const body = part(node);
      return fits(body, printer.site)
        ? printer.inside({ ...rest, tag }, () => write(body, printer, flow))
        : printer.text(body, flow);
    },
    evaluate: (node, machine) => machine.evaluate(part(node)),
    accepts: () => true,
  };
}

export function within(form: Setting, body: Expression): Expression {
  return { form, type: body.type, parts: [body] };
}

/** The expression under any settings. */
export function unwrapped(node: Expression): Expression {
  return node.form.setting ? unwrapped(part(node)) : node;
}

/** Whether some setting of the script has this in its tag. */
export function hasSetting(script: Script, words: string): boolean {
  return nodesIn(script).some(({ form }) => form.setting && form.tag?.includes(words));
}

/** Whether it can move to a declaration of its own, which takes its free variables. */
export function canMove(body: Expression, site: Site): boolean {
  const isFixed = ({ mutable, type }: Variable): boolean => mutable === true || isGeneric(type);
  const variables = freeVariables(body);
  // An abstract method or a signature cannot tell one parameter of type unit from none.
  if (variables.length === 1 && variables[0]?.type.name === 'unit') return false;
  return !site.pinned && !variables.some(isFixed) && !nodesOf(body).some(({ type }) => isGeneric(type));
}

/** The pieces of a declaration that a body moves to. Those that name types are read inside `printer.declare`. */
export interface Moved {
  /** A number that no other declaration has. */
  readonly id: string;
  readonly variables: readonly Variable[];
  /** `x y` and `x, y` */
  readonly spaced: string;
  readonly listed: string;
  /** `(x: int) (y: bool)` and `(x: int, y: bool)` */
  curried(): string;
  /** `first` is a parameter that goes before the variables. */
  tupled(first?: string): string;
  result(): string;
  arity(separator: ' -> ' | ' * '): string;
  body(): Fragment;
}

export function moved(body: Expression, printer: Printer): Moved {
  const variables = freeVariables(body);
  const names = variables.map(({ name }) => name);
  const types = variables.map(({ type }) => type);
  return {
    id: printer.fresh(''),
    variables,
    spaced: names.join(' ') || '()',
    listed: names.join(', '),
    curried: () => curried(variables, printer),
    tupled: (first) => tupled(variables, printer, first),
    result: () => printer.type(body.type),
    arity: (separator) => arity(types, body.type, separator, printer),
    body: () => printer.text(body),
  };
}

interface MovingOptions extends Omit<Options, 'write'> {
  readonly file?: Parameters<Printer['declare']>[2];
  declare(pieces: Moved, printer: Printer): ReturnType<Parameters<Printer['declare']>[1]>;
  use(pieces: Moved): Fragment;
}

/** A setting that moves its body to a declaration at module level, and leaves a use of that behind. */
export function moving(name: string, { declare, use, file, fits = () => true, ...rest }: MovingOptions): Setting {
  return setting(name, {
    ...rest,
    moves: true,
    fits: (body, site) => canMove(body, site) && fits(body, site),
    write(body, printer) {
      const pieces = moved(body, printer);
      printer.declare(pieces, () => declare(pieces, printer), file);
      return use(pieces);
    },
  });
}
