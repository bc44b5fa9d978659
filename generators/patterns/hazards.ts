import {
  type Match,
  nodesOf,
  type Pattern,
  type Rule,
  rootTests,
  type Test,
  type Type,
  testsIn,
  variablesOf,
} from './model.ts';
import { isOpen, isStruct, typesIn } from './types.ts';
import { choicesOf, isPartial } from './views.ts';

/** The shapes that a compiler is known to get wrong. One that a baseline may name is no wider than its fault. */
const shapes = {
  'guarded-or': ({ rules }) =>
    rules.some(({ pattern, guard }) => guard && nodesOf(pattern).some(({ kind }) => kind === 'or')),
  'partial-before-test': ({ rules }) => rules.some(hasPartialBeforeTest),
  'repeated-test': ({ rules }) => rules.flatMap(doubleTests).includes('same'),
  'contradictory-and': ({ rules }) => rules.flatMap(doubleTests).includes('different'),
  'array-twice': ({ rules }) => rules.flatMap(doubleTests).includes('array'),
  'fields-of-two-cases': ({ rules }) => rules.flatMap(doubleTests).includes('different, with fields'),
  'struct-in-array': ({ rules }) => rules.flatMap(({ pattern }) => testsIn(pattern)).some(testsStructItem),
  'some-null': ({ rules, inputs }) =>
    [...inputs, ...rules.flatMap(({ guard }) => (guard?.kind === 'differs' ? guard.from : []))]
      .flatMap(testsIn)
      .some(({ name, parts }) => name.endsWith('Some') && isNull(parts[0])),
  'null-from-partial': ({ rules, inputs }) =>
    inputs.flatMap(testsIn).some(isNull) && rules.some(({ pattern }) => testsIn(pattern).some(mayReturnString)),
  'binds-nested-decimal': ({ rules }) =>
    rules.flatMap(({ pattern }) => variablesOf(pattern)).some(({ type }) => typesIn(type).some(isNestedDecimal)),
} satisfies Record<string, (match: Match) => boolean>;

export type Hazard = keyof typeof shapes;

/** The percentage of a property's programs that have each shape. One that is left out comes as often as it happens to. */
export type Rations = Readonly<Partial<Record<Hazard, number>>>;

export function hazardsOf(match: Match, rations: Rations): Hazard[] {
  return (Object.keys(rations) as Hazard[]).filter((hazard) => shapes[hazard](match));
}

function hasPartialBeforeTest({ pattern, guard }: Rule): boolean {
  const decisions = testsIn(pattern).filter(({ name }) => name !== 'tuple' && name !== 'record');
  // An active pattern that is written without a payload is followed by a test for `()`.
  const isLast = (test: Pattern): boolean => !guard && test === decisions.at(-1) && test.parts.length > 0;
  return decisions.some((test) => isPartial(test) && !isLast(test));
}

function isNull(pattern?: Pattern): boolean {
  return pattern?.kind === 'test' && pattern.name === 'null';
}

function mayReturnString(test: Test): boolean {
  return isPartial(test) && test.parts.some(({ type }) => type.kind === 'scalar' && type.name === 'string');
}

function isNestedDecimal(type: Type): boolean {
  const content = (outer?: Type): Type | undefined =>
    outer?.kind === 'option' || outer?.kind === 'voption' ? outer.item : undefined;
  const inner = content(content(type));
  return inner?.kind === 'scalar' && inner.name === 'decimal';
}

function testsStructItem({ type, parts }: Test): boolean {
  return type.kind === 'array' && isStruct(type.item) && parts.flatMap(testsIn).length > 0;
}

type Agreement = 'same' | 'different' | 'different, with fields' | 'array';

/** Where both sides of a conjunction test one value, whether they ask for the same constructor, unless it is an array. */
function doubleTests({ pattern }: Rule): Agreement[] {
  return nodesOf(pattern).flatMap(({ kind, parts: [left, right] }) =>
    kind === 'and' ? overlaps(left as Pattern, right as Pattern) : [],
  );
}

function overlaps(left: Pattern, right: Pattern): Agreement[] {
  return rootTests(left).flatMap((one) =>
    rootTests(right).flatMap((other): Agreement[] => {
      if (one.view !== other.view) return [];
      if (one.view === undefined && one.type.kind === 'array') return ['array'];
      const testsFields = [...one.parts, ...other.parts].flatMap(testsIn).length > 0;
      if (one.name !== other.name) return [testsFields ? 'different, with fields' : 'different'];
      const deeper = one.parts.flatMap((part, index) => overlaps(part, other.parts[index] as Pattern));
      const canFail = choicesOf(one).length > 1 || (one.view === undefined && isOpen(one.type));
      return canFail ? ['same', ...deeper] : deeper;
    }),
  );
}
