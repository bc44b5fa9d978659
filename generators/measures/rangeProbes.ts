import { type Fraction, fraction, minus, order, over, plus, times, truncated } from '../language/fraction.ts';
import { settled } from '../language/interpreter.ts';
import { type Expression, Unsettled } from '../language/terms.ts';
import { int } from '../language/types.ts';
import { intValue, type Value } from '../language/values.ts';
import { exactly, fit, fractionOf, holdsExactly, limits } from './primitives.ts';
import { as, holds, law, type Probe, type Sample } from './probe.ts';

/**
 * The items of `first .. step .. last`. They and the step beyond them must be exact: then it does not matter whether a
 * range of floats adds or multiplies, nor what a compiler does at the end of a primitive's range.
 */
function itemsOf(...ends: [Value, Value, Value]): Value[] {
  const [first, step, last] = ends.map(fractionOf) as [Fraction, Fraction, Fraction];
  if (step.top === 0n) throw new Unsettled();
  const steps = over(minus(last, first), step);
  const count = order(steps, fraction(0)) < 0 ? 0 : Number(truncated(steps).top) + 1;
  if (count > 20) throw new Unsettled();
  const { type } = ends[0];
  const item = (_: unknown, n: number): Value =>
    exactly(type, plus(first, fractionOf(exactly(type, times(fraction(n), step)))));
  return Array.from({ length: count + 1 }, item).slice(0, -1);
}

const lengths = [
  'List.length [ $1 .. $2 .. $3 ]',
  'Array.length [| $1 .. $2 .. $3 |]',
  'Seq.length (seq { $1 .. $2 .. $3 })',
  'List.length [ for x in $1 .. $2 .. $3 -> x ]',
  '(let mutable count = 0 in (for _ in $1 .. $2 .. $3 do count <- count + 1); count)',
];

function ranges({ source: { dice }, values: [first, step], u }: Sample): Expression[] {
  const after = (steps: Fraction): Value | undefined =>
    settled(() => exactly(u, plus(fractionOf(first), times(steps, fractionOf(step)))));
  const last = after(dice.pick([fraction(3), fraction(3), fraction(5, 2), fraction(0), fraction(-3)]));
  if (!last) return [];
  const parts = [first, step, last].map((value) => as(u, value));
  return [
    ...lengths.map((code) => law(code, int, parts, (...ends) => intValue(itemsOf(...ends).length))),
    law(
      'Array.last (Array.append [| $1 |] [| $1 .. $2 .. $3 |])',
      u,
      parts,
      (...ends) => itemsOf(...ends).at(-1) ?? ends[0],
    ),
  ];
}

/** A range whose next step is out of its primitive must do what it does with no unit, whatever that is. */
function rangesAtALimit({ source: { dice }, plain, u }: Sample): Expression[] {
  const [min, max] = limits(u);
  const step = BigInt(dice.between(1, 5)) * (min < 0n && dice.chance(50) ? -1n : 1n);
  const last = step > 0n ? max : min;
  const ends = [last - 2n * step - BigInt(dice.between(0, 1)) * (step > 0n ? 1n : -1n), step, last].map((n) =>
    fraction(n),
  );
  if (u.name.startsWith('float') || !ends.every((each) => holdsExactly(u, each))) return [];
  // The ends are part of the form, so that both ranges keep the same ones.
  return lengths.map((code) =>
    holds(
      (_, printer) =>
        [u, plain]
          .map((type) =>
            code.replace(
              /\$(\d)/g,
              (_, at) => `(${printer.text(as(type, fit(type, ends[at - 1] as Fraction)))[0]?.code})`,
            ),
          )
          .map((range) => `(try ${range} with _ -> -1)`)
          .join(' = '),
      [],
      () => true,
    ),
  );
}

export const rangeProbes: Readonly<Record<string, Probe>> = { ranges, 'ranges-at-a-limit': rangesAtALimit };
