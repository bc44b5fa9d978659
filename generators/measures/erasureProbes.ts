import { truth } from '../language/forms/data.ts';
import { matching, places } from '../language/forms/matching.ts';
import { comparison, type Relation, relation } from '../language/forms/operators.ts';
import { fraction, order } from '../language/fraction.ts';
import { equals } from '../language/order.ts';
import { test, wildcard } from '../language/patterns.ts';
import { constantText } from '../language/print/names.ts';
import { type Expression, Unsettled } from '../language/terms.ts';
import { core, int, scalar, string, type Type, tuple } from '../language/types.ts';
import { intValue, stringValue, type Value } from '../language/values.ts';
import { convert, isLatecomer } from './operators.ts';
import { converted } from './oracle.ts';
import { fit, fractionOf, isWhole, numberType, primitives, randomPrimitive } from './primitives.ts';
import { as, holds, law, naming, type Probe } from './probe.ts';

/** The compiler says that a type test or a cast ignores a unit. */
export const ignoresUnit: readonly string[] = ['? warning FS1240'];

export const same = (value: Value): Value => value;
const [yes, no] = [(): boolean => true, (): boolean => false];

/** Unequal values may have any hashes. */
export function whenEqual(a: Value, b: Value): boolean {
  if (!equals(a, b)) throw new Unsettled();
  return true;
}

export const relations: readonly Relation[] = ['less', 'at-most', 'equal', 'unequal', 'at-least', 'greater'];

function typesAgree(a: Type, b: Type, answer: boolean): Expression {
  return holds(
    (_, printer) => `typeof<${printer.type(a)} > = typeof<${printer.type(b)} >`,
    [],
    () => answer,
  );
}

/** At run time no unit is left, so each answer comes from the numbers alone. */
export const numberProbes: Readonly<Record<string, Probe>> = {
  boxing: ({ values: [a, b], plain, u, v }) => [
    holds('box $1 = box $2', [as(u, a), as(v, b)], equals),
    holds('box $1 = box $2', [as(u, a), as(plain, a)], equals),
    holds('(box $1).Equals(box $2)', [as(u, a), as(v, b)], equals),
    holds('hash $1 = hash $2', [as(u, a), as(v, a)], whenEqual),
  ],

  casts: ({ values: [a], plain, u, v }) => [
    law('(unbox (box $1) : $T)', v, [as(u, a)], same),
    law('(box $1 :?> $T)', plain, [as(u, a)], same),
    law('(box $1 :?> $T)', v, [as(u, a)], same, ignoresUnit),
    law('List.head (unbox<$T list> (box [ $1 ]))', v, [as(u, a)], same),
  ],

  'type-tests': ({ values: [a], plain, u, v }) => [
    holds(naming(plain, '(box $1 :? $U)'), [as(u, a)], yes),
    holds(naming(v, '(box $1 :? $U)'), [as(plain, a)], yes, ignoresUnit),
    holds(naming(u, '(box "1" :? $U)'), [], no, ignoresUnit),
    law('(match box $1 with :? ($T) as found -> found | _ -> failwith "never")', v, [as(u, a)], same, ignoresUnit),
  ],

  reflection: ({ u, v }) => [
    law(naming(u, 'typeof<$U >.FullName'), string, [], () => stringValue(`System.${primitives[u.name]?.runtimeName}`)),
    typesAgree(u, v, true),
    typesAgree(core('list', u), core('list', scalar('char')), false),
  ],

  conversions({ source, values: [a], plain, u }) {
    const other = scalar(randomPrimitive(source.dice));
    return [
      law('$T $1', plain, [as(u, a)], same),
      convert(u, as(plain, a), isLatecomer(u)),
      // A decimal with a unit converts to decimal alone.
      ...(u.name === 'decimal' ? [] : [law('$T $1', other, [as(u, a)], (value) => converted(value, other))]),
      ...(isWhole(u) ? [law('string $1', string, [as(u, a)], ({ atom }) => stringValue(String(atom)))] : []),
    ];
  },

  formats: ({ values: [a], u }) =>
    (isWhole(u) ? ['sprintf "%d" $1', '(box $1).ToString()', '(let n = $1 in $"{n}")'] : []).map((code) =>
      law(code, string, [as(u, a)], ({ atom }) => stringValue(String(atom))),
    ),

  sign: ({ values: [a], u }) =>
    numberType(u).signed
      ? [law('sign $1', int, [as(u, a)], (value) => intValue(order(fractionOf(value), fraction(0))))]
      : [],

  defaults: ({ u }) =>
    ['Unchecked.defaultof<_>', 'LanguagePrimitives.GenericZero', 'Array.head (Array.zeroCreate 1)', 'List.sum []'].map(
      (code) => law(`(${code} : $T)`, u, [], () => fit(u, fraction(0))),
    ),

  ordering: ({ values: [a, b], u }) => [
    comparison(as(u, a), as(u, b)),
    ...relations.map((name) => relation(name, as(u, a), as(u, b))),
    ...[places.match, places.function].map((place) =>
      matching(place, as(u, a), [
        { pattern: test(u, b.name), body: truth(true) },
        { pattern: wildcard(u), body: truth(false) },
      ]),
    ),
  ],

  literals({ values: [a, b], u }) {
    const named =
      (code: string): Parameters<typeof law>[0] =>
      (_, printer) => {
        const name = printer.fresh('Limit');
        printer.declare(name, () => `[<Literal>]\nlet ${name} = ${constantText(u, b.name, printer)}`);
        return code.replace('$N', name);
      };
    // A decimal is a literal only from F# 9, and a native integer never.
    if (!['integer', 'float'].includes(numberType(u).kind)) return [];
    return [
      law(named('$N'), u, [], () => b),
      holds(named('(match $1 with $N -> true | _ -> false)'), [as(u, a)], (value) => equals(value, b)),
    ];
  },

  state: ({ values: [a, b], u }) =>
    [
      '(let cell = ref $1 in cell.Value <- $2; cell.Value)',
      '(let mutable slot = $1 in slot <- $2; slot)',
      '(let items = Array.create 2 $1 in items[1] <- $2; items[1])',
    ].map((code) => law(code, u, [as(u, a), as(u, b)], (_, second) => second)),
};

/** Fable keeps a unit inside a type argument. */
export const nestedReflection: Probe = ({ u, v }) =>
  [
    (type: Type) => core('list', type),
    (type: Type) => core('option', type),
    (type: Type) => core('array', type),
    (type: Type) => tuple([type, string]),
  ].map((around) => typesAgree(around(u), around(v), true));
