import { assign, sequence } from '../../language/forms/control.ts';
import { integer, literal, read } from '../../language/forms/data.ts';
import { firstMatch, letIn } from '../../language/forms/matching.ts';
import { always, apply } from '../../language/forms/operation.ts';
import { andAlso, arithmetic, relation } from '../../language/forms/operators.ts';
import { binding } from '../../language/patterns.ts';
import { type Expression, type Form, Unsettled } from '../../language/terms.ts';
import { code, indented, joined, stacked } from '../../language/text.ts';
import { bool, int, sameType, scalar, unit } from '../../language/types.ts';
import { scalarValue, unitValue } from '../../language/values.ts';
import { firstRule, part } from '../../language/walk.ts';
import type { Construct, Context } from '../context.ts';
import { trace } from './effects.ts';

/** Its parts are the first number, the step if it has one, and the last. They are evaluated once. */
function rangeForm(tag: string, keyword?: 'to' | 'downto'): Form {
  return {
    tag,
    print(node, printer) {
      const { pattern, body } = firstRule(node);
      const bounds = joined(node.parts.map(printer.atom), ` ${keyword ?? '..'} `);
      const head = code`for ${printer.pattern(pattern)} ${keyword ? '=' : 'in'} ${bounds} do`;
      return stacked(head, indented(printer.text(body)));
    },
    evaluate(node, machine) {
      const numbers = node.parts.map((each) => machine.evaluate(each).atom as bigint);
      const [first = 0n, last = 0n] = [numbers[0], numbers.at(-1)];
      const step = numbers.length === 3 ? (numbers[1] as bigint) : keyword === 'downto' ? -1n : 1n;
      if (step === 0n) throw new Unsettled();
      for (let number = first; step > 0n ? number <= last : number >= last; number += step) {
        firstMatch([firstRule(node)], scalarValue(part(node).type, number), machine);
      }
      return unitValue;
    },
  };
}

const ranges = {
  range: rangeForm('range-loop'),
  up: rangeForm('counting-loop', 'to'),
  down: rangeForm('counting-loop', 'downto'),
};

// Where a loop ends at the limit of its type, a careless one never stops.
const limits = { int: 2147483647n, byte: 255n, int64: 9223372036854775807n, sbyte: 127n, uint32: 4294967295n };

export function rangeLoop(context: Context, body: (inside: Context) => Expression): Expression {
  const { dice } = context.source;
  const kind = dice.pick(['range', 'range', 'range', 'up', 'down'] as const);
  const name = kind === 'range' && dice.chance(50) ? dice.pick(Object.keys(limits) as (keyof typeof limits)[]) : 'int';
  const step = kind === 'range' && dice.chance(50) ? dice.pick(name === 'int' ? [2n, -1n, -2n] : [1n, 2n]) : undefined;
  const type = scalar(name, step && dice.chance(20) ? { kind: 'base', name: 'm' } : undefined);
  const high = kind === 'range' && dice.chance(25) ? limits[name] : BigInt(dice.between(3, 5));
  const ends = [high - BigInt(dice.between(0, 3)), high];
  const [first, last] = kind === 'down' || (step ?? 1n) < 0n ? ends.reverse() : ends;
  const parts = [first, step, last].flatMap((number) => {
    const bound = number === undefined ? undefined : literal(scalarValue(type, number));
    return !bound ? [] : dice.chance(25) ? sequence([trace(context), bound]) : bound;
  });
  const variable = context.source.variable(type);
  return {
    form: ranges[kind],
    type: unit,
    parts,
    rules: [{ pattern: binding(variable), body: body(context.with(variable)) }],
  };
}

const whileForm: Form = {
  tag: 'while',
  print: (node, printer) => stacked(code`while ${printer.item(part(node))} do`, indented(printer.text(part(node, 1)))),
  evaluate(node, machine) {
    while (machine.evaluate(part(node)).atom) machine.evaluate(part(node, 1));
    return unitValue;
  },
  accepts: always,
};

export function whileLoop(context: Context, body: (inside: Context) => Expression): Expression {
  const { source } = context;
  const [count, now] = [source.variable(int, true), source.variable(int)];
  const bounded = relation('less', read(count), integer(source.dice.between(1, 3)));
  const step = assign(count, arithmetic('add', read(count), integer(1)));
  const condition = source.dice.chance(40) ? andAlso(bounded, context.of(bool)) : bounded;
  const turn = sequence([step, letIn(now, read(count), body(context.with(now)))]);
  return letIn(count, integer(0), apply(whileForm, unit, condition, turn));
}

export const loopConstructs: readonly Construct[] = Object.entries({ range: rangeLoop, while: whileLoop }).map(
  ([name, loop]) => ({
    name,
    weight: 12,
    draw: (context, type) => (sameType(type, unit) ? loop(context, (inside) => inside.of(unit)) : undefined),
  }),
);
