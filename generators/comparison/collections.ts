import { times } from '../dice.ts';
import { call } from '../language/forms/calls.ts';
import { sequence } from '../language/forms/control.ts';
import { read } from '../language/forms/data.ts';
import { letIn } from '../language/forms/matching.ts';
import { observe } from '../language/forms/observe.ts';
import { inSettings, type Source } from '../language/random/source.ts';
import type { Recipe } from '../language/scripted.ts';
import { core, scalar, type Type } from '../language/types.ts';
import { intValue, type Value } from '../language/values.ts';
import { isNone } from './hazards.ts';
import { appliedTo, type KeyOperation, listsOf } from './keyOperation.ts';
import { leavesOf, objectsIn, randomCustom } from './leaves.ts';
import { chosen, type Trial, type TrialOptions, trialFeatures, trialRecipe, valuesFunction } from './trials.ts';
import { randomType, type TypeSource } from './types.ts';
import { affordable, isNaNValue, isNullString, nearValues } from './values.ts';

/** Stands for keys that are many and cheap to compile. Trees rotate, and sorts leave insertion sort, only with many. */
const smallInt = scalar('int');

/** Programs that put nearly equal values through library functions that sort them or use them as keys. */
export function collectionRecipe(options: TrialOptions): Recipe {
  const recipe = trialRecipe({
    ...options,
    types: [randomKey],
    draw: (source, type) => keyTrial(source, type, options),
  });
  return { ...recipe, features: trialFeatures(options) };
}

function randomKey(source: TypeSource): Type {
  return source.dice.either<Type>(
    [3, () => smallInt],
    // Its hashes collide, and its order is not that of its fields.
    [source.ordered ? 1 : 4, () => randomCustom(source)],
    [6, () => randomType(source, 0)],
    [9, () => randomType(source, 1)],
    [2, () => randomType(source, 2)],
  );
}

function randomKeys({ dice }: Source, type: Type): Value[] {
  if (type === smallInt) return times(dice.between(20, 40), () => intValue(dice.between(-20, 39)));
  // A few neighbours seldom hold the one pair of a scalar's values that a compiler has in the wrong order.
  const leaves = leavesOf(type).filter((each) => !isNaNValue(each) && !isNullString(each));
  if (leaves.length > 0 && dice.chance(75)) return dice.shuffle([...leaves, ...dice.some(leaves, 3)]);
  return affordable(nearValues({ dice, nan: false, nulls: dice.chance(20) }, type, dice.between(6, 18), 15), 5);
}

function keyTrial(source: Source, type: Type, options: TrialOptions): Trial {
  const drawn = randomKeys(source, type);
  // An option would otherwise be sorted only when its hazard is wanted, or by luck.
  const sparesNone = options.hazards.includes('none-element') && source.wanted !== 'none-element';
  const sample = { type, values: sparesNone && !drawn.every(isNone) ? drawn.filter((each) => !isNone(each)) : drawn };
  const list = valuesFunction(source, sample);
  const lists = listsOf(() => call(list));
  const variable = (name: string) => ({ name, type: core('list', type) });
  const operations = chosen(source, options.operations, sample, 6) as KeyOperation[];
  const observations = operations.map((operation) => {
    const body = appliedTo(operation, (name) => read(variable(name)));
    const heading = `${operation.label} ${operation.tag}`;
    return observe(heading, inSettings(source, body, source.dice.chance(12) ? 1 : 0));
  });
  const body = (['ys', 'xs', 'all'] as const)
    .filter((name) => operations.some((each) => each.lists.includes(name)))
    .reduce(
      (inner, name) => letIn(variable(name), lists[name], inner),
      inSettings(source, sequence(observations), source.dice.pick([0, 2, 3, 3, 4])),
    );
  return { statement: { label: 'keys', body }, definitions: [...objectsIn(type), list] };
}
