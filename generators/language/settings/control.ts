import type { Expression, Flow, Printer } from '../terms.ts';
import { block, code, type Fragment, indented, stacked, type Text } from '../text.ts';
import { sameType, unit } from '../types.ts';
import { type Setting, setting } from './setting.ts';

/** For a place that gives no value: `around` runs the statement that it is given once. */
function statement(name: string, around: (run: Text, printer: Printer) => Fragment): Setting {
  return setting(name, {
    write(body: Expression, printer) {
      if (sameType(body.type, unit)) return around(printer.text(body), printer);
      const results = printer.fresh('results');
      return stacked(
        `let mutable ${results}: ${printer.type(body.type)} list = []`,
        around(code`${results} <- ${printer.atom(body)} :: ${results}`, printer),
        `List.exactlyOne ${results}`,
      );
    },
  });
}

const failing = (message: string, flow?: Flow): string => `${flow ? `${flow.keyword} ` : ''}failwith "${message}"`;

export const controlSettings: readonly Setting[] = [
  statement('guard', (run) =>
    stacked('match "any" with', code`| "any" when (${stacked(code`(${run})`, 'false')}) -> ()`, '| _ -> ()'),
  ),
  setting('rule-body', {
    flows: true,
    write: (body, printer, flow) =>
      stacked(
        'match List.length [ 1; 2 ] with',
        `| 0 -> ${failing('never', flow)}`,
        block('| _ ->', printer.text(body, flow)),
      ),
  }),
  setting('match-input', {
    write: (body, printer) =>
      stacked(code`match [ ${printer.atom(body)} ] with`, '| [ result ] -> result', '| _ -> failwith "never"'),
  }),
  statement('for-loop', (run) => stacked('for _ in 1 .. 1 do', indented(run))),
  statement('while-loop', (run, printer) => {
    const going = printer.fresh('going');
    return stacked(`let mutable ${going} = true`, `while ${going} do`, indented(`${going} <- false`, run));
  }),
  statement('loop-condition', (run) => stacked(code`while (${stacked(code`(${run})`, 'false')}) do`, indented('()'))),
  statement('loop-bound', (run) => stacked(code`for _ in 1 .. (${stacked(code`(${run})`, '2')}) do`, indented('()'))),
  setting('field', { weight: 1, write: (body, printer) => code`{| First = 1; Held = ${printer.atom(body)} |}.Held` }),
  setting('try', {
    flows: true,
    write: (body, printer, flow) =>
      stacked(
        'try',
        indented(printer.text(body, flow)),
        `with error when error.Message = "never" -> ${failing('never', flow)}`,
      ),
  }),
  setting('handler', {
    flows: true,
    write: (body, printer, flow) =>
      stacked(`try ${failing('always', flow)}`, 'with _ ->', indented(printer.text(body, flow))),
  }),
  setting('try-finally', {
    flows: true,
    write: (body, printer, flow) =>
      stacked('try', indented(printer.text(body, flow)), 'finally ignore (List.length [ 1 ])'),
  }),
  statement('finally', (run) => stacked('try ignore (List.length [ 1 ])', 'finally', indented(run))),
  setting('use', {
    weight: 1,
    flows: true,
    write: (body, printer, flow) =>
      stacked(
        `use ${printer.fresh('_held')} = { new System.IDisposable with member _.Dispose() = () }`,
        printer.text(body, flow),
      ),
  }),
  setting('lazy', { closes: true, write: (body, printer) => code`(lazy ${printer.atom(body)}).Value` }),
];
