import { expect, test } from 'vitest';
import { folderWith } from '../../corpus/testing/folder.ts';
import { fsconform, lines, puppet } from '../testing/cli.ts';

const adapter = (run) => `export default { name: 'a', version: '1', check: () => ({ diagnostics: [] }), run: ${run} };`;

test('--reduce does not slide from one crash to another', async () => {
  const crashes = adapter(`(source) => {
    if (source.includes('first')) throw new Error(source.includes('needed') ? 'in the checker' : 'in the parser');
    return { diagnostics: [] };
  }`);
  const filler = Array.from({ length: 40 }, (_, at) => `let other${at} = ${at}`);
  const cwd = folderWith({ 'a.mjs': crashes, 'My.fs': lines('let needed = 1', ...filler, 'let first = 2', ...filler) });
  const { stdout } = await fsconform(cwd, ['try', 'My.fs', '--adapter', './a.mjs', '--reduce']);
  expect(stdout).toMatch(/crashes.*in the checker.*Reduced from 82 lines to 2 lines/s);
});

test('the candidate gets the program exactly as it is in the file', async () => {
  const source = 'let notes = "file://~/notes" //~ error\r\nlet two = "a\r\nb"  \r\n';
  const echo = adapter('(source) => ({ diagnostics: [], stdout: JSON.stringify(source) })');
  const { stdout } = await fsconform(folderWith({ 'a.mjs': echo, 'My.fs': source }), [
    'try',
    'My.fs',
    '--adapter',
    './a.mjs',
  ]);
  expect(stdout).toContain(JSON.stringify(source));
});

test.each([
  [
    ['My.fs', '--adapter', './quiet.mjs', '--against', './checker.mjs'],
    0,
    'Output was not compared, because a 1 does not run',
  ],
  [['Wide.fs', ...puppet()], 2, 'Wide.fs: this is UTF-32'],
  [['Gone.fs', ...puppet()], 2, 'Gone.fs: there is no such file'],
  [['My.fs', '--flag=--out:x', ...puppet()], 2, 'unknown flag'],
  [['My.fs', '--adapter', './quiet.mjs', '--against', './quiet.mjs', '--reduce'], 0, 'agree.\nSo there is nothing'],
  [['My.fs', '--adapter', './endless.mjs', '--timeout', '3'], 3, 'the program compiles, but did not end within 3 s'],
  [['Early.fs', 'My.fs', ...puppet()], 3, 'cannot take this program'],
])('try %j is exit %i', async (args, code, text) => {
  const cwd = folderWith({
    'Early.fs': 'module Early',
    'My.fs': 'do ()',
    'Wide.fs': Buffer.from(new Uint32Array([...'\ufeffdo ()'].map((each) => each.codePointAt(0))).buffer),
    'checker.mjs': adapter('undefined'),
    'quiet.mjs': adapter("() => ({ diagnostics: [], stdout: '' })"),
    'endless.mjs': adapter('() => { for (;;); }'),
  });
  const { status, stdout, stderr } = await fsconform(cwd, ['try', ...args]);
  expect([status, stdout + stderr]).toEqual([code, expect.stringContaining(text)]);
});
