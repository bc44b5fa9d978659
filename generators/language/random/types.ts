import { times } from '../../dice.ts';
import {
  anonymous,
  boxed,
  type Constructor,
  core,
  type Declaration,
  declared,
  parameter,
  recursive,
  scalar,
  string,
  type Type,
  tuple,
  unit,
} from '../types.ts';
import { scalarNames } from './constants.ts';
import type { Source } from './source.ts';

/** The kinds of type that come only when they are asked for. */
export type OptionalType = 'enum' | 'array' | 'boxed' | 'measure' | 'anonymous';

export interface TypeOptions {
  readonly kinds: readonly OptionalType[];
  /** For every union and record. Derived members that nothing uses would double the time to check one. */
  readonly attributes: readonly string[];
  /** Whether it may need F# 9. */
  readonly recent?: boolean;
}

// Only bool can be covered without a wildcard, and int has the most active patterns.
const favoured = ['bool', 'bool', 'bool', 'int', 'int', 'string'];

export function randomScalar({ dice }: Source, { kinds }: TypeOptions): Type {
  const name = dice.pick([...scalarNames, ...favoured, ...favoured]);
  const takesUnit = kinds.includes('measure') && ['int', 'int64', 'float', 'decimal', 'byte'].includes(name);
  return takesUnit && dice.chance(20) ? scalar(name, { kind: 'base', name: dice.pick(['m', 'kg']) }) : scalar(name);
}

/** A type that is nested at most `depth` deep, whose declarations are its own. */
export function randomType(source: Source, options: TypeOptions, depth: number): Type {
  const { dice } = source;
  const deep = (weight: number): number => (depth > 0 ? weight : 0);
  const given = (kind: OptionalType, weight: number): number => (options.kinds.includes(kind) ? weight : 0);
  const inner = (): Type => randomType(source, options, depth - dice.between(1, 2));
  const some = (least: number): Type[] => times(dice.between(least, 3), inner);
  const leaf = (): Type => randomScalar(source, options);
  const optional = (item: Type): Type => core(dice.chance(75) ? 'option' : 'voption', item);
  return dice.either<Type>(
    [depth > 1 ? 1 : 9, leaf],
    [given('enum', 2), () => randomEnum(source)],
    [depth > 0 ? 6 : 1, () => randomUnion(source, options, depth > 0 ? inner : undefined)],
    [deep(3), () => tuple(some(2), dice.chance(25))],
    [deep(2), () => tuple(Array(2).fill(inner()))],
    [depth > 1 ? 1 : 0, () => tuple(times(dice.between(8, 9), leaf), dice.chance(25))],
    [deep(3), () => randomRecord(source, options, some(1))],
    [deep(3), () => core('list', inner())],
    [deep(2), () => optional(inner())],
    [deep(2), () => optional(dice.chance(25) ? unit : optional(inner()))],
    [deep(1), () => (dice.chance(50) ? core('Result', inner(), leaf()) : core('Choice', leaf(), inner(), leaf()))],
    [deep(given('array', 3)), () => core('array', inner())],
    [deep(given('boxed', 2)), () => randomBoxed(source, options)],
    [deep(given('anonymous', 1)), () => anonymous({ Right: inner(), Left: inner() }, dice.chance(25))],
  );
}

/** Types that every back end can tell apart at run time. */
function randomBoxed(source: Source, { attributes }: TypeOptions): Type {
  // A type test that names a unit draws FS1240.
  const options = { attributes, kinds: [] };
  const leaf = (): Type => randomScalar(source, options);
  // Fable ignores the arguments of a type that is tested for.
  const record = (): Type =>
    [randomRecord(source, options, [leaf()])].find((type) => type.arguments.length === 0) ?? record();
  const own = [record, () => randomUnion(source, options, undefined)];
  const makers = [...own, ...own, () => string, () => scalar('bool'), () => scalar('int')];
  return boxed(...source.dice.some(makers, source.dice.between(2, 3)).map((make) => make()));
}

function randomEnum({ dice, fresh }: Source): Type {
  const numbers = dice.some([0n, 1n, 2n, 4n, 100n], dice.between(1, 3));
  return declared({
    kind: 'enum',
    name: fresh('T'),
    cases: numbers.map((atom) => ({ name: `M${atom}`, fields: [], atom })),
  });
}

function labelled(name: string, prefix: string, fields: readonly Type[]): Constructor {
  return { name, fields, labels: fields.map((_, index) => `${prefix}${'abcdefghijkl'[index]}`) };
}

export function randomRecord({ dice, fresh }: Source, options: TypeOptions, fields: readonly Type[]): Type {
  const name = fresh('T');
  const own = dice.pick([[], [], [], [], ['Struct'], ['Struct'], ['RequireQualifiedAccess']]);
  const generic = dice.chance(15);
  const declaration: Declaration = {
    kind: 'record',
    name,
    attributes: [...own, ...options.attributes],
    parameters: generic ? [parameter("'a")] : [],
    cases: [labelled('new', name.toLowerCase(), generic ? fields.with(0, parameter("'a")) : fields)],
  };
  return declared(declaration, generic ? fields.slice(0, 1) : []);
}

const nullCase = 'CompilationRepresentation(CompilationRepresentationFlags.UseNullAsTrueValue)';

/** Without `fieldType`, its cases have no fields. Its first case never holds the union itself. */
export function randomUnion({ dice, fresh }: Source, options: TypeOptions, fieldType?: () => Type): Type {
  const name = fresh('T');
  const own = dice.pick([[], [], [], ['Struct'], ['RequireQualifiedAccess']]);
  const types = fieldType && dice.chance(25) ? [fieldType()] : [];
  const parameters = types.map(() => parameter("'a"));
  const recurs = !own.includes('Struct') && dice.chance(35);
  const self = recursive(name, ...parameters);
  const field = (mayRecur: boolean, other: () => Type): Type =>
    dice.either<Type>(
      [4, other],
      [5 * types.length, () => parameter("'a")],
      [mayRecur ? 3 : 0, () => self],
      [mayRecur ? 1 : 0, () => core(dice.pick(['list', 'option']), self)],
    );
  // .NET tells up to three cases apart by their classes, and more by a tag. The names are not in declaration order.
  const letters = dice.some([...'ABCDEFGHIJKL'], dice.chance(6) ? 12 : dice.pick([1, 2, 2, 3, 3, 4, 5]));
  const counts = letters.length > 5 ? [0, 0, 0, 1] : [0, 0, 1, 1, 2, 3];
  const cases = letters.map((letter, index) => {
    const fields = fieldType ? times(dice.pick(counts), () => field(recurs && index > 0, fieldType)) : [];
    return labelled(letter + name.slice(1), letter.toLowerCase() + name.slice(1), fields);
  });
  // From four cases on, .NET does not use null.
  const canBeNull =
    cases.length < 4 && cases.length > 1 && cases.filter(({ fields }) => fields.length === 0).length === 1;
  const shared = ({ fields, ...rest }: Constructor): Constructor => {
    // The cases of a struct union may share a field that has one name and one type.
    const labels = fields.map((field, at) =>
      field.kind === 'scalar' && !field.unit ? `${field.name}${at}` : rest.labels?.[at],
    );
    return { ...rest, fields, labels };
  };
  const all = options.recent && own.includes('Struct') ? cases.map(shared) : cases;
  const representation = canBeNull && !own.includes('Struct') && dice.chance(35) ? [nullCase] : [];
  const augmentation = dice.chance(5) ? ['DefaultAugmentation(false)'] : [];
  const attributes = [...own, ...representation, ...augmentation, ...options.attributes];
  const access = dice.chance(2) ? 'internal' : undefined;
  return declared({ kind: 'union', name, attributes, access, parameters, cases: all }, types);
}

/** An exception for each list of fields. */
export function randomExceptions({ fresh }: Source, fieldLists: readonly (readonly Type[])[]): Type {
  const cases = fieldLists.map((fields) => {
    const name = fresh('Fault');
    return labelled(name, name.toLowerCase(), fields);
  });
  return declared({ kind: 'exceptions', name: fresh('Faults'), attributes: ['NoEquality; NoComparison'], cases });
}
