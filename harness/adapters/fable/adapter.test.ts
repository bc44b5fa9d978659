import { expect, test } from 'vitest';
import { project, runCases, statusesOf } from '../../testing/cli.ts';

const emit = (javascript) => `Fable.Core.JsInterop.emitJsExpr () "${javascript}"`;

test("one program's state never reaches the next, and a timer is waited for", async () => {
  const counts = {
    source: `printfn "%d" (${emit('(Array.prototype.n = globalThis.n = ([].n ?? globalThis.n ?? 0) + 1)')} : int)`,
    stdout: '1',
  };
  const late = {
    source: 'async {\n    do! Async.Sleep 20\n    printfn "late"\n} |> Async.StartImmediate\n',
    stdout: 'late',
  };
  const run = await runCases(project({ first: counts, second: counts, late, third: counts }), [
    '--no-baseline',
    '--timeout',
    '120',
  ]);
  expect(statusesOf(run)).toEqual({ first: 'pass', second: 'pass', late: 'pass', third: 'pass' });
});

test('two programs whose texts have the same hash in the checker are told apart', async () => {
  const prints = (text) => ({ source: `printfn "${text}"`, stdout: text });
  const run = await runCases(project({ a: prints('bF'), b: prints('ea') }), ['--no-baseline', '--timeout', '120']);
  expect(statusesOf(run)).toEqual({ a: 'pass', b: 'pass' });
});
