import { isHandler } from '../language/forms/control.ts';
import { type Pattern, type Test, testsIn } from '../language/patterns.ts';
import type { Expression, Rule, Script } from '../language/terms.ts';
import type { Type } from '../language/types.ts';
import { nodesIn } from '../language/walk.ts';

/** What the oracle needs of any expression with rules. */
export interface Match {
  readonly type: Type;
  readonly rules: readonly Pick<Rule, 'pattern' | 'guard'>[];
}

export interface PlacedMatch extends Match {
  readonly node: Expression;
  /** What a handler does not match goes on up, so it is never incomplete. */
  readonly isHandler: boolean;
}

/** Those that could get a warning, which a lone variable or wildcard cannot. */
export function matchesIn(script: Script): PlacedMatch[] {
  return nodesIn(script).flatMap((node) => {
    const { rules = [] } = node;
    const [first] = rules;
    const isTrivial = rules.length === 1 && !first?.guard && rules.every(({ pattern }) => isIrrefutable(pattern));
    return first && !isTrivial ? [{ node, rules, type: first.pattern.type, isHandler: isHandler(node) }] : [];
  });
}

function isIrrefutable({ kind, parts }: Pattern): boolean {
  return kind === 'any' || (kind === 'as' && parts.every(isIrrefutable));
}

export function testsOf({ rules }: Match): Test[] {
  return rules.flatMap(({ pattern }) => testsIn(pattern));
}

export function isPartial(pattern: Pattern): boolean {
  return pattern.kind === 'test' && pattern.view?.partial === true;
}
