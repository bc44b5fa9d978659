import { expect, test } from 'vitest';
import { folderWith } from '../../../corpus/testing/folder.ts';
import { fsconform, lines, project, runCases } from '../../testing/cli.ts';
import { describeWith } from '../../testing/needs.ts';

const hello = { source: lines('printfn "hello"'), stdout: 'hello\n' };
const onDotnet = (cases) => runCases(project(cases), ['--adapter', 'dotnet', '--no-baseline', '--timeout', '120']);

describeWith('dotnet', 'the dotnet adapter', () => {
  test('the shared phases give what an ordinary compilation gives', async () => {
    const programs = {
      'syntax-error': { source: lines('let x = ) //~ error FS0010 //~? error FS3118') },
      'type-error': { source: lines('type T = A | B', 'let x: T = 1 //~ error FS0001') },
      'across-files': {
        library: { 'Counts.fs': lines('module Counts', 'let inline first (Some n) = n //~ warning FS0025') },
        files: {
          'Cell.fsi': lines('module Cell', 'val cell: int ref'),
          'Cell.fs': lines('module Cell', 'let cell = ref 0'),
        },
        source: lines('Cell.cell := Counts.first (Some 2) //~ info FS3370', 'printfn "%d" Cell.cell.Value'),
        stdout: '2\n',
      },
      'broken-library': {
        library: { 'Counts.fs': lines('module Counts', 'let one: int = "" //~ error FS0001') },
        source: lines('let never: int = ""'),
      },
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

  test('a program that overflows its stack, or prints or allocates without end fails alone', async () => {
    const { status, failures } = await onDotnet({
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
      ...Object.fromEntries(
        ['1', '"two"', '3'].flatMap((value, at) => [
          [
            `library-${at}`,
            {
              library: {
                'Value.fs': lines('module Value', `let inline inlined () = ${value}`, `let stored = ref ${value}`),
              },
              source: lines('printfn "%A %A" (Value.inlined ()) Value.stored.Value'),
              stdout: `${value} ${value}\n`,
            },
          ],
          [`no-library-${at}`, { source: lines('let value = Value.stored //~ error FS0039') }],
        ]),
      ),
      'flag-1': { flags: ['--warnaserror+:25'], source: lines('let f (Some x) = x //~ error FS0025') },
      'nowarn-1': { source: lines('let f (Some x) = x //~ warning FS0025') },
      'nowarn-2': { source: lines('#nowarn "25"', 'let f (Some x) = x') },
      'nowarn-3': { source: lines('', 'let f (Some x) = x //~ warning FS0025') },
    });
    expect(failures).toEqual({});
    expect(status).toBe(0);
  });
});
