import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from '../../corpus/testing/folder.ts';
import { readFindings } from '../hunt/findingFolder.ts';
import { fsconform, lines, puppet, testing } from '../testing/cli.ts';

const slow = ['--timeout', '120'];

test('--reduce keeps the first difference between two real compilers, and its case tells them apart', async () => {
  const source = lines(
    'let double n = n * 2 // ~? no marker',
    'let sign flag =',
    '    let unused = double 4',
    '    match flag with',
    '    | true -> 1',
    'for n in [ 1; 2 ] do',
    '    System.Console.WriteLine(string (double n))',
    '// fault: lose warnings',
  );
  const cwd = folderWith({ 'My.fs': source });
  const wrong = ['--adapter', testing('sabotaged.mjs'), ...slow];
  const { status, stdout } = await fsconform(cwd, ['try', 'My.fs', ...wrong, '--against', 'fable', '--reduce']);
  expect(stdout).toContain('My.fs(4): warning FS0025');
  expect(stdout).toContain('✗ only fable warns with FS0025');
  expect(status).toBe(1);
  const [{ folder, lines: length }] = readFindings(join(cwd, 'fsconform-hunt'));
  expect(readFileSync(join(folder, 'Program.fs'), 'utf8')).not.toContain('double');
  expect(length).toBeLessThanOrEqual(4);
  const replay = await fsconform(cwd, ['run', '--corpus', folder, '--runs', '0', ...wrong]);
  expect(Object.values(replay.failures)).toMatchObject([[{ kind: 'missing-diagnostic', code: 'FS0025' }]]);
});

const adapter = (run) => `export default { name: 'a', version: '1', check: () => ({ diagnostics: [] }), run: ${run} };`;

test('--reduce does not slide from one breakdown to another', async () => {
  const crashes = adapter(`(source) => {
    if (source.includes('first')) throw new Error(source.includes('needed') ? 'in the checker' : 'in the parser');
    return { diagnostics: [] };
  }`);
  const filler = Array.from({ length: 40 }, (_, at) => `let other${at} = ${at}`);
  const cwd = folderWith({ 'a.mjs': crashes, 'My.fs': lines('let needed = 1', ...filler, 'let first = 2', ...filler) });
  const { stdout } = await fsconform(cwd, ['try', 'My.fs', '--adapter', './a.mjs', '--reduce']);
  expect(stdout).toMatch(/breaks down.*in the checker.*Reduced from 82 lines to 2 lines/s);
});

test.each([
  [['Gone.fs', ...puppet()], 2, 'Gone.fs: there is no such file'],
  [['My.fs', '--flag=--out:x', ...puppet()], 2, 'unknown flag'],
  [['My.fs', '--adapter', './quiet.mjs', '--against', './quiet.mjs', '--reduce'], 0, 'agree.\nSo there is nothing'],
  [['My.fs', '--adapter', './endless.mjs', '--timeout', '3'], 3, 'the program compiles, but did not end within 3 s'],
  [['Early.fs', 'My.fs', ...puppet()], 3, 'cannot take this program'],
])('try %j is exit %i', async (args, code, text) => {
  const cwd = folderWith({
    'Early.fs': 'module Early',
    'My.fs': 'do ()',
    'quiet.mjs': adapter("() => ({ diagnostics: [], stdout: '' })"),
    'endless.mjs': adapter('() => { for (;;); }'),
  });
  const { status, stdout, stderr } = await fsconform(cwd, ['try', ...args]);
  expect([status, stdout + stderr]).toEqual([code, expect.stringContaining(text)]);
});
