import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { project, puppet, runCases, statusesOf } from '../testing/cli.ts';

const hang = 'for (;;);';
const flood = (stream) =>
  `(async () => { for (;;) await new Promise((next) => process.${stream}.write('x'.repeat(65536), next)); })()`;

test.each([
  ['a hang', hang, 'timeout', 'no answer within 3 s'],
  ['an exit', 'process.exit(0)', 'crash', 'exited with code 0'],
  ['a signal', "process.kill(process.pid, 'SIGKILL')", 'crash', 'ended by SIGKILL'],
  ['a stack overflow', '(function f() { f(); })()', 'crash', 'exited with code 1'],
  ['a line that is not JSON', "console.log('compiling...')", 'crash', 'compiling...'],
  ['a wrong seq', '({ seq: 99 })', 'crash', 'wrong seq'],
  [
    'two replies',
    "process.stdout.write((JSON.stringify({ seq: request.seq, diagnostics: [] }) + '\\n').repeat(2))",
    'crash',
    'not a reply',
  ],
  ['endless output', flood('stdout'), 'crash', 'limit of 16 MiB'],
  ['a crash that it reports itself', "({ crashed: 'lost my way' })", 'crash', 'lost my way'],
])('%s fails that program alone, with the end of standard error', async (_, code, kind, message) => {
  const bad = `js: globalThis.spoilt = true; console.error('last words'); ${code}`;
  const after = { source: 'js: ({ stdout: String(globalThis.spoilt) })', stdout: 'undefined' };
  const run = await runCases(project({ before: 'fine', bad, after }), [
    '--timeout',
    kind === 'timeout' ? '3' : '120',
    ...puppet(),
  ]);
  expect(statusesOf(run)).toEqual({ before: 'pass', bad: 'fail', after: 'pass' });
  expect(run.results.bad.mismatches).toEqual([
    { kind, message: expect.stringContaining(message), stderr: expect.stringContaining('last words') },
  ]);
  expect(run.status).toBe(1);
});

test('a flood on standard error and memory running out each fail one program, and some noise fails none', async () => {
  const programs = {
    flood: `js: ${flood('stderr')}`,
    memory: 'js: for (const all = []; ; ) all.push(Array(1e5).fill(0))',
    noisy: "js: console.error('x'.repeat(1e6))",
  };
  const command = ['--', process.execPath, '--max-old-space-size=64', puppet()[2]];
  const run = await runCases(project(programs), ['--timeout', '120', ...command]);
  expect(statusesOf(run)).toEqual({ flood: 'fail', memory: 'fail', noisy: 'pass' });
  expect(run.results.flood.mismatches).toEqual([
    { kind: 'crash', message: expect.stringContaining('flooded'), stderr: 'x'.repeat(2000) },
  ]);
  expect(run.results.memory.mismatches).toMatchObject([{ kind: 'crash', stderr: expect.any(String) }]);
});

test('a crash that the process has survived fails its program, and the process is kept', async () => {
  const crashes = (survived) =>
    `js: globalThis.n = (globalThis.n ?? 0) + 1; ({ crashed: 'at ' + n, survived: ${survived} })`;
  const cwd = project({ a: crashes(true), b: crashes(false), c: crashes(true) });
  const { status, results } = await runCases(cwd, ['--jobs', '1', ...puppet()]);
  expect(Object.values(results).map(({ mismatches: [{ kind, message }] }) => `${kind} ${message}`)).toEqual([
    'crash at 1',
    'crash at 2',
    'crash at 1',
  ]);
  expect(status).toBe(1);
});

test('a process that retires is replaced, and its answer stands', async () => {
  const counts = (retire) => ({
    source: `js: globalThis.n = (globalThis.n ?? 0) + 1; ({ stdout: '' + n, retire: ${retire} })`,
    stdout: '1',
  });
  expect(
    statusesOf(await runCases(project({ a: counts(true), b: counts(false), c: counts(false) }), puppet())),
  ).toEqual({
    a: 'pass',
    b: 'pass',
    c: 'fail',
  });
});

test('a case that is known to crash runs last, so that the others share one process', async () => {
  const counts = (stdout) => ({ source: "js: globalThis.n = (globalThis.n ?? 0) + 1; ({ stdout: '' + n })", stdout });
  const known = { format: 1, known: [{ id: 't/dies', reason: 'It does.', mismatches: [{ kind: 'crash' }] }] };
  const cwd = project(
    { a: counts('1'), dies: 'js: process.exit(1)', b: counts('2') },
    { 'known.yaml': JSON.stringify(known) },
  );
  const run = await runCases(cwd, ['--baseline', 'known.yaml', ...puppet()]);
  expect(statusesOf(run)).toEqual({ a: 'pass', dies: 'known', b: 'pass' });
});

test('a candidate that keeps dying ends the run early, with no verdict', async () => {
  const programs = Object.fromEntries(Array.from({ length: 30 }, (_, at) => [`p${at}`, 'js: process.exit(7)']));
  const { status, stderr, report } = await runCases(project(programs), puppet());
  expect(stderr).toContain('died on 10 programs in a row');
  expect([status, report.gate, report.results.length]).toEqual([3, 'incomplete', 10]);
});

test.each([
  [['--', 'no-such-command'], 'the command "no-such-command" was not found'],
  [puppet("console.error('no licence'); process.exit(4)"), 'exited with code 4\nno licence'],
  [puppet('({ protocol: 2 })'), 'breaks the protocol at "protocol"'],
  [puppet('({ capabilities: [] })'), 'none of "check", "build", "run" and "match-model"'],
  [puppet("({ refused: 'F# 10 is too new' })"), 'F# 10 is too new'],
  [['--adapter', './empty'], 'must export as its default an object'],
])('a candidate that does not start is exit 3, and replaces an earlier pass: %#', async (args, cause) => {
  const cwd = project({ a: 'fine' }, { 'empty.mjs': '', 'fsconform-report/report.json': '{"gate":"passed"}' });
  const { status, stderr, report } = await runCases(cwd, args);
  expect(stderr).toContain(cause);
  expect([status, report.gate]).toEqual([3, 'incomplete']);
});

const isAlive = (pid) => {
  try {
    process.kill(pid, 0);
    return process.platform !== 'linux' || !/^\d+ \(.*\) Z/.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
};
const breed = (detached) =>
  `js: const { pid } = require('child_process').spawn(process.execPath, ['-e', 'setInterval(() => {}, 1000)'], { stdio: 'inherit', detached: ${detached} });
   require('fs').writeFileSync('pids.new', process.pid + ' ' + pid); require('fs').renameSync('pids.new', 'pids');`;

async function expectNoSurvivor(cwd) {
  const pids = readFileSync(join(cwd, 'pids'), 'utf8').split(' ').map(Number);
  await vi.waitFor(() => expect(pids.filter(isAlive)).toEqual([]), { timeout: 20_000 });
}

test.each([
  ['a run that passes', `${breed(false)} null`, 0],
  ['a crash', `${breed(false)} process.exit(1)`, 1],
  ['a run in which it left its process group', `${breed(process.platform === 'linux')} null`, 0],
])('no grandchild outlives %s', async (_, source, status) => {
  const cwd = project({ a: source });
  expect((await runCases(cwd, puppet())).status).toBe(status);
  await expectNoSurvivor(cwd);
});

test.each(['SIGINT', 'SIGTERM', 'SIGKILL'])('%s leaves no process behind', async (signal) => {
  const cwd = project({ first: 'fine', second: `${breed(false)} ${hang}`, third: 'fine' });
  const running = runCases(cwd, ['--timeout', '200', ...puppet()]);
  await vi.waitFor(() => expect(existsSync(join(cwd, 'pids'))).toBe(true), { timeout: 100_000 });
  running.child.kill(signal);
  const run = await running;
  await expectNoSurvivor(cwd);
  if (signal === 'SIGKILL') return;
  expect([run.status, run.report.gate, statusesOf(run)]).toEqual([3, 'incomplete', { first: 'pass' }]);
  expect(readdirSync(join(cwd, 'fsconform-report')).sort()).toEqual([
    'badge.svg',
    'index.html',
    'junit.xml',
    'report.json',
    'summary.md',
  ]);
});
