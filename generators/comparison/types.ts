import { times } from '../dice.ts';
import type { Source } from '../language/random/source.ts';
import { anonymous, core, hasAttribute, isStruct, scalar, type Type, tuple, typesIn } from '../language/types.ts';
import { randomDeclared } from './declarations.ts';
import { randomCustom, randomEnum, randomIdentity, words } from './leaves.ts';
import { scalarWeights } from './scalars.ts';

export interface TypeSource extends Source {
  /** The type must meet the comparison constraint. */
  readonly ordered: boolean;
  /** Most parts that can be `T | null` are. */
  readonly nullable?: boolean;
}

export const isOption = ({ name }: Type): boolean => name === 'option' || name === 'voption';

/** A reference type that has no null of its own. */
export function takesNull(type: Type): boolean {
  const isOwn = ['record', 'union', 'class'].includes(type.declaration?.kind ?? '');
  if (isOwn) return !isStruct(type) && !hasAttribute(type, 'UseNullAsTrueValue');
  return type.kind === 'recursive' || ['string', 'list', 'array', 'Set', 'Map'].includes(type.name);
}

/** A type nested at most `depth` deep. */
export function randomType(source: TypeSource, depth: number): Type {
  const type = randomPlainType(source, depth);
  return source.nullable && takesNull(type) && source.dice.chance(70) ? core('nullable', type) : type;
}

function randomPlainType(source: TypeSource, depth: number): Type {
  const { dice, ordered } = source;
  if (depth <= 0) return randomLeafType(source);
  const inner = (from: TypeSource = source): Type => randomType(from, dice.between(0, depth - 1));
  // Nested options are a hazard to order alone, which keys would carry into the properties about equality.
  const key = (): Type => {
    const type = inner({ ...source, ordered: true });
    return [...typesIn(type)].some((part) => isOption(part) && part.arguments.some(isOption)) ? key() : type;
  };
  const items = (least: number): Type[] =>
    dice.chance(10)
      ? times(dice.between(11, 13), () => randomLeafType(source))
      : times(dice.between(least, 4), () => inner());
  const labelled = (struct: boolean): Type => {
    const types = items(1);
    // A culture would put "ant" before "Bay".
    const labels = dice.some([...words, 'ant', 'bee', 'Z9', 'Z10'], types.length);
    return anonymous(Object.fromEntries(labels.map((label, at) => [label, types[at] as Type])), struct);
  };
  const own = (form: Parameters<typeof randomDeclared>[1]) => (): Type =>
    randomDeclared(source, form, (wide) => (wide ? randomLeafType(source) : inner()));
  return dice.either<Type>(
    [14, own('record')],
    [4, own('struct-record')],
    [4, own('struct')],
    [18, own('union')],
    [4, own('struct-union')],
    [ordered ? 0 : 3, own('exception')],
    [8, () => tuple(items(2))],
    [3, () => tuple(items(2), true)],
    [6, () => labelled(false)],
    [2, () => labelled(true)],
    [6, () => core('option', inner())],
    [2, () => core('option', core('option', inner()))],
    [3, () => core('voption', inner())],
    [3, () => core('Result', inner(), inner())],
    [2, () => core('Choice', inner(), inner(), inner())],
    [3, () => core('ref', inner())],
    [10, () => core('list', inner())],
    [10, () => core('array', inner())],
    [7, () => core('Set', key())],
    [7, () => core('Map', key(), inner())],
  );
}

/** Several of the library's types side by side. It declares nothing, and so is cheap to compile for all that it holds. */
export function randomBundle(source: TypeSource): Type {
  const item = (): Type => {
    const type = randomType(source, source.dice.pick([0, 1, 1, 1, 1, 2]));
    const held = [...typesIn(type)];
    return held.length > 4 || held.some(({ declaration, name }) => declaration || name === 'ref') ? item() : type;
  };
  return tuple(times(bundleSize, item));
}

const bundleSize = 5;
export const isBundle = (type: Type): boolean => type.kind === 'tuple' && type.arguments.length === bundleSize;

const measurable = ['int', 'sbyte', 'byte', 'int16', 'uint32', 'int64', 'uint64', 'float', 'float32', 'decimal'];

export function randomScalar({ dice }: Source): Type {
  const name = dice.weighted(Object.entries(scalarWeights).map(([each, weight]) => [weight, each] as const));
  const hasUnit = measurable.includes(name) && dice.chance(15);
  return scalar(name, hasUnit ? { kind: 'base', name: dice.pick(['m', 'kg']) } : undefined);
}

function randomLeafType(source: TypeSource): Type {
  const { dice, ordered, fresh } = source;
  return dice.either<Type>(
    [86, () => randomScalar(source)],
    [2, () => ({ ...randomScalar(source), alias: fresh('Alias') })],
    [5, () => randomEnum(source)],
    [4, () => randomCustom(source)],
    [ordered ? 0 : 5, () => randomIdentity(source)],
    [ordered ? 0 : 4, () => core('System.Nullable', scalar(dice.pick(['int', 'float', 'bool', 'int64', 'decimal'])))],
  );
}
