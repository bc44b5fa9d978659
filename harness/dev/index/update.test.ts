import fc from 'fast-check';
import { expect, test } from 'vitest';
import { droppedNames, droppedRequirements, indexText, updated } from './update.ts';

// A digest is a letter for the check as it is written, and then perhaps one for its portable form.
const checks = (digests, tags) =>
  new Map(Object.entries(digests).map(([id, digest]) => [id, { digest, full: { digest: digest[0] }, uses: [], tags }]));
const stored = (index) => JSON.parse(indexText(index));
const update = (index, digests, tags) => stored(updated(index, checks(digests, tags), []));
const release = (index) => ({ ...index, edition: index.edition + 1 });
const first = { edition: 1, checks: {}, requirements: {} };
const none = { ids: [], tags: [] };

test('a check has the edition since which it has been as it is, whatever it was between releases', () => {
  const states = fc.dictionary(fc.constantFrom('t/a', 't/b', 't/c'), fc.constantFrom('x', 'xp', 'y'));
  const editions = fc.array(fc.array(states, { minLength: 1, maxLength: 4 }), { minLength: 1, maxLength: 4 });
  const property = fc.property(editions, (history) => {
    let index = first;
    const released = {};
    for (const edits of history) {
      for (const digests of edits) index = update(index, digests);
      const last = edits.at(-1);
      expect(update(index, last)).toEqual(index);
      for (const [id, digest] of Object.entries(last)) {
        const since = (was, digest) => ({ digest, edition: was?.digest === digest ? was.edition : index.edition });
        released[id] = { ...since(released[id], digest), full: since(released[id]?.full, digest[0]) };
      }
      expect(Object.keys(index.checks).sort()).toEqual(Object.keys(released).sort());
      for (const id of Object.keys(last)) expect(index.checks[id]).toMatchObject(released[id]);
      index = release(index);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('a released id or tag must be retired to go, and one that no release had may simply go', () => {
  const released = release(update(first, { 't/a': 'x', 't/b': 'x' }, ['old', 'kept']));
  const index = update(released, { 't/a': 'y', 't/b': 'x', 't/c': 'x' }, ['old', 'kept']);
  const today = [{ id: 't/a', features: ['kept'] }];
  expect(droppedNames(index, [...today, { id: 't/b', features: ['old', 'kept'] }], none).tags).toEqual(['old']);
  expect(droppedNames(index, today, none)).toEqual({ ids: ['t/b'], tags: ['kept', 'old'] });
  expect(droppedNames(index, today, { ids: ['t/b'], tags: ['kept', 'old'] })).toEqual(none);
  const later = release(update(index, { 't/a': 'z' }, ['kept']));
  expect(droppedNames(later, today, none)).toEqual({ ids: ['t/b'], tags: ['kept', 'old'] });
});

test('a released requirement cannot go', () => {
  const released = release(stored(updated(first, new Map(), ['t.old'])));
  const index = stored(updated(released, new Map(), ['t.old', 't.new']));
  expect(droppedRequirements(index, ['t.old'])).toEqual([]);
  expect(droppedRequirements(index, ['t.new'])).toEqual(['t.old']);
});
