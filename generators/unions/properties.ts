import fc from 'fast-check';
import { scripted } from '../language/scripted.ts';
import type { Property } from '../property.ts';
import { withShrink } from '../withShrink.ts';
import {
  anyCases,
  declarations,
  declaredUnions,
  lookups,
  mostlyOneCase,
  reads,
  severalCases,
  withCoreUnions,
} from './arbitraries.ts';
import {
  coreFeatures,
  type Features,
  lookupFeatures,
  memberFeatures,
  ofUnion,
  optionalFeatures,
  routeFeatures,
  severalCaseFeatures,
  shapeFeatures,
  singleCaseFeatures,
  tagsOf,
} from './features.ts';
import { generatedProposal, type Usage, userDefinedProposal } from './model.ts';
import { printReflection } from './reflectionPrinter.ts';
import { smallerUnions, smallerUsages } from './shrink.ts';
import { termRecipe } from './terms.ts';
import { printUsage } from './usagePrinter.ts';

function usagePrograms(
  usages: fc.Arbitrary<Usage>,
  features: Features<Usage>,
  proposal?: string,
): Pick<Property, 'features' | 'programs'> {
  return {
    features: Object.keys(features),
    programs: withShrink(usages, smallerUsages).map((usage) => ({
      ...printUsage(usage, proposal),
      features: tagsOf(features, usage),
    })),
  };
}

const anyUnions = declaredUnions({ caseCounts: anyCases });
const anyUnionFeatures = { ...shapeFeatures, ...severalCaseFeatures, ...optionalFeatures };
// Reflection on .NET finds cases by helpers that DefaultAugmentation(false) turns off, so its answer there is doubtful.
const reflectedUnions = declaredUnions({ caseCounts: anyCases, augmented: true }).map((union) => ({
  ...union,
  structural: true,
}));
const reflectionFeatures = { ...shapeFeatures, ...severalCaseFeatures, ...singleCaseFeatures, ...coreFeatures };

const smallUnions = declaredUnions({ caseCounts: mostlyOneCase });
const smallUnionFeatures = {
  ...ofUnion({ ...shapeFeatures, ...optionalFeatures }),
  ...lookupFeatures,
  ...memberFeatures,
};

export const properties: readonly Property[] = [
  {
    id: 'generated/unions/is-values',
    title: 'An Is property is true on its own case and false on every other',
    requirement: 'unions.is-property',
    language: '>=9.0',
    ...usagePrograms(reads(withCoreUnions(declaredUnions({ caseCounts: severalCases, augmented: true }))), {
      ...ofUnion({ ...shapeFeatures, ...severalCaseFeatures, ...coreFeatures }),
      ...routeFeatures,
    }),
  },
  {
    id: 'generated/unions/is-visibility',
    title: 'An Is property can be named exactly where it exists and its case is accessible',
    requirement: 'unions.is-visibility',
    ...usagePrograms(lookups(anyUnions), { ...ofUnion(anyUnionFeatures), ...lookupFeatures }),
  },
  {
    id: 'generated/unions/is-clash',
    title: 'A member gets FS0023 exactly when it takes the name of an Is property',
    requirement: 'unions.is-clash',
    ...usagePrograms(declarations(anyUnions, { runs: false }), { ...ofUnion(anyUnionFeatures), ...memberFeatures }),
  },
  {
    id: 'generated/unions/reflection',
    title: 'Reflection lists the cases of a union, takes a value of each apart and builds it again',
    requirement: 'unions.reflect-values',
    features: Object.keys(reflectionFeatures),
    programs: withShrink(withCoreUnions(reflectedUnions), smallerUnions).map((union) => ({
      ...printReflection(union),
      features: tagsOf(reflectionFeatures, union),
    })),
  },
  {
    id: 'generated/unions/to-string',
    title: 'The generated ToString spells a value as the expression that builds it',
    requirement: 'unions.to-string',
    ...scripted(termRecipe),
  },
  {
    id: `generated/unions/${generatedProposal}`,
    title: 'An only case has an Is property that is true, visible and reserved like any other',
    requirement: `unions.${generatedProposal}`,
    language: '>=9.0',
    proposal: generatedProposal,
    ...usagePrograms(
      fc.oneof(
        { weight: 2, arbitrary: reads(declaredUnions({ caseCounts: mostlyOneCase, augmented: true })) },
        { weight: 1, arbitrary: lookups(smallUnions) },
        { weight: 1, arbitrary: declarations(smallUnions, { runs: false }) },
      ),
      { ...smallUnionFeatures, ...routeFeatures },
    ),
  },
  {
    id: `generated/unions/${userDefinedProposal}`,
    title: 'An only case has no Is property, and leaves the name to an ordinary member',
    requirement: `unions.${userDefinedProposal}`,
    language: '>=9.0',
    proposal: userDefinedProposal,
    ...usagePrograms(
      fc.oneof(
        { weight: 3, arbitrary: declarations(smallUnions, { runs: true }) },
        { weight: 1, arbitrary: lookups(smallUnions) },
      ),
      smallUnionFeatures,
      userDefinedProposal,
    ),
  },
];
