import { execSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from '../../corpus/testing/folder.ts';
import { countOf, readFindings } from '../hunt/findingFolder.ts';
import { cli, fsconform, puppet } from '../testing/cli.ts';

const id = 'generated/patterns/incomplete-match';
const hunt = (cwd, ...args) => fsconform(cwd, ['hunt', '--runs', '12', '--only', id, '--jobs', '1', ...args]);
const lostWarnings = (folder) => readFindings(folder).filter(({ cause }) => cause.family.endsWith('warning FS0025'));

test('a fault that is met many times is one finding, which replays, and two hunts of it merge into one', async () => {
  const cwd = folderWith();
  const first = await hunt(cwd, '--seed', '1', '--out', 'one', ...puppet());
  const [finding, ...others] = lostWarnings(join(cwd, 'one'));
  expect([first.status, others]).toEqual([1, []]);
  expect(countOf(finding)).toBeGreaterThan(1);
  expect(readdirSync(finding.folder)).toEqual(expect.arrayContaining(['Program.fs', 'Program.fsproj', 'case.yaml']));
  const report = readFileSync(join(finding.folder, 'report.md'), 'utf8');
  expect(report).toContain(readFileSync(join(finding.folder, 'Program.fs'), 'utf8').trim());
  expect(report).toContain(`Programs that showed it: ${countOf(finding)}.`);

  const replay = /^fsconform (run .*)/m.exec(report)[1];
  const replayed = execSync(`"${process.execPath}" "${cli}" ${replay} 2>&1; echo "exit $?"`, { cwd, encoding: 'utf8' });
  expect(replayed).toMatch(/expected warning FS0025, got none.*exit 1/s);

  await hunt(cwd, '--seed', '2', '--out', 'two', ...puppet());
  const total = countOf(finding) + countOf(lostWarnings(join(cwd, 'two'))[0]);
  for (const _ of ['once', 'again']) {
    expect((await fsconform(cwd, ['merge', 'one', 'two', '--out', 'all'])).status).toBe(1);
    expect(lostWarnings(join(cwd, 'all')).map(countOf)).toEqual([total]);
  }
});

test('what the baseline knows is counted and not reported', async () => {
  const known = `format: 1\nknown:\n  - { id: ${id}, reason: Silent, example: { source: x }, mismatches: [{ kind: missing-diagnostic }, { kind: stdout }, { kind: exception }] }`;
  const cwd = folderWith({ 'known.yaml': known });
  const { status, stdout } = await hunt(cwd, '--baseline', 'known.yaml', ...puppet());
  expect(stdout).toMatch(/0 distinct faults\. [1-9]\d* showed a fault that a baseline knows/);
  expect([status, readFindings(join(cwd, 'fsconform-hunt'))]).toEqual([0, []]);
});

test('a fault that a fresh process does not show is kept apart, and --against says what each did', async () => {
  const tiring = `let count = 0;
export default { name: 'tiring', version: '1', check: () => ({ diagnostics: ++count > 1 ? [{ severity: 'error', line: 1 }] : [] }) };`;
  const silent = "export default { name: 'silent', version: '2', check: () => ({ diagnostics: [] }) };";
  const cwd = folderWith({ 'tiring.mjs': tiring, 'silent.mjs': silent });
  await hunt(cwd, '--seed', '1', '--adapter', './tiring.mjs', '--against', './silent.mjs');
  const out = join(cwd, 'fsconform-hunt');
  expect(readFindings(out).filter(({ cause }) => cause.family.startsWith('unexpected'))).toEqual([]);
  const [name] = readdirSync(join(out, 'unconfirmed')).filter((each) => each.startsWith('tiring-unexpected-error'));
  expect(readFileSync(join(out, 'unconfirmed', name, 'report.md'), 'utf8')).toMatch(
    /With ` tiring 1 `.*With ` silent 2 `/s,
  );
});

test('Ctrl-C keeps what was found, and gives no verdict', async () => {
  const cwd = folderWith();
  const running = hunt(cwd, '--runs', '100000', ...puppet());
  while (!String(await once(running.child.stdout, 'data')).includes('found '));
  running.child.kill('SIGINT');
  const { status, stderr } = await running;
  expect([status, stderr]).toEqual([3, expect.stringContaining('interrupted')]);
  const [{ folder }] = readFindings(join(cwd, 'fsconform-hunt'));
  expect(existsSync(join(folder, 'case.yaml'))).toBe(true);
});

test.each([
  [['--for', '10'], 'write 90s, 10m'],
  [['--for', 'soon'], 'not a length of time'],
  [['--only', 'patterns'], 'matches no property'],
  [['--against', 'nothing'], '--against "nothing" is neither'],
])('hunt %j is exit 2', async (args, cause) => {
  const { status, stderr } = await hunt(folderWith(), ...args, ...puppet());
  expect([status, stderr]).toEqual([2, expect.stringContaining(cause)]);
});
