import { times } from '../dice.ts';
import { call } from '../language/forms/calls.ts';
import { sequence } from '../language/forms/control.ts';
import { construct, read, words } from '../language/forms/data.ts';
import { forEach, letIn, matching, places } from '../language/forms/matching.ts';
import { guarded, isObservation, observe } from '../language/forms/observe.ts';
import { binding } from '../language/patterns.ts';
import { inSettings, type Source } from '../language/random/source.ts';
import { within } from '../language/settings/setting.ts';
import { settingNamed } from '../language/settings/settings.ts';
import type { Expression, Script, Statement } from '../language/terms.ts';
import { core, int, string, type Type, unit } from '../language/types.ts';
import { mapChildren, nodesOf } from '../language/walk.ts';
import { callOf } from './constructs/functions.ts';
import type { World } from './context.ts';
import { contextOf } from './expressions.ts';
import { shapesOf } from './known.ts';
import { observed } from './observed.ts';
import { canBeMutable } from './traits.ts';
import { randomWorld } from './world.ts';

export interface Size {
  readonly statements: number;
  /** About how many constructs a statement has. */
  readonly constructs: number;
}

/** Binds a few variables, computes with them, and prints the result and what became of those that can change. */
function randomStatement(source: Source, world: World, size: number, index: number): Expression {
  const { dice } = source;
  const outside = contextOf(source, world, 0);
  const input = source.variable(outside.anyType());
  const variables = [int, outside.anyType()]
    .slice(dice.between(0, 1))
    .map((type) => source.variable(type, canBeMutable(type) && dice.chance(60)));
  const context = contextOf(source, world, size, { scope: [...variables, input] });
  const functions = world.definitions.filter(
    ({ kind, implements: contract }) => !contract && !/value|mutable/.test(kind),
  );
  const callee = index % 2 === 0 ? functions.at(-1 - index / 2) : undefined;
  const value =
    (callee && callOf(context, callee)) ??
    context.of(dice.pick([unit, unit, int, core('list', int), context.anyType(), context.anyType()]));
  const after = variables.filter(({ mutable }) => mutable).map((each) => observed(outside, read(each), 1));
  const result = source.variable(value.type);
  const placed = inSettings(source, value, dice.pick([0, 1, 2, 3]));
  // In a task, what is bound is a task of its own, and the variables around it live in the state machine.
  const body =
    source.start === 'task' && value.type.kind !== 'function'
      ? matching(places['let-bang'], placed, [
          { pattern: binding(result), body: sequence([observed(outside, read(result)), ...after]) },
        ])
      : sequence([observed(outside, placed), ...after]);
  const bound = variables.reduceRight((inner, each) => letIn(each, outside.leaf(each.type), inner), body);
  // Each input takes other branches, and costs next to nothing to compile.
  const inputs = times(3, () => outside.leaf(input.type));
  return forEach(binding(input), construct(core('list', input.type), 'items', inputs), guarded('value', bound));
}

/**
 * A statement with a known-bad shape, which shares no state with the others and prints under a name of its own. It has
 * a method to itself, since .NET refuses invalid code a method at a time.
 */
function scriptWith(source: Source, world: World, tag: string): Script {
  const state = { kind: 'mutable', name: source.fresh('state'), parameters: [], body: words('A') } as const;
  const types = [...world.types.filter(isPlainData), string];
  const apart = { ...world, types, implementers: [], definitions: [state], allowed: tag };
  const renamed = (node: Expression): Expression => ({
    ...mapChildren(node, renamed),
    ...(isObservation(node) && { name: tag }),
  });
  // The weights of this program may have switched the shape's construct off.
  const evenly = { ...source, weight: (_: string, usual: number) => usual };
  for (let tries = 0; tries < 80; tries++) {
    const body = sequence([randomStatement(evenly, apart, 3, 1), observe(tag, call(state))]);
    if (shapesOf(body).join() !== tag || nodesOf(body).some(({ form }) => form.tag === 'use')) continue;
    const alone = guarded(tag, within(settingNamed('recursive-function'), renamed(body)));
    return { statements: [{ label: tag, body: alone }], definitions: [state] };
  }
  return { statements: [] };
}

const isPlainData = (type: Type): boolean => type.declaration?.kind !== 'interface';

/** Draws until no known-bad shape has come about by chance, where no baseline could tell it from a new fault. */
function withoutShapes<T>(draw: () => T, bodiesOf: (drawn: T) => Expression[]): T {
  const drawn = draw();
  return bodiesOf(drawn).flatMap(shapesOf).length === 0 ? drawn : withoutShapes(draw, bodiesOf);
}

export function wholeScript(source: Source, size: Size): Script {
  const world = withoutShapes(
    () => randomWorld(source, Math.ceil(size.constructs * 0.6)),
    ({ definitions }) => definitions.map(({ body }) => body),
  );
  const bodies = times(size.statements, (index) =>
    withoutShapes(
      () => randomStatement(source, world, size.constructs, index),
      (body) => [body],
    ),
  );
  const outside = contextOf(source, world, 0);
  const states = world.definitions
    .filter(({ kind }) => kind === 'mutable')
    .map((each) => observed(outside, call(each), 1));
  const statements = [...bodies, sequence(states)].map((body): Statement => ({ label: 'value', body }));
  const known = source.wanted ? scriptWith(source, world, source.wanted) : { statements: [] };
  return {
    statements: [...statements, ...known.statements],
    definitions: [...world.definitions, ...(known.definitions ?? [])],
    start: source.start,
  };
}
