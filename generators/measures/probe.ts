import { times } from '../dice.ts';
import { literal } from '../language/forms/data.ts';
import { apply, type Operation, operation } from '../language/forms/operation.ts';
import { pureValue } from '../language/interpreter.ts';
import type { Source } from '../language/random/source.ts';
import type { Expression } from '../language/terms.ts';
import { bool, scalar, type Type } from '../language/types.ts';
import { boolValue, type Value } from '../language/values.ts';
import { checked, tagged } from './checked.ts';
import { randomNumber } from './primitives.ts';
import { randomUnit } from './spellings.ts';

/** What a probe is tried on: three numbers of one primitive, and that primitive with no unit and with two. */
export interface Sample {
  readonly source: Source;
  readonly values: readonly [Value, Value, Value];
  readonly plain: Type;
  readonly u: Type;
  readonly v: Type;
}

/** The laws of one kind, as closed expressions. One whose answer is unsettled on this sample is passed over. */
export type Probe = (sample: Sample) => readonly Expression[];

/** The constant of that number and type. */
export const as = (type: Type, value: Value): Expression => literal({ ...value, type });

type Answer<T> = (...values: [Value, Value, Value]) => T;

/** An operation whose answer follows from the numbers of its parts alone. */
export function law(
  code: Operation['code'],
  type: Type,
  parts: readonly Expression[],
  answer: Answer<Value>,
  markers: readonly string[] = [],
): Expression {
  const meaning: Operation['meaning'] = (values) => ({ ...answer(...(values as [Value, Value, Value])), type });
  return apply(checked(operation({ code, meaning, markers: () => markers })), type, ...parts);
}

export function holds(
  code: Operation['code'],
  parts: readonly Expression[],
  answer: Answer<boolean>,
  markers?: readonly string[],
): Expression {
  return law(code, bool, parts, (...values) => boolValue(answer(...values)), markers);
}

/** Code that names a type, as `$U`, which none of its parts has. */
export function naming(type: Type, code: string): Operation['code'] {
  return (_, printer) => code.replaceAll('$U', printer.type(type));
}

export function randomSample(source: Source, primitive: string): Sample {
  const { dice } = source;
  const plain = scalar(primitive);
  const [a, b, c] = times(3, () => randomNumber(dice, plain)) as [Value, Value, Value];
  const [u, v] = times(2, () => scalar(primitive, randomUnit(dice))) as [Type, Type];
  // Equal numbers are the boundary of every comparison, and would seldom come up by chance.
  return { source, values: [a, dice.chance(25) ? a : b, c], plain, u, v };
}

/** One law of one of the probes, with the probe's name as its label and its tag. */
export function randomLine(
  source: Source,
  primitive: string,
  probes: Readonly<Record<string, Probe>>,
): [string, Expression] {
  for (;;) {
    const [name, probe] = source.dice.pick(Object.entries(probes));
    const node = source.dice.shuffle(probe(randomSample(source, primitive))).find((each) => pureValue(each));
    if (node) return [name, tagged(name, node)];
  }
}
