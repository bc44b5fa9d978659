import { times } from '../dice.ts';
import { anyOf, both, type Pattern, positionsOf, wildcard } from '../language/patterns.ts';
import { cover, given, type PatternSource, randomPattern, randomTest } from '../language/random/patterns.ts';
import type { Type } from '../language/types.ts';

export interface Draft {
  readonly pattern: Pattern;
  readonly guarded?: boolean;
}

/** A complete match with no dead rule, the same after an edit or two, or rules drawn at random. */
export function randomRules(source: PatternSource, type: Type, size: number): readonly Draft[] {
  const { dice } = source;
  let rules: readonly Draft[] = (
    dice.chance(80) ? cover(source, type, size) : times(dice.between(1, 5), () => randomPattern(source, type, 3))
  ).map((pattern) => ({ pattern }));
  for (let edits = dice.pick([0, 1, 1, 1, 2, 2, 3]); edits > 0; edits--) rules = edited(source, rules);
  return rules;
}

function edited(source: PatternSource, rules: readonly Draft[]): readonly Draft[] {
  const { dice } = source;
  const index = dice.between(0, rules.length - 1);
  const rule = rules[index] as Draft;
  const { node, put } = dice.pick(positionsOf(rule.pattern));
  const changed = (other: Pattern): Draft => ({ ...rule, pattern: put(other) });
  const replace = (other: Pattern): Draft[] => rules.with(index, changed(other));
  const insert = (added: Draft, from: number): Draft[] => rules.toSpliced(dice.between(from, rules.length), 0, added);
  const test = (): Pattern => randomTest(source, node.type, 2);
  const narrowed = (): Pattern => {
    if (node.kind === 'or') return anyOf(dice.shuffle(node.parts).slice(1));
    return node.kind === 'any' ? test() : node;
  };
  const other = dice.pick(rules).pattern;
  return dice.either(
    [rules.length > 1 ? 8 : 0, () => rules.toSpliced(index, 1)],
    [6, () => replace(narrowed())],
    [3, () => insert(changed(narrowed()), index + 1)],
    [2, () => insert(changed(wildcard(node.type)), index + 1)],
    [2, () => [...rules, dice.chance(50) ? rule : { pattern: wildcard(rule.pattern.type) }]],
    [2, () => replace(wildcard(node.type))],
    [1, () => dice.shuffle(rules)],
    [3, () => replace(anyOf(dice.shuffle([node, dice.chance(25) ? narrowed() : test()])))],
    [2, () => rules.with(index, { ...rule, pattern: anyOf(dice.shuffle([rule.pattern, other])) })],
    [given(source, 'guard', 4), () => rules.with(index, { ...rule, guarded: true })],
    [given(source, 'guard', 6), () => insert({ ...changed(narrowed()), guarded: true }, 0)],
    [
      given(source, 'and', 5),
      () => replace(both(node, dice.pick([test, test, narrowed, () => wildcard(node.type)])())),
    ],
    [given(source, 'active', 3), () => insert(changed(test()), 0)],
  );
}
