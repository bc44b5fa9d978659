import { join } from 'node:path';
import { expect, test } from 'vitest';
import { stringify } from 'yaml';
import { loadCatalogue } from '../../corpus/catalogue.ts';
import { folderWith } from '../../corpus/testing/folder.ts';
import { loadBaseline } from './baseline.ts';

const names = {
  catalogue: loadCatalogue(),
  caseOf: (id) => (id === 't/kept' ? { id, source: 'let a = 1' } : undefined),
  properties: [{ id: 'generated/t/kept', features: ['kept'] }],
};
const settings = { claim: { language: '10.0', proposals: [] }, optimize: true, debug: false };
const retired = { ids: ['t/gone', 'generated/t/gone'], tags: ['gone'] };

function load(entry, known) {
  const text = stringify({ format: 1, known: [{ reason: 'Crashes', mismatches: [{ kind: 'crash' }], ...entry }] });
  return loadBaseline(join(folderWith({ 'known.yaml': text }), 'known.yaml'), names, settings, known).entries;
}

test.each([
  { id: 't/gone' },
  { id: 'generated/t/gone', features: ['kept'], case: 't/kept' },
  { id: 'generated/t/kept', features: ['kept', 'gone'], case: 't/kept' },
  { id: 'generated', features: ['gone'], case: 't/kept' },
])('an entry with a retired name loads and has no effect: %j', (entry) => {
  expect(load(entry, retired)).toEqual([]);
  expect(() => load(entry, { ids: [], tags: [] })).toThrow(/gone/);
});

test('an entry whose case is retired still holds, with no program to show that it is stale', () => {
  const entry = { id: 'generated/t/kept', features: ['kept'], case: 't/gone' };
  expect(load(entry, retired)).toMatchObject([{ id: 'generated/t/kept', pin: undefined }]);
});
