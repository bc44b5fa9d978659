import { times } from '../dice.ts';
import { raise, sequence, tryWith } from '../language/forms/control.ts';
import { construct, integer, literal, nothing, read } from '../language/forms/data.ts';
import { forEach, matching, places } from '../language/forms/matching.ts';
import { moduleBinding } from '../language/forms/moduleBinding.ts';
import { guarded, identify, observe } from '../language/forms/observe.ts';
import { apply, operation } from '../language/forms/operation.ts';
import { relation } from '../language/forms/operators.ts';
import {
  anyOf,
  bind,
  binding,
  type Pattern,
  patternsIn,
  test,
  type Variable,
  variablesOf,
  wildcard,
} from '../language/patterns.ts';
import { scalarNames } from '../language/random/constants.ts';
import { respelled, withVariable } from '../language/random/patterns.ts';
import { inBuilder, inSettings, type Source } from '../language/random/source.ts';
import { type OptionalType, randomExceptions, randomScalar, randomType } from '../language/random/types.ts';
import { randomValue, valueNear } from '../language/random/values.ts';
import type { Expression, Rule, Script, Statement } from '../language/terms.ts';
import { bool, core, int, scalar, type Type, tuple, typesIn, unit } from '../language/types.ts';
import { distinct } from '../language/values.ts';
import { freeVariables } from '../language/walk.ts';
import { hazardsOf, type Rations } from './hazards.ts';
import { type Match, matchesIn } from './matches.ts';
import { type Draft, randomRules } from './randomRules.ts';
import { hasSettledMatches } from './validity.ts';

/** What a match may hold beyond constants, unions, tuples, records, lists, `|` and `as`. */
export type Form = 'enum' | 'array' | 'null' | 'guard' | 'and' | 'active' | 'boxed' | 'exceptions';

/** The places that take one pattern and no guard. */
export const binders = ['let', 'let-bang', 'fun', 'parameter', 'for', 'module-binding'] as const;
export type Place = keyof typeof places | 'for' | 'try' | 'module-binding';

export interface Plan {
  /** Each program draws one of these sets. */
  readonly forms: readonly (readonly Form[])[];
  readonly places: readonly Place[];
  readonly rationed: Rations;
  readonly matches: number;
  /** Further matches on small types, which cost little, and where a fault with one type has nothing to hide behind. */
  readonly smallMatches?: number;
  /** How many values each match is run on, at most. */
  readonly inputs?: number;
  /** Whether a match must get the warning that the property is about. */
  readonly isDue?: (match: Match) => boolean;
}

interface Drawing {
  readonly source: Source;
  readonly plan: Plan;
  readonly forms: readonly Form[];
  readonly label: string;
}

export function randomScript(source: Source, plan: Plan): Script {
  const { dice, wanted } = source;
  const forms = wanted ? plan.forms.flat() : dice.pick(plan.forms);
  const start = plan.inputs ? source.start : undefined;
  const statements = times(plan.matches + (plan.smallMatches ?? 0), (index) => {
    // A known fault has a match and a label to itself.
    const hazard = index === 0 ? wanted : undefined;
    // A check that is lost in some setting shows only where a warning is due.
    const wantsWarning = index >= plan.matches && plan.isDue !== undefined && dice.chance(60);
    for (;;) {
      const statement = randomStatement({ source, plan, forms, label: hazard ?? 'rule' }, index >= plan.matches);
      const alone = { statements: [statement], start };
      if (wantsWarning && !matchesIn(alone).some((match) => plan.isDue?.(match))) continue;
      if (hasSettledMatches(alone) && hazardsOf(alone, plan.rationed).join() === (hazard ?? '')) return statement;
    }
  });
  return { statements, start };
}

function subjectType({ source, plan, forms }: Drawing, place: Place, small: boolean): Type {
  const { dice } = source;
  const kinds = (['enum', 'array', 'boxed'] as const).filter((kind) => forms.includes(kind));
  const attributes = [plan.inputs ? 'NoComparison' : 'NoEquality; NoComparison'];
  const options = { kinds: [...kinds, 'measure'] satisfies OptionalType[], attributes };
  const leaf = (): Type => randomScalar(source, options);
  const inner = (): Type =>
    small
      ? dice.either<Type>(
          [6, () => scalar(dice.pick(scalarNames))],
          [1, () => tuple([leaf(), leaf()], true)],
          [7, () => randomType(source, options, 1)],
        )
      : randomType(source, options, dice.pick([1, 2, 2, 3]));
  if (place !== 'try' && !(forms.includes('exceptions') && dice.chance(4))) return inner();
  return randomExceptions(source, [[inner()], ...times(dice.between(0, 2), () => times(dice.between(0, 2), leaf))]);
}

function randomStatement(drawing: Drawing, small: boolean): Statement {
  const { source, plan, forms, label } = drawing;
  const { dice } = source;
  const picked = dice.pick(plan.places);
  const type = subjectType(drawing, picked, small);
  const place = type.kind === 'tuple' && !type.struct && dice.chance(50) ? 'match-items' : picked;
  const drafts = randomRules({ dice, forms }, type, dice.chance(20) ? 14 : dice.between(3, 9));
  const unguarded = drafts.filter(({ guarded }) => !guarded).map(({ pattern }) => pattern);
  const single = binders.some((binder) => binder === place);
  const gate = { name: source.fresh('gate'), type: int };
  const rules = (single ? [{ pattern: anyOf(unguarded.length > 0 ? unguarded : [wildcard(type)]) }] : drafts).map(
    (draft, index) => finished(drawing, draft, index + 1, gate),
  );
  if (place === 'module-binding') {
    const rule = rules[0] as Rule;
    const value = valueNear(dice, rule.pattern);
    if (!bind(rule.pattern, value)) return randomStatement(drawing, small);
    return { label, body: inSettings(source, moduleBinding(literal(value), rule)) };
  }
  const variables = (place === 'match-items' ? type.arguments : [type]).map((each) => source.variable(each));
  const match = placed(drawing, place, type, variables, rules);
  if (!plan.inputs) return { label, body: match };

  const near = times(plan.inputs, (index) =>
    valueNear(dice, rules[index % (rules.length + 1)]?.pattern ?? wildcard(type), forms.includes('null')),
  );
  const bound = variables.map((variable) => binding(variable));
  const inputs = construct(core('list', type), 'items', distinct(near).map(literal));
  const loop = forEach(
    place === 'match-items' ? test(type, 'new', bound) : (bound[0] as Pattern),
    inputs,
    guarded(label, match),
  );
  const gates = rules.flatMap(({ guard }, at) =>
    guard && freeVariables(guard)[0]?.name === gate.name ? [at + 1] : [],
  );
  const numbers = construct(core('list', int), 'items', [0, ...gates].map(integer));
  return { label, body: gates.length === 0 ? loop : forEach(binding(gate), numbers, loop) };
}

function placed(
  { source, plan }: Drawing,
  place: Exclude<Place, 'module-binding'>,
  type: Type,
  variables: Variable[],
  rules: readonly Rule[],
): Expression {
  const input = place === 'match-items' ? construct(type, 'new', variables.map(read)) : read(variables[0] as Variable);
  const { pattern, body } = rules[0] as Rule;
  const runs = plan.inputs !== undefined;
  const isDue = plan.isDue?.({ type, rules });
  const count = source.dice.pick(runs ? [0, 1, 2, 3, 3] : isDue ? [0, 2, 2, 3, 3, 4] : [0, 0, 1, 2]);
  if (place === 'try') return inSettings(source, tryWith(raise(unit, input), rules), count);
  const items = construct(core('list', type), 'items', [input]);
  if (place === 'for') return inSettings(source, forEach(pattern, items, body), count);
  const match = matching(places[place], input, rules);
  if (!place.endsWith('bang')) return inSettings(source, match, count);
  return inSettings(source, inBuilder(source, match, runs), Math.max(count - 1, 0));
}

const isNull = operation({ code: 'isNull (box $1)', accepts: () => true });

/** Adds what changes no warning: spellings, variables, the guard's condition and the body. */
function finished({ source, plan, label }: Drawing, draft: Draft, number: number, gate: Variable): Rule {
  const { dice } = source;
  const runs = plan.inputs !== undefined;
  let pattern = respelled(dice, draft.pattern);
  for (let count = dice.pick(runs || draft.guarded ? [0, 0, 1, 1, 2] : [0, 0, 0, 1, 2]); count > 0; count--) {
    const { type } = dice.pick(patternsIn(pattern));
    // A binding is read with (=), which these exceptions do not have.
    if ([...typesIn(type)].some(({ declaration }) => declaration?.kind === 'exceptions')) continue;
    pattern = withVariable(dice, pattern, source.variable(type)) ?? pattern;
  }
  const variables = variablesOf(pattern);
  const bound = label === 'rule' ? 'binding' : label;
  const shown = [observe(label, integer(number)), ...variables.map((each) => observe(bound, identify(read(each))))];
  const body = runs ? sequence(shown) : nothing;
  if (!draft.guarded) return { pattern, body };
  const inAlternatives = patternsIn(pattern).flatMap((node) => (node.kind === 'or' ? variablesOf(node) : []));
  const variable = variables.find(({ name }) => inAlternatives.every((other) => other.name !== name));
  if (!runs && variables[0] && dice.chance(60))
    return { pattern, guard: apply(isNull, bool, read(dice.pick(variables))), body };
  // Each gate of a match has its own number, so any one of them can pass while the others fail.
  if (!runs || !variable || dice.chance(30))
    return { pattern, guard: relation('equal', read(gate), integer(number)), body };
  return { pattern, guard: relation('unequal', read(variable), literal(randomValue(dice, variable.type, 1))), body };
}
