import { constructorsOf, itemType } from '../language/constructors.ts';
import { call } from '../language/forms/calls.ts';
import { assign, sequence } from '../language/forms/control.ts';
import { construct, integer, literal, read } from '../language/forms/data.ts';
import { isShowable } from '../language/forms/observe.ts';
import { arithmetic, relation } from '../language/forms/operators.ts';
import { inSettings, type Source } from '../language/random/source.ts';
import { randomValue } from '../language/random/values.ts';
import type { Expression } from '../language/terms.ts';
import {
  bool,
  type Constructor,
  int,
  isGeneric,
  sameType,
  string,
  type Type,
  typesIn,
  unit,
} from '../language/types.ts';
import { constructs } from './constructs/constructs.ts';
import { randomAssignment, trace } from './constructs/effects.ts';
import { randomLambda } from './constructs/functions.ts';
import { implementation } from './constructs/objects.ts';
import type { Context, World } from './context.ts';
import { shapesOf } from './known.ts';
import { observed } from './observed.ts';

type Place = Pick<Context, 'source' | 'world' | 'scope' | 'recur'>;

const settingPercent = 22;

/** A place at which expressions have about `size` constructs in all. */
export function contextOf(source: Source, world: World, size: number, rest: Partial<Place> = {}): Context {
  return at({ source, world, scope: [], ...rest }, 0, { left: size });
}

function at(place: Place, depth: number, budget: { left: number }): Context {
  const { source, world, scope } = place;
  const { dice } = source;
  const context: Context = {
    ...place,
    of(type) {
      // The deeper a place, the likelier a leaf, so that the first operand does not use up the whole budget.
      if (budget.left <= 0 || dice.chance(depth * 17)) return withEffect(context, context.leaf(type));
      budget.left--;
      const below = at(place, depth + 1, budget);
      let choices = constructs.map((each) => [source.weight(each.name, each.weight), each] as const);
      while (choices.some(([weight]) => weight > 0)) {
        const chosen = dice.weighted(choices);
        const drawn = chosen.draw(below, type);
        const isSafe = drawn && shapesOf(drawn).every((tag) => tag === world.allowed);
        if (isSafe) return dice.chance(settingPercent) ? inSettings(source, drawn, 1) : drawn;
        choices = choices.filter(([, each]) => each !== chosen);
      }
      return context.leaf(type);
    },
    leaf: (type) => leafOf(at(place, depth, { left: 0 }), type),
    anyType() {
      const known = scope.map(({ type }) => type).filter(({ name }) => name !== 'unit');
      if (known.length > 0 && dice.chance(45)) return dice.pick(known);
      return dice.chance(35) || world.types.length === 0
        ? dice.pick([int, int, int, bool, string])
        : dice.pick(world.types);
    },
    with: (...variables) => at({ ...place, scope: [...scope, ...variables] }, depth, budget),
  };
  return context;
}

/** Operands with effects show an evaluation that is dropped, repeated or out of order. */
function withEffect(context: Context, leaf: Expression): Expression {
  const { source } = context;
  if (leaf.type.name === 'unit' || !source.dice.chance(8 + source.weight('effects', 8))) return leaf;
  return sequence([context.leaf(unit), leaf]);
}

function leafOf(context: Context, type: Type): Expression {
  const { source, world, scope } = context;
  const { dice } = source;
  if (type.name === 'unit') {
    const shown = scope.filter((each) => isShowable(each.type));
    if (shown.length > 0 && dice.chance(30)) return observed(context, read(dice.pick(shown)));
    const counters = scope.filter(({ mutable, type }) => mutable && sameType(type, int));
    if (counters.length > 0 && dice.chance(50)) {
      const counter = dice.pick(counters);
      return assign(counter, arithmetic('add', read(counter), integer(dice.between(1, 9))));
    }
    return (dice.chance(25) && randomAssignment({ ...context, world: { ...world, types: [] } })) || trace(context);
  }
  const variables = scope.filter((each) => sameType(each.type, type));
  const globals = world.definitions.filter(({ kind, body }) => /value|mutable/.test(kind) && sameType(body.type, type));
  // Later variables are nearer, and more likely to be what the code around is about.
  const named = [...globals.map((each) => call(each)), ...[...variables, ...variables.slice(-2)].map(read)];
  if (named.length > 0 && (type.kind === 'parameter' || dice.chance(variables.length > 0 ? 80 : 50)))
    return dice.pick(named);
  if (type.kind === 'function') return randomLambda(context, type, true);
  if (type.declaration?.kind === 'interface') return implementation(context.leaf(dice.pick(world.implementers)));
  if (sameType(type, bool) && dice.chance(60)) return relation('less', context.leaf(int), integer(dice.between(1, 5)));
  if (sameType(type, int) && dice.chance(90)) return integer(dice.between(-1, 9));
  const isOpaque = (each: Type): boolean => each.kind === 'function' || each.declaration?.kind === 'interface';
  if (!isGeneric(type) && ![...typesIn(type)].some(isOpaque)) return literal(randomValue(dice, type, 1));
  const item = itemType(type);
  if (item) return construct(type, 'items', [context.leaf(item)]);
  const { name, fields } = dice.pick(constructorsOf(type)) as Constructor;
  return construct(type, name, fields.map(context.leaf));
}
