import { scripted } from '../language/scripted.ts';
import type { Property } from '../property.ts';
import { arithmeticRecipe, formulaRecipe } from './calculations.ts';
import { equivalenceRecipe } from './equivalence.ts';
import { erasureRecipe } from './erasure.ts';
import { moduleRecipe } from './moduleProbes.ts';
import { operandRecipe } from './operands.ts';

export const properties: readonly Property[] = [
  {
    id: 'generated/measures/unit-equivalence',
    title: 'Two spellings are the same unit exactly when their normal forms agree',
    requirement: 'measures.equivalence',
    ...scripted(equivalenceRecipe),
  },
  {
    id: 'generated/measures/arithmetic',
    title: 'Arithmetic has the unit that its operators give it, and the value that it has without units',
    requirement: 'measures.arithmetic',
    ...scripted(arithmeticRecipe),
  },
  {
    id: 'generated/measures/operand-units',
    title: 'Adding, subtracting, taking a remainder and comparing need both operands in one unit',
    requirement: 'measures.arithmetic',
    ...scripted(operandRecipe),
  },
  {
    id: 'generated/measures/generic-functions',
    title: 'A function with inferred units accepts exactly the arguments that its body would',
    requirement: 'measures.generalization',
    ...scripted(formulaRecipe),
  },
  {
    id: 'generated/measures/erasure',
    title: 'At run time a number with a unit is the plain number',
    requirement: 'measures.erased-values',
    unportable: ['reflection', 'nested-reflection'],
    ...scripted(erasureRecipe),
  },
  {
    id: 'generated/measures/measure-module',
    title: 'tag, untag, retag and map change the unit, and only map changes the number',
    requirement: 'measures.module-functions',
    proposal: 'measure-module',
    ...scripted(moduleRecipe),
  },
];
