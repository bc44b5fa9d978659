import { appendFileSync, copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from '../../../corpus/testing/folder.ts';
import { fsconform, lines, project, runCases } from '../../testing/cli.ts';
import { describeWith } from '../../testing/needs.ts';
import { compilerService } from './compilerService.ts';
import { findSdk } from './sdk.ts';

const hello = { source: lines('printfn "hello"'), stdout: 'hello\n' };
const run = (adapter, args = [], env = {}, files = {}) =>
  runCases(project({ hello }, files), ['--adapter', adapter, '--no-baseline', '--timeout', '120', ...args], env);

/** A copy of the SDK's compiler. An assembly still loads with bytes after its end. */
async function localBuild(appended = '') {
  const folder = join(folderWith({ 'my build/notes.txt': '' }), 'my build');
  const { fsharpFolder } = await findSdk();
  for (const name of ['FSharp.Compiler.Service.dll', 'FSharp.Core.dll']) {
    copyFileSync(join(fsharpFolder, name), join(folder, name));
  }
  appendFileSync(join(folder, 'FSharp.Compiler.Service.dll'), appended);
  return folder;
}

describeWith('dotnet', 'the compiler under test', () => {
  test('a bug that the reference has fixed is not waived for an older release', async () => {
    const id = 'patterns/active-in-context/single-case-that-is-no-function';
    const args = ['run', '--adapter', 'dotnet@43.10.100', '--only', id, '--timeout', '120'];
    const { results, stdout } = await fsconform(folderWith(), args);
    expect([results[id].status, results[id].waived]).toEqual(['fail', undefined]);
    expect(stdout).toContain('(0 of 1 musts)');
  });

  test('a folder without a compiler is refused', async () => {
    const empty = folderWith();
    const { status, stderr } = await run('dotnet', ['--fcs', empty]);
    expect(status).toBe(2);
    expect(stderr).toContain(join(empty, 'FSharp.Compiler.Service.dll'));
  });

  test('a local build is built and run beside a global.json that asks for a missing SDK', async () => {
    const files = { 'global.json': JSON.stringify({ sdk: { version: '3.1.100', rollForward: 'disable' } }) };
    const args = ['--fcs', await localBuild(), '--optimize', 'off'];
    const { status, stderr, report } = await run('dotnet', args, { FSCONFORM_CACHE: 'cache' }, files);
    expect(status, stderr).toBe(0);
    expect(report.candidate.version).toMatch(/^FSharp\.Compiler\.Service [\d.]+ \(local [\da-f]{12}\), optimize off$/);
  });

  test('local builds of one version have one digest only when their bytes are the same', async () => {
    const digestOf = async (appended) => (await compilerService(await findSdk(), await localBuild(appended))).digest;
    const digest = await digestOf('');
    expect(await digestOf('')).toBe(digest);
    expect(await digestOf('changed')).not.toBe(digest);
  });

  test('a build for a .NET that is not installed gets no verdict, and the message names that .NET', async () => {
    const { status, stderr } = await run(`dotnet@${await localBuild('.NETCoreApp,Version=v99.0')}`);
    expect(status).toBe(3);
    expect(stderr).toContain('needs .NET 99, and that runtime is not installed');
  });

  test('a language version that the compiler lacks gets no verdict', async () => {
    const { status, stderr } = await run('dotnet', ['--language', '99.0']);
    expect(status).toBe(3);
    expect(stderr).toContain('cannot compile for --language 99.0');
  });
});
