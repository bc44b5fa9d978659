import { constructorsOf } from '../../language/constructors.ts';
import { conditional, tryWith } from '../../language/forms/control.ts';
import { construct } from '../../language/forms/data.ts';
import { forEach, letIn, matching, places } from '../../language/forms/matching.ts';
import { anyOf, type Pattern, patternsIn, variablesOf, wildcard } from '../../language/patterns.ts';
import { cover, type PatternSource, randomPattern, respelled, withVariable } from '../../language/random/patterns.ts';
import { inBuilder } from '../../language/random/source.ts';
import type { Expression, Rule } from '../../language/terms.ts';
import { bool, core, int, sameType, type Type, tuple, unit } from '../../language/types.ts';
import { isSettled } from '../../patterns/validity.ts';
import type { Construct, Context } from '../context.ts';
import { canBeMutable } from '../traits.ts';
import { randomRaise } from './effects.ts';

function patternSource({ source }: Context): PatternSource {
  return {
    dice: source.dice,
    forms: ['and', 'active'].filter((form) => source.weight(form, 1) > 0 && source.dice.chance(35)),
  };
}

/** The pattern with variables in it, and a body that has them in scope. */
function ruleOf(context: Context, drafted: Pattern, type: Type, mayGuard = false): Rule {
  const { source } = context;
  let pattern = respelled(source.dice, drafted);
  for (let count = source.dice.between(0, 2); count > 0; count--) {
    const bound = source.dice.pick(patternsIn(pattern)).type;
    if (bound.declaration?.kind !== 'exceptions')
      pattern = withVariable(source.dice, pattern, source.variable(bound)) ?? pattern;
  }
  const inside = context.with(...variablesOf(pattern));
  // Whether a failed guard is tried again with the next alternative is unclear.
  const isGuarded = mayGuard && patternsIn(pattern).every(({ kind }) => kind !== 'or');
  return { pattern, guard: isGuarded ? inside.of(bool) : undefined, body: inside.of(type) };
}

/** Rules that are mostly complete, some after a guarded one. */
export function rulesOf(context: Context, subject: Type, type: Type): Rule[] {
  const { dice } = context.source;
  const patterns = cover(patternSource(context), subject, dice.between(2, 4));
  const kept = patterns.length > 4 ? [...patterns.slice(0, 3), wildcard(subject)] : patterns;
  const rules = (kept.length > 1 && dice.chance(6) ? kept.slice(0, -1) : kept).map((each) =>
    ruleOf(context, each, type),
  );
  if (!dice.chance(50)) return rules;
  const guarded = ruleOf(context, randomPattern(patternSource(context), subject, 2), type, true);
  return rules.toSpliced(dice.between(0, rules.length - 1), 0, guarded);
}

function subjectOf({ anyType, source }: Context): Type {
  if (source.dice.chance(12)) return tuple([anyType(), anyType()]);
  return (
    [anyType(), anyType(), anyType()].find((type) => constructorsOf(type).length > 0 && type.name !== 'bool') ?? int
  );
}

export function randomMatch(context: Context, type: Type): Expression | undefined {
  const { source, of } = context;
  const subject = subjectOf(context);
  const rules = rulesOf(context, subject, type);
  if (!isSettled({ type: subject, rules }, true)) return undefined;
  if (subject.kind === 'tuple' && !subject.struct && source.dice.chance(70)) {
    return matching(
      places['match-items'],
      construct(
        subject,
        'new',
        subject.arguments.map((each) => of(each)),
      ),
      rules,
    );
  }
  return placed(context, source.dice.pick(['match', 'match', 'match-bang', 'function']), of(subject), rules);
}

function placed(
  { source }: Context,
  place: keyof typeof places,
  input: Expression,
  rules: readonly Rule[],
): Expression {
  const match = matching(places[place], input, rules);
  return place.endsWith('bang') ? inBuilder(source, match, true) : match;
}

/** One pattern that takes every value, or nearly. */
export function binderRule(context: Context, subject: Type, type: Type): Rule {
  const patterns = cover({ dice: context.source.dice, forms: [] }, subject, 2.5);
  return ruleOf(context, patterns.length < 4 ? anyOf(patterns) : wildcard(subject), type);
}

export const matchingConstructs: readonly Construct[] = [
  { name: 'match', weight: 12, draw: randomMatch },
  {
    name: 'let',
    weight: 7,
    draw(context, type) {
      const bound = context.anyType();
      const variable = context.source.variable(bound, canBeMutable(bound) && context.source.dice.chance(50));
      return letIn(variable, context.of(bound), context.with(variable).of(type));
    },
  },
  {
    name: 'binder',
    weight: 3,
    draw(context, type) {
      const subject = subjectOf(context);
      const place = context.source.dice.pick(['let', 'let-bang', 'fun', 'parameter'] as const);
      return placed(context, place, context.of(subject), [binderRule(context, subject, type)]);
    },
  },
  {
    name: 'for',
    weight: 12,
    draw(context, type) {
      if (!sameType(type, unit)) return undefined;
      const item = context.anyType();
      const { pattern, body } = binderRule(context, item, unit);
      return forEach(pattern, context.of(core(context.source.dice.pick(['list', 'list', 'array']), item)), body);
    },
  },
  {
    name: 'try',
    weight: 3,
    draw(context, type) {
      const { world, source, of } = context;
      const raising = conditional(of(bool), randomRaise(context, type), of(type));
      // A handler's guard may run twice, once as a filter.
      const patterns = cover({ dice: source.dice, forms: [] }, world.exceptions, 2).slice(0, 3);
      const rules = patterns.map((pattern) => ruleOf(context, pattern, type));
      return tryWith(source.dice.chance(70) ? raising : of(type), rules);
    },
  },
];
