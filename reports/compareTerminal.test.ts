import { expect, test } from 'vitest';
import { compareReports } from './compareReports.ts';
import { renderComparison } from './compareTerminal.ts';
import {
  control,
  failing,
  fixed,
  hostile,
  known,
  logCommand,
  mixed,
  report,
  result,
  saying,
  skipped,
} from './testing/samples.ts';

const runOf = (changes) => report([result('a/same/x'), ...(changes ? [result('a/b/c', changes)] : [])]);
const unexcused = { status: 'fail', mismatches: [{ kind: 'stdout', expected: 'false\n', observed: 'true\n' }] };
const crash = (message) => ({ status: 'fail', mismatches: [{ kind: 'crash', message }] });

test.each([
  ['pass to fail', {}, failing, ['Broke']],
  ['pass to known', {}, known, ['Broke']],
  ['fail to pass', failing, {}, ['Fixed']],
  ['known to fixed', known, fixed, ['Fixed']],
  ['one failure to another', failing, unexcused, ['Fails differently']],
  ['fail to skip', failing, skipped, ['Skipped in one run']],
  ['fail to absent', failing, undefined, ['Only in run 1']],
  ['absent to pass', undefined, {}, ['Only in run 2']],
  ['a failure to the same one, excused', unexcused, known, []],
  ['a crash to one with other words', crash('at 0x1'), crash('at 0x2'), []],
])('from %s', (_, before, after, headings) => {
  const { groups } = compareReports([runOf(before), runOf(after)]);
  expect(groups.map(({ heading }) => heading)).toEqual(headings);
  for (const { checks } of groups) expect(checks.map(({ id }) => id)).toEqual(['a/b/c']);
});

test('a check that changed between two editions is listed apart, and one that did not still breaks', () => {
  const headingsWith = (edition) => {
    const later = { ...runOf({ ...failing, edition }), suite: { version: '2', digest: 'd', edition: 2 } };
    return compareReports([runOf({}), later]).groups.map(({ heading }) => heading);
  };
  expect([headingsWith(2), headingsWith(1)]).toEqual([['Changed between editions'], ['Broke']]);
});

test('several candidates get a matrix of requirements and of the checks on which they differ', () => {
  const text = renderComparison([runOf({}), runOf(failing), runOf(known)]);
  expect(text.slice(text.indexOf('Cases passed'))).toBe(
    [
      'Cases passed               1 acme        2 acme        3 acme',
      '  a                 2 of 2 (100%)  1 of 2 (50%)  1 of 2 (50%)',
      '  all               2 of 2 (100%)  1 of 2 (50%)  1 of 2 (50%)',
      '  requirements met         2 of 2        1 of 2        1 of 2',
      '',
      'Checks that differ (1)',
      '  1      2      3',
      '  pass   fail   known  a/b/c',
      '                         2: line 3: expected warning FS0026, got none',
      '',
    ].join('\n'),
  );
});

test('nothing broke between two different candidates', () => {
  const other = { ...runOf(failing), candidate: { name: 'other', version: '1' } };
  expect(compareReports([runOf({}), other]).groups.map(({ heading }) => heading)).toEqual(['Checks that differ']);
});

test('equal runs differ in nothing and need no caution', () => {
  expect(renderComparison([mixed, mixed])).toContain('No check differs.');
  expect(compareReports([mixed, mixed]).cautions).toEqual([]);
});

test.each([
  [{ suite: { version: '1.2.3', digest: 'other' } }, 'digests differ'],
  [{ claim: { language: '8.0', proposals: [] } }, 'claims differ'],
  [{ seed: 8 }, 'seeds differ'],
  [{ selection: { ...mixed.selection, runs: 80 } }, 'number of programs'],
  [{ shard: { index: 1, count: 2 } }, 'Run 2 is not of the whole suite'],
])('a difference in %j gets a caution', (changes, caution) => {
  expect(compareReports([mixed, { ...mixed, ...changes }]).cautions).toEqual([expect.stringContaining(caution)]);
});

test.each(hostile)('%j steers neither a terminal nor a CI log', (text) => {
  const output = renderComparison([mixed, saying(text)]);
  expect(output).toContain('planted');
  for (const danger of [control, logCommand]) expect(output).not.toMatch(danger);
});
