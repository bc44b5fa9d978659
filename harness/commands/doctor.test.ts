import { expect, test } from 'vitest';
import { folderWith } from '../../corpus/testing/folder.ts';
import { fsconform, puppet } from '../testing/cli.ts';

const always = (code) => puppet(`globalThis.otherwise = ${JSON.stringify(code)}; null`);

const everywhere = (diagnostic) =>
  `({ diagnostics: request.source.split('\\n').map((_, at) => ({ ...${JSON.stringify(diagnostic)}, line: at + 1 })) })`;

test('the embedded compiler is in good health', async () => {
  const { status, stdout } = await fsconform(folderWith(), ['doctor', '--timeout', '120']);
  expect(stdout).toContain('✓ forgets the flags before');
  expect(status).toBe(0);
});

test.each([
  ['send logging to standard error', puppet("console.log('Welcome!')"), 3],
  ['send logging to standard error', always("console.log('compiling')"), 1],
  ['flush standard output', ['--timeout', '2', ...always('process.stdout.cork()')], 1],
  [
    'counted from 0',
    always("request.source.includes('pick flag') && { diagnostics: [{ severity: 'warning', line: 2 }] }"),
    1,
  ],
  ['✗ reports a warning on its line', always(everywhere({ severity: 'warning' })), 1],
  ['warns where nothing is wrong', always(everywhere({ severity: 'warning', code: 'X1' })), 1],
  ['--code X1=FS0025', always("({ diagnostics: [{ severity: 'warning', code: 'X1', line: 3 }] })"), 1],
  ['with no place meets no marker', always("({ diagnostics: [{ severity: 'error' }] })"), 1],
  ['an internal error is no rejection', always(everywhere({ severity: 'error', code: 'FS0192' })), 1],
  ['expected exit code 0, got 1', always('({ exitCode: 1 })'), 1],
  ['✗ takes exit 0 for a normal end', always("request.source.includes('exit 0') && process.exit(0)"), 1],
  ['✗ passes on flags', puppet("({ capabilities: ['check', 'flags'] })"), 1],
  ['✗ forgets the library before', puppet("({ capabilities: ['check', 'library'] })"), 1],
  ['✗ compiles for the claimed language', ['--language', '8.0', ...puppet()], 1],
  ['✗ checks a match from its model', puppet("({ capabilities: ['match-model'] })"), 1],
  ['copy "seq"', always('({ seq: 0 })'), 1],
  ['pass on warnings too', puppet(), 1],
])('doctor says "%s"', async (hint, args, status) => {
  const run = await fsconform(folderWith(), ['doctor', ...args]);
  expect(run.stdout).toContain(hint);
  expect(run.status).toBe(status);
});

test('a checker that is silent by design is sound under --allow-missing, and not without it', async () => {
  const statusWith = async (...args) =>
    (await fsconform(folderWith(), ['doctor', '--profile', 'checker', ...args, ...puppet()])).status;
  expect([await statusWith('--allow-missing'), await statusWith()]).toEqual([0, 1]);
});
