import { constructorsOf } from '../language/constructors.ts';
import { field, literal, truth } from '../language/forms/data.ts';
import { matching, places } from '../language/forms/matching.ts';
import { comparison, relation } from '../language/forms/operators.ts';
import { fraction, over, plus } from '../language/fraction.ts';
import { compare, equals } from '../language/order.ts';
import { type Pattern, test, wildcard } from '../language/patterns.ts';
import type { Expression } from '../language/terms.ts';
import { int, type Type } from '../language/types.ts';
import { distinct, intValue, type Value } from '../language/values.ts';
import { type Carrier, carriers, dataCarriers, holding } from './carriers.ts';
import { tagged } from './checked.ts';
import { ignoresUnit, relations, whenEqual } from './erasureProbes.ts';
import { exactly, fit, fractionOf, isWhole } from './primitives.ts';
import { as, holds, law, naming, type Probe, type Sample } from './probe.ts';

const collections = { List: '[ $1; $2; $3 ]', Array: '[| $1; $2; $3 |]', Seq: '(seq [ $1; $2; $3 ])' };

/** Every partial sum must fit, since the library's sums are checked for overflow. */
function sumOf(...values: Value[]): Value {
  return values.reduce((a, b) => exactly(a.type, plus(fractionOf(a), fractionOf(b))));
}

const meanOf = (...values: Value[]): Value =>
  fit(sumOf(...values).type, over(fractionOf(sumOf(...values)), fraction(3)));
const sorted =
  (at: number) =>
  (...values: Value[]): Value =>
    values.toSorted(compare)[at] as Value;
const countOf = (...values: Value[]): Value => intValue(distinct(values).length);

/** The pattern that only this value matches. */
function patternOf({ type, name, parts }: Value): Pattern {
  if (type.name === 'list') return test(type, '::', [...parts.map(patternOf), test(type, '[]')]);
  return test(type, name === 'items' ? `array${parts.length}` : name, parts.map(patternOf));
}

function carrierLaws(carrier: Carrier, { source, values: [a, b], u, v }: Sample): Expression[] {
  const held = (type: Type, value: Value): Value => holding(carrier(type, []), { ...value, type });
  const [left, right, other] = [literal(held(u, a)), literal(held(u, b)), literal(held(v, b))];
  const { type } = left;
  const isOpaque = type.kind === 'anonymous' || ['struct', 'class'].includes(type.declaration?.kind ?? '');
  const rules = [
    { pattern: patternOf(held(u, b)), body: truth(true) },
    { pattern: wildcard(type), body: truth(false) },
  ];
  const hasField =
    constructorsOf(type).length === 1 && constructorsOf(type)[0]?.labels && type.declaration?.kind !== 'union';
  const access = [
    ...(hasField ? [field(left, 0)] : []),
    ...(isOpaque ? [] : [matching(places.match, left, rules), matching(places.function, left, rules)]),
    ...(type.arguments[0]?.kind === 'measure'
      ? [holds(naming(other.type, '(box $1 :? $U)'), [left], () => true, ignoresUnit)]
      : []),
  ];
  if (type.declaration?.kind === 'class') return access;
  return [
    ...access,
    comparison(left, right),
    relation('equal', left, right),
    relation(source.dice.pick(relations), left, right),
    holds('box $1 = box $2', [left, other], equals),
    holds('hash $1 = hash $2', [right, other], whenEqual),
    law('sign (compare (unbox (box $1)) $2)', int, [left, other], (x, y) => intValue(compare(x, y))),
  ];
}

const inCarrier: Probe = (sample) => {
  const [tag, carrier] = sample.source.dice.pick(Object.entries(carriers));
  return carrierLaws(carrier, sample).map((node) => tagged(tag, node));
};

/** Numbers with a unit inside other values. */
export const dataProbes: Readonly<Record<string, Probe>> = {
  collections({ values, u }) {
    const parts = values.map((value) => as(u, value));
    return [
      ...Object.entries(collections).flatMap(([module, items]) => [
        law(`${module}.min ${items}`, u, parts, sorted(0)),
        law(`${module}.max ${items}`, u, parts, sorted(2)),
        law(`${module}.item 1 (${module}.sort ${items})`, u, parts, sorted(1)),
        law(`${module}.length (${module}.distinct ${items})`, int, parts, countOf),
      ]),
      law('Set.minElement (Set.ofList [ $1; $2; $3 ])', u, parts, sorted(0)),
      law('Map.count (Map.ofList [ $1, 1; $2, 2; $3, 3 ])', int, parts, countOf),
      law('System.Collections.Generic.HashSet<$T1>([ $1; $2; $3 ]).Count', int, parts, countOf),
    ];
  },

  sums({ values, u }) {
    const answers = { sum: sumOf, 'sumBy id': sumOf, ...(!isWhole(u) && { average: meanOf, 'averageBy id': meanOf }) };
    const parts = values.map((value) => as(u, value));
    return Object.entries(collections).flatMap(([module, items]) =>
      Object.entries(answers).map(([name, answer]) => law(`${module}.${name} ${items}`, u, parts, answer)),
    );
  },

  records: (sample) => carrierLaws(dataCarriers['of-record'] as Carrier, sample),
  carriers: inCarrier,
};
