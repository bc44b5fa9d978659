import { isLiteral } from '../language/forms/data.ts';
import { patternsIn, variablesOf } from '../language/patterns.ts';
import type { Script } from '../language/terms.ts';
import { freeVariables } from '../language/walk.ts';
import { isPartial, type Match, matchesIn, testsOf } from './matches.ts';

// Each use can double the code that a match compiles to, and six have taken minutes.
const mostPartials = 3;
// Compilers expand or-patterns into products, so the cost of a match grows much faster than its size.
const mostNodes = 60;

/** Whether each question that is asked of its matches has one right answer, which a compiler finds in good time. */
export function hasSettledMatches(script: Script): boolean {
  return matchesIn(script).every((match) => isSettled(match, script.start !== undefined));
}

export function isSettled(match: Match, runs: boolean): boolean {
  const partials = testsOf(match)
    .filter(isPartial)
    .map(({ view }) => view);
  // A compiler may or may not assume that a partial active pattern gives the same result twice, which only a run hides.
  const partialsFit = runs ? partials.length <= mostPartials : new Set(partials).size === partials.length;
  const size = match.rules.flatMap(({ pattern }) => patternsIn(pattern)).length;
  return partialsFit && size <= mostNodes && match.rules.every((rule) => hasSettledGuard(rule, runs));
}

function hasSettledGuard({ pattern, guard }: Match['rules'][number], runs: boolean): boolean {
  if (!guard) return true;
  // Whether a failed guard is tried again with the next alternative's bindings is unclear.
  const inAlternatives = patternsIn(pattern).flatMap((node) => (node.kind === 'or' ? variablesOf(node) : []));
  const readsOne = freeVariables(guard).some(({ name }) => inAlternatives.some((each) => each.name === name));
  // A compiler may or may not see through `when true`.
  return !(runs && readsOne) && !isLiteral(guard);
}
