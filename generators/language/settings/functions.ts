import { need } from '../forms/operation.ts';
import type { Declared, Expression, Printer, Site } from '../terms.ts';
import { block, code, indented, stacked } from '../text.ts';
import { type Moved, moving, type Setting, setting } from './setting.ts';

export const callOf = ({ id, spaced }: Moved): string => `run${id} ${spaced}`;
export const mayInline = (_: Expression, site: Site): boolean => !site.restricted;

export function plainFunction(it: Moved): Declared {
  return {
    text: block(`let run${it.id} ${it.curried()} : ${it.result()} =`, it.body()),
    signature: `val run${it.id}: ${it.arity(' -> ')}`,
  };
}

export function inlineFunction(it: Moved, printer: Printer): Declared {
  const body = printer.from({ inline: true }, it.body);
  return {
    text: block(`let inline run${it.id} ${it.curried()} : ${it.result()} =`, body),
    signature: `val inline run${it.id}: ${it.arity(' -> ')}`,
  };
}

export const functionSettings: readonly Setting[] = [
  moving('function', { declare: plainFunction, use: callOf }),
  moving('inline-function', { weight: 4, fits: mayInline, declare: inlineFunction, use: callOf }),
  moving('recursive-function', {
    declare: (it) =>
      stacked(
        `let rec run${it.id} (depth: int) ${it.curried()} : ${it.result()} =`,
        indented(`if depth > 0 then run${it.id} (depth - 1) ${it.spaced}`, 'else', indented(it.body())),
      ),
    use: ({ id, spaced }) => `run${id} 2 ${spaced}`,
  }),
  moving('mutual-recursion', {
    weight: 1,
    declare: (it) =>
      stacked(
        `let rec run${it.id} ${it.curried()} : ${it.result()} = next${it.id} ${it.spaced}`,
        block(`and next${it.id} ${it.curried()} : ${it.result()} =`, it.body()),
      ),
    use: callOf,
  }),
  moving('generic-function', {
    weight: 3,
    declare: (it) => block(`let run${it.id}<'T> (_: 'T) ${it.curried()} : ${it.result()} =`, it.body()),
    use: ({ id, spaced }) => `run${id} "any" ${spaced}`,
  }),
  moving('constrained-function', {
    fits: mayInline,
    declare: (it, printer) =>
      stacked(
        `let inline run${it.id} (number: ^N) ${it.curried()} : ${it.result()} =`,
        indented('ignore (number + number)', printer.from({ inline: true }, it.body)),
      ),
    use: ({ id, spaced }) => `run${id} 1L ${spaced}`,
  }),
  moving('curried-function', {
    declare: (it) => block(`let run${it.id} ${it.curried()} (_: int) (_: string) : ${it.result()} =`, it.body()),
    use: ({ id, spaced }) => `List.head (List.map (run${id} ${spaced} 1) [ "last" ])`,
  }),
  moving('active-pattern', {
    weight: 1,
    declare: (it) => block(`let (|Ran${it.id}|) ${it.tupled()} : ${it.result()} =`, it.body()),
    use: ({ id, listed }) => `(match (${listed}) with Ran${id} result -> result)`,
  }),
  moving('partial-active-pattern', {
    weight: 1,
    declare: (it) =>
      stacked(
        '[<return: Struct>]',
        block(`let (|Ran${it.id}|_|) ${it.tupled()} : ${it.result()} voption =`, code`ValueSome (${it.body()})`),
      ),
    use: ({ id, listed }) => `(match (${listed}) with Ran${id} result -> result | _ -> failwith "never")`,
  }),
  setting('closure', {
    closes: true,
    write(body, printer) {
      const local = printer.fresh('local');
      return stacked(block(`let ${local} () =`, printer.text(body)), `${local} ()`);
    },
  }),
  setting('lambda', {
    closes: true,
    write: (body, printer) => code`List.head (List.map (${block('fun () ->', printer.text(body))}) [ () ])`,
  }),
  setting('inlined-lambda', {
    closes: true,
    write(body, printer) {
      need("let inline force ([<InlineIfLambda>] action: unit -> 'T) : 'T = action ()", printer);
      return code`force (${block('fun () ->', printer.text(body))})`;
    },
  }),
  setting('local-recursion', {
    closes: true,
    write(body, printer) {
      const [local, depth] = [printer.fresh('local'), printer.fresh('depth')];
      const steps = stacked(`if ${depth} > 0 then ${local} (${depth} - 1)`, 'else', indented(printer.text(body)));
      return stacked(`let rec ${local} (${depth}: int) : ${printer.type(body.type)} =`, indented(steps), `${local} 2`);
    },
  }),
  // A local function that is generic becomes a closure over a type, unless it is lifted out.
  setting('generic-closure', {
    closes: true,
    write(body, printer) {
      const local = printer.fresh('local');
      const head = `let ${local} first : ${printer.type(body.type)} =`;
      return stacked(head, indented('ignore [ first ]', printer.text(body)), `${local} "any"`);
    },
  }),
  setting('inline-closure', {
    weight: 1,
    closes: true,
    write(body, printer) {
      const local = printer.fresh('local');
      return stacked(block(`let inline ${local} () =`, printer.text(body)), `${local} ()`);
    },
  }),
  setting('pipeline', {
    weight: 1,
    closes: true,
    write: (body, printer) => code`0 |> (${block('fun _ ->', printer.text(body))}) |> id`,
  }),
  // The stack of a .NET method is not empty here, which matters to a loop or a handler.
  setting('argument', { write: (body, printer) => code`List.head (List.append [] [ ${printer.atom(body)} ])` }),
];
