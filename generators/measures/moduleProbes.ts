import { plus, truncated } from '../language/fraction.ts';
import { fit, holdsExactly, int } from './primitives.ts';
import type { Probe } from './probe.ts';
import { type Statement, show, showNumber } from './statement.ts';

/** The laws of the proposed module. Every unit comes from an annotation, as the proposal is read. */
export const moduleProbes: Readonly<Record<string, Probe>> = {
  tag: ({ primitive, values: [a], u, constant }) => [
    showNumber(`Measure.tag ${constant(a)}`, primitive, a, u),
    showNumber(`Measure.tag (Measure.untag ${constant(a, u)} : ${primitive.name})`, primitive, a, u),
  ],

  untag: ({ primitive, values: [a], u, constant }) => [
    showNumber(`Measure.untag ${constant(a, u)}`, primitive, a),
    showNumber(`Measure.untag (Measure.tag ${constant(a)} : ${primitive.name}<${u}>)`, primitive, a),
  ],

  retag: ({ primitive, values: [a], u, v, constant }) => [
    showNumber(`Measure.retag ${constant(a, u)}`, primitive, a, v),
    showNumber(`Measure.retag (Measure.retag ${constant(a, u)} : ${primitive.name}<${v}>)`, primitive, a, u),
  ],

  map: ({ primitive, values: [a, b], u, v, constant }) => {
    const map = (body: string): string => `${constant(a, u)} |> Measure.map (fun (x: ${primitive.name}) -> ${body})`;
    const sum = fit(primitive, plus(a, b));
    return [
      showNumber(map('x'), primitive, a, v),
      ...(sum ? [showNumber(map(`x + ${constant(b)}`), primitive, sum, v)] : []),
      ...(holdsExactly(int, truncated(a)) ? [showNumber(map('int x'), int, truncated(a), v)] : []),
    ];
  },

  collections: ({ primitive: { name }, values, u, v, constant }) => {
    const items = (unit?: string): string => values.map((value) => constant(value, unit)).join('; ');
    const type = (unit?: string): string => (unit === undefined ? name : `${name}<${unit}>`);
    const steps = [
      ['tag', undefined, u],
      ['retag', u, v],
      ['untag', v, undefined],
    ] as const;
    return steps.flatMap(([step, from, to]) => [
      show(`(List.map Measure.${step} [ ${items(from)} ] : ${type(to)} list) = [ ${items(to)} ]`, true),
      show(`(Array.map Measure.${step} [| ${items(from)} |] : ${type(to)} array) = [| ${items(to)} |]`, true),
      show(
        `List.ofSeq (Seq.map Measure.${step} (ResizeArray [ ${items(from)} ]) : ${type(to)} seq) = [ ${items(to)} ]`,
        true,
      ),
    ]);
  },
};

/** What the module gives is checked like any other number. A program with such a line is not run. */
export const moduleChecks: Readonly<Record<string, Probe>> = {
  checked: ({ primitive: { name }, values: [a], u, v, sameUnits, constant }) =>
    [`tag ${constant(a)}`, `retag ${constant(a, v)}`, `map (fun (x: ${name}) -> x) ${constant(a, v)}`].map(
      (call): Statement => ({
        code: `ignore ((Measure.${call} : ${name}<${u}>) = ${constant(a, v)})`,
        rejected: !sameUnits,
      }),
    ),
};
