import { type Dice, times } from '../dice.ts';
import { constructorsOf, itemType } from '../language/constructors.ts';
import type { Source } from '../language/random/source.ts';
import type { Recipe } from '../language/scripted.ts';
import { anonymous, core, declared, int, type Type, tuple } from '../language/types.ts';
import { dataValue, type Value } from '../language/values.ts';
import { type DeclaredForm, declaredForms, formed } from './declarations.ts';
import { anonymousForms } from './features.ts';
import { leavesOf, words } from './leaves.ts';
import { equalityOperations, orderOperations } from './pairOperations.ts';
import { pairTrial } from './pairs.ts';
import { chosen, trialRecipe } from './trials.ts';

const forms = [...declaredForms, ...anonymousForms, 'list', 'array'];

/**
 * Programs on one wide type of integers, with a value for each position that differs from the first only there, and
 * one of each case. Random near-equal pairs seldom differ at just the position where a compiler stops looking.
 */
export const positionRecipe: Recipe = {
  ...trialRecipe({
    operations: [],
    ordered: true,
    hazards: [],
    types: [wideType],
    draw(source, type) {
      const sample = { type, values: valuesOf(source.dice, type) };
      const operations = [equalityOperations, orderOperations].flatMap((all) => chosen(source, all, sample, 2));
      return pairTrial(source, sample, operations);
    },
  }),
  features: forms,
};

function wideType({ dice, fresh }: Source): Type {
  const form = dice.pick([...forms, 'union', 'union', 'record', 'tuple']);
  const labels = dice.some(words, dice.between(9, 12));
  const [fields, struct] = [labels.map(() => int), form.startsWith('struct')];
  if (form === 'list' || form === 'array') return core(form, int);
  if (form.endsWith('tuple')) return tuple(fields, struct);
  if (form.endsWith('anonymous-record'))
    return anonymous(Object.fromEntries(labels.map((each) => [each, int])), struct);
  const names = form.endsWith('union') ? dice.some(words, dice.between(11, 13)) : ['new'];
  const wide = {
    name: dice.pick(names),
    fields,
    labels: names.length > 1 ? labels.map((_, at) => `field${at}`) : labels,
  };
  const cases = names.map((name) => (name === wide.name ? wide : { name, fields: [] }));
  return declared({ ...formed(form as DeclaredForm), name: fresh('T'), cases });
}

function valuesOf(dice: Dice, type: Type): Value[] {
  const cases = itemType(type)
    ? [{ name: 'items', fields: times(dice.between(9, 12), () => int) }]
    : constructorsOf(type);
  return cases.flatMap(({ name, fields }) => {
    const parts = fields.map(() => dice.pick(leavesOf(int)));
    const other = (at: number): Value => dice.pick(leavesOf(int).filter((leaf) => leaf !== parts[at]));
    return [parts, ...fields.map((_, at) => parts.with(at, other(at)))].map((each) => dataValue(type, name, each));
  });
}
