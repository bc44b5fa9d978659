import { times } from '../dice.ts';
import { constructorsOf } from '../language/constructors.ts';
import { call } from '../language/forms/calls.ts';
import { assign, sequence } from '../language/forms/control.ts';
import { construct, integer, literal, read } from '../language/forms/data.ts';
import { forEach, letIn, matching, places } from '../language/forms/matching.ts';
import { observe } from '../language/forms/observe.ts';
import { andAlso, orElse } from '../language/forms/operators.ts';
import { binding, test, wildcard } from '../language/patterns.ts';
import { inSettings, type Source } from '../language/random/source.ts';
import type { Definition, Expression, Script, Statement } from '../language/terms.ts';
import { bool, core, declared, type Type } from '../language/types.ts';
import { dataValue, type Value } from '../language/values.ts';
import { hasNullCase } from './features.ts';
import { isHidden } from './oracle.ts';
import { arrayWays, origin, readIs, throughInterface, ways } from './reads.ts';
import { valuesOf } from './subjects.ts';

/** What the statements of one program share. */
export interface Scene {
  readonly source: Source;
  readonly union: Type;
  readonly values: readonly Value[];
  /** An array of the values. */
  readonly all: Expression;
  /** Statements add to these. */
  readonly definitions: Definition[];
}

export function sceneOf(source: Source, union: Type): Scene {
  const values = valuesOf(source.dice, union);
  const body = literal(dataValue(core('array', union), 'items', values));
  const all: Definition = isHidden(union)
    ? { kind: 'static-property', name: 'All', owner: union, parameters: [], body }
    : { kind: 'value', name: 'values', parameters: [], body };
  return { source, union, values, all: call(all), definitions: [all] };
}

export const memberRoutes = ['member', 'extension', 'interface', 'static-member'] as const;

/** Gives the union a member that reads the property, and calls it. */
export function throughMember(
  { source, union, definitions }: Scene,
  route: string,
  property: string,
  receiver: Expression,
): Expression {
  const [self, name] = [source.variable(union), source.fresh('Test')];
  const plain = readIs(property, 'plain', read(self));
  const tagged = { ...plain, form: { ...plain.form, tag: `by-${route}` } };
  const contract = declared({ kind: 'interface', name: `I${name}`, cases: [{ name, fields: [bool] }] });
  // A setting that moved the body would name the union at one instance, and the member is for all.
  const settings = union.arguments.length > 0 && route === 'extension' ? 0 : source.dice.between(0, 1);
  const member: Definition = {
    kind:
      route === 'static-member'
        ? 'static-method'
        : route === 'interface'
          ? 'method'
          : source.dice.pick(['property', 'method']),
    ...{ name, owner: union, parameters: [self], body: inSettings(source, tagged, settings) },
    extension: route === 'extension',
    implements: route === 'interface' ? contract : undefined,
  };
  definitions.push(member);
  return member.implements ? throughInterface(member, receiver) : call(member, [receiver]);
}

/** The members that a union can be given. A null case has no object to implement an interface. */
export function memberRoutesOf(union: Type): string[] {
  if (!union.declaration) return [];
  return memberRoutes.filter((route) => route !== 'interface' || !hasNullCase(union));
}

type Route = (scene: Scene, property: string) => Expression;

const shown = ({ source }: Scene, answer: Expression, label = 'is'): Expression =>
  observe(label, inSettings(source, answer, source.dice.pick([0, 0, 1, 2, 2, 3])));

/** Asks about each value in turn. The settings are round the question or round the loop. */
function onEach(scene: Scene, ask: (value: Expression) => Expression, label = 'is'): Expression {
  const each = scene.source.variable(scene.union);
  if (scene.source.dice.chance(70)) return forEach(binding(each), scene.all, shown(scene, ask(read(each)), label));
  return inSettings(scene.source, forEach(binding(each), scene.all, observe(label, ask(read(each)))));
}

const anyProperty = ({ source, values }: Scene): string => `Is${source.dice.pick(values).name}`;
const traced = (value: Expression): Expression => sequence([observe('receiver', integer(1)), value]);

const routes: Readonly<Record<string, Route>> = {
  each: (scene, property) =>
    onEach(scene, (value) => readIs(property, scene.source.dice.pick(Object.keys(ways)), value)),
  plain: (scene, property) => onEach(scene, (value) => readIs(property, 'plain', value)),
  array: (scene, property) => shown(scene, readIs(property, scene.source.dice.pick(Object.keys(arrayWays)), scene.all)),
  constraint: (scene, property) => onEach(scene, (value) => readIs(property, 'constraint', value), 'constraint'),
  member: (scene, property) =>
    onEach(scene, (value) =>
      throughMember(
        scene,
        scene.source.dice.pick(
          memberRoutesOf(scene.union).filter((route) => route !== 'extension' || !isHidden(scene.union)),
        ),
        property,
        value,
      ),
    ),
  constructed(scene, property) {
    const answers = scene.values.map((value) => readIs(property, 'plain', literal(value)));
    const tagged = answers.map((each) => ({ ...each, form: { ...each.form, tag: 'by-constructed' } }));
    return shown(scene, construct(core('array', bool), 'items', tagged));
  },
  pair: (scene, property) =>
    onEach(scene, (value) =>
      scene.source.dice.pick([orElse, orElse, andAlso])(
        readIs(property, 'plain', value),
        readIs(anyProperty(scene), 'plain', value),
      ),
    ),
  // An optimiser knows the case in one rule, and must not think that it does in the other.
  matched: (scene, property) =>
    onEach(scene, (value) => {
      const { name, fields } = scene.source.dice.pick(constructorsOf(scene.union));
      const patterns = [
        test(scene.union, name, fields.map(wildcard)),
        ...(scene.values.length > 1 ? [wildcard(scene.union)] : []),
      ];
      return matching(
        places.match,
        value,
        patterns.map((pattern) => ({ pattern, body: readIs(property, 'plain', value) })),
      );
    }),
  reassigned(scene, property) {
    const { source, union, values } = scene;
    const slot = source.variable(union, true);
    const [first, second] = times(2, () => literal(source.dice.pick(values))) as [Expression, Expression];
    const ask = (): Expression => observe('is', readIs(property, 'plain', read(slot)));
    return inSettings(source, letIn(slot, first, sequence([ask(), assign(slot, second), ask()])));
  },
  effect: (scene, property) => onEach(scene, (value) => readIs(property, 'plain', traced(value))),
  'effect-in-a-case'(scene, property) {
    const { name, parts } = scene.values.find((value) => value.parts.length > 0) ?? (scene.values[0] as Value);
    const fields = parts
      .map(literal)
      .map((each, at) => (at === 0 ? sequence([observe('argument', integer(1)), each]) : each));
    return shown(scene, readIs(property, 'plain', construct(scene.union, name, fields)));
  },
  state: (scene, property) => shown(scene, readIs(property, 'plain', origin(scene.union))),
};

const towards: Readonly<Record<string, string>> = {
  'is-on-a-reference': 'member',
  'constraint-on-a-special-union': 'constraint',
  'constraint-behind-a-signature': 'constraint',
  'effect-in-a-tested-case': 'effect-in-a-case',
};

function randomRoute({ source, union }: Scene): string {
  const { declaration } = union;
  if (isHidden(union)) return 'member';
  const aimed = towards[source.wanted ?? ''];
  const weights: Readonly<Record<string, number>> = {
    ...{ each: 8, plain: 4, array: 6, constructed: 2, pair: 2, matched: 2, reassigned: 1, effect: 1 },
    member: declaration ? 5 : 0,
    // A constraint reaches public members only, and those of an option are static.
    constraint: declaration?.access || union.name === 'option' ? 0 : 2,
    state: declaration?.verbatim ? 10 : 0,
    'effect-in-a-case': 0.1,
  };
  return source.dice.weighted(
    Object.entries(weights).map(([route, weight]) => [route === aimed && weight > 0 ? 30 : weight, route]),
  );
}

export const readTags: readonly string[] = [
  ...new Set([
    ...Object.keys({ ...ways, ...arrayWays }).slice(1),
    ...memberRoutes,
    'constructed',
    'constraint',
    'static-state',
  ]),
].map((way) => `by-${way}`);

/** Reads up to four Is properties, each on a value of every case. */
export function readEachCase(source: Source, union: Type): Script {
  const scene = sceneOf(source, union);
  const cases = source.dice.some(scene.values, 4);
  const statements = times(Math.max(cases.length, 2), (index): Statement => {
    const route = randomRoute(scene);
    const body = (routes[route] as Route)(scene, `Is${cases[index % cases.length]?.name}`);
    return { label: route === 'constraint' ? route : 'is', body };
  });
  return { statements, definitions: scene.definitions, start: source.start };
}
