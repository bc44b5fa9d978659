import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse, stringify } from 'yaml';
import { folderWith } from '../../corpus/testing/folder.ts';
import { fsconform, project, puppet, runCases, statusesOf } from '../testing/cli.ts';

const prints = (text) => ({ source: `js: ({ stdout: '${text}' })`, stdout: 'right' });
const wrong = (observed) => ({ kind: 'stdout', observed });
const entry = (id, mismatches, rest = {}) => ({ id, reason: `why ${id}`, mismatches, ...rest });
const baseline = (...known) => ({ 'known.yaml': stringify({ format: 1, known }) });
const withBaseline = ['--baseline', 'known.yaml'];
const textIn = (cwd) => readFileSync(join(cwd, 'known.yaml'), 'utf8');

test('an entry excuses only what it records, and goes stale when that no longer happens', async () => {
  const silent = { source: 'fine //~ warning FS0025', stdout: 'right' };
  const cwd = project(
    {
      same: prints('a'),
      other: prints('b'),
      more: silent,
      less: prints('a'),
      mended: prints('right'),
      elsewhen: prints('a'),
    },
    baseline(
      entry('t/same', [wrong('a')]),
      entry('t/other', [wrong('a')]),
      entry('t/more', [wrong('')]),
      entry('t/less', [wrong('a'), { kind: 'exception' }]),
      entry('t/mended', [wrong('a')]),
      entry('t/elsewhen', [wrong('a')], { when: '<9.0' }),
      entry('t/elsewhen', [wrong('a')], { optimize: 'off' }),
    ),
  );
  const all = await runCases(cwd, [...withBaseline, ...puppet()]);
  expect(statusesOf(all)).toEqual({
    same: 'known',
    other: 'fail',
    more: 'fail',
    less: 'fail',
    mended: 'fixed',
    elsewhen: 'fail',
  });
  const known = await runCases(cwd, [...withBaseline, '--only', 't/same', ...puppet()]);
  expect([known.status, known.report.conforms]).toEqual([0, false]);
  expect(known.stdout).toMatch(/^1 known failure.* --verbose lists them/m);
  expect(known.stdout).not.toContain('why t/same');
  const verbose = await runCases(cwd, [...withBaseline, '--only', 't/same', '--verbose', ...puppet()]);
  expect(verbose.stdout).toContain('known why t/same');
  expect((await runCases(cwd, [...withBaseline, '--only', 't/mended', ...puppet()])).status).toBe(1);
});

test('an entry holds only for the versions and the kind of build that it names', async () => {
  const ranges = { below: '<43.13', from: '>=43.13', between: '>=43.9, <43.12.402', but: '!43.12', other: '!43.12.1' };
  const cwd = project(
    Object.fromEntries([...Object.keys(ranges), 'debug'].map((id) => [id, prints('a')])),
    baseline(
      ...Object.entries(ranges).map(([id, versions]) => entry(`t/${id}`, [wrong('a')], { versions })),
      entry('t/debug', [wrong('a')], { debug: 'on' }),
    ),
  );
  const run = await runCases(cwd, [...withBaseline, ...puppet("({ version: 'F#5 Service 43.12.401, 1.0' })")]);
  const statuses = { below: 'known', from: 'fail', between: 'known', but: 'fail', other: 'known', debug: 'fail' };
  expect(statusesOf(run)).toEqual(statuses);
});

test('--update-baseline excuses the observations that were wrong, and not a candidate that then prints less', async () => {
  const id = 'generated/comparison/equality';
  const cwd = folderWith();
  const run = (stdout, ...flags) => {
    const candidate = puppet(`globalThis.otherwise = ${JSON.stringify(`(${JSON.stringify({ stdout })})`)}; null`);
    return fsconform(cwd, ['run', '--only', id, '--runs', '2', ...withBaseline, ...flags, ...candidate]);
  };
  expect((await run('noise\n', '--update-baseline')).status).toBe(0);
  const records = parse(textIn(cwd)).known.flatMap(({ mismatches }) => mismatches);
  expect(records.filter(({ kind, observations }) => kind === 'stdout' && !observations)).toEqual([]);
  expect([(await run('noise\n')).status, (await run('')).status]).toEqual([0, 1]);
});

test('a run-time entry is not stale for a candidate that only checks', async () => {
  const cwd = project({ a: prints('a') }, baseline(entry('t/a', [wrong('a')])));
  const run = await runCases(cwd, [...withBaseline, ...puppet("({ capabilities: ['check'] })")]);
  expect([run.status, statusesOf(run)]).toEqual([0, { a: 'skip' }]);
});

const property = 'generated/patterns/incomplete-match';
const lacksWarning = [{ kind: 'missing-diagnostic', code: 'FS0025' }];

test('entries that name nothing, or pin nothing, are exit 2 with their lines', async () => {
  const cwd = project(
    { a: 'fine' },
    baseline(entry('t/gone', [wrong('a')]), entry(property, lacksWarning, { features: ['no-such-feature'] })),
  );
  const { status, stderr } = await runCases(cwd, [...withBaseline, ...puppet()]);
  expect(stderr).toContain('known.yaml:3: "t/gone" names no case or property');
  expect(stderr).toMatch(/known.yaml:\d+: .* has no feature "no-such-feature"/);
  expect(stderr).toContain('needs either a case or an example');
  expect(status).toBe(2);
});

test("a property's entry excuses only programs with its features, also while shrinking, and follows its pin", async () => {
  const cwd = project({ pin: 'fine //~ warning FS0025', mended: 'fine' });
  const run = (fields) => {
    writeFileSync(
      join(cwd, 'known.yaml'),
      baseline(entry(property, [{ kind: 'missing-diagnostic' }], fields))['known.yaml'],
    );
    return fsconform(cwd, [
      'run',
      '--corpus',
      'cases',
      '--only',
      property,
      '--runs',
      '30',
      ...withBaseline,
      ...puppet(),
    ]);
  };
  const wide = (await run({ case: 't/pin' })).results[property];
  expect([wide.status, wide.failed]).toEqual(['known', 0]);
  const [feature] = Object.entries(wide.features).find(([, count]) => count > 5 && count < 20);
  const narrow = (await run({ case: 't/pin', features: [feature] })).results[property];
  expect(narrow.status).toBe('fail');
  expect(narrow.failed + narrow.known[0].programs).toBe(wide.known[0].programs);
  expect(narrow.counterexample.features).not.toContain(feature);
  expect((await run({ case: 't/mended' })).results[property]).toMatchObject({ status: 'fixed', stale: [1] });
});

test('an entry for every property excuses only programs in its setting, and is stale once', async () => {
  const cwd = project({ pin: 'fine //~ warning FS0025', mended: 'fine' });
  const only = ['--only', property, 'generated/patterns/unreachable-rule-plain'];
  const run = (fields, ...flags) => {
    const known = baseline(entry('generated', [{ kind: 'missing-diagnostic' }], fields));
    writeFileSync(join(cwd, 'known.yaml'), known['known.yaml']);
    return fsconform(cwd, ['run', '--corpus', 'cases', ...only, ...withBaseline, ...flags, ...puppet()]);
  };
  const features = ['within-types-in-a-recursive-module'];
  const results = Object.values((await run({ case: 't/pin', features })).results);
  expect(results).toHaveLength(2);
  for (const result of results) {
    expect(result.known[0].programs).toBeGreaterThan(0);
    expect(result.known[0].programs).toBeLessThanOrEqual(result.features[features[0]]);
    expect(result.failed).toBeGreaterThan(0);
  }
  const mended = await run({ case: 't/mended', features });
  expect(Object.values(mended.results).flatMap(({ stale = [] }) => stale)).toEqual([1]);
  await run({ case: 't/mended', features }, '--update-baseline');
  expect(parse(textIn(cwd)).known.map(({ id }) => id)).not.toContain('generated');
  expect((await fsconform(cwd, ['run', '--corpus', 'cases', ...only, ...withBaseline, ...puppet()])).status).toBe(0);
  expect((await run({ case: 't/pin' })).stderr).toContain('an entry for every property needs features');
});

test('--update-baseline takes a new candidate from red to green, and a second update changes nothing', async () => {
  const cwd = project({ a: prints('a\\n b\\n'), b: 'js: process.exit(1)', c: 'fine //~ error', d: 'fine' });
  const args = ['run', '--corpus', 'cases', '--only', 't', property, '--runs', '10', ...withBaseline];
  expect((await fsconform(cwd, [...args, ...puppet()])).status).toBe(2);
  expect((await fsconform(cwd, [...args, '--update-baseline', ...puppet()])).status).toBe(0);
  const written = textIn(cwd);
  const again = await fsconform(cwd, [...args, ...puppet()]);
  expect([again.status, statusesOf(again)]).toEqual([
    0,
    { a: 'known', b: 'known', c: 'known', d: 'pass', [property]: 'known' },
  ]);
  await fsconform(cwd, [...args, '--update-baseline', ...puppet()]);
  expect(textIn(cwd)).toBe(written);
});

test('--update-baseline keeps reasons, comments and the entries that it did not run', async () => {
  const text = `# Our faults
format: 1
known:
  - id: t/mended
    reason: &shared One cause for two
    mismatches: [{ kind: stdout, observed: a }]

  # Ticket 12
  - id: t/changed # since spring
    reason: *shared
    mismatches:
      - { kind: stdout, observed: a }
  - id: t/unselected
    reason: Not run
    mismatches:
      - { kind: crash } # sometimes
`;
  const cwd = project(
    { mended: prints('right'), changed: prints('42'), unselected: 'fine' },
    { 'known.yaml': `\ufeff${text.replaceAll('\n', '\r\n')}` },
  );
  const { status } = await runCases(cwd, [
    ...withBaseline,
    '--update-baseline',
    '--only',
    't/mended',
    't/changed',
    ...puppet(),
  ]);
  expect(parse(textIn(cwd)).known).toEqual([
    { id: 't/changed', reason: 'One cause for two', mismatches: [wrong('42')] },
    { id: 't/unselected', reason: 'Not run', mismatches: [{ kind: 'crash' }] },
  ]);
  for (const comment of ['# Our faults', '# Ticket 12', '# since spring', '# sometimes'])
    expect(textIn(cwd)).toContain(comment);
  expect(status).toBe(0);
});

test('--update-baseline writes text that YAML 1.1 also reads as text', async () => {
  const cwd = project({ a: prints('off') });
  await runCases(cwd, [...withBaseline, '--update-baseline', ...puppet()]);
  expect(parse(textIn(cwd), { version: '1.1' }).known[0].mismatches).toEqual([{ kind: 'stdout', observed: 'off' }]);
});

test('--update-baseline leaves the file alone when the run has no verdict', async () => {
  const files = baseline(entry('t/a', [wrong('a')]));
  const cwd = project({ a: 'fine' }, files);
  expect((await runCases(cwd, [...withBaseline, '--update-baseline', ...puppet('process.exit(1)')])).status).toBe(3);
  expect(textIn(cwd)).toBe(files['known.yaml']);
});

test('a baseline for one crash excuses it in any words of the program, and no other crash', async () => {
  const dies = (said) => `js: console.error(${JSON.stringify(said)}); process.exit(134)`;
  const cwd = project({ a: dies("KeyNotFoundException: 'x1'") });
  await runCases(cwd, [...withBaseline, '--update-baseline', ...puppet()]);
  const statusWith = async (said) =>
    (await runCases(project({ a: dies(said) }, { 'known.yaml': textIn(cwd) }), [...withBaseline, ...puppet()])).status;
  expect([await statusWith("KeyNotFoundException: 'other'"), await statusWith('NullReferenceException')]).toEqual([
    0, 1,
  ]);
});

test('--update-baseline names the feature that a bug needs, so that it holds at another seed', async () => {
  const crashes = `globalThis.otherwise = "/lazy/.test(request.source) ? { crashed: 'no lazy', survived: true } : {}";
    ({ capabilities: ['check', 'files', 'library', 'flags'] })`;
  const cwd = folderWith();
  const run = (...args) =>
    fsconform(cwd, [
      'run',
      '--only',
      'generated/unions/to-string',
      '--runs',
      '60',
      ...withBaseline,
      ...args,
      ...puppet(crashes),
    ]);
  await run('--update-baseline');
  expect(parse(textIn(cwd)).known.map(({ features }) => features)).toEqual([['within-lazy']]);
  const { status, report } = await run('--seed', '2');
  expect([status, report.results[0].status]).toEqual([0, 'known']);
});

test.each([
  ['CRLF', (text) => Buffer.from(text.replaceAll('\n', '\r\n'))],
  ['UTF-16 and its mark', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
])('--update-baseline keeps %s', async (_, encode) => {
  const update = async (known) => {
    const cwd = project({ a: prints('a') }, { 'known.yaml': known });
    await runCases(cwd, [...withBaseline, '--update-baseline', ...puppet()]);
    return readFileSync(join(cwd, 'known.yaml'));
  };
  const empty = '# Ours\nformat: 1\nknown: []\n';
  expect(await update(encode(empty))).toEqual(encode(String(await update(empty))));
});
