import { copyFileSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { folderWith } from '../../../corpus/testing/folder.ts';
import { fsconform, lines, project, runCases } from '../../testing/cli.ts';
import { describeWith } from '../../testing/needs.ts';
import { findSdk } from './sdk.ts';

const scratch = mkdtempSync(join(tmpdir(), 'fsconform-'));
afterAll(() => rmSync(scratch, { recursive: true }));

const hello = { source: lines('printfn "hello"'), stdout: 'hello\n' };
const onDotnet = (cases, args = [], env = {}) =>
  runCases(project(cases), ['--adapter', 'dotnet', '--no-baseline', '--timeout', '120', ...args], env);

test('without an SDK there is no verdict, and the message says what to install', async () => {
  const { status, stderr } = await onDotnet({ hello }, [], { PATH: scratch });
  expect(status).toBe(3);
  expect(stderr).toContain('install the .NET 10 SDK');
});

describeWith('dotnet', 'the dotnet adapter', () => {
  test('--fcs takes a folder, and a folder without a compiler is refused', async () => {
    const build = join(scratch, 'my build');
    mkdirSync(build);
    const env = { FSCONFORM_CACHE: join(scratch, 'cache') };
    const empty = await onDotnet({ hello }, ['--fcs', build], env);
    expect(empty.status).toBe(2);
    expect(empty.stderr).toContain(join(build, 'FSharp.Compiler.Service.dll'));

    const { fsharpFolder } = await findSdk();
    for (const name of ['FSharp.Compiler.Service.dll', 'FSharp.Core.dll']) {
      copyFileSync(join(fsharpFolder, name), join(build, name));
    }
    const { status, stderr, report } = await onDotnet({ hello }, ['--fcs', build, '--optimize', 'off'], env);
    expect(status, stderr).toBe(0);
    expect(report.candidate.version).toMatch(/^FSharp\.Compiler\.Service \d+\.\d+\.\d+, optimize off$/);
  });

  test('the shared phases give what an ordinary compilation gives', async () => {
    const programs = {
      'syntax-error': { source: lines('let x = ) //~ error FS0010 //~? error FS3118') },
      'type-error': { source: lines('type T = A | B', 'let x: T = 1 //~ error FS0001') },
      'late-error': { source: lines('type T = A of int with member _.IsA = 1 //~ error FS0023') },
      warns: {
        source: lines(
          'type T = B | A',
          'let f = function B -> 1 //~ warning FS0025',
          'printfn "%d" (compare A B)',
          'f A |> ignore',
        ),
        stdout: '1\n',
        throws: 'MatchFailureException',
      },
    };
    // A directive is what sends a program to an ordinary compilation.
    const ordinary = Object.entries(programs).map(([id, program]) => [
      `${id}-afresh`,
      { ...program, source: `#if NEVER\n#endif\n${program.source}` },
    ]);
    const { status, failures } = await onDotnet({ ...programs, ...Object.fromEntries(ordinary) });
    expect(failures).toEqual({});
    expect(status).toBe(0);
  });

  test('a program that exits, overflows its stack, or prints or allocates without end fails alone', async () => {
    const { status, failures } = await onDotnet({
      exits: { ...hello, source: lines('printfn "hello"', 'exit 0') },
      'after-exit': hello,
      overflows: { source: lines('let rec deep n = 1 + deep (n + 1)', 'printfn "%d" (deep 0)'), throws: 'any' },
      'after-overflow': hello,
      floods: { ...hello, source: lines('while true do try printfn "hello" with _ -> ()') },
      'after-flood': hello,
      hoards: {
        source: lines('let all = ResizeArray()', 'while true do all.Add(Array.zeroCreate<byte> 100_000_000)'),
        throws: 'any',
      },
      'after-hoarding': hello,
    });
    expect(status).toBe(1);
    expect(failures).toEqual({
      exits: [expect.objectContaining({ kind: 'crash' })],
      overflows: [expect.objectContaining({ kind: 'crash', stderr: expect.stringContaining('deep') })],
      floods: [expect.objectContaining({ kind: 'crash', message: expect.stringContaining('printed more than') })],
      hoards: [expect.objectContaining({ kind: 'crash', message: expect.stringContaining('out of memory') })],
    });
  });

  test('a long-lived host gives the verdicts of a fresh one for each program', async () => {
    const resultsOf = async (...ids) => {
      const args = ['run', '--adapter', 'dotnet', '--no-baseline', '--jobs', '1', '--timeout', '120', '--runs', '1'];
      return (await fsconform(folderWith(), [...args, '--only', ...ids])).results;
    };
    const ids = [
      'comparison/threads/dog-against-cat',
      'patterns/known-faults/contradictory-and-pattern',
      'generated/unions/is-values',
      'generated/measures/arithmetic',
    ];
    const fresh = {};
    for (const id of ids) Object.assign(fresh, await resultsOf(id));
    expect(ids.map((id) => fresh[id].status)).toEqual(['pass', 'fail', 'pass', 'pass']);
    expect(await resultsOf(...ids)).toEqual(fresh);
  });

  test('nothing of one program reaches the next', async () => {
    // Each looks for what it leaves, so the order in which they run does not matter.
    const twice = (id, program) => ({
      [`${id}-1`]: program,
      [`${id}-2`]: { ...program, source: `\n${program.source}` },
    });
    const leaves = (...source) => ({ source: lines(...source), stdout: 'true\n' });
    const { status, failures } = await onDotnet({
      ...twice('static', leaves('let mutable fresh = true', 'printfn "%b" fresh', 'fresh <- false')),
      ...twice(
        'variable',
        leaves(
          'printfn "%b" (isNull (System.Environment.GetEnvironmentVariable "LEFT_BEHIND"))',
          'System.Environment.SetEnvironmentVariable("LEFT_BEHIND", "1")',
        ),
      ),
      ...twice('output', leaves('printfn "true"', 'System.Console.SetOut System.IO.TextWriter.Null')),
      'nowarn-1': { source: lines('let f (Some x) = x //~ warning FS0025') },
      'nowarn-2': { source: lines('#nowarn "25"', 'let f (Some x) = x') },
      'nowarn-3': { source: lines('', 'let f (Some x) = x //~ warning FS0025') },
    });
    expect(failures).toEqual({});
    expect(status).toBe(0);
  });
});
