import { expect, test } from 'vitest';
import { folderWith } from '../../../corpus/testing/folder.ts';
import { fsconform, project, runCases, testing } from '../../testing/cli.ts';

test('a program that overflows its stack, or prints or allocates without end, is a crash, even where any exception would do', async () => {
  const overflow = { source: 'let rec f n : int = 1 + f (n + 1)\nf 0 |> ignore\n', throws: 'any' };
  const endless = { source: 'let text = String.replicate 1000 "x"\nwhile true do printfn "%s" text\n', throws: 'any' };
  const hoard = {
    source: 'let all = ResizeArray()\nwhile true do all.Add(Array.create 1_000_000 "x")\n',
    throws: 'any',
  };
  const { results } = await runCases(project({ overflow, endless, hoard }), ['--no-baseline', '--timeout', '120']);
  expect(results.overflow.mismatches).toMatchObject([{ kind: 'crash', message: expect.stringContaining('stack') }]);
  expect(results.endless.mismatches).toMatchObject([
    { kind: 'crash', message: expect.stringContaining('printed more than') },
  ]);
  expect(results.hoard.mismatches).toMatchObject([{ kind: 'crash', message: expect.stringContaining('SIGABRT') }]);
});

test('a long-lived compiler gives the verdicts of a fresh one for each program', async () => {
  const args = [
    'run',
    '--adapter',
    testing('sabotaged.mjs'),
    '--jobs',
    '1',
    '--timeout',
    '120',
    '--runs',
    '1',
    '--only',
  ];
  const only = [
    'comparison/threads/dog-against-cat',
    'patterns/known-faults/contradictory-and-pattern',
    'generated/unions/is-*',
  ];
  const kept = await fsconform(folderWith(), [...args, ...only]);
  const recycled = await fsconform(folderWith(), [...args, ...only], { RECYCLE: '1' });
  expect(new Set(kept.report.results.map(({ status }) => status))).toEqual(new Set(['pass', 'fail']));
  expect(recycled.report).toEqual(kept.report);
});
