import { expect, test } from 'vitest';
import { loadCatalogue } from './catalogue.ts';
import { applies } from './claim.ts';
import { expectationOf } from './expectation.ts';
import { builtInCorpus, loadCorpus } from './loadCorpus.ts';
import { plainProgram } from './project.ts';

const catalogue = loadCatalogue();
const cases = loadCorpus([builtInCorpus], catalogue);
const today = { language: '10.0', proposals: [] };
const ids = (items) => items.map(({ id }) => id);
const claims = ['8.0', '9.0', '10.0', '11.0', 'preview'].flatMap((language) =>
  [[], ...ids(catalogue.proposals).map((id) => [id])].map((proposals) => ({ language, proposals })),
);

/** Whether the case expects a diagnostic, under each claim that it applies to. */
const verdicts = (each) =>
  claims
    .filter((claim) => applies(each, claim))
    .map((claim) => expectationOf(each, claim).markers.some(({ required }) => required));

test('every case has a title and a requirement of its area, and applies under some claim', () => {
  const isComplete = (each) =>
    !each.id.endsWith(each.title) &&
    each.requirement?.split('.')[0] === each.id.split('/')[0] &&
    verdicts(each).length > 0;
  expect(ids(cases.filter((each) => !isComplete(each)))).toEqual([]);
});

test('every requirement has a case, and both an accepting and a rejecting one where programs can break it', () => {
  const lacking = catalogue.requirements.filter(({ id, rejects }) => {
    const seen = cases.filter(({ requirement }) => requirement === id).flatMap(verdicts);
    return new Set(seen).size < (rejects ? 2 : 1);
  });
  expect(ids(lacking)).toEqual([]);
});

test.each([
  ['requirement id', catalogue.requirements, ({ id }) => id],
  ['title', cases, ({ title }) => title],
  ['program', cases, (each) => JSON.stringify([plainProgram(each), each.language, each.proposal])],
])('no %s is repeated', (_, items, keyOf) => {
  const keys = items.map(keyOf);
  expect(ids(items.filter((_, at) => keys.indexOf(keys[at]) !== at))).toEqual([]);
});

test('the default claim has at least 400 cases, and 40 in each area', () => {
  const areas = cases.filter((each) => applies(each, today)).map(({ id }) => id.split('/')[0]);
  expect(areas.length).toBeGreaterThanOrEqual(400);
  for (const area of ['patterns', 'unions', 'comparison', 'measures', 'everyday']) {
    expect(areas.filter((each) => each === area).length, area).toBeGreaterThanOrEqual(40);
  }
});

test('a program that prints has its output judged', () => {
  const unjudged = cases.filter(
    (each) =>
      /\bprintfn?\b/.test(each.source) &&
      each.stdout === undefined &&
      !each.throws &&
      !each.under &&
      verdicts(each).includes(false),
  );
  expect(ids(unjudged)).toEqual([]);
});
