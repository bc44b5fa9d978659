import { expect, test } from 'vitest';
import { faultsOf } from './faults.ts';

const expected = 'trace 1\nequal 1: true\ntrace 2\nless 1: false\nequal 2: false\n';
const namesOf = (stdout, exception) => {
  const mismatches = [{ kind: 'stdout', expected, observed: stdout }];
  return faultsOf({ mismatches, observation: { stdout, exception } }).map(({ observation }) => observation);
};

test.each([
  ['a wrong value', expected.replace('1: true', '1: false'), ['equal']],
  ['two wrong values', expected.replaceAll('false', 'true'), ['equal', 'less']],
  ['a lost line', expected.replace('trace 2\n', ''), ['missing trace']],
  ['a repeated line', expected.replace('trace 2\n', '$&$&'), ['extra trace']],
  [
    'a lost line and a wrong one',
    expected.replace('trace 2\n', '').replace('trace 1', 'trace 3'),
    ['trace', 'missing trace'],
  ],
  ['a late effect', expected.replace(/(trace 1\n)(.*\n)/, '$2$1'), ['order']],
  ['a late effect and a wrong value', expected.replace(/(trace 2\n).*\n/, 'less 1: true\n$1'), ['less', 'order']],
  ['silence', '', ['no output']],
  ['an early end', 'trace 1\nequal 1: true\ntrace 2\n', ['missing equal', 'missing less']],
])('%s is named', (_, stdout, names) => {
  expect(namesOf(stdout)).toEqual(names);
});

test('output that an exception cuts short is judged as far as it goes', () => {
  const exception = { type: 'Exception' };
  expect(namesOf('trace 1\n', exception)).toEqual(['unfinished']);
  expect(namesOf('trace 1\nequal 1: false\n', exception)).toEqual(['equal', 'unfinished']);
});

test('a diagnostic belongs to the innermost region of its file', () => {
  const regions = [
    { first: 1, last: 9, observation: 'outer' },
    { first: 3, last: 4, observation: 'inner' },
    { file: 'Early.fs', first: 3, last: 3, observation: 'early' },
  ];
  const at = (line, file) => ({ kind: 'missing-diagnostic', severity: 'warning', line, file });
  const faults = faultsOf({ mismatches: [at(2), at(3), at(3, 'Program.fs'), at(3, 'Early.fs'), at(10)] }, regions);
  expect(faults.map(({ observation }) => observation)).toEqual(['outer', 'inner', 'inner', 'early', undefined]);
});
