import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { packageRoot } from '../../../corpus/packageRoot.ts';
import { folderWith } from '../../../corpus/testing/folder.ts';
import { environmentOf, findCommand } from '../../candidate/findCommand.ts';
import { account } from './account.ts';
import { readDiagnostics } from './readDiagnostics.ts';
import { readEnding } from './readEnding.ts';
import { readToolchain } from './readToolchain.ts';
import { exitOf } from './runCommand.ts';
import { share } from './share.ts';

const read = (text) => readToolchain(join(folderWith({ 't.yaml': text }), 't.yaml'));
const head = 'name: n\nversion: 1.10\n';
const sound = `${head}build: [c, "{project}"]\n`;

test('the files of the guide are sound, and a version keeps its zero', () => {
  const guide = readFileSync(join(packageRoot, 'docs', 'toolchains.md'), 'utf8');
  const blocks = [...guide.matchAll(/^```yaml\n(.*?)^```/gms)];
  expect(blocks.map(([, text]) => read(text).name).length).toBeGreaterThan(1);
  expect(read(`${sound}batch: 20\ndebug: false`)).toMatchObject({
    debug: false,
    version: '1.10',
    batch: 20,
    build: [['c', '{project}']],
  });
});

test.each([
  ['', 'the file is empty'],
  [head, '"build" is missing'],
  [`${sound}runs: [a]`, ':4: unknown key "runs"\n  hint: did you mean "run"?'],
  [`${head}build: c {project}`, '"build" must be a list'],
  [`${head}build: [c, {project}]`, 'must be text'],
  [`${head}build: []`, 'needs at least its program'],
  [`${head}build: [c]`, 'never told what to compile'],
  [`${head}build:\n- [c, "{project}"]\n- [d, "{outt}"]`, ':5: unknown placeholder {outt}\n  hint: did you mean "out"?'],
  [`${sound}run: [r, "-{flags}"]`, '{flags} stands for several arguments'],
  [`${sound}run: [r]\nbatch: 2`, 'cannot tell the programs of a batch apart'],
  [`${sound}batch: many`, '"batch" must be an integer'],
  [`${sound}debug: maybe`, '"debug" must be true or false'],
  [`${sound}batch: 0`, '"batch"'],
  [`${sound}env: { A: "{nmae}" }`, 'unknown placeholder {nmae}'],
  [`${sound}properties: { "a><b": c }`, 'not a name for an MSBuild property'],
  [`${sound}diagnostic: "("`, 'Invalid regular expression'],
  [`${sound}diagnostic: "(?<line>.)"`, 'no group named severity'],
  [`${sound}exception: "(?<type>.)(?<mesage>.)"`, 'unknown group mesage'],
])('%j is refused', (text, cause) => {
  expect(() => read(text)).toThrow(cause);
});

test.each([
  ['/a (x)/P.fs(3,5): warning FS0025: text [/a (x)/P.fsproj]', 'warning FS0025 P.fs 3 text'],
  ['  1>C:\\a b\\P.fs(3,5,4,2): error FS0001: text [C:\\P.fsproj::TargetFramework=x]', 'error FS0001 P.fs 3 text'],
  ['P.fs(3,5): typecheck error FS0001: text', 'error FS0001 P.fs 3 text'],
  ['FSC : error FS2014: text', 'error FS2014  0 text'],
  ['error FS0243: text', 'error FS0243  0 text'],
  ['./P.fs(3,5): (3,9) warning FSHARP: text (code 25)', 'warning FS0025 P.fs 3 text'],
  ['./P.fs(3,5): (3,9) error FSHARP: text\n  more (code 1)', 'error FS0001 P.fs 3 text'],
  ['./P.fs(3,5): (3,9) error FABLE: text', 'error FABLE P.fs 3 text'],
  ['./P.fs(1,1): error FABLE: text', 'error FABLE P.fs 0 text'],
  ['/P.fs (3,4): Warning FS0025: internal error: ', 'warning FS0025 P.fs 3 '],
  ["/P.fs (3,4): Warning FS0192: The value 'x' is unused", "warning FS1182 P.fs 3 The value 'x' is unused"],
  ['/P.fs (3,4): Error FS0192: text', 'error  P.fs 3 text'],
  ['/P.fs (3,4): Error FS0192: internal error: text', 'error FS0192 P.fs 3 internal error: text'],
  ['P.fs(3,5):warning FS0025:text', 'warning FS0025 P.fs 3 text'],
  ['P.fs(3,5): Command line warning FS0025: text', 'warning FS0025 P.fs 3 text'],
  ['P.fs(3,5): ERROR FS0001: text', 'error FS0001 P.fs 3 text'],
  ['P.fs(3,5): Warning FS0025 : text', 'warning FS0025 P.fs 3 text'],
  ['P.fs(3): warning my-25: text', 'warning my-25 P.fs 3 text'],
  ['P.fs(3,5): internal compiler error FS0001: text', 'error FS0001 P.fs 3 internal error: text'],
  ['my tool : error : text', 'error   0 text'],
  ['LINK : fatal error LNK1106: text', 'error LNK1106  0 text'],
  ['C:\\a\\P.fs:3:5: error: text', 'error  P.fs 3 text'],
  ['./P.fs(1,1): warning FABLE0100: text', 'warning FABLE0100 P.fs 0 text'],
  ['P.fs(3,5): warning FS0025: f (1,2): Error x: y', 'warning FS0025 P.fs 3 f (1,2): Error x: y'],
  ['P.fs:3:5: warning: f(1): Error x: y', 'warning  P.fs 3 f(1): Error x: y'],
  ['FSC : warning FS0075: f(1): error FS1: y', 'warning FS0075  0 f(1): error FS1: y'],
  ['ERROR: Too many errors.\nError: thrown\nFatal error: exception Not_found', ''],
  ['    0 Error(s)\nno error: fine', ''],
])('%j is read', (output, expected) => {
  const found = readDiagnostics(`${output}\n${output}`, undefined);
  const texts = found.map(({ severity, code, file, line, message }) => [severity, code, file, line, message].join(' '));
  expect(texts.join()).toBe(expected);
});

test("what the compiler says twice counts twice, and MSBuild's summary not at all", () => {
  const twice = 'P.fs(3,5): warning FS3261: text\n'.repeat(2);
  expect(readDiagnostics(`${twice}\nBuild succeeded.\n\n${twice}`, undefined)).toHaveLength(2);
});

test.each([
  ['<StartupCode$Program>.$Program', 'Program+Boom'],
  ['Shape', 'System.TypeInitializationException'],
])('on .NET, an exception in the static constructor of %s is %s', (owner, type) => {
  const stderr = `Unhandled exception. System.TypeInitializationException: The type initializer for '${owner}' threw an exception.\r\n ---> Program+Boom: no\r\n`;
  expect(readEnding({ signal: 'SIGABRT', stdout: '', stderr }, undefined)).toMatchObject({ exception: { type } });
});

test.each([
  [
    'Unhandled exception. System.AggregateException: outer\n ---> System.Exception: inner\n   at System.ThrowHelper.Throw()\n   at Emit.Lazy()\n   at Main()',
    'Unhandled exception. System.AggregateException: outer ---> System.Exception: inner\nat Emit.Lazy()',
  ],
  [
    'a.js:1\nthrow new Error(x)\n^\n\nError: lost\n    at emit (a.js:1:7)\n\nNode.js v20',
    'Error: lost\nat emit (a.js:1:7)',
  ],
  [
    'Traceback (most recent call last):\n  File "a.py", line 9, in main\n  File "a.py", line 2, in emit\n    d[k]\nKeyError: 1',
    'KeyError: 1\nFile "a.py", line 2, in emit',
  ],
  ["thread 'main' panicked at a.rs:2:5:\nno slot\nnote: run with", "thread 'main' panicked at a.rs:2:5: no slot"],
  [`panic: no slot\n${'goroutine\n'.repeat(500)}`, 'panic: no slot'],
  ['compiling\nout of registers\n', 'out of registers'],
])('a crash starts with its cause: %#', (stderr, cause) => {
  expect(account({ code: 2, stdout: 'done', stderr }).split('\ndone')[0]).toBe(`exited with code 2: ${cause}`);
});

test.each([
  [0xc0000005, { crashed: 'the program was ended by 0xC0000005' }],
  [0xffffffff, { stdout: '', exitCode: 0xffffffff }],
])('on Windows, a program that exits with %i comes to %j', (code, ending) => {
  expect(readEnding({ ...exitOf(code), stdout: '', stderr: '' }, undefined)).toEqual(ending);
});

test('on Windows, Path takes the place of PATH', () => {
  const folder = folderWith({ 'mine.EXE': '' });
  const launch = { command: 'mine', args: [], env: { Path: folder } };
  expect(findCommand(launch, true)).toBe(join(folder, 'mine.EXE'));
  expect(Object.keys(environmentOf(launch, true)).filter((name) => /^path$/i.test(name))).toEqual(['Path']);
});

function endingOf(command, name, code) {
  const { status, stdout, stderr } = spawnSync(command, [name], {
    cwd: folderWith({ [name]: code }),
    encoding: 'utf8',
  });
  const { exception, crashed, exitCode } = readEnding({ code: status, stdout, stderr }, undefined);
  return crashed ? 'crash' : exception ? [exception.type, exception.message].join() : exitCode;
}

test.each([
  ['null.a', "TypeError,Cannot read properties of null (reading 'a')"],
  ["class Boom { message = 'no'; inner = 1 }; throw new Boom()", 'Boom,no'],
  ["import './absent.js'", 'crash'],
  ["console.error('Error: only words'); process.exit(2)", 2],
])('under Node, %s ends with %s', (code, expected) => {
  expect(endingOf(process.execPath, 'a.mjs', code)).toBe(expected);
});

const program = (source, files = {}, flags = []) => {
  return { source, flags, library: [], files: Object.entries(files).map(([name, text]) => ({ name, source: text })) };
};
const shapes = program('Shapes.a', { 'Shapes.fs': 'module Shapes\nlet a = 1' });

test.each([
  [true, program('module M =\n  let a = 1')],
  [true, program('Other.a', { 'Other.fs': 'namespace rec Other' })],
  [false, program('Shapes.a')],
  [false, program('1', { 'shapes.fsi': 'module Other' })],
  [false, program('1', { 'Other.fs': '[<AutoOpen>]\nmodule Other' })],
  [false, program('1', { 'Other.fs': 'namespace global' })],
  [false, program('1', { 'Other.fs': 'let a = 1' })],
  [false, program('1', {}, ['--checked+'])],
  [false, program('module rec M // a = 1')],
  [true, program('[<EntryPoint>]\nlet main _ =\n\n    0\n')],
  [true, program('[<EntryPoint>] let main _ = ignore 1\n                            0\n')],
  [false, program('[<EntryPoint>]\nlet main arguments = 0')],
  [false, program('[<EntryPoint>]\nlet main _ = 0\nlet late = 1')],
  [false, program('__LINE__')],
])('sharing a project is %s for program %#', (shares, other) => {
  expect(share([shapes, other])).toHaveLength(shares ? 1 : 2);
});
