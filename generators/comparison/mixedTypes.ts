import { times } from '../dice.ts';
import { call } from '../language/forms/calls.ts';
import { sequence } from '../language/forms/control.ts';
import { construct, read } from '../language/forms/data.ts';
import { forEach, letIn } from '../language/forms/matching.ts';
import { observe } from '../language/forms/observe.ts';
import { apply } from '../language/forms/operation.ts';
import { binding } from '../language/patterns.ts';
import { inSettings, type Source } from '../language/random/source.ts';
import type { Recipe } from '../language/scripted.ts';
import type { Definition, Expression, Script, Statement } from '../language/terms.ts';
import { bool, core, type Declaration, declared, int, type Type, typesIn, typeTag, unit } from '../language/types.ts';
import type { Value } from '../language/values.ts';
import { nodesIn, part } from '../language/walk.ts';
import { randomDeclared } from './declarations.ts';
import { written } from './leaves.ts';
import {
  areLevel,
  clashes,
  equalities,
  isUpcast,
  joined,
  key,
  laws,
  orderWithinType,
  upcast,
} from './mixedOperations.ts';
import { heldTypes } from './samples.ts';
import { randomScalar } from './types.ts';
import { affordable, nearValues } from './values.ts';

const forms = ['record', 'union', 'struct-record', 'struct-union'] as const;

function implementing(source: Source, { declaration, arguments: types }: Type): Type {
  return declared({ ...(declaration as Declaration), name: source.fresh('Key'), supertypes: [key] }, types);
}

/** Values of two or three types that implement one interface. Some of the types look alike, and so do their values. */
function randomKinds(source: Source): Value[][] {
  const { dice } = source;
  const fresh = (): Value[] => {
    const type = randomDeclared(source, dice.pick(forms), () => randomScalar(source));
    const isPlain =
      !/UseNull/.test(`${type.declaration?.attributes}`) &&
      [...typesIn(type)].every(({ kind }) => kind !== 'recursive');
    const hasArray = heldTypes(type).some(({ name }) => name === 'array');
    return isPlain && !hasArray ? affordable(nearValues({ dice, nan: false, nulls: false }, type, 2, 20), 1) : fresh();
  };
  const first = fresh();
  return [first, ...times(dice.pick([1, 1, 1, 2]), () => (dice.chance(50) ? first : fresh()))].map((values) => {
    const type = implementing(source, (values[0] as Value).type);
    return values.map((value) => ({ ...value, type }));
  });
}

type Observe = (a: Expression, b: Expression) => Expression[];

interface Mixture {
  /** The keys of each type, and of all. */
  readonly kinds: readonly Definition[];
  readonly all: () => Expression;
}

const keys = core('list', key);

function randomMixture(source: Source): Mixture {
  const named = (body: Expression): Definition => ({
    kind: 'function',
    name: source.fresh('keys'),
    parameters: [],
    body,
  });
  const kinds = randomKinds(source).map((values) => named(construct(keys, 'items', values.map(written).map(upcast))));
  return { kinds, all: () => joined(kinds.map((each) => call(each))) };
}

function onPairs(source: Source, list: () => Expression, observations: Observe): Statement {
  const [a, b] = [source.variable(key), source.variable(key)];
  const inner = forEach(binding(b), list(), inSettings(source, sequence(observations(read(a), read(b)))));
  return { label: 'keys', body: forEach(binding(a), list(), inner) };
}

/** Behind the interface, each type keeps its own order. */
function withinOne(source: Source, { kinds }: Mixture): Statement {
  const compare: Observe = (a, b) => [observe('compare', apply(orderWithinType, int, a, b))];
  const kind = source.dice.pick(kinds);
  return onPairs(source, () => call(kind), compare);
}

function mixtureTags(script: Script): string[] {
  const types = new Map(
    nodesIn(script)
      .filter(isUpcast)
      .map((node) => [part(node).type.name, part(node).type]),
  );
  const shapes = [...types.values()].map((type) => heldTypes(type).map(typeTag).join());
  return [...[...types.values()].map(typeTag), ...(new Set(shapes).size < shapes.length ? ['same-shape'] : [])];
}

function drawDifferent(source: Source): Script {
  const { dice, wanted } = source;
  const mixture = randomMixture(source);
  const across = onPairs(source, mixture.all, (a, b) => [
    ...dice.some(equalities, 2).map((form) => observe('equal', apply(form, bool, a, b))),
    observe('level', apply(areLevel, bool, a, b)),
  ]);
  const statements = [across, withinOne(source, mixture)];
  if (wanted) {
    const [a, b] = [source.variable(key), source.variable(key)];
    const [first, last] = dice.some(mixture.kinds, 2).map(({ body }) => part(body)) as [Expression, Expression];
    const clash = inSettings(source, apply(dice.pick(clashes), unit, read(a), read(b)));
    statements.push({ label: 'clash', body: letIn(a, first, letIn(b, last, clash)) });
  }
  return { statements, definitions: mixture.kinds, start: source.start };
}

/** Equality and the order within a type work through the interface. Last, ordering two types may be left to throw. */
export const differentTypeRecipe: Recipe = {
  draw: drawDifferent,
  features: [...forms, 'same-shape', ...clashes.map(({ tag }) => tag as string)],
  tags: mixtureTags,
  known: {
    'uncaught-clash': { percent: 12, isIn: (script) => nodesIn(script).some(({ form }) => clashes.includes(form)) },
  },
  finish: (_, { stdout, throws }) =>
    throws
      ? {
          throws: 'InvalidCastException',
          under: {
            'compareto-type-check': { stdout, throws: 'ArgumentException' },
            'cross-type-total-order': { stdout },
          },
        }
      : {},
};

function drawTotalOrder(source: Source): Script {
  const mixture = randomMixture(source);
  const all = source.variable(keys);
  const law = (name: keyof typeof laws, type: Type, ...parts: Expression[]): Expression =>
    observe(name, inSettings(source, apply(laws[name], type, ...parts), source.dice.pick([0, 0, 1])));
  const { body: pairs } = onPairs(source, mixture.all, (a, b) => [
    law('distance', int, a, b),
    law('antisymmetry', bool, a, b),
    law('transitivity', bool, a, b, read(all)),
  ]);
  const body = letIn(all, mixture.all(), sequence([pairs, law('set', int, read(all)), law('sort', bool, read(all))]));
  const statements = [{ label: 'keys', body }, withinOne(source, mixture)];
  return { statements, definitions: mixture.kinds, start: source.start };
}

export const totalOrderRecipe: Recipe = { draw: drawTotalOrder, features: [...forms, 'same-shape'], tags: mixtureTags };
