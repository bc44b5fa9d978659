import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { rolled, times } from '../dice.ts';
import { isOpen } from '../language/constructors.ts';
import { bind, patternsIn, rootTests } from '../language/patterns.ts';
import { sourceOf } from '../language/random/source.ts';
import { choicesOf, valueNear } from '../language/random/values.ts';
import { randomScript } from './arbitraries.ts';
import { matchesIn } from './matches.ts';
import { isIncomplete, missesNamedValue, redundantAlternatives, unreachableRules } from './oracle.ts';

const mostValues = 3000;

function product(lists) {
  return lists.reduce(
    (rows, list) => {
      if (rows.length * list.length > mostValues) throw new RangeError('too many values');
      return rows.flatMap((row) => list.map((item) => [...row, item]));
    },
    [[]],
  );
}

/** Every value of a type, as deep as some pattern looks, with every result that each active pattern could give. */
function enumerate(type, patterns) {
  const tests = patterns.flatMap(rootTests);
  if (tests.length === 0) return [{}];
  const views = [...new Set(tests.map(({ view }) => view))];
  const results = views.map((view) => {
    const built = (view?.cases(type) ?? choicesOf(type, true)).flatMap(({ name, fields }) => {
      const asking = tests.filter((test) => test.view === view && test.name === name);
      const parts = fields.map((field, index) =>
        enumerate(
          field,
          asking.map((test) => test.parts[index]),
        ),
      );
      return product(parts).map((parts) => ({ name, parts }));
    });
    const more = view === undefined ? isOpen(type) : view.partial;
    return more ? [...built, { parts: [], unnamed: view === undefined && type.declaration?.kind === 'enum' }] : built;
  });
  return product(results).map((row) => Object.fromEntries(views.map((view, index) => [view?.name, row[index]])));
}

/** The alternatives through which a value matches, or undefined when it does not. */
function route(pattern, value) {
  if (pattern.kind === 'or') {
    const taken = pattern.parts.find((part) => route(part, value));
    return taken && [taken, ...route(taken, value)];
  }
  if (pattern.kind === 'test' && value[pattern.view?.name].name !== pattern.name) return undefined;
  const routes = pattern.parts.map((part, index) =>
    route(part, pattern.kind === 'test' ? value[pattern.view?.name].parts[index] : value),
  );
  return routes.includes(undefined) ? undefined : routes.flat();
}

const isNamed = (value) => Object.values(value).every(({ unnamed, parts }) => !unnamed && parts.every(isNamed));

function byEnumeration({ type, rules }) {
  let left = enumerate(
    type,
    rules.map(({ pattern }) => pattern),
  );
  const routes = rules.map(({ pattern, guard }) => {
    const taken = left.map((value) => route(pattern, value));
    if (!guard) left = left.filter((_, index) => !taken[index]);
    return taken.filter(Boolean);
  });
  return { missed: left, routes };
}

function sample(forms, count, inputs = 0) {
  const plan = { forms: [forms], places: ['match'], rationed: {}, matches: 1 };
  const matches = rolled((dice) =>
    matchesIn(randomScript(sourceOf(dice, undefined, []), plan)).map((match) => ({
      ...match,
      inputs: times(inputs, () => valueNear(dice, dice.pick(match.rules).pattern)),
    })),
  );
  return fc.sample(matches, { seed: 1, numRuns: count }).flat();
}

describe.each([
  ['plain patterns', ['enum']],
  ['every form', ['enum', 'guard', 'array', 'null', 'and', 'active', 'boxed', 'exceptions']],
])('against enumeration of values, on %s', (_, forms) => {
  const enumerated = sample(forms, 1500).flatMap((match) => {
    try {
      return [{ match, ...byEnumeration(match) }];
    } catch (error) {
      if (error instanceof RangeError) return [];
      throw error;
    }
  });

  test('nearly every match is small enough, and each verdict is common', () => {
    const count = (holds) => enumerated.filter(({ match }) => holds(match)).length;
    expect(enumerated.length).toBeGreaterThan(1400);
    expect(count(isIncomplete)).toBeGreaterThan(300);
    expect(count((match) => !isIncomplete(match))).toBeGreaterThan(300);
    expect(count((match) => isIncomplete(match) && !missesNamedValue(match))).toBeGreaterThan(30);
    expect(count((match) => unreachableRules(match).length > 0)).toBeGreaterThan(300);
  });

  test('a match is incomplete when some value takes no unguarded rule', () => {
    for (const { match, missed } of enumerated) {
      expect([isIncomplete(match), missesNamedValue(match)]).toEqual([missed.length > 0, missed.some(isNamed)]);
    }
  });

  test('a rule is unreachable when no value gets as far as its guard', () => {
    for (const { match, routes } of enumerated) {
      const unreachable = unreachableRules(match);
      expect(match.rules.map((rule) => unreachable.includes(rule))).toEqual(routes.map(({ length }) => length === 0));
    }
  });

  test('an alternative is redundant when no value matches through it', () => {
    const alternatives = (node) => patternsIn(node).flatMap(({ kind, parts }) => (kind === 'or' ? parts : []));
    let found = 0;
    for (const { match, routes } of enumerated) {
      for (const [index, rule] of match.rules.entries()) {
        const all = alternatives(rule.pattern);
        const unused = all.filter((alternative) => !routes[index].some((taken) => taken.includes(alternative)));
        const outermost = unused.filter((inner) => !unused.some((outer) => alternatives(outer).includes(inner)));
        const reported = redundantAlternatives(match, rule);
        const required = reported.filter(({ certain }) => certain).map(({ alternative }) => alternative);
        const numbers = (some) => some.map((alternative) => all.indexOf(alternative)).sort();
        if (rule.guard) {
          expect(numbers(reported.map(({ alternative }) => alternative))).toEqual(
            expect.arrayContaining(numbers(outermost)),
          );
          expect(numbers(outermost)).toEqual(expect.arrayContaining(numbers(required)));
        } else expect(numbers(required)).toEqual(numbers(outermost));
        found += required.length;
      }
    }
    expect(found).toBeGreaterThan(300);
  });
});

test('no input takes a rule that is unreachable, or falls through a match that is complete', () => {
  for (const match of sample(['enum', 'guard', 'array', 'null', 'and', 'active'], 500, 8)) {
    const taken = match.inputs.map((input) => match.rules.find(({ pattern, guard }) => !guard && bind(pattern, input)));
    expect(unreachableRules(match).filter((rule) => taken.includes(rule))).toEqual([]);
    if (taken.includes(undefined)) expect(isIncomplete(match)).toBe(true);
  }
});
