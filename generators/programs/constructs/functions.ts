import { application, call } from '../../language/forms/calls.ts';
import { integer, read } from '../../language/forms/data.ts';
import { lambda, letIn } from '../../language/forms/matching.ts';
import { apply, operation } from '../../language/forms/operation.ts';
import { binding, test } from '../../language/patterns.ts';
import type { Definition, Expression } from '../../language/terms.ts';
import { arrow, isGeneric, sameType, type Type, unit } from '../../language/types.ts';
import { unitValue, type Value } from '../../language/values.ts';
import type { Construct, Context } from '../context.ts';

/** The parameter by which a recursive function counts down. */
export const fuel = 'fuel';

export function randomLambda(context: Context, type: Type, isLeaf = false): Expression {
  const [from, to] = type.arguments as [Type, Type];
  const variable = context.source.variable(from);
  const inside = context.with(variable);
  return lambda(
    binding(variable),
    to.kind === 'function' ? randomLambda(inside, to, isLeaf) : isLeaf ? inside.leaf(to) : inside.of(to),
  );
}

function substituted(type: Type, given: Type): Type {
  return type.kind === 'parameter'
    ? given
    : { ...type, arguments: type.arguments.map((each) => substituted(each, given)) };
}

/** A generic function has one type parameter, which is the type that is asked for if that is what it gives. */
function randomCall(context: Context, definition: Definition, type: Type): Expression | undefined {
  const given = definition.body.type.kind === 'parameter' ? type : context.anyType();
  const isGenericFunction = definition.parameters.some((each) => isGeneric(each.type));
  if (!sameType(substituted(definition.body.type, given), type) || (isGenericFunction && given.name === 'unit'))
    return undefined;
  const parts = definition.parameters.map((each) =>
    each.name.startsWith(fuel) ? integer(context.source.dice.between(0, 3)) : context.of(substituted(each.type, given)),
  );
  return call(definition, parts, type);
}

export function callOf(context: Context, definition: Definition): Expression | undefined {
  const { type } = definition.body;
  return randomCall(context, definition, isGeneric(type) ? context.anyType() : type);
}

const forced = operation({
  tag: 'thunk',
  code: 'List.head (List.map $1 [ () ])',
  meaning: ([thunk]) => thunk?.call?.(unitValue) as Value,
});

export const functionConstructs: readonly Construct[] = [
  { name: 'thunk', weight: 1.5, draw: ({ of }, type) => apply(forced, type, lambda(test(unit, '()'), of(type))) },
  {
    name: 'call',
    weight: 16,
    draw(context, type) {
      const fitting = context.world.definitions.filter(
        (each) => !each.implements && (each.body.type.kind === 'parameter' || sameType(each.body.type, type)),
      );
      return fitting.length > 0 ? randomCall(context, context.source.dice.pick(fitting), type) : undefined;
    },
  },
  {
    name: 'recursion',
    weight: 25,
    draw: (context, type) =>
      context.recur && sameType(context.recur.type, type) ? context.recur.call(context) : undefined,
  },
  {
    name: 'lambda',
    weight: 40,
    draw: (context, type) => (type.kind === 'function' ? randomLambda(context, type) : undefined),
  },
  {
    name: 'application',
    weight: 3,
    draw({ scope, source, of, anyType }, type) {
      const known = scope.filter(
        (each) => each.type.kind === 'function' && sameType(each.type.arguments[1] as Type, type),
      );
      const callee = known.length > 0 ? read(source.dice.pick(known)) : of(arrow(anyType(), type));
      return application(callee, of(callee.type.arguments[0] as Type));
    },
  },
  {
    name: 'local-function',
    weight: 2,
    draw(context, type) {
      const result = context.source.dice.chance(40) ? arrow(context.anyType(), type) : type;
      const local = context.source.variable(arrow(context.anyType(), result));
      const inside = context.with(local);
      const applied = (callee: Expression): Expression =>
        sameType(callee.type, type)
          ? callee
          : applied(application(callee, inside.of(callee.type.arguments[0] as Type)));
      return letIn(local, context.of(local.type), applied(read(local)));
    },
  },
];
