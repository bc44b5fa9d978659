import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { stringify } from 'yaml';
import { loadCatalogue } from '../../corpus/catalogue.ts';
import { loadCorpus } from '../../corpus/loadCorpus.ts';
import { folderWith } from '../../corpus/testing/folder.ts';
import { usesOf } from '../../corpus/usesOf.ts';
import { fsconform, project, puppet, runCases, statusesOf } from '../testing/cli.ts';

const says = (...diagnostics) => `js: ({ diagnostics: ${JSON.stringify(diagnostics)} })`;
const error = (code) => ({ severity: 'error', code, line: 1 });
const known = (...entries) => stringify({ format: 1, known: entries.map((each) => ({ reason: 'why', ...each })) });
const everything = "({ capabilities: ['check', 'build', 'run', 'files', 'library', 'flags'] })";

test('--profile checker only checks, skips nothing, and leaves out what needs a back end', async () => {
  const onlyChecked = "js: request.cmd === 'check' ? {} : { crashed: request.cmd }";
  const cwd = project(
    {
      prints: { source: onlyChecked, stdout: 'never compared' },
      valid: onlyChecked,
      rejected: 'silent //~ error',
      late: { source: 'silent //~ error', backEnd: true },
    },
    {
      'known.yaml': known(
        { id: 't/prints', mismatches: [{ kind: 'stdout' }] },
        { id: 't/valid', profile: ['full', 'portable'], mismatches: [{ kind: 'crash' }] },
      ),
    },
  );
  const run = await runCases(cwd, ['--profile', 'checker', '--baseline', 'known.yaml', ...puppet(everything)]);
  expect(statusesOf(run)).toEqual({ prints: 'pass', valid: 'pass', rejected: 'fail' });
  expect(run.stdout).toMatch(/checker profile.*2 of 3 cases passed \(66\.6%\)/);
});

test('a checker gets no credit for a requirement that only a run can show, and a partial run counts its own', async () => {
  const args = ['--runs', '0', '--only', 'unions', '--jobs', '1', '--profile', 'checker', ...puppet(everything)];
  const { report, stdout } = await fsconform(folderWith(), ['run', ...args]);
  const selected = report.requirements.filter(({ checks, selected = checks }) => selected > 0);
  const counted = selected.filter(({ runtime }) => !runtime).length;
  expect([counted < selected.length, selected.length < report.requirements.length]).toEqual([true, true]);
  expect(stdout).toContain(` of ${counted} requirements met`);
});

test('--allow-missing counts what is missing, and a baseline does not make a false diagnostic true', async () => {
  const sound = { silent: 'a //~ error\nb //~ warning FS0025', right: `${says(error('FS0039'))} //~ error FS0039` };
  const silentEntry = { id: 't/silent', mismatches: [{ kind: 'missing-diagnostic' }] };
  const run = (cases, ...entries) =>
    runCases(project(cases, { 'k.yaml': known(silentEntry, ...entries) }), [
      '--allow-missing',
      '--baseline',
      'k.yaml',
      ...puppet(),
    ]);
  const first = await run(sound);
  expect([first.status, first.results.silent.diagnostics]).toEqual([0, { expected: 2, missing: 2 }]);
  expect(first.stdout).toContain(
    'no false diagnostics, 1 of 3 expected diagnostics found (33.3%), 1 of 2 cases passed',
  );

  const excuse = { id: 't/bad', mismatches: [{ kind: 'unexpected-diagnostic' }] };
  const others = [
    await run({ ...sound, bad: says(error('FS0001')) }),
    await run({ ...sound, bad: "js: ({ crashed: 'no' })" }),
    await run({ ...sound, bad: says(error('FS0001')) }, excuse),
  ];
  expect(others.map(({ status, stdout }) => [status, stdout.includes('no false diagnostics')])).toEqual([
    [1, false],
    [1, false],
    [0, false],
  ]);
});

test('--without leaves out and counts the cases that use a feature, and ranks the features', async () => {
  const [aClass, aUnit] = ['type C() = class end', '[<Measure>] type m'];
  const cwd = project({
    plain: 'let x = 1',
    a: aClass,
    b: aUnit,
    c: `${aUnit}\nlet y = 1`,
    both: `${aClass}\n${aUnit}`,
  });
  const run = await runCases(cwd, ['--without', 'classes', 'measures', ...puppet()]);
  expect(statusesOf(run)).toEqual({ plain: 'pass' });
  expect(run.stdout).toMatch(/4 cases and 0 generated programs left out.*\nmeasures +2 +0 +3\nclasses +1 +0 +2\n/s);
  const { status, stderr } = await runCases(cwd, ['--without', 'clases', ...puppet()]);
  expect([status, stderr]).toEqual([2, expect.stringContaining('did you mean "classes"')]);
});

test('with --without no generated program has the feature: not in a run, a hunt or a file', async () => {
  const lacksClasses = `globalThis.otherwise = "/(type|and) Host[0-9]+[(]/.test(request.source) ? { crashed: 'a class', survived: true } : {}"; ${everything}`;
  const cwd = folderWith();
  const args = ['--only', 'generated/unions/to-string', '--runs', '12', '--seed', '1'];
  const candidate = ['--profile', 'checker', '--jobs', '1', ...puppet(lacksClasses)];
  const without = [...args, '--without', 'classes'];
  expect((await fsconform(cwd, ['run', ...args, '--no-shrink', ...candidate])).stdout).toContain('a class');

  const { report, status } = await fsconform(cwd, ['run', ...without, ...candidate]);
  const [{ runs, leftOut }] = report.results;
  expect([status, runs + leftOut.classes, runs > 0]).toEqual([0, 12, true]);
  expect((await fsconform(cwd, ['hunt', ...without, ...candidate])).status).toBe(0);

  await fsconform(cwd, ['generate', ...without, '--out', 'written']);
  const written = loadCorpus([join(cwd, 'written')], loadCatalogue());
  expect([written.length, written.flatMap(usesOf).includes('classes')]).toEqual([runs, false]);
});

test('past a screenful, failures are grouped by cause, largest first, each with its smallest program', async () => {
  const many = (count, name, source) =>
    Array.from({ length: count }, (_, at) => [`${name}-${at}`, `${source(at)}\n${'// pad\n'.repeat(count - at)}`]);
  const cwd = project(
    Object.fromEntries([
      ...many(3, 'a', () => 'silent //~ warning FS0025'),
      ...many(7, 'b', (at) => `js: ({ refused: "no rule for 'x${at}'" })`),
      ...many(5, 'c', () => says(error('FS0039'))),
    ]),
  );
  const { stdout } = await runCases(cwd, puppet());
  expect(stdout.match(/^\d+ checks: .*\n✗ \S+/gm)).toEqual([
    '7 checks: refused: no rule for\n✗ t/b-6',
    '5 checks: false error FS0039\n✗ t/c-4',
    '3 checks: missing warning FS0025\n✗ t/a-2',
  ]);
  const page = readFileSync(join(cwd, 'fsconform-report', 'index.html'), 'utf8');
  expect(page).toMatch(/What to fix first.*7 checks.*t\/b-6.*5 checks.*false error FS0039.*3 checks/s);
});

test('--no-shrink reports the program that failed, which show has under its number', async () => {
  const args = ['run', '--only', 'generated/unions/to-string', '--runs', '1', '--no-shrink', ...puppet(everything)];
  const cwd = folderWith();
  const { report } = await fsconform(cwd, args);
  expect(report.results[0].counterexample).toMatchObject({ program: 1, shrinks: 0 });
  await fsconform(cwd, ['show', 'generated/unions/to-string#1', '--out', 'one']);
  expect(readFileSync(join(cwd, 'one', 'Program.fs'), 'utf8')).toBe(report.results[0].counterexample.source);
});
