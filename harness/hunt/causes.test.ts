import { expect, test } from 'vitest';
import { explains, isSameCause, needsOf } from './causes.ts';

/** Every mix of four features, several times over. */
const samplesWhere = (fails) =>
  Array.from({ length: 64 }, (_, at) => {
    const features = new Set(['a', 'b', 'c', 'd'].filter((_, bit) => at & (1 << bit)));
    return { features, symptoms: fails(features) ? ['wrong'] : [], risks: () => true };
  });
const cause = (features, needs, symptoms = ['wrong']) => ({ family: 'stdout', symptoms, features, needs });

test('a cause needs the features of its shrunk program that make programs fail, and no others', () => {
  const shrunk = cause(['a', 'b', 'c']);
  expect(
    needsOf(
      shrunk,
      samplesWhere((has) => has.has('a') && has.has('b')),
    ),
  ).toEqual(['a', 'b']);
  expect(
    needsOf(
      shrunk,
      samplesWhere(() => true),
    ),
  ).toEqual([]);
});

test('a common fault does not explain a rare one with the same symptom', () => {
  const samples = samplesWhere((has) => has.has('a') || (has.has('c') && has.has('d')));
  const [common, rare] = [['a'], ['c', 'd']].map((features) => cause(features, needsOf(cause(features), samples)));
  expect(explains(common, 'wrong', ['a', 'c'])).toBe(true);
  expect(explains(common, 'wrong', ['c', 'd'])).toBe(false);
  expect(explains(common, 'other', ['a'])).toBe(false);
  expect(isSameCause(common, rare)).toBe(false);
});

test('one cause may show in two observations, but needing nothing says nothing of another', () => {
  expect(isSameCause(cause(['a', 'b'], ['a']), cause(['a', 'c'], ['a', 'c'], ['other']))).toBe(true);
  expect(isSameCause(cause(['a'], []), cause(['b'], ['b'], ['other']))).toBe(false);
});

test('an internal error is one fault whatever the program, and a process that merely dies is not', () => {
  const samples = samplesWhere((has) => has.has('a') || has.has('c'));
  const crashes = (family) =>
    [['a'], ['c']].map((features) => {
      const shrunk = { ...cause(features), family };
      return { ...shrunk, needs: needsOf(shrunk, samples) };
    });
  expect(isSameCause(...crashes('crash the compiler failed: FS0971: Undefined value'))).toBe(true);
  expect(isSameCause(...crashes('crash it exited with code'))).toBe(false);
});
