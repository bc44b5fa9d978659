import { isOpen } from '../language/constructors.ts';
import { isConstruct } from '../language/forms/data.ts';
import { isModuleBinding } from '../language/forms/moduleBinding.ts';
import { type Pattern, patternsIn, rootTests, type Test, testsIn, variablesOf } from '../language/patterns.ts';
import type { KnownShape } from '../language/scripted.ts';
import { hasSetting } from '../language/settings/setting.ts';
import type { Expression, Script } from '../language/terms.ts';
import { hasAttribute, isStruct, type Type, typesIn } from '../language/types.ts';
import { nodesIn, typesOfScript } from '../language/walk.ts';
import { isPartial, type Match, matchesIn, testsOf } from './matches.ts';
import { choicesOf } from './usefulness.ts';

type Rule = Match['rules'][number];

function inMatch(has: (match: Match) => boolean): KnownShape['isIn'] {
  return (script) => matchesIn(script).some(has);
}

function inConjunction(agreement: Agreement): KnownShape['isIn'] {
  return inMatch(({ rules }) => rules.flatMap(doubleTests).includes(agreement));
}

/** The shapes that a compiler is known to get wrong. One that a baseline may name is no wider than its fault. */
export const hazards = {
  'guarded-or': inMatch(({ rules }) =>
    rules.some(({ pattern, guard }) => guard && patternsIn(pattern).some(({ kind }) => kind === 'or')),
  ),
  'partial-before-test': inMatch(({ rules }) => rules.some(hasPartialBeforeTest)),
  'repeated-test': inConjunction('same'),
  'contradictory-and': inConjunction('different'),
  'array-twice': inConjunction('array'),
  'fields-of-two-cases': inConjunction('different, with fields'),
  'across-the-sign-bit': inMatch((match) =>
    ['2147483647u', '2147483648u'].every((constant) => testsOf(match).some(({ name }) => name === constant)),
  ),
  'struct-in-array': inMatch((match) => testsOf(match).some(testsStructItem)),
  'struct-at-module-level': (script) =>
    matchesIn(script).some((match) => isModuleBinding(match.node) && testsOf(match).some(({ type }) => isStruct(type))),
  'unaugmented-in-library': (script) =>
    hasSetting(script, 'library') && typesOfScript(script).some((type) => hasAttribute(type, 'DefaultAugmentation')),
  'some-null': (script) =>
    nodesIn(script).some((node) => isConstruct(node) && node.name?.endsWith('Some') && node.parts.some(isNull)),
  'null-from-partial': (script) =>
    nodesIn(script).some(isNull) && matchesIn(script).some((match) => testsOf(match).some(mayReturnString)),
  'binds-nested-decimal': inMatch(({ rules }) =>
    rules.flatMap(({ pattern }) => variablesOf(pattern)).some(({ type }) => [...typesIn(type)].some(isNestedDecimal)),
  ),
} satisfies Record<string, KnownShape['isIn']>;

export type Hazard = keyof typeof hazards;

/** The percentage of a property's programs that have each shape. One that is left out comes as often as it happens to. */
export type Rations = Readonly<Partial<Record<Hazard, number>>>;

export function knownShapes(rations: Rations): Record<string, KnownShape> {
  return Object.fromEntries(
    Object.entries(rations).map(([hazard, percent]) => [hazard, { percent, isIn: hazards[hazard as Hazard] }]),
  );
}

export function hazardsOf(script: Script, rations: Rations): Hazard[] {
  return (Object.keys(rations) as Hazard[]).filter((hazard) => hazards[hazard](script));
}

function hasPartialBeforeTest({ pattern, guard }: Rule): boolean {
  const decisions = testsIn(pattern).filter(({ name }) => name !== 'new');
  // An active pattern that is written without a payload is followed by a test for `()`.
  const isLast = (test: Pattern): boolean => !guard && test === decisions.at(-1) && test.parts.length > 0;
  return decisions.some((test) => isPartial(test) && !isLast(test));
}

function isNull({ value }: Expression): boolean {
  return value?.atom === null;
}

function mayReturnString(test: Test): boolean {
  return isPartial(test) && test.parts.some(({ type }) => type.name === 'string');
}

function isNestedDecimal(type: Type): boolean {
  const content = (outer?: Type): Type | undefined =>
    outer?.name === 'option' || outer?.name === 'voption' ? outer.arguments[0] : undefined;
  return content(content(type))?.name === 'decimal';
}

function testsStructItem({ type, view, parts }: Test): boolean {
  return !view && type.name === 'array' && type.arguments.some(isStruct) && parts.flatMap(testsIn).length > 0;
}

type Agreement = 'same' | 'different' | 'different, with fields' | 'array';

/** Where both sides of a conjunction test one value, whether they ask for the same constructor, unless it is an array. */
function doubleTests({ pattern }: Rule): Agreement[] {
  return patternsIn(pattern).flatMap(({ kind, parts: [left, right] }) =>
    kind === 'and' ? overlaps(left as Pattern, right as Pattern) : [],
  );
}

function overlaps(left: Pattern, right: Pattern): Agreement[] {
  return rootTests(left).flatMap((one) =>
    rootTests(right).flatMap((other): Agreement[] => {
      if (one.view !== other.view) return [];
      if (one.view === undefined && one.type.name === 'array') return ['array'];
      const testsFields = [...one.parts, ...other.parts].flatMap(testsIn).length > 0;
      if (one.name !== other.name) return [testsFields ? 'different, with fields' : 'different'];
      const deeper = one.parts.flatMap((part, index) => overlaps(part, other.parts[index] as Pattern));
      const canFail = choicesOf(one).length > 1 || (one.view === undefined && isOpen(one.type));
      return canFail ? ['same', ...deeper] : deeper;
    }),
  );
}
