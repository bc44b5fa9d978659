import { times } from '../dice.ts';
import { call } from '../language/forms/calls.ts';
import { conditional } from '../language/forms/control.ts';
import { integer, literal, read } from '../language/forms/data.ts';
import { arithmetic, relation } from '../language/forms/operators.ts';
import type { Source } from '../language/random/source.ts';
import {
  randomExceptions,
  randomRecord,
  randomScalar,
  randomType,
  randomUnion,
  type TypeOptions,
} from '../language/random/types.ts';
import { randomValue } from '../language/random/values.ts';
import type { Definition, Expression } from '../language/terms.ts';
import {
  arrow,
  core,
  declared,
  hasAttribute,
  int,
  parameter,
  scalar,
  string,
  type Type,
  tuple,
  typesIn,
} from '../language/types.ts';
import { fuel } from './constructs/functions.ts';
import { contract, method } from './constructs/objects.ts';
import type { Context, World } from './context.ts';
import { contextOf } from './expressions.ts';
import { canBeMutable } from './traits.ts';

function optionsOf({ dice }: Source): TypeOptions {
  const attributes = dice.pick([[], ['NoComparison'], ['NoEquality; NoComparison']]);
  return { kinds: ['enum', 'array', 'boxed', 'measure', 'anonymous'], attributes, recent: true };
}

/** Something with identity and a field that changes. */
function statefulType(source: Source): Type {
  const kind = source.dice.pick(['class', 'record', 'ref'] as const);
  if (kind === 'ref') return core('ref', int);
  const name = source.fresh('T');
  const cases = [{ name: 'new', fields: [int, string], labels: [`Count${name}`, `Note${name}`], mutable: true }];
  return declared({ kind, name, cases, attributes: kind === 'record' ? ['NoEquality; NoComparison'] : [] });
}

function randomTypes(source: Source): Type[] {
  const { dice, weight } = source;
  const types: Type[] = [];
  const earlier = (): Type =>
    types.length > 0 && dice.chance(35) ? dice.pick(types) : randomScalar(source, optionsOf(source));
  const makers: [number, () => Type][] = [
    [5, () => randomUnion(source, optionsOf(source), earlier)],
    [weight('record', 3), () => randomRecord(source, optionsOf(source), times(dice.between(1, 3), earlier))],
    [weight('any-type', 3), () => randomType(source, optionsOf(source), 1)],
    [weight('list', 3), () => core(dice.pick(['list', 'list', 'array']), dice.chance(50) ? int : earlier())],
    [weight('option', 2), () => core(dice.pick(['option', 'option', 'voption']), earlier())],
    [weight('tuple', 2), () => tuple([earlier(), earlier()], dice.chance(30))],
    [weight('state', 2), () => statefulType(source)],
    [weight('measure', 1), () => scalar(dice.pick(['int', 'int64']), { kind: 'base', name: 'm' })],
  ];
  for (let count = dice.between(3, 5); count > 0; count--) types.push(dice.either(...makers));
  const functions = [arrow(int, int), core('list', arrow(int, int)), arrow(int, arrow(int, int))];
  return [...types, ...(weight('closures', 1) > 0 ? dice.some(functions, 1) : [])].filter(
    ({ name }) => name !== 'unit',
  );
}

const canHaveMembers = (type: Type): boolean =>
  ['union', 'record', 'class'].includes(type.declaration?.kind ?? '') && type.arguments.length === 0;

/** Types, state, members and functions, each of which may use those before it. */
export function randomWorld(source: Source, size: number): World {
  const { dice, fresh, weight } = source;
  const types = randomTypes(source);
  const exceptions = randomExceptions(source, dice.some([[int], [], [string, int]], 2));
  const global = (kind: 'value' | 'mutable', type: Type): Definition => {
    return {
      kind,
      name: fresh(kind === 'value' ? 'fixed' : 'state'),
      parameters: [],
      body: literal(randomValue(dice, type, 1)),
    };
  };
  const counter = { ...global('mutable', int), body: integer(0) };
  const data = types.filter(
    (type) => canBeMutable(type) && [...typesIn(type)].every(({ kind }) => kind !== 'function'),
  );
  const definitions = [counter, ...dice.some(data, 2).map((type) => global(dice.pick(['value', 'mutable']), type))];

  // A member inside its type can name only what needs no such type.
  const inside = (owner: Type): World => ({ types: [owner], exceptions, implementers: [], definitions: [counter] });
  const owners = types.filter(canHaveMembers);
  for (const owner of weight('static-state', 1) > 0 ? dice.some(owners, 1) : []) {
    const type = canBeMutable(owner) && dice.chance(40) ? owner : int;
    definitions.push({ ...global(dice.pick(['value', 'mutable', 'mutable']), type), owner });
  }
  // A null case has no object, so the compiler warns of an instance member there.
  const objects = owners.filter((type) => !hasAttribute(type, 'UseNullAsTrueValue'));
  const implementers = weight('interface', 1) > 0 ? dice.some(objects, dice.between(0, 2)) : [];
  for (const owner of implementers) {
    const parameters = [source.variable(owner), source.variable(int)];
    const body = contextOf(source, inside(owner), 2, { scope: parameters }).of(int);
    definitions.push({ kind: 'method', name: method, owner, implements: contract, parameters, body });
  }
  const all = implementers.length > 0 ? [...types, contract] : types;
  const world = { types: all, exceptions, definitions, implementers };

  for (let count = dice.between(2, 4); count > 0; count--) {
    const before = { ...world, definitions: [...definitions] };
    const owner = objects.length > 0 && dice.chance(35) ? dice.pick(objects) : undefined;
    const extension = dice.chance(40);
    if (owner)
      definitions.push({ ...randomMember(source, extension ? before : inside(owner), owner, size), extension });
    else definitions.push(randomFunction(source, before, size));
  }
  return world;
}

function randomMember(source: Source, world: World, owner: Type, size: number): Definition {
  const kind = source.dice.pick(['method', 'method', 'property', 'static-method', 'static-property'] as const);
  const { anyType } = contextOf(source, world, 0);
  const taken = kind.endsWith('method') ? times(source.dice.between(0, 2), anyType) : [];
  const parameters = [...(kind.startsWith('static') ? [] : [owner]), ...taken].map((type) => source.variable(type));
  const body = contextOf(source, world, size, { scope: parameters }).of(anyType());
  return { kind, name: source.fresh('Member'), owner, parameters, body };
}

function randomFunction(source: Source, world: World, size: number): Definition {
  const { dice } = source;
  const { anyType } = contextOf(source, world, 0);
  const any = parameter("'g");
  const generic = dice.chance(25)
    ? [any, dice.pick([core('list', any), core('option', any), arrow(any, any), any])]
    : [];
  const types = [...generic, ...times(dice.between(generic.length > 0 ? 0 : 1, 2), anyType)];
  const parameters = types.map((type) => source.variable(type));
  const result = generic.length > 0 && dice.chance(70) ? any : anyType();
  const name = source.fresh('function');
  if (!dice.chance(35)) {
    const body = contextOf(source, world, size, { scope: parameters }).of(result);
    return { kind: dice.chance(40) ? 'inline' : 'function', name, parameters, body };
  }
  const left = { name: source.fresh(fuel), type: int };
  const scope = [left, ...parameters];
  const base = contextOf(source, world, 1, { scope }).of(result);
  const header = { kind: 'function', name, parameters: scope, body: base } as const;
  const again = (context: Context): Expression =>
    call(header, [arithmetic('subtract', read(left), integer(1)), ...types.map((type) => context.of(type))]);
  const context = contextOf(source, world, size, { scope, recur: { type: result, call: again } });
  const step = dice.chance(50) ? again(context) : context.of(result);
  return { ...header, body: conditional(relation('at-most', read(left), integer(0)), base, step) };
}
