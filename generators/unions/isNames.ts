import { times } from '../dice.ts';
import { constructorsOf } from '../language/constructors.ts';
import { call } from '../language/forms/calls.ts';
import { ignore } from '../language/forms/control.ts';
import { integer, read } from '../language/forms/data.ts';
import { forEach } from '../language/forms/matching.ts';
import { observe } from '../language/forms/observe.ts';
import { arithmetic } from '../language/forms/operators.ts';
import { binding } from '../language/patterns.ts';
import { inSettings, type Source } from '../language/random/source.ts';
import type { Definition, Expression, Script, Statement } from '../language/terms.ts';
import { core, int, type Type } from '../language/types.ts';
import { memberRoutesOf, sceneOf, throughMember } from './isValues.ts';
import { clash } from './oracle.ts';
import { readIs } from './reads.ts';

/** The name of an Is property, or one that is a slip away from it. */
function randomName({ dice }: Source, union: Type): string {
  const cases = constructorsOf(union).map(({ name }) => name);
  const name = dice.pick(cases);
  if (dice.chance(55)) return `Is${name}`;
  const otherCapitals = /^[a-z]/.test(name) ? name.toUpperCase() : name.toLowerCase();
  const slips = [`is${name}`, `Is${name}s`, `IsIs${name}`, `Is${otherCapitals}`, 'IsSubject', 'IsA', 'IsAb'];
  return dice.pick(slips.filter((slip) => !cases.includes(slip)));
}

/** Uses of Is properties that may be missing, hidden or out of reach. The script is only checked. */
export function lookUpNames(source: Source, union: Type): Script {
  const { dice } = source;
  const scene = { ...sceneOf(source, union), definitions: [] };
  const statements = times(dice.between(2, 4), (): Statement => {
    const [name, value] = [randomName(source, union), read(source.variable(union))];
    const use = dice.either(
      [6, () => readIs(name, 'plain', value)],
      [3, () => readIs(name, dice.pick(['shorthand', 'field', 'result', 'guard']), value)],
      [1, () => readIs(name, dice.pick(['loop', 'element']), read(source.variable(core('array', union))))],
      [3, () => throughMember(scene, dice.pick(memberRoutesOf(union)), name, value)],
    );
    return { label: 'is', body: inSettings(source, use, dice.pick([0, 2, 3, 3, 4])) };
  });
  return { statements, definitions: scene.definitions };
}

function randomMember(source: Source, union: Type, name: string, result: number): Definition {
  const kind = source.dice.pick([
    'property',
    'property',
    'method',
    'method',
    'static-property',
    'static-method',
  ] as const);
  const self = kind.startsWith('static') ? [] : [source.variable(union)];
  const extra = kind.endsWith('method') ? [source.variable(int)] : [];
  const body = extra.reduce((sum, each) => arithmetic('add', read(each), sum), integer(result));
  return {
    kind,
    name,
    owner: union,
    parameters: [...self, ...extra],
    body: inSettings(source, body, source.dice.between(0, 1)),
  };
}

/** Members that may take the name of an Is property. They are called if each clashes only as `legal` says. */
export function declareNames(source: Source, union: Type, legal: readonly string[], runs: boolean): Script {
  const names = new Set(times(source.dice.between(1, 3), () => randomName(source, union)));
  const members = [...names].map((name, index) => randomMember(source, union, name, index));
  if (!members.every(({ name }) => legal.includes(clash(union, name)))) {
    const body = inSettings(source, ignore(read(source.variable(union))), 1);
    return { statements: [{ label: 'member', body }], definitions: members };
  }
  const { all, definitions } = sceneOf(source, union);
  const statements = members.map((member): Statement => {
    const value = source.variable(union);
    const given = member.parameters.map(({ type }): Expression => (type === int ? integer(10) : read(value)));
    const use = inSettings(source, call(member, given), source.dice.between(0, 1));
    return { label: 'member', body: runs ? forEach(binding(value), all, observe('member', use)) : use };
  });
  return {
    statements,
    definitions: [...members, ...(runs ? definitions : [])],
    start: runs ? source.start : undefined,
  };
}
