import type { Expression, Flow, Printer, Script } from '../terms.ts';
import { block, code, indented, type Text } from '../text.ts';
import { freeVariables } from '../walk.ts';
import { curried } from './definitionText.ts';

/** What it binds is a computation of the same builder. */
export function inComputation(builder: 'async' | 'task'): Flow {
  const flow: Flow = { keyword: 'return', lift: (node, printer) => code`${builder} { ${printer.text(node, flow)} }` };
  return flow;
}

const main = '[<EntryPoint>]\nlet main _ =';

// JavaScript cannot wait for a task, but reports its exception. .NET would keep that to itself, and hide what went wrong.
const finish = `let finish (work: System.Threading.Tasks.Task<unit>) =
    let failures = ResizeArray<exn>()
    task { try do! work with error -> failures.Add error; raise error } |> ignore
    if failures.Count > 0 then raise failures[0]`;

/** What stands before and after the statements. On .NET a task that never waits runs to its end at once. */
export const frames: Readonly<Record<NonNullable<Script['start']> | 'none', readonly string[]>> = {
  // A program with no statement draws FS0988.
  none: ['', '[<EntryPoint>] let main _ = 0'],
  'top-level': [],
  'entry-point': [main, '    0'],
  task: [`${finish}\n${main}\n    task {`, '    } |> finish\n    0'],
};

export function statementText(body: Expression, start: Script['start'], printer: Printer): Text {
  const plain = (): Text => (body.form.tight ? printer.text(body) : block('do', printer.text(body)));
  switch (start) {
    case 'top-level':
      return plain();
    case 'entry-point':
      return indented(printer.inside({ tag: 'within-entry-point' }, plain));
    case 'task':
      return indented(
        indented(
          printer.inside({ tag: 'within-task' }, () => code`do! task { ${printer.text(body, inComputation('task'))} }`),
        ),
      );
    default: {
      const taken = curried(freeVariables(body), printer);
      return block(`let ${printer.fresh('check')} ${taken} : ${printer.type(body.type)} =`, printer.text(body));
    }
  }
}
