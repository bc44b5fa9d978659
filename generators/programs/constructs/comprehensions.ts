import { itemType } from '../../language/constructors.ts';
import { conditional, sequence, tryFinally, tryWith } from '../../language/forms/control.ts';
import { nothing } from '../../language/forms/data.ts';
import { forEach, letIn, matching, places } from '../../language/forms/matching.ts';
import { binding, type Variable, wildcard } from '../../language/patterns.ts';
import { cover } from '../../language/random/patterns.ts';
import type { Expression, Form } from '../../language/terms.ts';
import { code, stacked } from '../../language/text.ts';
import { bool, core, type Type, unit } from '../../language/types.ts';
import { dataValue, unitValue, type Value } from '../../language/values.ts';
import { firstRule, freeVariables, part } from '../../language/walk.ts';
import type { Construct, Context } from '../context.ts';
import { randomAssignment, randomRaise, trace, using } from './effects.ts';
import { rangeLoop, whileLoop } from './loops.ts';
import { handlerRules } from './matching.ts';

/** Thrown when a sequence is disposed of part of the way through, which runs its `finally` and nothing else. */
class Abandoned {}

/** Its rule binds a variable that is never printed, by which a `yield` finds it. */
function comprehensionForm(tag: string, open: string, close: string, most = Infinity): Form {
  return {
    tag,
    closes: true,
    print(node, printer) {
      const { pattern, body } = firstRule(node);
      const yields = pattern.kind === 'as' && freeVariables(body).some(({ name }) => name === pattern.name);
      const last = yields ? [] : [`yield! ([]: ${printer.type(itemType(node.type) as Type)} list)`];
      return code`${open} ${stacked(printer.text(body), ...last)} ${close}`;
    },
    evaluate(node, machine) {
      const [items, abandoned] = [[] as Value[], new Abandoned()];
      const add = (item: Value): Value => {
        if (items.push(item) >= most) throw abandoned;
        return unitValue;
      };
      try {
        machine.enter(firstRule(node), { ...unitValue, call: add })?.evaluate(firstRule(node).body);
      } catch (error) {
        if (error !== abandoned) throw error;
      }
      return dataValue(node.type, 'items', items);
    },
    accepts: ({ type }) => type.name === (tag === 'array-comprehension' ? 'array' : 'list'),
  };
}

const forms = {
  list: comprehensionForm('list-comprehension', '[', ']'),
  array: comprehensionForm('array-comprehension', '[|', '|]'),
  seq: comprehensionForm('seq-comprehension', 'List.ofSeq (seq {', '})'),
  truncated: comprehensionForm('abandoned-seq', 'List.ofSeq (Seq.truncate 2 (seq {', '}))', 2),
};

function yieldForm(keyword: 'yield' | 'yield!'): Form {
  return {
    tag: keyword.replace('!', '-bang'),
    print: (node, printer) => code`${keyword} ${printer.item(part(node))}`,
    evaluate(node, machine) {
      const value = machine.evaluate(part(node));
      const { call } = machine.cell((node.variable as Variable).name).value;
      for (const item of keyword === 'yield' ? [value] : value.parts) call?.(item);
      return unitValue;
    },
    accepts: (node) => keyword === 'yield' || part(node).type.name === 'list',
  };
}

const [one, all] = [yieldForm('yield'), yieldForm('yield!')];

interface Yielding {
  readonly variable: Variable;
  readonly item: Type;
  /** What a handler does with an exception from a `finally` that disposal runs is not said. */
  readonly handles: boolean;
}

function steps(context: Context, yielding: Yielding, depth: number): Expression {
  const { source, of, leaf } = context;
  const { variable, item, handles } = yielding;
  const next = (inside = context): Expression => steps(inside, yielding, depth - 1);
  const deep = (weight: number): number => (depth > 0 ? weight : 0);
  const bound = source.variable(context.anyType());
  return source.dice.either<Expression>(
    [3, () => ({ form: one, type: unit, variable, parts: [depth > 0 ? of(item) : leaf(item)] })],
    [0.7, () => ({ form: all, type: unit, variable, parts: [leaf(core('list', item))] })],
    [deep(4), () => sequence([next(), ...(source.dice.chance(60) ? [trace(context)] : []), next()])],
    [deep(1), () => sequence([randomAssignment(context) ?? trace(context), next()])],
    [deep(2), () => conditional(of(bool), next(), source.dice.chance(50) ? nothing : next())],
    [deep(2), () => forEach(binding(bound), of(core('list', bound.type)), next(context.with(bound)))],
    [deep(1), () => letIn(bound, of(bound.type), next(context.with(bound)))],
    [deep(2), () => rangeLoop(context, next)],
    [deep(1), () => whileLoop(context, next)],
    [deep(2), () => tryFinally(next(), trace(context))],
    [
      deep(handles ? 2 : 0),
      () => {
        const failing = conditional(of(bool), randomRaise(context, unit), next());
        const handle = (inside: Context): Expression => (source.dice.chance(30) ? trace(inside) : next(inside));
        return tryWith(source.dice.chance(40) ? sequence([next(), failing]) : failing, handlerRules(context, handle));
      },
    ],
    [
      deep(2),
      () => {
        const patterns = cover({ dice: source.dice, forms: [] }, bound.type, 2);
        const kept = patterns.length > 3 ? [...patterns.slice(0, 2), wildcard(bound.type)] : patterns;
        return matching(
          places.match,
          leaf(bound.type),
          kept.map((pattern) => ({ pattern, body: next() })),
        );
      },
    ],
  );
}

export const comprehension: Construct = {
  name: 'comprehension',
  weight: 60,
  draw(context, type) {
    const [item, { source }] = [itemType(type), context];
    if (!item || item.name === 'unit') return undefined;
    const kind = type.name === 'array' ? 'array' : source.dice.pick(['list', 'seq', 'truncated'] as const);
    const variable = source.variable(unit);
    const drawn = steps(context, { variable, item, handles: kind !== 'truncated' }, 2);
    const body = source.dice.chance(15) ? using(context, drawn) : drawn;
    return { form: forms[kind], type, parts: [], rules: [{ pattern: binding(variable), body }] };
  },
};
