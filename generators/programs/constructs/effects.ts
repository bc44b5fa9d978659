import { times } from '../../dice.ts';
import { constructorsOf } from '../../language/constructors.ts';
import { setGlobal } from '../../language/forms/calls.ts';
import { assign, conditional, raise, sequence, tryFinally } from '../../language/forms/control.ts';
import { integer, nothing, read, setField } from '../../language/forms/data.ts';
import { letIn } from '../../language/forms/matching.ts';
import { observe, say } from '../../language/forms/observe.ts';
import { always, apply, type Helper, need, operation } from '../../language/forms/operation.ts';
import { type Expression, type Form, Unsettled } from '../../language/terms.ts';
import { stacked } from '../../language/text.ts';
import { bool, core, int, sameType, type Type, unit } from '../../language/types.ts';
import { boolValue, unitValue, type Value } from '../../language/values.ts';
import { part } from '../../language/walk.ts';
import type { Construct, Context } from '../context.ts';
import { observed } from '../observed.ts';

/** Prints a number that no other place does. */
export function trace({ source }: Context): Expression {
  return observe('trace', integer(Number(source.fresh(''))));
}

/** Changes some state that is in reach, if there is any. */
export function randomAssignment({ source, scope, world, of }: Context): Expression | undefined {
  const fields = world.types.filter((type) => constructorsOf(type)[0]?.mutable);
  const choices = [
    ...scope.filter(({ mutable }) => mutable).flatMap((each) => times(3, () => () => assign(each, of(each.type)))),
    ...world.definitions
      .filter(({ kind }) => kind === 'mutable')
      .map((each) => () => setGlobal(each, of(each.body.type))),
    ...fields.map((owner) => () => setField(of(owner), 0, of(constructorsOf(owner)[0]?.fields[0] as Type))),
  ];
  return choices.length > 0 ? source.dice.pick(choices)() : undefined;
}

export function randomRaise({ source, world, of, leaf }: Context, type: Type): Expression {
  return raise(type, (source.dice.chance(20) ? of : leaf)(world.exceptions));
}

const resource: Helper = {
  text: 'let resource (name: string) = { new System.IDisposable with member _.Dispose() = say "disposed" name }',
  needs: [say],
};

const useForm: Form = {
  tag: 'use',
  flows: true,
  print(node, printer, flow) {
    need(resource, printer);
    return stacked(`use _${node.name} = resource "${node.name}"`, printer.text(part(node), flow));
  },
  evaluate(node, machine) {
    try {
      return machine.evaluate(part(node));
    } finally {
      machine.print(`disposed: ${node.name}`);
    }
  },
  accepts: always,
};

export function using({ source }: Context, body: Expression): Expression {
  return { form: useForm, type: body.type, name: source.fresh('held'), parts: [body] };
}

const hasItems = operation({ code: '$1.Length > 0', meaning: ([items]) => boolValue(items?.parts.length !== 0) });
const setFirst = operation({
  tag: 'item-assignment',
  code: '$1.[0] <- $2',
  meaning([items, item]) {
    const parts = (items as Value).parts as Value[];
    if (parts.length === 0) throw new Unsettled();
    parts[0] = item as Value;
    return unitValue;
  },
});

function statement(name: string, weight: number, draw: (context: Context) => Expression | undefined): Construct {
  return { name, weight, draw: (context, type) => (sameType(type, unit) ? draw(context) : undefined) };
}

export const effectConstructs: readonly Construct[] = [
  { name: 'trace', weight: 3, draw: (context, type) => sequence([trace(context), context.of(type)]) },
  {
    name: 'assignment-first',
    weight: 4,
    draw: (context, type) => sequence([randomAssignment(context) ?? trace(context), context.of(type)]),
  },
  { name: 'sequence', weight: 3, draw: ({ of }, type) => sequence([of(unit), of(type)]) },
  { name: 'if', weight: 5, draw: ({ of }, type) => conditional(of(bool), of(type), of(type)) },
  {
    name: 'raise',
    weight: 0.5,
    draw: (context, type) => conditional(context.of(bool), context.of(type), randomRaise(context, type)),
  },
  { name: 'finally', weight: 1.5, draw: ({ of }, type) => tryFinally(of(type), of(unit)) },
  { name: 'use', weight: 1, draw: (context, type) => using(context, context.of(type)) },
  statement('observation', 25, (context) => observed(context, context.of(context.anyType()))),
  statement('assignment', 12, randomAssignment),
  statement('item-assignment', 2, (context) => {
    const items = context.source.variable(core('array', int));
    const set = conditional(
      apply(hasItems, bool, read(items)),
      apply(setFirst, unit, read(items), context.of(int)),
      nothing,
    );
    return letIn(items, context.of(items.type), sequence([set, observe('value', read(items))]));
  }),
];
