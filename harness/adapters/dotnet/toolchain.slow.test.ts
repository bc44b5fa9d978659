import { expect, test } from 'vitest';
import { lines, project, runCases } from '../../testing/cli.ts';
import { describeWith } from '../../testing/needs.ts';

const run = (adapter, cases) =>
  runCases(project(cases), ['--adapter', ...adapter, '--no-baseline', '--timeout', '120']);
const mismatch = (fields) => expect.objectContaining(fields);

const decimalLiteral = {
  source: lines(
    'module Prices =',
    '    [<Literal>]',
    '    let Fare = 2.5m',
    '[<EntryPoint>]',
    'let main _ =',
    '    printfn "%s" (match 2.5m with Prices.Fare -> "fare" | _ -> "other")',
    '    0',
  ),
  stdout: 'fare',
};

const configuration = (name) => ({
  source: lines(
    '#if DEBUG && TRACE',
    'printfn "debug"',
    '#endif',
    '#if RELEASE && NET8_0_OR_GREATER',
    'printfn "release"',
    '#endif',
  ),
  stdout: name,
});

describeWith('dotnet', 'the dotnet adapter answers as dotnet build and a process do', () => {
  test('in a Release build', async () => {
    const { failures } = await run(['dotnet'], {
      'entry-point-reports-failure': {
        source: lines('[<EntryPoint>]', 'let main _ = if 1 + 1 = 3 then 0 else 1'),
        stdout: '',
      },
      'exit-zero': { source: lines('printfn "done"', 'exit 0'), stdout: 'done' },
      'exit-skips-finally': { source: lines('try exit 3 finally printfn "late"'), stdout: '', exit: 3 },
      'outlives-its-main': {
        source: lines(
          'open System',
          'Environment.ExitCode <- 4',
          'Console.OpenStandardOutput().Write("raw\\n"B, 0, 4)',
          'Threading.Thread(fun () -> Threading.Thread.Sleep 100; printfn "thread").Start()',
          'AppDomain.CurrentDomain.ProcessExit.Add(fun _ -> printfn "exit")',
        ),
        stdout: lines('raw', 'thread', 'exit'),
        exit: 4,
      },
      'thread-throws': {
        source: lines('printfn "first"', 'System.Threading.Thread(fun () -> invalidOp "late").Start()'),
        stdout: 'first',
        throws: 'InvalidOperationException',
      },
      'all-of-the-framework': {
        source: lines('printfn "%s" (System.Text.Json.JsonSerializer.Serialize 1)'),
        stdout: '1',
      },
      configuration: configuration('release'),
      'decimal-literal': decimalLiteral,
    });
    expect(failures).toEqual({ 'entry-point-reports-failure': [{ kind: 'exit', expected: '0', observed: '1' }] });
  });

  test('in a Debug build', async () => {
    const { failures, report } = await run(['dotnet:debug'], {
      configuration: configuration('debug'),
      'decimal-literal': decimalLiteral,
    });
    expect(report.candidate.version).toMatch(/, debug build$/);
    expect(failures).toEqual({
      'decimal-literal': [mismatch({ kind: 'stdout' }), mismatch({ observed: 'InvalidProgramException' })],
    });
  });

  test('a breakdown of the assembly writer has no place, and is no rejection', async () => {
    const { failures } = await run(['dotnet', '--optimize', 'off'], {
      breaks: {
        source: lines(
          '[<CompilationRepresentation(CompilationRepresentationFlags.UseNullAsTrueValue)>] //~ error',
          'type Seat = Vacant | Adult of int | Child of int | Pet of int',
          'printfn "%b" (Adult 1).IsAdult',
        ),
      },
    });
    expect(failures).toEqual({
      breaks: [mismatch({ kind: 'missing-diagnostic', line: 1 }), mismatch({ code: 'FS2014', line: 0 })],
    });
  });
});
