import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { loadCatalogue } from '../corpus/catalogue.ts';
import { parseMarkers } from '../corpus/markers.ts';
import { settingTags } from './language/settings/settings.ts';
import { properties } from './properties.ts';
import { parametersFor, programAt } from './property.ts';

const { requirements } = loadCatalogue();
const indexes = (count) => Array.from({ length: count }, (_, index) => index + 1);
const textsOf = ({ source, files = {}, library = {} }) => [source, ...Object.values({ ...files, ...library })];

describe.each(properties)('$id', (property) => {
  test('names a requirement of its area', () => {
    expect(requirements.map(({ id }) => id)).toContain(property.requirement);
    expect(property.id.split('/').slice(0, 2)).toEqual(['generated', property.requirement.split('.')[0]]);
  });

  test('gives the same program for the same seed, and others for another', () => {
    const texts = (seed) => indexes(3).map((index) => textsOf(programAt(property, seed, index)));
    expect(texts(7)).toEqual(texts(7));
    expect(texts(7)).not.toEqual(texts(8));
  });

  // Which settings a property reaches is for `npm run pairs` to say.
  test('reaches every feature that it declares, and no other', () => {
    const missing = new Set(property.features.filter((tag) => !settingTags.includes(tag)));
    for (let index = 1; index <= 1000 && missing.size > 0; index++) {
      const { features } = programAt(property, 1, index);
      expect(property.features).toEqual(expect.arrayContaining(features));
      for (const tag of features) missing.delete(tag);
    }
    expect([...missing]).toEqual([]);
  });

  test('keeps most programs to one file', () => {
    const several = indexes(25).filter((index) => textsOf(programAt(property, 1, index)).length > 1);
    expect(several.length).toBeLessThan(25 / 2);
  });

  test('shrinks through well-formed programs to a short one, in no setting', () => {
    for (const index of indexes(3)) {
      const seen = [];
      const alwaysFails = fc.property(property.programs, (program) => seen.push(program) < 0);
      const [smallest] = fc.check(alwaysFails, parametersFor(property, 1, index)).counterexample;
      expect(seen.flatMap(textsOf).flatMap((text) => parseMarkers(text).malformed)).toEqual([]);
      expect(property.features).toEqual(expect.arrayContaining(seen.flatMap(({ features }) => features)));
      expect(textsOf(smallest).join('').trimEnd().split('\n').length).toBeLessThanOrEqual(20);
      expect(smallest.features.filter((tag) => settingTags.includes(tag))).toEqual([]);
    }
  });
});
