import { type Fraction, fraction, order, over, plus, times } from '../language/fraction.ts';
import { fit, holdsExactly, isWhole, type Primitive } from './primitives.ts';
import { withUnit } from './printer.ts';
import type { Probe } from './probe.ts';
import { show, showNumber } from './statement.ts';

const collections = [
  ['List', '[', ']'],
  ['Array', '[|', '|]'],
  ['Seq', 'seq [', ']'],
] as const;

/** Undefined when a partial sum does not fit, since the library's sums are checked for overflow. */
function exactSum(primitive: Primitive, values: readonly Fraction[]): Fraction | undefined {
  const sums = values.map((_, index) => values.slice(0, index + 1).reduce(plus));
  return sums.every((sum) => holdsExactly(primitive, sum)) ? sums.at(-1) : undefined;
}

/** At run time no unit is left, so each answer comes from the numbers alone. */
export const erasureProbes: Readonly<Record<string, Probe>> = {
  boxing: ({ values: [a, b], u, v, constant }) => [
    show(`box ${constant(a, u)} = box ${constant(b, v)}`, order(a, b) === 0),
    show(`box ${constant(a, u)} = box ${constant(a)}`, true),
    show(`hash ${constant(a, u)} = hash ${constant(a, v)}`, true),
  ],

  casts: ({ primitive, values: [a], u, v, constant }) => [
    showNumber(`unbox (box ${constant(a, u)})`, primitive, a, v),
    showNumber(`(box ${constant(a, u)} :?> ${primitive.name})`, primitive, a),
    showNumber(`List.head (unbox<${primitive.name}<${v}> list> (box [ ${constant(a, u)} ]))`, primitive, a, v),
  ],

  'type-tests': ({ primitive: { name }, values: [a], u, v, constant }) => [
    show(`box ${constant(a, u)} :? ${name}`, true),
    show(`box ${constant(a)} :? ${name}<${v}>`, true),
    show(`box "1" :? ${name}<${u}>`, false),
  ],

  reflection: ({ primitive: { name, runtimeName }, u, v }) => [
    show(`typeof<${name}<${u}> >.FullName`, `System.${runtimeName}`),
    show(`typeof<${name}<${u}> > = typeof<${name}<${v}> >`, true),
    show(`typeof<${name}<${u}> list> = typeof<char list>`, false),
  ],

  conversions: ({ primitive, values: [a], u, constant }) => [
    showNumber(`${primitive.name} ${constant(a, u)}`, primitive, a),
    showNumber(withUnit(primitive, constant(a), u), primitive, a, u),
    ...(isWhole(primitive) ? [show(`string ${constant(a, u)}`, String(a.top))] : []),
  ],

  sign: ({ primitive, values, u, constant }) =>
    primitive.signed ? values.map((value) => show(`sign ${constant(value, u)}`, order(value, fraction(0)))) : [],

  defaults: ({ primitive, u }) =>
    ['Unchecked.defaultof<_>', 'LanguagePrimitives.GenericZero', 'Array.head (Array.zeroCreate 1)', 'List.sum []'].map(
      (code) => showNumber(code, primitive, fraction(0), u),
    ),

  ordering: ({ values: [a, b], u, constant }) => {
    const [left, right, sign] = [constant(a, u), constant(b, u), order(a, b)];
    const answers = {
      '<': sign < 0,
      '<=': sign <= 0,
      '=': sign === 0,
      '<>': sign !== 0,
      '>=': sign >= 0,
      '>': sign > 0,
    };
    return [
      show(`sign (compare ${left} ${right})`, sign),
      show(`match ${left} with ${right} -> true | _ -> false`, sign === 0),
      ...Object.entries(answers).map(([operator, answer]) => show(`${left} ${operator} ${right}`, answer)),
    ];
  },

  collections: ({ primitive, values, u, constant }) => {
    const items = values.map((value) => constant(value, u)).join('; ');
    const [least = values[0], middle = least, most = middle] = values.toSorted(order);
    const distinct = new Set(values.map((value) => constant(value))).size;
    return collections.flatMap(([module, open, close]) => [
      showNumber(`${module}.min (${open} ${items} ${close})`, primitive, least, u),
      showNumber(`${module}.max (${open} ${items} ${close})`, primitive, most, u),
      showNumber(`${module}.item 1 (${module}.sort (${open} ${items} ${close}))`, primitive, middle, u),
      show(`${module}.length (${module}.distinct (${open} ${items} ${close}))`, distinct),
    ]);
  },

  sums: ({ primitive, values, u, constant }) => {
    const items = values.map((value) => constant(value, u)).join('; ');
    const sum = exactSum(primitive, values);
    const mean = sum && !isWhole(primitive) ? fit(primitive, over(sum, fraction(values.length))) : undefined;
    const answers = { sum, 'sumBy id': sum, average: mean, 'averageBy id': mean };
    return collections.flatMap(([module, open, close]) =>
      Object.entries(answers).flatMap(([name, answer]) =>
        answer ? [showNumber(`${module}.${name} (${open} ${items} ${close})`, primitive, answer, u)] : [],
      ),
    );
  },

  ranges: ({ primitive, values: [start, step], u, constant }) => {
    const after = (steps: Fraction): Fraction => plus(start, times(steps, step));
    const last = after(fraction(3));
    // Every multiple is exact, so it does not matter whether a range of floats adds or multiplies.
    const exact = [1, 2, 3].every(
      (n) => holdsExactly(primitive, after(fraction(n))) && holdsExactly(primitive, times(fraction(n), step)),
    );
    if (step.top === 0n || !exact) return [];
    const range = (from: Fraction, to: Fraction): string =>
      [from, step, to].map((value) => constant(value, u)).join(' .. ');
    const short = after(fraction(5, 2));
    return [
      show(`List.length [ ${range(start, last)} ]`, 4),
      showNumber(`Array.last [| ${range(start, last)} |]`, primitive, last, u),
      show(`Seq.length (seq { ${range(start, start)} })`, 1),
      show(`List.length [ for x in ${range(last, start)} -> x ]`, 0),
      ...(holdsExactly(primitive, short) ? [show(`Seq.length (seq { ${range(start, short)} })`, 3)] : []),
    ];
  },

  records: ({ primitive: { name }, values: [a, b], u, v, constant, declarations }) => {
    const type = `Of_${name}`;
    declarations.set(type, `type ${type}<[<Measure>] 'u> = { Amount: ${name}<'u> }`);
    const record = (value: Fraction, unit: string): string => `{ ${type}.Amount = ${constant(value, unit)} }`;
    return [
      show(`box ${record(a, u)} = box ${record(b, v)}`, order(a, b) === 0),
      show(`sign (compare (unbox (box ${record(a, u)})) ${record(b, v)})`, order(a, b)),
      show(`box ${record(a, u)} :? ${type}<${v}>`, true),
    ];
  },
};

/** Fable keeps a unit inside a type argument, so only a few programs ask. */
export const rareErasureProbes: Readonly<Record<string, Probe>> = {
  'nested-reflection': ({ primitive: { name }, u, v }) =>
    [' list', ' option', ' array', ' * string'].map((around) =>
      show(`typeof<${name}<${u}>${around} > = typeof<${name}<${v}>${around} >`, true),
    ),
};
