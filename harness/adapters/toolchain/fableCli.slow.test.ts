import { join } from 'node:path';
import { expect, test } from 'vitest';
import { packageRoot } from '../../../corpus/packageRoot.ts';
import { lines, project, runCases } from '../../testing/cli.ts';

test("Fable's command line from npm takes files, libraries and flags in one batch", async () => {
  const module = (name, text) => lines(`module ${name}`, text);
  const programs = {
    library: {
      library: { 'Shapes.fsi': module('Shapes', 'val sides: int'), 'Shapes.fs': module('Shapes', 'let sides = 3') },
      files: { 'Twice.fs': module('Twice', 'let twice (Some n) = 2 * n //~ warning FS0025') },
      source: 'printfn "%d" (Twice.twice (Some Shapes.sides))',
      stdout: '6',
    },
    rejected: 'type T = A | B\nlet f (x: T) = x.Missing //~ error FS0039',
    'number-from-text': '[<NoEquality; NoComparison; StructuralEquality>]\ntype T = A //~ error FS0377',
    'false-warning': { source: 'let f unused = 1\nprintfn "%s" typeof<int list>.Name.[..0]', stdout: 'F' },
    throws: { source: 'exception Boom of int\nprintfn "a"\nraise (Boom 1)', stdout: 'a', throws: 'Boom' },
    'back-end': 'let first = function [| ValueSome n |] -> n | _ -> 0',
    'entry-point': { source: '[<EntryPoint>]\nlet main _ =\n    printfn "a"\n    0\n', stdout: 'a' },
    'dropped-code': { source: '[<EntryPoint>]\nlet main _ = 3', stdout: '' },
    'last-entry-point': { source: '[<EntryPoint>]\nlet main _ = printfn "b"; 0', stdout: 'b' },
    flags: { flags: ['--define:ON'], source: '#if ON\nprintfn "on"\n#endif', stdout: 'on' },
  };
  const adapter = join(packageRoot, 'toolchains', 'fable-cli.yaml');
  const { failures, results } = await runCases(project(programs), ['--adapter', adapter, '--timeout', '120']);
  expect(Object.keys(results)).toHaveLength(10);
  expect(Object.keys(failures), JSON.stringify(failures)).toEqual(['back-end']);
  expect(failures['back-end'][0]).toMatchObject({ kind: 'unexpected-diagnostic', code: 'FABLE', line: 1 });
});

test.each(['fable-cli', 'fable-typescript'])('%s keeps programs with entry points in one batch', async (name) => {
  const prints = (text) => {
    const source = lines(`type T = A of int | B`, '[<EntryPoint>]', `let main _ = printfn "%A" (${text}); 0`);
    return { source, stdout: text };
  };
  const adapter = join(packageRoot, 'toolchains', `${name}.yaml`);
  const programs = { a: prints('A 1'), b: prints('B'), c: prints('A 3') };
  const run = await runCases(project(programs), ['--adapter', adapter, '--timeout', '120']);
  expect([run.status, run.stderr]).toEqual([0, expect.not.stringContaining('note:')]);
});
