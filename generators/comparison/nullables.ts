import type { Recipe } from '../language/scripted.ts';
import type { Script } from '../language/terms.ts';
import type { Type } from '../language/types.ts';
import { typesOfScript } from '../language/walk.ts';
import { declaredForms, randomDeclared } from './declarations.ts';
import { equalityOperations, hashOperations, orderOperations, relationalOperations } from './pairOperations.ts';
import { pairRecipe } from './pairs.ts';
import { heldTypes } from './samples.ts';
import { randomType, type TypeSource, takesNull } from './types.ts';

/** A type that holds a nullable one, mostly as a field of its own, or is one. */
function randomHolder(outer: TypeSource): Type {
  const source = { ...outer, nullable: true };
  const { dice } = source;
  const field = (wide: boolean): Type => randomType(source, wide ? 0 : dice.pick([0, 1, 1]));
  const type = dice.chance(60) ? randomDeclared(source, dice.pick(declaredForms), field) : randomType(source, 2);
  const held = heldTypes(type);
  return held.length <= 9 && held.some(({ name }) => name === 'nullable') ? type : randomHolder(outer);
}

const all = [...equalityOperations, ...hashOperations, ...orderOperations, ...relationalOperations];

const recipe = pairRecipe({
  // A boxed value may be null, and a call of its methods would draw a warning.
  operations: all.filter(({ tag, hazard }) => !hazard && !/^(equals|gethashcode)-method$/.test(tag)),
  ordered: true,
  hazards: [
    'ref',
    'some-null',
    'some-none-and-some-some',
    'none-in-anonymous-record',
    'unit-array',
    'sbyte-array',
    'null-in-a-comparer',
    'unequal-on-nullable',
  ],
  twins: 25,
  types: [randomHolder],
  nullStrings: 0,
});

/** The annotation is legal without the flag, which only adds warnings. */
const unchecked = 'without-checknulls';
const isUnchecked = ({ statements }: Script): boolean => statements.some(({ label }) => label === unchecked);

export const nullableRecipe: Recipe = {
  ...recipe,
  features: ['nullable', ...declaredForms, 'custom', 'string', 'list', 'array', 'Set', 'Map', 'option', 'tuple'],
  without: ['within-realsig'],
  isValid: (script) =>
    typesOfScript(script).every((type) => type.name !== 'nullable' || type.arguments.every(takesNull)),
  draw(source) {
    const script = recipe.draw(source);
    if (source.wanted !== unchecked) return script;
    return { ...script, statements: script.statements.map((each) => ({ ...each, label: unchecked })) };
  },
  known: { ...recipe.known, [unchecked]: { percent: 8, isIn: isUnchecked } },
  finish: (script, program, listing) => ({
    ...recipe.finish?.(script, program, listing),
    ...(!isUnchecked(script) && { flags: ['--checknulls+'] }),
  }),
};
