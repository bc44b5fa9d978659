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
