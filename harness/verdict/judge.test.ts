import { expect, test } from 'vitest';
import { expectationOf } from '../../corpus/expectation.ts';
import { project, runCases, testing } from '../testing/cli.ts';
import { judge } from './judge.ts';

const error = (code, line = 1) => ({ severity: 'error', code, line });
const warning = (code, line = 1) => ({ severity: 'warning', code, line });
const info = (code, line = 1) => ({ severity: 'info', code, line });
const kinds = (program, observation, proposals = []) =>
  judge(expectationOf(program, { language: '10.0', proposals }), { diagnostics: [], ...observation }).mismatches.map(
    ({ kind }) => kind,
  );
const [missing, unexpected] = ['missing-diagnostic', 'unexpected-diagnostic'];

test.each([
  ['x //~ error FS0039', [error('FS0039'), error('FS0001')], []],
  ['x //~ error FS0039', [error('FS0001')], [missing]],
  ['x //~ error FS0039', [error('FS0039', 2)], [missing, unexpected]],
  ['x //~ error FS0039', [error(undefined)], []],
  ['x //~ error FS0039', [warning('FS0039')], [missing, unexpected]],
  ['x //~ error', [error('FS1234')], []],
  ['x //~ error', [warning(undefined)], [missing, unexpected]],
  ['x //~ error //~ error FS0039', [error('FS0039'), error('FS0001')], []],
  ['x //~? error', [], []],
  ['x //~| error FS0023\ny //~ error FS0023', [error('FS0023')], []],
  ['x //~| error FS0023\ny //~ error FS0023', [error('FS0023', 2)], []],
  ['x //~| error FS0023\ny //~ error FS0023', [error('FS0023'), error('FS0023', 2)], []],
  ['x //~| error FS0023\ny //~ error FS0023', [], [missing]],
  ['x //~| error FS0023\ny //~ error FS0023', [error('FS0001')], [missing]],
  ['x //~| error FS0023\ny //~ error FS0023\nz //~ error', [error('FS0023')], [missing]],
  ['x //~? error FS0023\ny //~ error FS0023', [error('FS0023')], [missing]],
  ['x //~ warning FS0025', [error('FS0025')], [missing, unexpected]],
  ['x //~ warning FS0025', [{ ...warning('FS0025'), severity: 'info' }], [missing]],
  ['x //~ warning FS0025', [warning('FS0025'), warning('FS0026')], [unexpected]],
  ['x //~ warning FS0025 //~ warning FS0104', [warning(undefined)], [missing]],
  ['x //~ warning FS0025 //~ warning FS0104', [warning(undefined), warning('FS0025')], []],
  ['x', [warning('FS0104')], [unexpected]],
  ['x', [warning('FS0049'), warning('X17'), warning('redundant-subpattern')], []],
  ['x', [warning(undefined)], [unexpected]],
  ['x\n', [warning(undefined, 2), warning(undefined, 0)], []],
  ['x //~ warning FS0025\ny', [warning(undefined), warning(undefined, 2)], [unexpected]],
  ['x //~? warning FS0049', [warning(undefined)], []],
  ['x //~ error', [error('FS2014')], [missing, unexpected]],
  ['x //~ error FS0073', [error('FS0073')], [missing, unexpected]],
  ['x //~? error', [{ ...error('FS0193'), message: 'internal error: no' }], [unexpected]],
  ['x //~ error FS0193', [{ ...error('FS0193'), message: 'Type constraint mismatch' }], []],
  ['x //~ error', [error('FS0039', 0)], [missing, unexpected]],
  ['x //~ info FS3370', [info('FS3370'), info('FS3371'), info(undefined)], []],
  ['x //~ info FS3370', [info(undefined)], [missing]],
  ['x //~ info FS3370', [warning('FS3370')], [missing, unexpected]],
  ['x //~ info FS3370\ny', [info('FS3370'), info('FS3370', 2)], [unexpected]],
  ['x\ny //~? warning FS0049', [warning('FS0049')], [unexpected]],
  ['x //~ [<9.0] warning FS0049', [warning('FS0049')], [unexpected]],
])('%j against %j gives %j', (source, diagnostics, expected) => {
  expect(kinds({ source }, { diagnostics })).toEqual(expected);
});

test("a claimed proposal's warning is judged in every program", () => {
  const diagnostics = [warning('redundant-subpattern')];
  expect(kinds({ source: 'x' }, { diagnostics }, ['redundant-subpattern'])).toEqual([unexpected]);
});

test('a code under absent is judged, as a warning or an info', () => {
  const diagnostics = [warning('FS3261'), info('FS3261'), warning('FS3262')];
  expect(kinds({ source: 'x', absent: ['fs3261'] }, { diagnostics })).toEqual([unexpected, unexpected]);
});

const thrown = (type) => ({ exception: { type } });
test.each([
  [{ stdout: '1\n2\n' }, { stdout: '1\r\n2\r\n' }, []],
  [{ stdout: '42' }, { stdout: '42\n' }, []],
  [{ stdout: '42' }, { stdout: '42\n\n' }, ['stdout']],
  [{ stdout: '42\n' }, { stdout: '42' }, ['stdout']],
  [{ stdout: '42\n' }, { stdout: '42 \n' }, ['stdout']],
  [{ stdout: '42\n' }, {}, ['stdout']],
  [{ stdout: '' }, { stdout: '\n' }, ['stdout']],
  [{ stdout: '' }, thrown('Exception'), ['exception']],
  [{ throws: 'InvalidCastException' }, thrown('System.InvalidCastException'), []],
  [{ throws: 'Mine' }, thrown('Program+Mine'), []],
  [{ throws: 'Exception' }, thrown('System.InvalidCastException'), ['exception']],
  [{ throws: 'any' }, thrown('TypeError'), []],
  [{ throws: 'any' }, {}, ['exception']],
  [{ throws: 'any' }, thrown('SyntaxError'), ['exception']],
  [{ throws: 'any' }, thrown('System.InvalidProgramException'), ['exception']],
  [{ stdout: '' }, { exitCode: 1 }, ['exit']],
  [{ exit: 3 }, { exitCode: 3, stdout: 'anything' }, []],
  [{ exit: 3 }, {}, ['exit']],
  [{ exit: 0 }, thrown('Exception'), ['exception']],
  [{ throws: 'any' }, { ...thrown('Exception'), exitCode: 134 }, []],
  [{ stdout: '1\n' }, { diagnostics: [error('FS0001')] }, [unexpected]],
])('the outcome %j against %j gives %j', (outcome, observation, expected) => {
  expect(kinds({ source: 'x', ...outcome }, observation)).toEqual(expected);
});

test('a real compiler that is made wrong fails with each kind of mismatch, and passes when left alone', async () => {
  const source =
    'let f b =\n    match b with //~ warning FS0025\n    | true -> 1\nprintfn "%d" (f true)\nif f true = 1 then failwith "no"\n';
  const withFault = (fault) => ({ source: `${source}// fault: ${fault}\n`, stdout: '1\n', throws: 'Exception' });
  const faults = [
    'none',
    'lose warnings',
    'invent a warning',
    'count from 0',
    'lose a line',
    'swallow',
    'refuse',
    'throw',
  ];
  const programs = { ...Object.fromEntries(faults.map((fault) => [fault, withFault(fault)])) };
  const { status, results } = await runCases(project(programs), [
    '--adapter',
    testing('sabotaged.mjs'),
    '--timeout',
    '120',
  ]);
  expect(Object.fromEntries(faults.map((fault) => [fault, results[fault].mismatches.map(({ kind }) => kind)]))).toEqual(
    {
      none: [],
      'lose warnings': [missing],
      'invent a warning': [missing, unexpected],
      'count from 0': [missing, unexpected],
      'lose a line': ['stdout'],
      swallow: ['exception'],
      refuse: ['refused'],
      throw: ['crash'],
    },
  );
  expect(status).toBe(1);
});

test('an error that may be in a signature or its implementation is met in either, and missed at its //~ marker', () => {
  const files = { 'A.fsi': 'module A\nval a: int //~| error FS0034', 'A.fs': 'module A\nlet a = "" //~ error FS0034' };
  const expectation = expectationOf({ files, source: '\n()' }, { language: '10.0', proposals: [] });
  const mismatches = (file) => judge(expectation, { diagnostics: [{ ...error('FS0034', 2), file }] }).mismatches;
  expect([mismatches('A.fsi'), mismatches('A.fs')]).toEqual([[], []]);
  expect(mismatches('Program.fs')).toMatchObject([{ kind: missing, file: 'A.fs' }, { kind: unexpected }]);
});
