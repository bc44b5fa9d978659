import { expect, test } from 'vitest';
import { loadCatalogue } from '../../../corpus/catalogue.ts';
import { loadRetired } from '../../../corpus/retired.ts';
import { checkIndex, currentEdition, editionOf } from '../../plan/editions.ts';
import { loadSuite } from '../../plan/suite.ts';
import { describeCase } from './describe.ts';
import { droppedNames, droppedRequirements, updated } from './update.ts';

const { catalogue, cases, properties } = loadSuite([], loadCatalogue());
const requirementIds = catalogue.requirements.map(({ id }) => id);

// Generating every property's programs is for the slow tier. Here the index is believed about their digests.
test('the index has every case as it is, and every property with its tags', () => {
  const today = new Map([
    ...cases.map((each) => [each.id, describeCase(each)]),
    ...properties.map(({ id, features }) => [id, { ...checkIndex.checks[id], tags: features }]),
  ]);
  const { checks, requirements } = updated(checkIndex, today, requirementIds);
  const outdated = Object.keys({ ...checks, ...checkIndex.checks }).filter(
    (id) => JSON.stringify(checks[id]) !== JSON.stringify(checkIndex.checks[id]),
  );
  const hint = 'corpus/index.json is out of date: run `npm run index`';
  expect(outdated, hint).toEqual([]);
  expect(checkIndex.requirements, hint).toEqual(requirements);
});

test('every id and tag of a release is still there, or is retired', () => {
  const dropped = droppedNames(checkIndex, [...cases, ...properties], loadRetired());
  expect(dropped, 'restore these names, or add them to corpus/retired.yaml').toEqual({ ids: [], tags: [] });
  expect(droppedRequirements(checkIndex, requirementIds), 'restore these requirements').toEqual([]);
});

test('only the portable profile counts a change to the portable form of a check', () => {
  for (const [id, { edition, full }] of Object.entries(checkIndex.checks)) {
    const editions = [undefined, 'portable', 'full', 'checker'].map((profile) => editionOf(id, profile));
    expect(editions).toEqual([edition, edition, full.edition, full.edition]);
  }
  expect(editionOf('not/indexed', 'full')).toBe(currentEdition);
});

test('a retired id is not used again', () => {
  const { ids } = loadRetired();
  expect([...cases, ...properties].filter(({ id }) => ids.includes(id))).toEqual([]);
});
