import { scripted } from '../language/scripted.ts';
import type { Property } from '../property.ts';
import { generatedProposal, userDefinedProposal } from './oracle.ts';
import {
  clashRecipe,
  generatedRecipe,
  reflectionRecipe,
  userDefinedRecipe,
  valueRecipe,
  visibilityRecipe,
} from './recipes.ts';
import { termRecipe } from './terms.ts';

export const properties: readonly Property[] = [
  {
    id: 'generated/unions/is-values',
    title: 'An Is property is true on its own case and false on every other',
    requirement: 'unions.is-property',
    language: '>=9.0',
    ...scripted(valueRecipe),
  },
  {
    id: 'generated/unions/is-visibility',
    title: 'An Is property can be named exactly where it exists and its case is accessible',
    requirement: 'unions.is-visibility',
    ...scripted(visibilityRecipe),
  },
  {
    id: 'generated/unions/is-clash',
    title: 'A member gets FS0023 exactly when it takes the name of an Is property',
    requirement: 'unions.is-clash',
    ...scripted(clashRecipe),
  },
  {
    id: 'generated/unions/reflection',
    title: 'Reflection lists the cases of a union, takes a value of each apart and builds it again',
    requirement: 'unions.reflect-values',
    ...scripted(reflectionRecipe),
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
    ...scripted(generatedRecipe),
  },
  {
    id: `generated/unions/${userDefinedProposal}`,
    title: 'An only case has no Is property, and leaves the name to an ordinary member',
    requirement: `unions.${userDefinedProposal}`,
    language: '>=9.0',
    proposal: userDefinedProposal,
    ...scripted(userDefinedRecipe),
  },
];
