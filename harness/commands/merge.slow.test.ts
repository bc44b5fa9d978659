import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { fsconform, project, puppet } from '../testing/cli.ts';

const programs = { a: 'fine', b: 'fine //~ error', c: { source: 'fine', stdout: 'x' }, d: 'fine //~ warning FS0025' };
const known = `format: 1
known:
  - { id: t/a, reason: Mended since, mismatches: [{ kind: crash }] }
  - { id: t/c, reason: Prints nothing, mismatches: [{ kind: stdout }] }
  - { id: generated/patterns/incomplete-match, reason: Silent, case: t/d, mismatches: [{ kind: missing-diagnostic, code: FS0025 }] }
`;

function run(cwd, out, ...args) {
  const selection = [
    '--corpus',
    'cases',
    '--only',
    't',
    'generated/patterns/incomplete-match',
    'generated/measures/erasure',
  ];
  return fsconform(cwd, [
    'run',
    ...selection,
    '--runs',
    '7',
    '--baseline',
    'known.yaml',
    '--out',
    out,
    ...args,
    ...puppet(),
  ]);
}

test('merged shards give the very files of an unsharded run, whatever --jobs', async () => {
  const cwd = project(programs, { 'known.yaml': known });
  const whole = await run(cwd, 'whole', '--jobs', '1');
  for (const index of [1, 2, 3]) await run(cwd, `s${index}`, '--shard', `${index}/3`, '--jobs', '2');
  const merged = await fsconform(cwd, ['merge', 's3/report.json', 's1', 's2/report.json', '--out', 'merged']);
  expect(new Set(whole.report.results.map(({ status }) => status))).toEqual(new Set(['fixed', 'fail', 'known']));
  for (const name of [
    'report.json',
    'junit.xml',
    'summary.md',
    'index.html',
    'badge.svg',
    'counterexamples/erasure.yaml',
  ]) {
    expect(readFileSync(join(cwd, 'merged', name), 'utf8')).toBe(readFileSync(join(cwd, 'whole', name), 'utf8'));
  }
  expect(merged.status).toBe(1);
});

test('merge refuses anything but every shard of one run, once', async () => {
  const cwd = project(programs, { 'other.json': '{"format":1}', 'later.json': '{"format":2}', 'text.json': 'hello' });
  const shard = (out, ...args) =>
    fsconform(cwd, ['run', '--corpus', 'cases', '--runs', '0', '--out', out, ...args, ...puppet()]);
  await Promise.all([shard('one', '--shard', '1/2'), shard('two', '--shard', '2/2')]);
  await Promise.all([shard('seeded', '--shard', '2/2', '--seed', '5'), shard('whole')]);
  for (const [reports, cause] of [
    [['one'], 'shard 2/2 is missing'],
    [['one', 'two', 'one'], 'shard 1/2 is repeated'],
    [['one', 'seeded'], 'they differ in seed'],
    [['one', 'two', 'whole'], 'not of a shard'],
    [['other.json'], 'this is not a report'],
    [['later.json'], 'upgrade fsconform'],
    [['text.json'], 'this is not JSON'],
  ]) {
    const { status, stderr, report } = await fsconform(cwd, ['merge', ...reports, '--out', 'merged']);
    expect(stderr).toContain(cause);
    expect([status, report]).toEqual([2, undefined]);
  }
});
