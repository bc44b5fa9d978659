import { expect, test } from 'vitest';
import { faultsOf } from './faults.ts';

const expected = 'trace 1\nequal 1: true\ntrace 2\nless 1: false\nequal 2: false\n';
const namesOf = (stdout, exception, lineFeatures) => {
  const mismatches = [{ kind: 'stdout', expected, observed: stdout }];
  return faultsOf({ mismatches, observation: { stdout, exception } }, { lineFeatures }).map(({ label }) => label);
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

const lineFeatures = [[], ['unequal', 'ref'], [], ['less'], ['unequal']];

test.each([
  ['one line', expected.replace('1: true', '1: false'), ['equal/unequal/ref']],
  ['two lines of one name', expected.replace(/(equal .): .*/g, '$1: ?'), ['equal/unequal/ref', 'equal/unequal']],
  [
    'a line after a lost one',
    expected.replace('trace 1\n', '').replace('2: false', '2: true'),
    ['missing trace', 'equal/unequal'],
  ],
  [
    'a line that cannot be paired',
    `${expected.replace('1: true', '1: false')}equal 3: true\n`,
    ['equal', 'extra equal'],
  ],
])('the label of %s has the features that are certain', (_, stdout, labels) => {
  expect(namesOf(stdout, undefined, lineFeatures)).toEqual(labels);
});

test('an exception is labelled by the line that it kept from being printed', () => {
  expect(namesOf('trace 1\n', { type: 'Exception' }, lineFeatures)).toEqual(['unfinished/unequal/ref']);
});

test('a diagnostic belongs to the innermost region of its file', () => {
  const regions = [
    { first: 1, last: 9, label: 'outer' },
    { first: 3, last: 4, label: 'inner' },
    { file: 'Early.fs', first: 3, last: 3, label: 'early' },
  ];
  const at = (line, file) => ({ kind: 'missing-diagnostic', severity: 'warning', line, file });
  const faults = faultsOf({ mismatches: [at(2), at(3), at(3, 'Program.fs'), at(3, 'Early.fs'), at(10)] }, { regions });
  expect(faults.map(({ label }) => label)).toEqual(['outer', 'inner', 'inner', 'early', undefined]);
});
