import { expect, test } from 'vitest';
import { withVerdict } from './gate.ts';

const result = (status, fields = {}) => ({
  id: status,
  kind: 'case',
  level: 'must',
  status,
  mismatches: [],
  ...fields,
});
const known = { known: [{ entry: 1, reason: 'why', programs: 1 }] };

test.each([
  ['every must passes', [result('pass')], {}, 'passed', true],
  ['a should is known to fail', [result('pass'), result('known', { ...known, level: 'should' })], {}, 'passed', true],
  ['a should fails', [result('pass'), result('fail', { level: 'should' })], {}, 'failed', true],
  ['a must fails', [result('pass'), result('fail')], {}, 'failed', false],
  ['a must is known to fail', [result('pass'), result('known', known)], {}, 'passed', false],
  ['a waived must fails', [result('pass'), result('fail', { waived: true })], {}, 'failed', true],
  ['a waived must is known to fail', [result('known', { ...known, waived: true })], {}, 'passed', true],
  [
    'a property met a waived bug, and was partly skipped',
    [result('known', { ...known, kind: 'property', runs: 9, waived: true, skipped: { runtime: 1, whole: 0 } })],
    {},
    'passed',
    false,
  ],
  ['a must of a later edition fails', [result('pass'), result('fail', { deferred: true })], {}, 'passed', false],
  [
    'missing diagnostics were allowed',
    [result('pass')],
    { selection: { whole: true, allowMissing: true } },
    'passed',
    false,
  ],
  ['a must is partly skipped', [result('skip', { skipped: { runtime: 1, whole: 0 } })], {}, 'passed', false],
  ['one entry of a property is stale and another is not', [result('fixed', known)], {}, 'failed', false],
  ['everything is skipped', [result('skip', { skipped: { runtime: 0, whole: 1 } })], {}, 'incomplete', false],
  ['nothing ran', [], {}, 'incomplete', false],
  ['part of the suite ran', [result('pass')], { selection: { whole: false } }, 'passed', false],
  ['a shard ran', [result('pass')], { shard: { index: 1, count: 2 } }, 'passed', false],
  ['the run was interrupted', [result('pass')], { stopped: { kind: 'interrupted' } }, 'incomplete', false],
])('when %s', (_, results, run, gate, conforms) => {
  expect(withVerdict({ selection: { whole: true }, requirements: [], results, ...run })).toMatchObject({
    gate,
    conforms,
  });
});
