import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { lines, project, runCases, statusesOf } from '../../testing/cli.ts';

const statement = (javascript) => `Fable.Core.JsInterop.emitJsStatement () "${javascript}"`;
const incomplete = 'let f (Some x) = x';
const shapes = (sides) => ({ 'Shapes.fs': lines('module Drawing.Shapes', `let sides = ${sides}`) });
const sides = 'printfn "%d" Drawing.Shapes.sides';

// They go through one process in this order, so each also shows that nothing of the ones above it has stayed.
const passing = {
  'dropped-exit-code': { source: lines('[<EntryPoint>]', 'let main _ = if 1 + 1 = 3 then 0 else 1'), stdout: '' },
  'ordinary-globals': {
    source: lines(
      'let watch = System.Diagnostics.Stopwatch.StartNew()',
      'printfn "%b %s" (System.Guid.NewGuid() = System.Guid.NewGuid()) (System.Convert.ToBase64String [| 1uy |])',
      'printfn "%s" (System.IO.Path.GetFileName "a/b")',
    ),
    stdout: lines('false AQ==', 'b'),
  },
  symbols: {
    source: lines('#if FABLE_COMPILER && FABLE_COMPILER_JAVASCRIPT && !FABLE_STANDALONE', 'printfn "fable"', '#endif'),
    stdout: 'fable',
  },
  'exit-code': { source: statement('process.exitCode = 4'), exit: 4 },
  exit: { source: statement("try { process.exit(3) } catch { console.log('late') }"), stdout: '', exit: 3 },
  rejection: { source: statement('Promise.reject(new TypeError())'), throws: 'TypeError' },
  interval: {
    source: statement("let n = 0; const i = setInterval(() => ++n > 1 ? clearInterval(i) : console.log('tick'), 1)"),
    stdout: 'tick',
  },
  'nowarn-directive': { source: lines('#nowarn "25"', incomplete), absent: ['FS0025'] },
  flags: {
    flags: ['--nowarn:25', '--warnon:1182', '--checknulls+', '--define:ON'],
    source: lines('#if ON', incomplete, 'let g (s: string | null) = s.Length //~ warning FS3261', '#endif').concat(
      'let h () = let unused = 1 in 2 //~ warning FS1182\n',
    ),
  },
  'warnings-as-errors': { flags: ['--warnaserror+'], source: `${incomplete} //~ error FS0025` },
  'no-flags': {
    absent: ['FS1182', 'FS3261'],
    source: lines('#if ON', 'undefined', '#endif', `${incomplete} //~ warning FS0025`, 'let h () = let u = 1 in 2'),
  },
  library: { library: shapes(3), source: sides, stdout: '3' },
  'library-of-the-same-name': { library: shapes(4), source: sides, stdout: '4' },
  'no-library': `${sides} //~ error FS0039`,
  'broken-library': { library: shapes('missing //~ error FS0039'), source: 'printfn "%d" Drawing.Shapes.other' },
  signature: {
    files: {
      'A.fsi': lines('module A', 'val f: int option -> int'),
      'A.fs': lines('module A', `${incomplete} + 0 //~ warning FS0025`),
    },
    source: 'printfn "%d" (A.f (Some 2))',
    stdout: '2',
  },
  'own-warning': { source: 'System.Console.Write "a"', stdout: 'a\n' },
  'nullness-stays-on': {
    flags: ['--checknulls+', '--checknulls-'],
    source: 'let g (s: string | null) = s.Length //~ warning FS3261',
  },
};

const failing = {
  'valid-program-is-built': 'let first = function [| ValueSome n |] -> n | _ -> 0',
  'late-error': { source: lines("let listOf<'T> () = typeof<'T list>", 'printfn "%d" 1'), stdout: '1' },
  'entry-point-code': { source: lines('[<EntryPoint>]', 'let main _ = 1'), exit: 1 },
  'wrong-number': 'type T = { A: int; A: int } //~ error FS0001',
  breakdown: `let x = ${'1+('.repeat(3000)}1${')'.repeat(3000)} //~ error`,
};

test('each program gets the verdict that the command line and Node give it', async () => {
  const programs = { ...passing, ...failing };
  const { results, failures, stderr } = await runCases(project(programs), ['--no-baseline', '--timeout', '120']);
  expect(Object.keys(results).sort(), stderr).toEqual(Object.keys(programs).sort());
  const first = Object.fromEntries(Object.entries(failures).map(([id, mismatches]) => [id, mismatches[0]]));
  const having = (fields) => expect.objectContaining(fields);
  expect(first).toEqual({
    'valid-program-is-built': having({ kind: 'unexpected-diagnostic', severity: 'error', line: 1 }),
    'late-error': having({ kind: 'unexpected-diagnostic', message: expect.stringContaining('generic parameter') }),
    'entry-point-code': having({ kind: 'exit' }),
    'wrong-number': having({ kind: 'missing-diagnostic', code: 'FS0001' }),
    breakdown: having({ kind: 'crash' }),
  });
});

test("Fable's own warning has its number, and a baseline may name it with the number or without", async () => {
  const program = { flags: ['--warnaserror+'], source: 'System.Console.Write "a"' };
  const cwd = project({ numbered: program, plain: program, other: program });
  const entry = (id, code) => ({ id, reason: 'known', mismatches: [{ kind: 'unexpected-diagnostic', code }] });
  const known = [entry('t/numbered', 'FABLE0108'), entry('t/plain', 'FABLE'), entry('t/other', 'FABLE0100')];
  writeFileSync(join(cwd, 'known.yaml'), JSON.stringify({ format: 1, known }));
  const run = await runCases(cwd, ['--baseline', 'known.yaml', '--timeout', '120']);
  expect(statusesOf(run)).toEqual({ numbered: 'known', plain: 'known', other: 'fail' });
});
