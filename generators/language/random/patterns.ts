import { type Dice, times } from '../../dice.ts';
import { isOpen } from '../constructors.ts';
import {
  anyOf,
  binding,
  both,
  type Pattern,
  spellings,
  type Test,
  test,
  type Variable,
  type View,
  wildcard,
} from '../patterns.ts';
import { type Constructor, sameType, type Type } from '../types.ts';
import { spellingsOf } from './constants.ts';
import { choicesOf } from './values.ts';
import { viewsOn } from './views.ts';

export interface PatternSource {
  readonly dice: Dice;
  /** What a pattern may hold beyond constructors, constants, `|` and `as`: `null`, `and`, `active`, `recent`. */
  readonly forms: readonly string[];
}

/** The weight of a choice that needs a form. */
export function given({ forms }: PatternSource, form: string, weight: number): number {
  return forms.includes(form) ? weight : 0;
}

function testsOf({ forms }: PatternSource, type: Type, view?: View): readonly Constructor[] {
  if (view) return view.cases(type);
  const kind = type.declaration?.kind ?? type.kind;
  const isOpaque = ['anonymous', 'class', 'struct', 'function', 'parameter'].includes(kind);
  return isOpaque || ['Set', 'Map', 'seq', 'ref'].includes(type.name) ? [] : choicesOf(type, forms.includes('null'));
}

/** A boxed null is of no type, so no pattern under a type test asks for one. */
function under(source: PatternSource, type: Type): PatternSource {
  return type.kind === 'boxed' ? { ...source, forms: source.forms.filter((form) => form !== 'null') } : source;
}

/** Each active pattern is as likely as any other, so those that take every type do not crowd out the rest. */
function maybeView(source: PatternSource, all: readonly View[]): View | undefined {
  const views = all.filter(({ isRecent }) => !isRecent || source.forms.includes('recent'));
  return source.dice.chance(given(source, 'active', 8 * views.length)) ? source.dice.pick(views) : undefined;
}

/** One test, of the value or of an active pattern's result, with random patterns for the fields. */
export function randomTest(source: PatternSource, type: Type, depth: number): Pattern {
  const view = maybeView(source, viewsOn(type));
  const tests = testsOf(source, type, view);
  if (tests.length === 0) return wildcard(type);
  const { name, fields } = source.dice.pick(tests);
  const parts = fields.map((field) => randomPattern(under(source, type), field, depth - 1));
  return { kind: 'test', type, view, name, parts };
}

export function randomPattern(source: PatternSource, type: Type, depth: number): Pattern {
  const one = (): Pattern => randomTest(source, type, depth);
  if (depth <= 0 || testsOf(source, type).length === 0) return wildcard(type);
  return source.dice.either(
    [5, () => wildcard(type)],
    [14, one],
    [3, () => anyOf(times(source.dice.between(2, 3), one))],
    [given(source, 'and', 1), () => both(one(), one())],
  );
}

/** About `size` patterns that together match every value of the type, and each some value that the earlier do not. */
export function cover(source: PatternSource, type: Type, size: number): Pattern[] {
  const { dice } = source;
  if (size < 2) return [wildcard(type)];
  if (type.name === 'list' && dice.chance(40)) return byLength(dice, type);
  const view = maybeView(
    source,
    viewsOn(type).filter(({ partial }) => !partial),
  );
  const all = dice.shuffle(testsOf(source, type, view));
  if (all.length === 0) return [wildcard(type)];
  const open = !view && isOpen(type);
  const exhausts = type.declaration?.kind === 'enum' ? dice.chance(75) : !open && dice.chance(85);
  const listed = exhausts ? all : all.slice(0, dice.between(1, size > 9 ? size : Math.min(size, 4)));
  const share = size / Math.max(1, listed.filter(({ fields }) => fields.length > 0).length) - 0.5;
  const tests = listed.flatMap(({ name, fields }) =>
    coverFields(under(source, type), fields, share).map((parts): Test => ({ kind: 'test', type, view, name, parts })),
  );
  // Stopping at an enum's members is the boundary between FS0104 and no warning.
  const rest = (open && !(exhausts && dice.chance(50))) || listed.length < all.length ? [wildcard(type)] : [];
  // A conjunction with a wildcard, which may become a variable, asks for what the test does.
  const joined = (each: Pattern): Pattern =>
    dice.chance(given(source, 'and', 15))
      ? both(...(dice.shuffle([each, wildcard(type)]) as [Pattern, Pattern]))
      : each;
  return grouped(dice, [...tests.map(joined), ...rest]);
}

/** A pattern for each short length of a list, in any order, and one for the longer lists. */
function byLength(dice: Dice, type: Type): Pattern[] {
  const after = (count: number, tail: Pattern): Pattern =>
    count === 0 ? tail : test(type, '::', [wildcard(type.arguments[0] as Type), after(count - 1, tail)]);
  const lengths = times(dice.between(2, 4), (length) => after(length, test(type, '[]')));
  return [...dice.shuffle(lengths), after(dice.pick([0, lengths.length, lengths.length]), wildcard(type))];
}

function coverFields(source: PatternSource, fields: readonly Type[], size: number): Pattern[][] {
  if (fields.length === 0) return [[]];
  const index = source.dice.between(0, fields.length - 1);
  const share = fields.length === 1 ? size : Math.max(size / 2, Math.min(size, 2));
  const heads = cover(source, fields[index] as Type, share);
  return heads.flatMap((head) =>
    coverFields(source, fields.toSpliced(index, 1), size / heads.length).map((row) => row.toSpliced(index, 0, head)),
  );
}

/** Joins some neighbours into or-patterns. */
function grouped(dice: Dice, patterns: readonly Pattern[]): Pattern[] {
  const groups: Pattern[][] = [];
  for (const pattern of patterns) {
    if (groups.length === 0 || dice.chance(78)) groups.push([]);
    groups.at(-1)?.push(pattern);
  }
  return groups.map(anyOf);
}

/** Binds the variable somewhere in the pattern: in each alternative, and not always at the same place. */
export function withVariable(dice: Dice, pattern: Pattern, variable: Variable): Pattern | undefined {
  const inside = (): Pattern | undefined => {
    const parts = pattern.parts.map((part) => withVariable(dice, part, variable));
    if (pattern.kind === 'or') return parts.every((part) => part !== undefined) ? anyOf(parts) : undefined;
    const index = dice.shuffle([...parts.keys()]).find((at) => parts[at]);
    return index === undefined ? undefined : { ...pattern, parts: pattern.parts.with(index, parts[index] as Pattern) };
  };
  if (!sameType(pattern.type, variable.type)) return inside();
  return (dice.chance(60) && inside()) || binding(variable, pattern);
}

/** The same pattern, with each node its own object and each test written in a random way. */
export function respelled(dice: Dice, pattern: Pattern): Pattern {
  const parts = pattern.parts.map((part) => respelled(dice, part));
  if (pattern.kind !== 'test') return { ...pattern, parts };
  const text = dice.chance(30) ? spellingsOf(pattern.type, pattern.name)[0] : undefined;
  return { ...pattern, parts, text, spelling: dice.chance(55) ? dice.pick([...spellings, 'labelled']) : undefined };
}
