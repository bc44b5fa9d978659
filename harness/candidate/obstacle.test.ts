import { chmodSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from '../../corpus/testing/folder.ts';
import { project, runCases } from '../testing/cli.ts';
import { NoVerdictError } from './noVerdictError.ts';
import { Worker } from './worker.ts';

const greeting = `echo '{"protocol":1,"name":"plain","version":"1","capabilities":["check"]}'`;
const executables = {
  orphan: '#!/no/such/interpreter\n',
  'through-env': '#!/usr/bin/env no-such-interpreter\n',
  'from-windows': '#!/bin/sh\r\nexit 0\r\n',
  'compiler.dll': 'MZ\0\0(',
  'script.py': 'import (\n',
  'plain-shell': `read -r line\n${greeting}\n`,
  failing: '#!/bin/sh\nexit 127\n',
};

function start(command, { args = [], ...launch } = {}) {
  const cwd = folderWith({ ...executables, text: 'x', 'folder/x': '' });
  for (const name of Object.keys(executables)) chmodSync(join(cwd, name), 0o755);
  symlinkSync('nowhere', join(cwd, 'dangling'));
  symlinkSync('loop', join(cwd, 'loop'));
  const claim = { language: '10.0', proposals: [] };
  const worker = new Worker({ launch: { command, args, cwd, ...launch }, claim, startSeconds: 120, programSeconds: 1 });
  return worker.start().finally(() => worker.end(false));
}

const posix = test.skipIf(process.platform === 'win32');

posix.each([
  ['no-such-command', 'was not found', 'PATH'],
  ['./absent', 'was not found', 'there is no '],
  ['orphan', 'was not found', 'write ./orphan'],
  ['node checker.js', 'was not found', 'a word of its own'],
  ['./text/x', 'has a file in its path', 'check the path'],
  ['./text', 'is not executable', 'chmod +x'],
  ['./folder', 'is a folder', 'the program in it'],
  ['/dev/null', 'is not a regular file', 'check the path'],
  ['./dangling', 'is a link to a file that does not exist', 'where the link points'],
  ['./loop', 'a loop of symbolic links', 'where each link points'],
  ['./orphan', 'needs the interpreter /no/such/interpreter', 'install it'],
  ['./through-env', 'needs the interpreter no-such-interpreter', 'install it'],
  ['./from-windows', 'ends in CRLF', 'LF line ends'],
  ['./compiler.dll', 'is not a program for this system', 'dotnet'],
  ['./script.py', 'is text with no #! line', 'interpreter'],
  [`./${'x'.repeat(300)}`, 'has too long a name', 'a word of its own'],
  ['a\0b', 'has a NUL character', 'take the NUL'],
  ['./failing', 'has more arguments', 'in a file', { args: ['x'.repeat(3_000_000)] }],
  ['./failing', 'which does not exist', 'check the path', { cwd: '/no/such/folder' }],
])('obstacle %#', async (command, cause, hint, launch = {}) => {
  const error = await start(command, launch).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(NoVerdictError);
  expect(error.message.split('\n  hint: ')).toEqual([expect.stringContaining(cause), expect.stringContaining(hint)]);
});

test.runIf(process.platform === 'linux')(
  'a program whose loader is missing is not said to be missing itself',
  async () => {
    const program = readFileSync('/bin/sh', 'latin1').replace(/\/ld-(linux|musl)/, '/xx-$1');
    const command = join(folderWith({ sh: Buffer.from(program, 'latin1') }), 'sh');
    chmodSync(command, 0o755);
    await expect(start(command)).rejects.toThrow('needs a loader');
  },
);

posix('a shell script with no first line still starts, and a sound one that fails is not blamed', async () => {
  expect(await start('./plain-shell')).toMatchObject({ name: 'plain' });
  await expect(start('./failing')).rejects.toThrow(/^the candidate did not start: it exited with code 127$/);
});

test('a command that cannot start is exit 3, with a hint and no stack trace', async () => {
  const { status, stderr, report } = await runCases(project({ a: '()' }, { file: '' }), ['--', './file/x']);
  expect(stderr).toMatch(/the command "\.\/file\/x" .*\n {2}hint: /);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect([status, report.gate]).toEqual([3, 'incomplete']);
});
