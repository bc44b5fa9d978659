import { scripted } from '../language/scripted.ts';
import type { Property } from '../property.ts';
import { collectionRecipe } from './collections.ts';
import { constraintRecipe } from './constraints.ts';
import { hashedOperations } from './hashedOperations.ts';
import type { HazardName } from './hazards.ts';
import { keyOperations } from './keyOperation.ts';
import { mapOperations } from './mapOperations.ts';
import { differentTypeRecipe, totalOrderRecipe } from './mixedTypes.ts';
import { nullableRecipe } from './nullables.ts';
import { equalityOperations, hashOperations, orderOperations, relationalOperations } from './pairOperations.ts';
import { type PairOptions, pairRecipe } from './pairs.ts';
import { positionRecipe } from './positions.ts';
import { setOperations } from './setOperations.ts';
import { sortOperations } from './sortOperations.ts';
import type { TrialOptions } from './trials.ts';

const overPairs = (options: PairOptions): ReturnType<typeof scripted> => scripted(pairRecipe(options));
const overCollections = (options: TrialOptions): ReturnType<typeof scripted> => scripted(collectionRecipe(options));

const interfaces: readonly HazardName[] = ['typed-interface', 'structural-interface'];
const always: readonly HazardName[] = ['ref', 'some-null', 'bare-null-string'];
const equating: readonly HazardName[] = [...always, 'some-none-and-some-decimal'];
const ordering: readonly HazardName[] = [
  ...always,
  'some-none-and-some-some',
  'none-in-anonymous-record',
  'unit-array',
  'sbyte-array',
];

export const properties: readonly Property[] = [
  {
    id: 'generated/comparison/equality',
    title: 'Values are equal exactly when their cases and all their parts are, and then hash alike',
    requirement: 'comparison.structural-equality',
    ...overPairs({
      operations: [...equalityOperations, ...hashOperations],
      ordered: false,
      hazards: [...equating, ...interfaces],
      twins: 30,
    }),
  },
  {
    id: 'generated/comparison/order',
    title:
      'compare, the relational operators, min and max follow one order: by case, then by the first part that differs',
    requirement: 'comparison.structural-order',
    ...overPairs({
      operations: [...orderOperations, ...relationalOperations],
      ordered: true,
      hazards: [...ordering, ...interfaces, 'relation-on-nan', 'sign-of-text-arrays'],
      twins: 10,
    }),
  },
  {
    id: 'generated/comparison/every-position',
    title: 'Every field, element and case of a wide type counts towards equality and order',
    requirement: 'comparison.structural-order',
    ...scripted(positionRecipe),
  },
  {
    id: 'generated/comparison/nullable-fields',
    title: 'In a field or an item of a nullable type, null equals only null and is below every other value',
    requirement: 'comparison.null',
    language: '>=9.0',
    ...scripted(nullableRecipe),
  },
  {
    id: 'generated/comparison/sorting',
    title: 'Sorting and the extremes of a collection follow structural order',
    requirement: 'comparison.collections',
    ...overCollections({
      operations: keyOperations('sort', sortOperations),
      ordered: true,
      hazards: [...ordering, 'none-element'],
    }),
  },
  {
    id: 'generated/comparison/sets-and-maps',
    title: 'Sets and maps hold each key once, in structural order',
    requirement: 'comparison.collections',
    ...overCollections({
      operations: [...keyOperations('set', setOperations), ...keyOperations('map', mapOperations)],
      ordered: true,
      hazards: ordering,
    }),
  },
  {
    id: 'generated/comparison/hashed-keys',
    title: 'Dictionaries, hash sets and grouping match keys by structural equality',
    requirement: 'comparison.collections',
    ...overCollections({
      operations: keyOperations('hashed', hashedOperations),
      ordered: false,
      hazards: [...equating, 'in-place-intersection', 'repeated-key', 'empty-nullable-key'],
    }),
  },
  {
    id: 'generated/comparison/constraints',
    title: 'A type meets equality and comparison as its attributes and fields allow',
    requirement: 'comparison.conditional-constraints',
    ...scripted(constraintRecipe(3)),
  },
  {
    id: 'generated/comparison/different-types',
    title: 'Behind one interface, values of different types are unequal and have no order',
    requirement: 'comparison.different-types',
    ...scripted(differentTypeRecipe),
  },
  {
    id: 'generated/comparison/cross-type-total-order',
    title: 'The order over several types is antisymmetric and transitive, and unchanged within each',
    requirement: 'comparison.cross-type-total-order',
    proposal: 'cross-type-total-order',
    ...scripted(totalOrderRecipe),
  },
  {
    id: 'generated/comparison/interface-comparison-warning',
    title: 'The warning comes where the comparison constraint is met by an interface, and nowhere else',
    requirement: 'comparison.interface-comparison-warning',
    proposal: 'interface-comparison-warning',
    ...scripted(constraintRecipe(50)),
  },
];
