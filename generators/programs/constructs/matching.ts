import { constructorsOf } from '../../language/constructors.ts';
import { conditional, tryWith } from '../../language/forms/control.ts';
import { construct, integer, read } from '../../language/forms/data.ts';
import { forEach, letIn, matching, places } from '../../language/forms/matching.ts';
import { relation } from '../../language/forms/operators.ts';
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
    forms: ['recent', ...['and', 'active'].filter((form) => source.dice.chance(source.weight(form, 30)))],
  };
}

function withVariables({ source }: Context, drafted: Pattern): Pattern {
  let pattern = respelled(source.dice, drafted);
  for (let count = source.dice.between(0, 2); count > 0; count--) {
    const { type } = source.dice.pick(patternsIn(pattern).filter((_, at, all) => at > 0 || all.length < 3));
    if (type.declaration?.kind === 'exceptions') continue;
    pattern = withVariable(source.dice, pattern, source.variable(type)) ?? pattern;
  }
  return pattern;
}

// Whether a failed guard is tried again with the next alternative is unclear.
const hasNoAlternatives = (pattern: Pattern): boolean => patternsIn(pattern).every(({ kind }) => kind !== 'or');

function ruleOf(context: Context, drafted: Pattern, type: Type, mayGuard = false): Rule {
  const pattern = withVariables(context, drafted);
  const inside = context.with(...variablesOf(pattern));
  const guard = mayGuard && hasNoAlternatives(pattern) ? inside.of(bool) : undefined;
  return { pattern, guard, body: inside.of(type) };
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

/** A handler's guard may run twice, once as a filter, so it has no effect. */
export function handlerRules(context: Context, body: (inside: Context) => Expression): Rule[] {
  const { source, world } = context;
  const patterns = cover(patternSource(context), world.exceptions, 3).slice(0, 2);
  return [...patterns, ...(source.dice.chance(50) ? [wildcard(world.exceptions)] : [])].map((drafted): Rule => {
    const pattern = withVariables(context, drafted);
    const number = variablesOf(pattern).find(({ type }) => sameType(type, int));
    const guard = number && hasNoAlternatives(pattern) ? relation('less', read(number), integer(2)) : undefined;
    return { pattern, guard, body: body(context.with(...variablesOf(pattern))) };
  });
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
      const { source, of } = context;
      const raising = conditional(of(bool), randomRaise(context, type), of(type));
      return tryWith(
        source.dice.chance(70) ? raising : of(type),
        handlerRules(context, (inside) => inside.of(type)),
      );
    },
  },
];
