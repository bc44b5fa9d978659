import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test, vi } from 'vitest';
import { lines, project, runCases, statusesOf } from '../../testing/cli.ts';

const pretend = {
  name: 'pretend',
  version: [process.execPath, '--print', '"1.2; $HOME {{out}}"'],
  build: [process.execPath, fileURLToPath(new URL('testing/pretend.mjs', import.meta.url)), '{out}', '{sources}'],
  run: [process.execPath, '{out}/{name}.cjs'],
};

async function runWith(toolchain, programs, timeout = '120') {
  const cwd = project(programs, { 'my tools/t.yaml': JSON.stringify({ ...pretend, ...toolchain }) });
  const scratch = join(cwd, 'a & b');
  mkdirSync(scratch);
  const env = { TMPDIR: scratch, TEMP: scratch };
  const run = await runCases(cwd, ['--adapter', './my tools/t.yaml', '--timeout', timeout], env);
  const kinds = Object.entries(run.failures).map(([id, mismatches]) => [id, mismatches.map(({ kind }) => kind).join()]);
  expect(readdirSync(scratch)).toEqual([]);
  return {
    ...run,
    kinds: Object.fromEntries(kinds),
    read: (name) => readFileSync(join(cwd, 'my tools', name), 'utf8'),
  };
}

const prints = (text) => ({ source: `run: console.log('${text}')`, stdout: text });

test('a batch gives the verdicts of its programs one by one, whatever one of them does', async () => {
  const programs = {
    first: prints('1'),
    rejected: lines('', "build: say('error', 'FS0001') //~ error FS0001"),
    warned: { ...prints('w'), source: lines("build: say('warning', 'FS0025') //~ warning FS0025", prints('w').source) },
    throws: { source: 'run: class Boom {}; throw new Boom()', throws: 'Boom' },
    exits: { source: 'run: process.exit(3)', exit: 3 },
    'own-name': { source: "run: console.log(require('path').basename(__filename))", stdout: 'Program.cjs' },
    'in-a-file': { files: { 'A b.fs': "module A\nbuild: say('error', 'FS0039') //~ error FS0039" }, source: '()' },
    unreadable: "build: console.log('oops'); process.exit(1) //~ error",
    'no-place': "build: console.log('TOOL : error X1: lost'); process.exit(1) //~ error",
    'no-output': { source: 'no output', throws: 'any' },
    overflows: { source: 'run: (function f() { f() })()', throws: 'any' },
    'needs-a-library': { library: { 'L.fs': 'module L' }, source: '()' },
    last: prints('2'),
  };
  const [alone, batch] = [await runWith({}, programs), await runWith({ batch: 50 }, programs)];
  expect(alone.kinds).toEqual({
    unreadable: 'crash',
    'no-place': 'missing-diagnostic,unexpected-diagnostic',
    'no-output': 'crash',
    overflows: 'crash',
    'needs-a-library': '',
  });
  expect(alone.results['needs-a-library'].status).toBe('skip');
  expect(alone.report.candidate).toMatchObject({ name: 'pretend', version: '1.2; $HOME {out}' });
  expect([batch.kinds, statusesOf(batch)]).toEqual([alone.kinds, statusesOf(alone)]);
  expect(batch.read('builds')).toMatch(/^13\n/);
});

test.each([1, 3])('with a batch of %i, a hang fails one program, and is ended with its children', async (batch) => {
  const breeds = (file) =>
    `require('fs').appendFileSync('${file}', require('child_process').spawn(process.execPath, ['-e', 'setInterval(() => {}, 999)'], { stdio: 'inherit' }).pid + ' ')`;
  const hangs =
    batch === 1
      ? `build: ${breeds('pids')}; Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0)`
      : `run: ${breeds('pids')}`;
  const run = await runWith({ batch }, { a: prints('a'), hangs: { source: hangs, stdout: '' }, b: prints('b') }, '6');
  expect(run.kinds).toEqual({ hangs: 'timeout' });
  const isAlive = (pid) => {
    try {
      return (
        process.kill(pid, 0) &&
        (process.platform !== 'linux' || !/\) Z/.test(readFileSync(`/proc/${pid}/stat`, 'utf8')))
      );
    } catch {
      return false;
    }
  };
  await vi.waitFor(() => expect(run.read('pids').trim().split(' ').map(Number).filter(isAlive)).toEqual([]), 20_000);
});

test('a build that always fails stops the run as early in a batch as alone, and the user is told why', async () => {
  const programs = Object.fromEntries(Array.from({ length: 40 }, (_, at) => [`p${at}`, 'build: null.emit']));
  const run = await runWith({ batch: 40 }, programs);
  expect([run.status, run.stderr]).toEqual([3, expect.stringContaining('died on 10 programs in a row')]);
  expect(run.stderr).toMatch(/^note: 40 of a batch of 40 programs will be built one at a time: .*TypeError.*'emit'/m);
  expect(run.read('builds').trim().split('\n').length).toBeLessThanOrEqual(21);
});

test('a crash starts with its exception and top frame, and names no temporary folder', async () => {
  const { failures } = await runWith(
    {},
    {
      build:
        "build: console.error('Unhandled exception. Boom: ' + process.argv[3] + '\\n   at Emit.Go()'); process.exit(134)",
      run: { source: 'run: (function deep() { deep() })()', stdout: '' },
    },
  );
  expect(failures.build[0].message).toBe(
    `the build failed with no error that we can read: it exited with code 134: Unhandled exception. Boom: ${join('Program', 'Program.fs')}\nat Emit.Go()`,
  );
  expect(failures.run[0].message).toMatch(
    /^.*: RangeError: Maximum call stack size exceeded\nat deep \(out.Program\.cjs:/,
  );
});

test.skipIf(process.platform === 'win32')('Ctrl-C ends a version command that hangs', async () => {
  const version = [process.execPath, '-e', "fs.writeFileSync('started', ''); setInterval(() => {}, 999)"];
  const cwd = project({ a: '()' }, { 't.yaml': JSON.stringify({ ...pretend, version }) });
  const run = runCases(cwd, ['--adapter', './t.yaml']);
  await vi.waitFor(() => readFileSync(join(cwd, 'started')), 100_000);
  run.child.kill('SIGINT');
  // Left alone, the command is given up after two minutes, and the run ends in the same way.
  await vi.waitFor(() => expect(run.child.exitCode).toBe(3), 60_000);
  expect((await run).report.stopped.kind).toBe('interrupted');
});

test('steps run in turn, with the variables and patterns of the file', async () => {
  const second = "if (process.env.TO === process.argv[1]) console.log('W at 1: 25')";
  const toolchain = {
    build: [pretend.build, [process.execPath, '-e', second, '{out}']],
    env: { TO: '{out}' },
    diagnostic: String.raw`^(?<severity>W) at (?<line>\d+): (?<code>\d+)`,
    exception: String.raw`^panic: (?<type>\w+)`,
  };
  const source = "run: console.error('panic: Boom'); process.exit(2) //~ warning FS0025";
  expect(statusesOf(await runWith(toolchain, { a: { source, throws: 'Boom' } }))).toEqual({ a: 'pass' });
});

test.each([
  [{ build: ['no-such-compiler', '{project}'] }, 3, 'the command "no-such-compiler" was not found'],
  [{ version: [process.execPath, '-e', 'process.exit(9)'] }, 3, 'gave no version: it exited with code 9'],
  [{ biuld: [] }, 2, 't.yaml:1: unknown key "biuld"'],
])('a file with %j exits %i', async (toolchain, status, cause) => {
  const run = await runWith(toolchain, { a: '()' });
  expect([run.status, run.stderr]).toEqual([status, expect.stringContaining(cause)]);
});
