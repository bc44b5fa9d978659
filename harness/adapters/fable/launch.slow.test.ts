import { appendFileSync, cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { project, runCases, statusesOf } from '../../testing/cli.ts';
import { bundleOf, embedded } from './build.ts';
import { localBuild } from './localBuild.ts';

test('a local build runs with its own library, and is told from another of its version', async () => {
  const cwd = project({ a: { source: 'printfn "%d" 1', stdout: 'mine\n1' } });
  const standalone = join(cwd, 'my Fable', 'src', 'fable-standalone');
  cpSync(join(embedded.standalone, 'dist'), join(standalone, 'dist'), { recursive: true });
  const before = localBuild(standalone).digest;
  appendFileSync(join(standalone, 'dist', 'fable-library-js', 'String.js'), "\nconsole.log('mine');");
  const run = await runCases(cwd, ['--adapter', 'fable@my Fable', '--no-baseline', '--timeout', '120']);
  expect(statusesOf(run)).toEqual({ a: 'pass' });
  expect(run.report.candidate.version).toMatch(/^\d+\.\d+\.\d+\+[\da-f]{8}$/);
  expect(run.report.candidate.version).not.toContain(before);
});

test.each([
  ['{case 0:return 1;case 1:return 2;', '{case 0: return 1;case 1:return 2;', 'reports ordinary errors as FS0192'],
  ['"--define:FABLE_STANDALONE"', "'--define:FABLE_STANDALONE'", 'defines FABLE_STANDALONE'],
  ['checkProjectResults', 'renamedResults', 'diagnostics cannot be read'],
])('a build that is minified otherwise at %s does not start', async (text, otherwise, cause) => {
  const cwd = project({ a: '()' });
  cpSync(join(embedded.standalone, 'dist'), join(cwd, 'build', 'dist'), { recursive: true });
  const bundle = bundleOf(join(cwd, 'build'));
  writeFileSync(bundle, readFileSync(bundle, 'utf8').replaceAll(text, otherwise));
  const run = await runCases(cwd, ['--adapter', 'fable@build', '--timeout', '120']);
  expect(run.stderr).toContain(cause);
  expect(run.status).toBe(3);
});

test.each([
  ['fable@0.0.99', { PATH: '' }, 3, 'check that npm is on the PATH'],
  ['fable@latest', {}, 2, 'is neither a version of @fable-org/fable-standalone nor a folder'],
  ['fable@cases', {}, 2, 'bundle.min.js is missing'],
])('%s with %j exits %i and names the cause', async (adapter, env, status, cause) => {
  const cwd = project({ a: '()' });
  const run = await runCases(cwd, ['--adapter', adapter], { FSCONFORM_CACHE: join(cwd, 'cache'), ...env });
  expect(run.stderr).toContain(cause);
  expect(run.status).toBe(status);
});
