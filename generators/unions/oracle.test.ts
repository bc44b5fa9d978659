import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { holds, parseConditions } from '../../corpus/claim.ts';
import { rolled } from '../dice.ts';
import { constructorsOf } from '../language/constructors.ts';
import { literal } from '../language/forms/data.ts';
import { pureValue } from '../language/interpreter.ts';
import { sourceOf } from '../language/random/source.ts';
import { declared, int } from '../language/types.ts';
import { clash, fieldName, generatedProposal, refusals, userDefinedProposal } from './oracle.ts';
import { readIs } from './reads.ts';
import { anyCases, randomSubject, valuesOf } from './subjects.ts';

const subjects = fc.sample(
  rolled((dice) => {
    const union = randomSubject(sourceOf(dice, undefined, []), { caseCounts: anyCases, corePercent: 10 });
    return { union, values: valuesOf(dice, union), names: constructorsOf(union).map(({ name }) => `Is${name}`) };
  }),
  { seed: 1, numRuns: 100 },
);
const claims = ['8.0', '9.0', '10.0'].flatMap((language) =>
  [[], [generatedProposal], [userDefinedProposal]].map((proposals) => ({ language, proposals })),
);

const union = (names, { access, augmentation = true } = {}) =>
  declared({
    kind: 'union',
    name: 'Subject',
    cases: names.map((name) => ({ name, fields: [] })),
    attributes: [`DefaultAugmentation(${augmentation})`],
    access,
    secluded: true,
  });

const errorsUnder = (claim, ...use) =>
  refusals(...use)
    .filter(({ when }) => when.length === 0 || holds(parseConditions(when.join(', ')), claim))
    .map(({ code }) => code ?? 'any');

describe('refusals', () => {
  // Each row is a statement of RFC FS-1079 or of fslang-suggestions#1394.
  test.each([
    ['two cases', union(['A', 'B']), false, '9.0', [], []],
    ['two cases before F# 9', union(['A', 'B']), false, '8.0', [], ['FS0039']],
    ['private cases, inside', union(['A', 'B'], { access: 'private' }), false, '9.0', [], []],
    ['private cases, outside', union(['A', 'B'], { access: 'private' }), true, '9.0', [], ['FS0491']],
    ['internal cases, outside', union(['A', 'B'], { access: 'internal' }), true, '9.0', [], []],
    ['no augmentation', union(['A', 'B'], { augmentation: false }), false, '10.0', [], ['FS0039']],
    ['no such case', union(['Ab', 'B']), false, '10.0', [], ['FS0039']],
    ['one case', union(['A']), false, '10.0', [], ['FS0039']],
    ['one case, generated', union(['A']), false, '10.0', [generatedProposal], []],
    ['one case, generated, before F# 9', union(['A']), false, '8.0', [generatedProposal], ['FS0039']],
    ['one private case, generated', union(['A'], { access: 'private' }), true, '9.0', [generatedProposal], ['any']],
    ['one case, user-defined', union(['A']), false, '10.0', [userDefinedProposal], ['FS0039']],
  ])('IsA with %s', (_, union, outside, language, proposals, errors) => {
    expect(errorsUnder({ language, proposals }, union, 'IsA', outside)).toEqual(errors);
  });

  test('ask for one error at most under any claim, and only an only case heeds a proposal', () => {
    for (const { union, names } of subjects) {
      for (const property of [names[0], 'IsMissing']) {
        for (const claim of claims) {
          const errors = errorsUnder(claim, union, property, true);
          expect(errors.length).toBeLessThanOrEqual(1);
          if (names.length > 1) expect(errors).toEqual(errorsUnder({ ...claim, proposals: [] }, union, property, true));
        }
      }
    }
  });
});

test('the answers of all Is properties make the identity matrix', () => {
  for (const { names, values } of subjects) {
    expect(names.map((name) => values.map((value) => pureValue(readIs(name, 'plain', literal(value))).name))).toEqual(
      names.map((_, row) => names.map((_, column) => String(row === column))),
    );
  }
});

test.each([
  [union(['A', 'B']), 'IsB', 'always'],
  [union(['A', 'B'], { access: 'private' }), 'IsB', 'always'],
  [union(['A', 'B'], { augmentation: false }), 'IsB', 'never'],
  [union(['A', 'B']), 'Isb', 'never'],
  [union(['A']), 'IsA', 'unless-user-defined'],
  [union(['A'], { augmentation: false }), 'IsA', 'never'],
])('clash %#', (union, member, expected) => {
  expect(clash(union, member)).toBe(expected);
});

test('an unnamed field is Item when alone, and otherwise counts from 1', () => {
  expect(fieldName({ name: 'A', fields: [int] }, 0)).toBe('Item');
  expect([0, 1].map((at) => fieldName({ name: 'A', fields: [int, int], labels: ['z'] }, at))).toEqual(['z', 'Item2']);
});
