import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { loadCatalogue } from '../corpus/catalogue.ts';
import { times } from './dice.ts';
import { settingTags } from './language/settings/settings.ts';
import { properties } from './properties.ts';
import { parametersFor, programAt } from './property.ts';

const { requirements } = loadCatalogue();
const textsOf = ({ source, files = {}, library = {} }) => [source, ...Object.values({ ...files, ...library })];
const programsOf = (property, seed, count) => times(count, (at) => programAt(property, seed, at + 1));
const hasSeveralFiles = (program) => textsOf(program).length > 1;

const defaultRun = new Map(properties.map((property) => [property, programsOf(property, 1, 25)]));
const allPrograms = [...defaultRun.values()].flat();

describe.each(properties)('$id', (property) => {
  const programs = defaultRun.get(property);

  test('names a requirement of its area', () => {
    expect(requirements.map(({ id }) => id)).toContain(property.requirement);
    expect(property.id.split('/').slice(0, 2)).toEqual(['generated', property.requirement.split('.')[0]]);
  });

  test('gives the same program for the same seed, and others for another', () => {
    expect(programsOf(property, 1, 3)).toEqual(programs.slice(0, 3));
    expect(programsOf(property, 2, 3).map(textsOf)).not.toEqual(programs.slice(0, 3).map(textsOf));
  });

  // The slow tier looks for the rest.
  test('reaches most of its features in a default run', () => {
    const own = property.features.filter((tag) => !settingTags.includes(tag));
    const reached = own.filter((tag) => programs.some(({ features }) => features.includes(tag)));
    expect(reached.length).toBeGreaterThan(own.length / 2);
  });

  test('keeps most programs to one file', () => {
    expect(programs.filter(hasSeveralFiles).length).toBeLessThan(programs.length / 2);
  });

  test('shrinks to a short program, in no setting', () => {
    for (const index of [1, 2, 3, 4, 5]) {
      const alwaysFails = fc.property(property.programs, () => false);
      const [smallest] = fc.check(alwaysFails, parametersFor(property, 1, index)).counterexample;
      expect(textsOf(smallest).join('').trimEnd().split('\n').length).toBeLessThanOrEqual(20);
      expect(smallest.features.filter((tag) => settingTags.includes(tag))).toEqual([]);
    }
  });
});

test('a default run reaches every setting', () => {
  const reached = new Set(allPrograms.flatMap(({ features }) => features));
  expect(settingTags.filter((tag) => !reached.has(tag))).toEqual([]);
});

test('a candidate that takes only one file gets at least 70% of a default run', () => {
  expect(allPrograms.filter(hasSeveralFiles).length / allPrograms.length).toBeLessThanOrEqual(0.3);
});

// `features` holds only declared tags. `pairs` holds what the printer gave, so a forgotten declaration shows there.
test('each construct that is printed has a tag that some property declares, so that a baseline can name it', () => {
  const untagged = ['Choice-pattern', 'Result-pattern', 'Set.ofList', 'System.Nullable', 'is'];
  const declared = new Set([...properties.flatMap(({ features }) => features), ...untagged]);
  const printed = new Set(allPrograms.flatMap(({ pairs }) => pairs.map((pair) => pair.split(' ')[0])));
  expect([...printed].filter((tag) => !declared.has(tag) && !/^FS\d{4}$/.test(tag))).toEqual([]);
});
