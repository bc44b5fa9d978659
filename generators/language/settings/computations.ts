import { need } from '../forms/operation.ts';
import { inComputation } from '../print/statementText.ts';
import type { Flow } from '../terms.ts';
import { code, flat, indented, stacked } from '../text.ts';
import { type Setting, setting } from './setting.ts';

const yielding: Flow = { keyword: 'yield' };

// Async.RunSynchronously needs threads, which JavaScript does not have.
const runAsync = `let runAsync (work: Async<'T>) : 'T =
    let outcome = ResizeArray<unit -> 'T>()
    let fail (error: exn) = outcome.Add(fun () -> raise error)
    Async.StartWithContinuations(work, (fun value -> outcome.Add(fun () -> value)), fail, ignore)
    outcome[0] ()`;

/** The methods of a builder that does nothing of its own, each after the keyword that calls for it. */
const builderMethods: readonly (readonly [RegExp, string])[] = [
  [/^/, 'Return(value) = value'],
  [/!/, 'Bind(value, rest) = rest value'],
  [/\n/, "Delay(rest: unit -> 'T) = rest"],
  [/\n/, "Run(rest: unit -> 'T) = rest ()"],
  [/\n/, 'Zero() = ()'],
  [/\n/, "Combine(_: unit, rest: unit -> 'T) = rest ()"],
  [/\bfor /, "For(items: seq<'T>, body: 'T -> unit) = for item in items do body item"],
  [/\bwhile /, 'While(holds: unit -> bool, body: unit -> unit) = while holds () do body ()'],
  [/\btry\b/, "TryWith(body: unit -> 'T, handler: exn -> 'T) = try body () with error -> handler error"],
  [/\bfinally\b/, "TryFinally(body: unit -> 'T, cleanup: unit -> unit) = try body () finally cleanup ()"],
  [/\buse /, "Using(held: 'D when 'D :> System.IDisposable, body: 'D -> 'T) = try body held finally held.Dispose()"],
];

/** These settings reach into their body: a `match`, an `if` or a `try` there is the builder's, not the plain one. */
export const computationSettings: readonly Setting[] = [
  setting('list-expression', {
    weight: 3,
    closes: true,
    write: (body, printer) => code`List.exactlyOne [ ${printer.text(body, yielding)} ]`,
  }),
  setting('array-expression', {
    closes: true,
    write: (body, printer) => code`Array.exactlyOne [| ${printer.text(body, yielding)} |]`,
  }),
  // Over a range, a collection is built by a counting loop.
  setting('comprehension', {
    closes: true,
    write: (body, printer) =>
      code`Array.exactlyOne [| ${stacked('for _ in 1 .. 1 do', indented(printer.text(body, yielding)))} |]`,
  }),
  setting('seq-loop', {
    closes: true,
    write(body, printer) {
      const steps = stacked('for _ in [ 1 ] do', indented(printer.text(body, yielding)));
      return code`List.exactlyOne (List.ofSeq (seq { ${stacked('yield! []', steps)} }))`;
    },
  }),
  setting('seq', {
    weight: 4,
    closes: true,
    write: (body, printer) => code`List.exactlyOne (List.ofSeq (seq { ${printer.text(body, yielding)} }))`,
  }),
  setting('async', {
    weight: 4,
    closes: true,
    write(body, printer) {
      need(runAsync, printer);
      return code`runAsync (async { ${printer.text(body, inComputation('async'))} })`;
    },
  }),
  setting('task', {
    weight: 4,
    closes: true,
    // JavaScript cannot wait for a task, so a script that runs has tasks only as its `start`.
    fits: (_, site) => !site.runs,
    write(body, printer) {
      need('let resultOf (_: System.Threading.Tasks.Task<\'T>) : \'T = failwith "never"', printer);
      return code`resultOf (task { ${printer.text(body, inComputation('task'))} })`;
    },
  }),
  setting('builder', {
    weight: 4,
    closes: true,
    write(body, printer) {
      const text = printer.text(body, { keyword: 'return', lift: printer.atom });
      const methods = builderMethods.filter(([keyword]) => keyword.test(flat(text)));
      const name = printer.fresh('Builder');
      printer.declare(name, () => stacked(`type ${name}() =`, indented(...methods.map(([, it]) => `member _.${it}`))));
      return code`${name}() { ${text} }`;
    },
  }),
];
