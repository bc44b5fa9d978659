import { call } from '../language/forms/calls.ts';
import { sequence } from '../language/forms/control.ts';
import { construct, integer, isConstruct, isRead, read, tupleOf } from '../language/forms/data.ts';
import { forEach } from '../language/forms/matching.ts';
import { observe } from '../language/forms/observe.ts';
import { binding, type Variable } from '../language/patterns.ts';
import { inSettings, type Source } from '../language/random/source.ts';
import type { Recipe } from '../language/scripted.ts';
import type { Definition, Expression, Script } from '../language/terms.ts';
import { anonymous, core, hasAttribute, int, type Type } from '../language/types.ts';
import type { Value } from '../language/values.ts';
import { freeVariables, nodesIn } from '../language/walk.ts';
import { hazardsOf } from './hazards.ts';
import { objectsIn, written } from './leaves.ts';
import { applied, type PairOperation } from './pairOperation.ts';
import { type Operation, partsOf, type Sample } from './samples.ts';
import { chosen, type Trial, type TrialOptions, trialFeatures, trialRecipe, valuesFunction } from './trials.ts';
import { isBundle, randomBundle, randomType, type TypeSource } from './types.ts';
import { affordable, nearValues, sweptValues } from './values.ts';

export interface PairOptions extends TrialOptions {
  /** The percentage of values that are equal to an earlier one. */
  readonly twins: number;
  /** In place of a shallow type and a deep one. */
  readonly types?: readonly ((source: TypeSource) => Type)[];
  /** The percentage of trials that may have the null string. */
  readonly nullStrings?: number;
}

/**
 * How the operands are written. A compiler folds constants, turns a test against `None` or `[]` into a match, and
 * takes apart a tuple that is built on the spot.
 */
const styles = ['two-variables', 'one-literal', 'two-literals', 'built-operands'] as const;
type Style = (typeof styles)[number];

const builders: readonly ((operand: Expression) => Expression)[] = [
  (operand) => tupleOf([operand, integer(1)]),
  (operand) => tupleOf([integer(1), operand], true),
  (operand) => construct(core('option', operand.type), 'Some', [operand]),
  (operand) => construct(core('list', operand.type), 'items', [operand]),
  (operand) => construct(core('array', operand.type), 'items', [operand]),
  (operand) => construct(anonymous({ Ash: int, Bay: operand.type }), 'new', [integer(1), operand]),
];

function stylesIn(script: Script): Style[] {
  return nodesIn(script).flatMap(({ form, parts }): Style[] => {
    if (!('appliesTo' in form)) return [];
    if (parts.some((each) => isConstruct(each) && freeVariables(each).length > 0)) return ['built-operands'];
    return [styles[2 - parts.filter(isRead).length] as Style];
  });
}

/** Programs that apply the operations to every ordered pair of a few nearly equal values, for two types. */
export function pairRecipe(options: PairOptions): Recipe {
  const recipe = trialRecipe({
    ...options,
    types: options.types ?? [
      (source) => (source.dice.chance(50) ? randomBundle(source) : randomType(source, source.dice.pick([0, 1, 1]))),
      (source) => randomType(source, source.dice.pick([1, 1, 2, 2, 2, 3])),
    ],
    draw(source, type) {
      const { dice } = source;
      const from = { dice, nan: dice.chance(40), nulls: dice.chance(options.nullStrings ?? 25) };
      const values = isBundle(type) ? sweptValues(from, type) : affordable(nearValues(from, type, 8, options.twins), 3);
      const sample = { type, values };
      const isSmall = partsOf(sample).length <= 24;
      const style =
        isSmall && dice.chance(15) ? dice.pick(styles.slice(1, 3)) : dice.chance(10) ? styles[3] : styles[0];
      // What applies to an array, which has no members of F#'s, applies to all that is built.
      const operands = style === 'built-operands' ? { ...sample, type: core('array', type) } : sample;
      const operations = chosen(source, options.operations, operands, style.includes('literal') ? 3 : 5);
      return pairTrial(source, sample, operations, style);
    },
    styles: stylesIn,
  });
  return { ...recipe, features: [...trialFeatures(options), ...styles, 'nan'] };
}

/** A type's own members are checked together with it, before it is known to have equality. */
function takesMembers(type: Type): boolean {
  const isPlain = type.arguments.length === 0 && !hasAttribute(type, 'UseNullAsTrueValue');
  return isPlain && ['record', 'union', 'struct'].includes(type.declaration?.kind ?? '');
}

export function pairTrial(
  source: Source,
  sample: Sample,
  operations: readonly Operation[],
  style: Style = 'two-variables',
): Trial {
  const { dice } = source;
  const { type, values } = sample;
  const [a, b, list] = [source.variable(type), source.variable(type), valuesFunction(source, sample)];
  const build = style === 'built-operands' ? dice.pick(builders) : (operand: Expression) => operand;
  const members: Definition[] = [];
  const observations = operations.map((operation) => {
    const left = style === 'two-literals' ? written(values[0] as Value) : build(read(a));
    const right = style.includes('literal') ? written(values.at(-1) as Value) : build(read(b));
    const body = applied(operation as PairOperation, left, right);
    const heading = `${operation.label} ${operation.tag}`;
    if (style === 'two-variables' && takesMembers(type) && dice.chance(10)) {
      const member = { kind: 'method', name: source.fresh('Ask'), owner: type, parameters: [a, b], body } as const;
      members.push(member);
      return observe(heading, call(member, [read(a), read(b)]));
    }
    return observe(heading, inSettings(source, body, dice.chance(10) ? 1 : 0));
  });
  const loop = (body: Expression, each: Variable): Expression =>
    freeVariables(body).some(({ name }) => name === each.name) ? forEach(binding(each), call(list), body) : body;
  // An operation with the known shape has the last loop to itself, where its exception hides no other operation.
  const hasShape = operations.map((operation) => hazardsOf({ ...sample, operation }).includes(source.wanted ?? ''));
  const loops = [false, true]
    .map((isLast) => observations.filter((_, at) => hasShape[at] === isLast))
    .filter((group) => group.length > 0)
    .map((group) => loop(loop(inSettings(source, sequence(group), dice.pick([0, 2, 3, 3, 4])), b), a));
  const body = sequence(loops);
  return { statement: { label: 'pairs', body }, definitions: [...objectsIn(type), list, ...members] };
}
