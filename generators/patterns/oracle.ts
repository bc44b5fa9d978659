import { isOpen } from '../language/constructors.ts';
import { type Pattern, wildcard } from '../language/patterns.ts';
import type { Type } from '../language/types.ts';
import type { Match } from './matches.ts';
import { isUseful } from './usefulness.ts';

type Rule = Match['rules'][number];

/** A guard may fail, so its rule covers nothing. */
function unguarded(rules: readonly Rule[]): Pattern[] {
  return rules.filter(({ guard }) => guard === undefined).map(({ pattern }) => pattern);
}

/** A match is incomplete when its unguarded rules leave some value to a wildcard. */
export function isIncomplete({ type, rules }: Match): boolean {
  return isUseful(unguarded(rules), wildcard(type));
}

/** Whether it would be incomplete even if an enum had no values but its members. */
export function missesNamedValue({ type, rules }: Match): boolean {
  return isUseful(
    unguarded(rules),
    wildcard(type),
    (tested: Type) => tested.declaration?.kind !== 'enum' && isOpen(tested),
  );
}

/** A rule is unreachable when the unguarded rules above it leave it no value to match. */
export function unreachableRules({ rules }: Match): Rule[] {
  return rules.filter((rule, index) => !isUseful(unguarded(rules.slice(0, index)), rule.pattern));
}

export interface Redundancy {
  readonly alternative: Pattern;
  /** False in a guarded rule where only the alternatives to its left make it so, as the guard may fail for them. */
  readonly certain: boolean;
}

/** The outermost alternatives of a rule to which the unguarded rules above and those to their left leave no value. */
export function redundantAlternatives({ rules }: Match, rule: Rule): Redundancy[] {
  const above = unguarded(rules.slice(0, rules.indexOf(rule)));
  // `whole` rebuilds the rule around a node, keeping of each enclosing or-pattern only the alternative that holds it.
  const search = (node: Pattern, whole: (node: Pattern) => Pattern, left: readonly Pattern[]): Redundancy[] =>
    node.parts.flatMap((part, index) => {
      if (node.kind !== 'or') {
        return search(part, (other) => whole({ ...node, parts: node.parts.with(index, other) }), left);
      }
      const earlier = [...left, ...node.parts.slice(0, index).map(whole)];
      if (isUseful([...above, ...earlier], whole(part))) return search(part, whole, earlier);
      if (!rule.guard || !isUseful(above, whole(part))) return [{ alternative: part, certain: true }];
      const doubtful = [part, ...search(part, whole, earlier).map(({ alternative }) => alternative)];
      return doubtful.map((alternative) => ({ alternative, certain: false }));
    });
  return search(rule.pattern, (node) => node, []);
}
