import type { Claim } from '../../corpus/claim.ts';
import type { Source } from '../language/random/source.ts';
import type { Recipe } from '../language/scripted.ts';
import type { Script } from '../language/terms.ts';
import {
  aboutSubject,
  coreFeatures,
  type Features,
  optionalFeatures,
  severalCaseFeatures,
  shapeFeatures,
  singleCaseFeatures,
} from './features.ts';
import { declareNames, lookUpNames } from './isNames.ts';
import { readEachCase, readTags } from './isValues.ts';
import {
  constraintBehindASignature,
  knownWhenBuilt,
  knownWhenDeclared,
  knownWhenRun,
  readsOnAReference,
} from './known.ts';
import { generatedProposal, userDefinedProposal } from './oracle.ts';
import { reflectOn } from './reflection.ts';
import { isRules, keepsCasesHidden } from './rules.ts';
import { anyCases, mostlyOneCase, randomSubject, severalCases } from './subjects.ts';

const lookupTags = ['missing-property', 'out-of-reach'];
const memberTags = ['reserved-name', 'own-property', 'own-method', 'own-static'];

/** The least claim of a property that applies from F# 9. */
const fromNine = (...proposals: string[]): Claim => ({ language: '9.0', proposals });

function isRecipe(draw: (source: Source) => Script, features: Features, tags: readonly string[], sure?: Claim): Recipe {
  return {
    draw,
    features: [...Object.keys(features), ...tags],
    ...aboutSubject(features),
    ...isRules(sure),
    known: knownWhenDeclared,
  };
}

export const valueRecipe: Recipe = {
  ...isRecipe(
    (source) =>
      readEachCase(
        source,
        randomSubject(source, {
          caseCounts: severalCases,
          augmented: true,
          corePercent: 20,
          sharing: true,
          secludedPercent: 30,
        }),
      ),
    { ...shapeFeatures, ...severalCaseFeatures, ...coreFeatures },
    readTags,
    fromNine(),
  ),
  known: knownWhenRun,
  isRecent: true,
};

const anyUnion = { caseCounts: anyCases, secludedPercent: 65 };
const anyUnionFeatures = { ...shapeFeatures, ...severalCaseFeatures, ...optionalFeatures };

export const visibilityRecipe: Recipe = {
  ...isRecipe((source) => lookUpNames(source, randomSubject(source, anyUnion)), anyUnionFeatures, lookupTags),
  known: knownWhenBuilt,
};

export const clashRecipe: Recipe = {
  ...isRecipe(
    (source) => declareNames(source, randomSubject(source, anyUnion), ['never'], false),
    anyUnionFeatures,
    memberTags,
  ),
  known: { ...knownWhenDeclared, 'is-on-a-reference': { percent: 0, isIn: readsOnAReference } },
};

const reflectionFeatures = { ...shapeFeatures, ...severalCaseFeatures, ...singleCaseFeatures, ...coreFeatures };

export const reflectionRecipe: Recipe = {
  // Reflection on .NET finds cases by helpers that DefaultAugmentation(false) turns off, so its answer there is doubtful.
  draw: (source) =>
    reflectOn(
      source,
      randomSubject(source, {
        caseCounts: anyCases,
        augmented: true,
        corePercent: 25,
        equalityPercent: 30,
        secludedPercent: 30,
      }),
    ),
  features: Object.keys(reflectionFeatures),
  isValid: keepsCasesHidden,
  known: knownWhenDeclared,
  ...aboutSubject(reflectionFeatures),
};

const smallUnion = { ...anyUnion, caseCounts: mostlyOneCase };
const smallUnionFeatures = { ...shapeFeatures, ...optionalFeatures };

const singleCaseRecipe: Recipe = isRecipe(
  (source) =>
    source.dice.either(
      [
        2,
        () =>
          readEachCase(source, randomSubject(source, { caseCounts: mostlyOneCase, augmented: true, sharing: true })),
      ],
      [1, () => lookUpNames(source, randomSubject(source, smallUnion))],
      [1, () => declareNames(source, randomSubject(source, smallUnion), ['never'], false)],
    ),
  smallUnionFeatures,
  [...lookupTags, ...memberTags, ...readTags],
  fromNine(generatedProposal),
);

export const generatedRecipe: Recipe = {
  ...singleCaseRecipe,
  known: { ...knownWhenDeclared, 'constraint-behind-a-signature': { percent: 0, isIn: constraintBehindASignature } },
};

export const userDefinedRecipe: Recipe = isRecipe(
  (source) =>
    source.dice.either(
      [3, () => declareNames(source, randomSubject(source, smallUnion), ['never', 'unless-user-defined'], true)],
      [1, () => lookUpNames(source, randomSubject(source, smallUnion))],
    ),
  smallUnionFeatures,
  [...lookupTags, ...memberTags],
  fromNine(userDefinedProposal),
);
