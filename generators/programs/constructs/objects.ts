import { receiver } from '../../language/forms/data.ts';
import { firstMatch } from '../../language/forms/matching.ts';
import { apply, operation } from '../../language/forms/operation.ts';
import { binding } from '../../language/patterns.ts';
import type { Expression, Form } from '../../language/terms.ts';
import { block, code, indented, stacked } from '../../language/text.ts';
import { declared, int, sameType, type Type } from '../../language/types.ts';
import { dataValue, type Value } from '../../language/values.ts';
import { firstRule, part } from '../../language/walk.ts';
import type { Construct, Context } from '../context.ts';

export const method = 'Weigh';
export const contract: Type = declared({
  kind: 'interface',
  name: 'IWeighed',
  cases: [{ name: method, fields: [int, int] }],
});

const upcast = operation({ tag: 'upcast', code: '$1 :> $T', meaning: ([value]) => value as Value });

export function implementation(value: Expression): Expression {
  return apply(upcast, contract, value);
}

const dispatchForm: Form = {
  tag: 'interface-call',
  tight: true,
  print: (node, printer) => code`${receiver(part(node), printer)}.${method}(${printer.item(part(node, 1))})`,
  evaluate({ parts }, machine) {
    const [object, argument] = parts.map(machine.evaluate) as [Value, Value];
    return object.call?.(argument) ?? machine.invoke(method, [object, argument]);
  },
};

export function dispatch(object: Expression, argument: Expression): Expression {
  return apply(dispatchForm, int, object, argument);
}

const objectForm: Form = {
  tag: 'object-expression',
  closes: true,
  print(node, printer) {
    const { pattern, body } = firstRule(node);
    const member = block(code`member _.${method}(${printer.pattern(pattern)}) =`, printer.text(body));
    return code`{ ${stacked(`new ${printer.type(node.type)} with`, indented(member))} }`;
  },
  evaluate: (node, machine) => ({
    ...dataValue(node.type, 'new'),
    call: (argument) => firstMatch([firstRule(node)], argument, machine) as Value,
  }),
};

function objectExpression(context: Context): Expression {
  const variable = context.source.variable(int);
  const rules = [{ pattern: binding(variable), body: context.with(variable).of(int) }];
  return { form: objectForm, type: contract, parts: [], rules };
}

export const objectConstructs: readonly Construct[] = [
  {
    name: 'interface-call',
    weight: 6,
    draw: ({ world, of }, type) =>
      world.implementers.length > 0 && sameType(type, int) ? dispatch(of(contract), of(int)) : undefined,
  },
  {
    name: 'object',
    weight: 40,
    draw(context, type) {
      const { world, source, of } = context;
      if (!sameType(type, contract)) return undefined;
      return source.dice.chance(40)
        ? objectExpression(context)
        : implementation(of(source.dice.pick(world.implementers)));
    },
  },
];
