import fc from 'fast-check';
import { expect, test } from 'vitest';
import { rolled, times } from '../dice.ts';
import { sourceOf } from '../language/random/source.ts';
import { typesIn } from '../language/types.ts';
import {
  fieldsIn,
  groupOf,
  isInterface,
  keepsItsPromises,
  meets,
  statedBy,
  unorderedClasses,
} from './constraintOracle.ts';
import { randomSubjects } from './constraintTypes.ts';

const subjects = fc
  .sample(
    rolled((dice) => times(5, randomSubjects(sourceOf(dice, undefined, []), 3))),
    { seed: 1, numRuns: 300 },
  )
  .flat();

/** The specification's own method: infer for each declaration whether it qualifies and whether it depends on its parameter. */
function inferred(subject, constraint) {
  const declarations = [...new Set([...typesIn(subject)].flatMap(groupOf))];
  const stated = (each) => ({ true: 'always', false: 'never' })[statedBy(each, constraint)];
  const support = new Map(declarations.map((each) => [each.name, stated(each) ?? 'always']));
  const strictest = (all) => ['never', 'conditional'].find((each) => all.includes(each)) ?? 'always';
  const supportOf = (type) => {
    if (type.kind === 'parameter') return 'conditional';
    if (type.kind === 'function') return 'never';
    if (isInterface(type)) return 'always';
    if (unorderedClasses.includes(type.name)) return constraint === 'equality' ? 'always' : 'never';
    const own = support.get(type.name) ?? 'conditional';
    return own === 'conditional' ? strictest(type.arguments.map(supportOf)) : own;
  };
  for (let round = 0; round <= 2 * declarations.length; round++) {
    for (const each of declarations) {
      const own = stated(each) ? [stated(each)] : fieldsIn(each).map(supportOf);
      support.set(each.name, strictest([...own, each.parameterAttributes ? 'conditional' : 'always']));
    }
  }
  return supportOf(subject) === 'always';
}

test.each(['equality', 'comparison'])('%s agrees with inference by fixed point', (constraint) => {
  const expected = subjects.map((type) => inferred(type, constraint));
  expect(subjects.map((type) => meets(type, constraint))).toEqual(expected);
  const accepted = expected.filter(Boolean).length / expected.length;
  expect(accepted).toBeGreaterThan(0.2);
  expect(accepted).toBeLessThan(0.8);
});

test('no generated declaration has a structural attribute that its fields break', () => {
  expect(subjects.flatMap((type) => [...typesIn(type)]).filter((type) => !keepsItsPromises(type))).toEqual([]);
});
