import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from '../../corpus/testing/folder.ts';
import { readFindings } from '../hunt/findingFolder.ts';
import { fsconform, lines, testing } from '../testing/cli.ts';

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

test('--reduce takes 5,000 nested brackets apart', async () => {
  const crashes = `export default { name: 'a', version: '1', check: () => ({ diagnostics: [] }),
    run(source) { if (source.includes('boom')) throw new Error('boom'); return { diagnostics: [] }; } };`;
  const cwd = folderWith({ 'a.mjs': crashes, 'My.fs': `let x = ${'('.repeat(5000)}boom${')'.repeat(5000)}` });
  const { status, stdout } = await fsconform(cwd, ['try', 'My.fs', '--adapter', './a.mjs', '--reduce']);
  expect([status, stdout]).toEqual([1, expect.stringMatching(/^ {4}[^(]*boom$/m)]);
});
