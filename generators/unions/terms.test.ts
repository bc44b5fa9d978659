import { expect, test } from 'vitest';
import { recursive } from '../language/types.ts';
import { boolValue, dataValue, intValue, stringValue } from '../language/values.ts';
import { spell } from './terms.ts';

const term = (name, ...parts) => dataValue(recursive('Term'), name, parts);

test.each([
  ['A', term('A')],
  ['B -1', term('B', intValue(-1))],
  ['B "(a)"', term('B', stringValue('(a)'))],
  ['B A', term('B', term('A'))],
  ['B (C true)', term('B', term('C', boolValue(true)))],
  ['B (C 1, "")', term('B', term('C', intValue(1)), stringValue(''))],
])('a value is spelled %s', (text, value) => {
  expect(spell(value)).toBe(text);
});
