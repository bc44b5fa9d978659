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

test('a candidate that fails only after other programs fails the hunt, and is listed by it and by merge', async () => {
  const leaky = `globalThis.count = 0;
    globalThis.otherwise = "++count > 3 ? { diagnostics: [{ severity: 'error', code: 'FS0039', line: 1 }] } : {}";
    ({ name: 'leaky', capabilities: ['check', 'files', 'library', 'flags'] })`;
  const cwd = folderWith();
  const args = ['--runs', '8', '--only', 'generated/unions/to-string', '--jobs', '1', ...puppet(leaky)];
  const hunted = await fsconform(cwd, ['hunt', '--seed', '1', '--out', 'one', ...args]);
  const merged = await fsconform(cwd, ['merge', 'one', '--out', 'all']);
  for (const [{ status, stdout }, out] of [
    [hunted, 'one'],
    [merged, 'all'],
  ]) {
    expect([status, stdout]).toEqual([
      1,
      expect.stringMatching(/FS0039 \(5 programs.*0 distinct faults and 1 unconfirmed/s),
    ]);
    expect(readFileSync(join(cwd, out, 'findings.md'), 'utf8')).toMatch(
      /^# Findings\s+## Unconfirmed.*\(unconfirmed\/leaky/s,
    );
  }
});

test('two crashes are two findings, and one that needs a setting does not cite the requirement of its property', async () => {
  const crashes = `globalThis.otherwise = \`
    const crashed = /lazy/.test(request.source) ? 'exit 134: NullReferenceException' : /async/.test(request.source) && 'exit 134: ArgumentException';
    crashed ? { crashed, survived: true } : {}\`; ({ capabilities: ['check', 'files', 'library', 'flags'] })`;
  const cwd = folderWith();
  const args = ['--runs', '30', '--only', 'generated/unions/to-string', '--jobs', '1', ...puppet(crashes)];
  await fsconform(cwd, ['hunt', '--seed', '1', ...args]);
  const findings = readFindings(join(cwd, 'fsconform-hunt'));
  expect(findings.map(({ cause }) => /\w+Exception/.exec(cause.family)[0]).sort()).toEqual([
    'ArgumentException',
    'NullReferenceException',
  ]);
  for (const { folder } of findings) {
    const report = readFileSync(join(folder, 'report.md'), 'utf8');
    expect(report).toMatch(/out of its setting \(within-/);
    expect(report).not.toContain('of the suite. It rests on');
  }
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
  [['--out', ''], '--out is empty'],
  [['--only', 'patterns'], 'matches no property'],
  [['--against', 'nothing'], '--against "nothing" is neither'],
])('hunt %j is exit 2', async (args, cause) => {
  const { status, stderr } = await hunt(folderWith(), ...args, ...puppet());
  expect([status, stderr]).toEqual([2, expect.stringContaining(cause)]);
});
