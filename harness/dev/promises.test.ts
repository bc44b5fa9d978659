import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parse, stringify } from 'yaml';
import { folderWith } from '../../corpus/testing/folder.ts';
import { checkIndex } from '../plan/editions.ts';
import { planRun } from '../plan/plan.ts';
import { readReport } from '../run/reportFolder.ts';
import { fsconform, project, puppet, runCases, statusesOf, testing } from '../testing/cli.ts';

// The files in testing/format-1 stand for what users have stored. They are never edited: a new format gets a new folder.
const stored = (name) => testing(`format-1/${name}`);

test('a corpus and a baseline of format 1 keep their meaning', async () => {
  const files = ['--corpus', stored('cases'), '--baseline', stored('known.yaml')];
  const run = await fsconform(folderWith(), ['run', ...files, '--runs', '0', ...puppet()]);
  expect([run.status, statusesOf(run)]).toEqual([0, { 'stored/silent': 'known' }]);
});

test('a report of format 1 opens whole', () => {
  expect(readReport(stored('report.json')).report).toEqual(JSON.parse(readFileSync(stored('report.json'), 'utf8')));
});

// The index's own tests hold each of its names to be in the suite or retired.
test('the index has the ids and feature tags of the release before edition 1', () => {
  const { cases, features, requirements } = JSON.parse(readFileSync(stored('names.json'), 'utf8'));
  const within = (groups) =>
    Object.entries(groups).flatMap(([group, names]) => names.split(' ').map((name) => `${group}/${name}`));
  const indexed = new Set([
    ...Object.keys({ ...checkIndex.checks, ...checkIndex.requirements }),
    ...Object.entries(checkIndex.checks).flatMap(([id, { tags = [] }]) => tags.map((tag) => `${id}/${tag}`)),
  ]);
  const names = [...within(cases), ...within(features), ...requirements.split(' ')];
  expect(names.filter((name) => !indexed.has(name))).toEqual([]);
});

test.each(['fable', 'dotnet'])('the baseline that was shipped for %s opens whole', (name) => {
  const baseline = stored(`baselines/${name}.yaml`);
  const { known } = parse(readFileSync(baseline, 'utf8'), { maxAliasCount: -1 });
  const { entries } = planRun({ baseline }).baseline;
  expect(entries.length).toBeGreaterThanOrEqual(known.filter(({ when, optimize }) => !when && !optimize).length);
  expect(entries.map(({ mismatches }) => mismatches)).toEqual(
    entries.map(({ position }) => known[position - 1].mismatches),
  );
});

test('an adapter of the first release passes what it passed, and skips the programs that it cannot take', async () => {
  const cwd = project({
    checked: 'fine //~? error',
    rejected: 'fine //~ error',
    run: { source: 'fine', stdout: 'right' },
    files: { source: 'fine', files: { 'Early.fs': 'module Early' } },
    flags: { source: 'fine', flags: ['--checknulls+'] },
  });
  const run = await runCases(cwd, ['--adapter', stored('adapter.mjs')]);
  expect(statusesOf(run)).toEqual({ checked: 'pass', rejected: 'fail', run: 'pass', files: 'skip', flags: 'skip' });
  expect(run.failures.rejected).toEqual([{ kind: 'missing-diagnostic', severity: 'error', line: 1 }]);
});

test('a stored entry keeps its reach: a whole output for a property, and line 1 for an error with no place', async () => {
  const id = 'generated/comparison/equality';
  const known = [
    {
      id,
      reason: 'Silent',
      example: { source: 'x', stdout: 'y' },
      mismatches: [{ kind: 'stdout' }, { kind: 'missing-diagnostic' }],
    },
    { id: 't/a', reason: 'Breaks', mismatches: [{ kind: 'unexpected-diagnostic', code: 'FS2014', line: 1 }] },
  ];
  const source = "js: ({ diagnostics: [{ severity: 'error', code: 'FS2014', line: 0 }] })";
  const cwd = project({ a: source }, { 'known.yaml': stringify({ format: 1, known }) });
  const run = await runCases(cwd, ['--runs', '3', '--only', id, 't', '--baseline', 'known.yaml', ...puppet()]);
  expect(statusesOf(run)).toEqual({ [id]: 'known', a: 'known' });
});
