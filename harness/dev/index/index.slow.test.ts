import { expect, test } from 'vitest';
import { properties } from '../../../generators/properties.ts';
import { checkIndex } from '../../plan/editions.ts';
import { describeProperty } from './describe.ts';
import { entryFor } from './update.ts';

test.each(properties)('the index has the programs of $id as they are', (property) => {
  const entry = entryFor(checkIndex, property.id, describeProperty(property));
  expect(checkIndex.checks[property.id], 'corpus/index.json is out of date: run `npm run index`').toEqual(entry);
});
