import { expect, test } from 'vitest';
import { needsOf } from '../verdict/needs.ts';
import { explains, isSameCause } from './causes.ts';

/** Every mix of four features, several times over. */
const samplesWhere = (fails) =>
  Array.from({ length: 64 }, (_, at) => {
    const features = new Set(['a', 'b', 'c', 'd'].filter((_, bit) => at & (1 << bit)));
    return { features, symptoms: fails(features) ? ['wrong'] : [], risks: () => true };
  });
const cause = (features, needs, symptoms = ['wrong']) => ({ family: 'stdout', symptoms, features, needs });

test('a cause needs the features of its shrunk program that make programs fail, and no others', () => {
  const needs = (fails) => needsOf(['a', 'b', 'c'], ['wrong'], samplesWhere(fails));
  expect(needs((has) => has.has('a') && has.has('b'))).toEqual(['a', 'b']);
  expect(needs(() => true)).toEqual([]);
});

test('where the samples cannot tell, a cause needs all that its shrunk program has, and so explains no stranger', () => {
  const [failing] = samplesWhere(() => true).filter(({ features }) => features.size === 4);
  expect(needsOf(['a', 'b'], ['wrong'], [failing])).toEqual(['a', 'b']);
  expect(
    needsOf(
      ['a', 'b'],
      ['wrong'],
      samplesWhere((has) => has.has('d')),
    ),
  ).toEqual(['a', 'b']);
});

test('a common fault does not explain a rare one with the same symptom', () => {
  const samples = samplesWhere((has) => has.has('a') || (has.has('c') && has.has('d')));
  const [common, rare] = [['a'], ['c', 'd']].map((features) => cause(features, needsOf(features, ['wrong'], samples)));
  expect(explains(common, 'wrong', ['a', 'c'])).toBe(true);
  expect(explains(common, 'wrong', ['c', 'd'])).toBe(false);
  expect(explains(common, 'other', ['a'])).toBe(false);
  expect(isSameCause(common, rare)).toBe(false);
});

test('one cause may show in two observations, but needing nothing says nothing of another', () => {
  expect(isSameCause(cause(['a', 'b'], ['a']), cause(['a', 'c'], ['a', 'c'], ['other']))).toBe(true);
  expect(isSameCause(cause(['a'], []), cause(['b'], ['b'], ['other']))).toBe(false);
});

test('two internal errors with the same words are two faults, unless each program has what the other needs', () => {
  const samples = samplesWhere((has) => has.has('a') || has.has('c'));
  const family = 'crash the compiler failed: FS0971: Undefined value';
  const crash = (features) => ({ ...cause(features, needsOf(features, ['wrong'], samples)), family });
  expect(isSameCause(crash(['a', 'b']), crash(['c', 'b']))).toBe(false);
  expect(explains(crash(['a', 'b']), 'wrong', ['b', 'c'])).toBe(false);
  expect(isSameCause(crash(['a', 'b']), crash(['a', 'd']))).toBe(true);
});
