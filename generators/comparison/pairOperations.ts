import { compare, equals } from '../language/order.ts';
import { numberTypes } from '../language/scalars.ts';
import { hasAttribute, type Type } from '../language/types.ts';
import type { Value } from '../language/values.ts';
import { everyWay, type PairOperation, pairOperations, type Row } from './pairOperation.ts';
import type { Sample } from './samples.ts';
import { isNaNValue } from './values.ts';

/** For an operation that may treat NaN as `=` does or as `Equals` does. */
const hasNoNaN = ({ values }: Sample): boolean => !values.some(holdsNaN);
const holdsNaN = (value: Value): boolean => isNaNValue(value) || value.parts.some(holdsNaN);

/** The members of a tuple, an array or a string are the platform's, not F#'s, and None has none. */
function hasMembers(type: Type): boolean {
  const own = ['record', 'union', 'struct', 'class'].includes(type.declaration?.kind ?? '');
  return own
    ? !hasAttribute(type, 'UseNullAsTrueValue')
    : ['list', 'Set', 'Map', 'Result', 'Choice'].includes(type.name);
}

/** The compiler gives it the typed and the structural interfaces. */
function isDerived(type: Type): boolean {
  const { kind, key } = type.declaration ?? {};
  return hasMembers(type) && kind !== undefined && kind !== 'class' && !key && !hasAttribute(type, 'ReferenceEquality');
}

const isNumber = ({ name, kind }: Type): boolean => kind === 'scalar' && name in numberTypes;

/** The default comparers of .NET ask the value itself, and order strings by culture. */
const isComparedByItself = (type: Type): boolean =>
  hasMembers(type) || isNumber(type) || type.declaration?.kind === 'enum';

type Entry = readonly [tag: string, code: string, fits?: (type: Type) => boolean, hazard?: string];

function withoutNaN(result: Row['result'], entries: readonly Entry[]): Row[] {
  return entries.map(([tag, code, fits = () => true, hazard]) => {
    return { tag, code, result, hazard, appliesTo: (sample) => fits(sample.type) && hasNoNaN(sample) };
  });
}

const generic = 'System.Collections.Generic';
const equatable = (value: string): string => `(${value} :> System.Collections.IStructuralEquatable)`;
const equalityComparer = 'LanguagePrimitives.GenericEqualityComparer';

export const equalityOperations: readonly PairOperation[] = pairOperations('equal', [
  ...everyWay({ tag: 'equal', code: '$1 = $2', result: equals }, 'equality'),
  ...everyWay({ tag: 'unequal', code: '$1 <> $2', result: (a, b) => !equals(a, b) }, 'equality'),
  { tag: 'boxed-equal', code: 'box $1 = box $2', result: equals },
  { tag: 'equal-as-a-function', code: 'List.forall ((=) $1) [ $2 ]', result: equals },
  ...withoutNaN(equals, [
    ['unchecked-equals', 'Unchecked.equals $1 $2'],
    ['equality-comparer', 'HashIdentity.Structural.Equals($1, $2)'],
    ['fast-equality-comparer', 'LanguagePrimitives.FastGenericEqualityComparer<$T1>.Equals($1, $2)'],
    ['primitive-equality', 'LanguagePrimitives.GenericEqualityER $1 $2'],
    ['equals-method', '(box $1).Equals(box $2)', hasMembers],
    ['own-equals-method', '$1.Equals(box $2)', hasMembers],
    ['typed-equals-method', '$1.Equals($2)', isDerived],
    ['object-equals', 'System.Object.Equals($1, $2)', isComparedByItself],
    ['default-equality-comparer', `${generic}.EqualityComparer<$T1>.Default.Equals($1, $2)`, isComparedByItself],
    // The specification does not list this one, and the checker knows it neither in a member nor behind a signature.
    ['iequatable', '(unbox<System.IEquatable<$T1>> (box $1)).Equals($2)', isDerived, 'typed-interface'],
    ['istructuralequatable', `${equatable('$1')}.Equals($2, ${equalityComparer})`, isDerived, 'structural-interface'],
  ]),
]);

export const orderOperations: readonly PairOperation[] = pairOperations('compare', [
  ...everyWay({ tag: 'compare', code: 'compare $1 $2', result: compare }, 'comparison', 'int'),
  { tag: 'unchecked-compare', code: 'Unchecked.compare $1 $2', result: compare },
  { tag: 'comparer', code: 'ComparisonIdentity.Structural.Compare($1, $2)', result: compare },
  { tag: 'fast-comparer', code: 'LanguagePrimitives.FastGenericComparer<$T1>.Compare($1, $2)', result: compare },
  { tag: 'compare-as-a-function', code: 'List.sumBy (compare $1) [ $2 ]', result: compare },
  ...withoutNaN(compare, [
    ['compareto-method', '($1 :> System.IComparable).CompareTo(box $2)', hasMembers],
    ['default-comparer', `${generic}.Comparer<$T1>.Default.Compare($1, $2)`, isComparedByItself],
    ['icomparable-of-t', '($1 :> System.IComparable<$T1>).CompareTo($2)', isDerived, 'typed-interface'],
    [
      'istructuralcomparable',
      '($1 :> System.Collections.IStructuralComparable).CompareTo($2, LanguagePrimitives.GenericComparer)',
      isDerived,
      'structural-interface',
    ],
  ]),
]);

/** Unequal values may have any hashes, so only equal ones are asked. */
const agree = (hash: string): string => `not ($1 = $2) || ${hash} = ${hash.replace('$1', '$2')}`;
const holds = (): boolean => true;

export const hashOperations: readonly PairOperation[] = pairOperations('hash', [
  ...everyWay({ tag: 'hash', code: agree('hash $1'), result: holds }, 'equality'),
  { tag: 'boxed-hash', code: agree('hash (box $1)'), result: holds },
  { tag: 'unchecked-hash', code: agree('Unchecked.hash $1'), result: holds },
  { tag: 'comparer-hash', code: agree('HashIdentity.Structural.GetHashCode($1)'), result: holds },
  ...withoutNaN(holds, [
    ['gethashcode-method', agree('(box $1).GetHashCode()'), hasMembers],
    ['own-gethashcode-method', agree('$1.GetHashCode()'), hasMembers],
    ['default-comparer-hash', agree(`${generic}.EqualityComparer<$T1>.Default.GetHashCode($1)`), isComparedByItself],
    [
      'structural-hash',
      agree(`${equatable('$1')}.GetHashCode(${equalityComparer})`),
      isDerived,
      'structural-interface',
    ],
  ]),
]);

function relation(tag: string, code: string, signs: readonly number[], rereads = false): Row[] {
  const result = (a: Value, b: Value): boolean => signs.includes(compare(a, b));
  return everyWay({ tag, code, result, appliesTo: hasNoNaN, rereads }, 'comparison');
}

/** Whether a NaN is met before anything has decided the order. */
function restsOnNaN(a: Value, b: Value): boolean {
  if (isNaNValue(a) || isNaNValue(b)) return true;
  if (a.name !== b.name || (a.type.name === 'array' && a.parts.length !== b.parts.length)) return false;
  for (const [at, part] of a.parts.slice(0, b.parts.length).entries()) {
    if (restsOnNaN(part, b.parts[at] as Value)) return true;
    if (compare(part, b.parts[at] as Value) !== 0) return false;
  }
  return false;
}

function unordered(name: string, code: string, signs: readonly number[]): Row[] {
  const result = (a: Value, b: Value): boolean => !restsOnNaN(a, b) && signs.includes(compare(a, b));
  return [{ tag: `${name}-or-unordered`, code, result, hazard: 'relation-on-nan' }];
}

export const relationalOperations: readonly PairOperation[] = pairOperations('relation', [
  ...relation('less', '$1 < $2', [-1]),
  ...relation('at-most', '$1 <= $2', [-1, 0]),
  ...relation('greater', '$1 > $2', [1]),
  ...relation('at-least', '$1 >= $2', [0, 1]),
  ...unordered('less', '$1 < $2', [-1]),
  ...unordered('at-least', '$1 >= $2', [0, 1]),
  ...relation('min', 'min $1 $2 = $1', [-1, 0], true),
  ...relation('max', 'max $1 $2 = $1', [0, 1], true),
]);
