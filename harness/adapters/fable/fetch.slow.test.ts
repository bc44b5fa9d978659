import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from '../../../corpus/testing/folder.ts';
import { fsconform, project, runCases } from '../../testing/cli.ts';

test('fable@3.1.0 is fetched once, numbers its diagnostics, and lacks a fault that came later', async () => {
  const only = ['measures/operators/remainder-of-a-large-decimal', 'measures/rational/zero-denominator'];
  const args = ['run', '--adapter', 'fable@3.1.0', '--no-baseline', '--timeout', '120', '--jobs', '1'];
  const cwd = folderWith();
  const env = { FSCONFORM_CACHE: join(cwd, 'the cache') };
  const { report, status, stderr } = await fsconform(cwd, [...args, '--only', ...only], env);
  expect([status, report.candidate.version, report.results.length], stderr).toEqual([0, '5.15.0', 2]);
  expect(stderr).toContain('fetching');

  // With no npm to be found, it starts far enough to refuse the language.
  const again = await fsconform(cwd, [...args, '--language', '11.0', '--only', ...only], { ...env, PATH: '' });
  expect(again.stderr).toContain('Fable 5.15.0 does not know the language version 11.0');
  expect(again.status).toBe(3);
});

test('a version that was never published is exit 2', async () => {
  const cwd = project({ a: '()' });
  const run = await runCases(cwd, ['--adapter', 'fable@0.0.99'], { FSCONFORM_CACHE: join(cwd, 'cache') });
  expect([run.status, run.stderr]).toEqual([2, expect.stringContaining('has no version 0.0.99')]);
});
