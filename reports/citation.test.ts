import { expect, test } from 'vitest';
import { renderBadge } from './badge.ts';
import { renderCitation } from './citation.ts';
import { control, failing, hostile, known, logCommand, report, result, saying, skipped } from './testing/samples.ts';

const passing = [result('unions/is/true'), result('unions/tags/order', { level: 'should' })];
const green = /#4b0|#4c1/;

test('a citation names the suite, candidate, claim and seed, and counts the requirements', () => {
  const claim = { language: '9.0', proposals: ['redundant-subpattern', 'measure-module'] };
  expect(renderCitation(report(passing, { claim }))).toBe(
    'fsconform 1.2.3 edition 1 (abc123): acme 4.5, F# 9.0 + measure-module + redundant-subpattern, full profile, seed 7, ' +
      '40 programs per property: conforms, 2 of 2 cases passed (100%), 2 of 2 requirements met (1 of 1 musts), gate passed',
  );
});

test('a should that is known to fail costs a requirement but not conformance', () => {
  const run = report([...passing, result('unions/text/fields', { ...known, level: 'should' })]);
  expect(renderCitation(run)).toContain(
    'conforms, 2 of 3 cases passed (66.6%), 2 of 3 requirements met (1 of 1 musts)',
  );
  expect(renderBadge(run)).toContain('conforms, 66.6% of cases, 2 of 3 met');
  expect(renderBadge(run)).toMatch(green);
});

const partly = { kind: 'property', runs: 40, skipped: { runtime: 1, whole: 0 } };

test.each([
  ['a must failed', report([...passing, result('unions/is/false', failing)]), '1 of 2 met, gate failed'],
  ['a must is known to fail', report([...passing, result('unions/is/false', known)]), '1 of 2 met'],
  ['a must was skipped', report([...passing, result('unions/is/false', skipped)]), '1 of 2 met'],
  ['one program of a must was skipped', report([...passing, result('unions/is/any', partly)]), '1 of 2 met'],
  ['the run was filtered', report(passing, { selection: { whole: false, only: ['unions'], runs: 40 } }), 'partial run'],
  ['the run is a shard', report(passing, { shard: { index: 1, count: 2 } }), 'shard 1 of 2'],
  ['the run was interrupted', report(passing, { stopped: { kind: 'interrupted', message: '' } }), 'no verdict'],
  ['nothing was judged', report([]), 'no verdict'],
])('neither citation nor badge says "conforms" when %s', (_, run, instead) => {
  expect(renderCitation(run)).not.toContain('conforms');
  expect(renderBadge(run)).not.toContain('conforms');
  expect(renderBadge(run)).not.toMatch(green);
  expect(renderBadge(run)).toContain(instead);
});

test('runs that differ in any option have different citations', () => {
  const { selection, claim } = report(passing);
  const long = Array.from({ length: 99 }, (_, at) => `patterns/${at}`);
  const selections = [
    ...[{}, { only: ['a'] }, { only: ['b'] }, { only: [...long, 'a'] }, { only: [...long, 'b'] }, { level: 'must' }],
    ...[{ runs: 41 }, { profile: 'portable' }, { profile: 'checker' }, { slow: true }, { allowMissing: true }],
    ...[{ without: ['classes'] }, { without: ['byrefs'] }, { corpus: true }],
  ];
  const changes = [
    ...selections.map((each) => ({ selection: { ...selection, ...each } })),
    ...[{ baseline: 'a' }, { baseline: 'b' }, { seed: 8 }, { claim: { ...claim, codes: { FS3999: 'FS0026' } } }],
  ];
  expect(new Set(changes.map((each) => renderCitation(report(passing, each)))).size).toBe(changes.length);
});

test('a candidate does not get the word by calling itself that', () => {
  expect(renderCitation(saying('Conforms')) + renderBadge(saying('conforms'))).not.toMatch(/conforms/i);
  expect(renderCitation(saying('no false diagnostics'))).not.toContain('no false diagnostics');
});

test('a requirement with no check under the claim is not counted as met', () => {
  const { requirements } = report(passing);
  const idle = { ...requirements[0], id: 'measures.module', checks: 0 };
  expect(renderCitation(report(passing, { requirements: [...requirements, idle] }))).toContain('2 of 2 requirements');
});

test.each(hostile)('a citation stays one harmless line with %j', (text) => {
  const citation = renderCitation(saying(text));
  expect(citation).toContain('planted');
  for (const danger of [/\n/, control, logCommand]) expect(citation).not.toMatch(danger);
});
