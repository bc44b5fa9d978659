import { type Dice, times } from '../dice.ts';
import { constructorsOf } from '../language/constructors.ts';
import type { Source } from '../language/random/source.ts';
import { randomValue } from '../language/random/values.ts';
import { identifier } from '../language/text.ts';
import {
  anonymous,
  bool,
  type Constructor,
  core,
  type Declaration,
  declared,
  int,
  measure,
  parameter,
  recursive,
  scalar,
  string,
  type Type,
  tuple,
  typeKey,
  unit,
} from '../language/types.ts';
import type { Unit } from '../language/units.ts';
import { dataValue, simplestValue, type Value } from '../language/values.ts';

/** Prefixes of each other, twins but for a capital, names that FSharp.Core or a back end uses, and odd spellings. */
const names = [
  ...['A', 'Ab', 'Abc', 'AB', 'B', 'Z', 'Is', 'Island', 'Case1', 'Case10', 'Case2'],
  ...['Some', 'None', 'Ok', 'Empty', 'Value', 'Null', 'Name', 'Fields', 'Cases'],
  ...['In Transit', 'Half-way', "Done'", 'Élan', 'A_b'],
];
const lowerCaseNames = ['a', 'ab', 'get', 'name', 'length'];
const numberedNames = times(8, (n) => `N${n}`);

const metre: Unit = { kind: 'base', name: 'm' };
const unitParameter: Unit = { kind: 'base', name: "'u" };

const plainTypes: readonly Type[] = [
  ...[int, int, int, bool, string, unit, scalar('int64'), scalar('float'), scalar('char'), scalar('decimal')],
  ...[scalar('float', metre), tuple([int, string]), tuple([int, bool], true), anonymous({ Left: int })],
  ...[core('option', int), core('option', core('option', int)), core('voption', string)],
  ...[core('list', int), core('list', string), core('array', int)],
];

/** Without equality and order a union costs half as much to compile. */
export const noEquality = 'NoEquality; NoComparison';
const nullCase = 'CompilationRepresentation(CompilationRepresentationFlags.UseNullAsTrueValue)';

export type CaseCounts = readonly (readonly [weight: number, count: number])[];

/** .NET changes how it tells cases apart at four. */
// biome-ignore format: a table
export const severalCases: CaseCounts = [[9, 2], [6, 3], [5, 4], [2, 5], [1, 8], [1, 12], [1, 18]];
export const anyCases: CaseCounts = [[8, 1], ...severalCases];
// biome-ignore format: a table
export const mostlyOneCase: CaseCounts = [[5, 1], [1, 2]];

export interface SubjectOptions {
  readonly caseCounts: CaseCounts;
  /** Keeps DefaultAugmentation(false) out. */
  readonly augmented?: boolean;
  /** The share that is a union of FSharp.Core. */
  readonly corePercent?: number;
  /** The share that has equality. */
  readonly equalityPercent?: number;
  /** The share of those with restricted cases that has a module to itself. */
  readonly secludedPercent?: number;
  /** The cases of a struct may have fields of one name and type, as they may from F# 9. */
  readonly sharing?: boolean;
}

function fieldCount(dice: Dice, cases: number): number {
  if (cases > 8) return dice.chance(20) ? 1 : 0;
  // biome-ignore format: a table
  return dice.weighted([[24, 0], [20, 1], [8, 2], [3, 3], [1, 11]]);
}

function coreUnion(dice: Dice): Type {
  const [name, count] = dice.pick([
    ['option', 1],
    ['Result', 2],
    ['Choice', dice.between(2, 7)],
  ] as const);
  const type = core(name, ...times(count, () => dice.pick(plainTypes)));
  return dice.chance(50) ? { ...type, alias: 'Subject' } : type;
}

/** The union that a program is about. A declared one has the name `Subject`. */
export function randomSubject({ dice, wanted }: Source, options: SubjectOptions): Type {
  const { caseCounts, augmented, corePercent = 0, equalityPercent = 20, secludedPercent = 50 } = options;
  if (dice.chance(corePercent)) return coreUnion(dice);
  const count = wanted === 'null-among-many' ? dice.between(4, 6) : dice.weighted(caseCounts);
  const isNull = count > 1 && (wanted === 'null-among-many' || dice.chance(25));
  const isStruct = !isNull && dice.chance(wanted === 'is-on-a-reference' ? 100 : 37);
  const qualified = dice.chance(33);
  const generics = dice.either<readonly (readonly [Type, Type, Type])[]>(
    [wanted === 'generic-static-state' ? 0 : 13, () => []],
    [5, () => [[parameter("'T"), parameter("'T"), dice.pick([string, ...plainTypes])]]],
    [2, () => [[measure(unitParameter), scalar('float', unitParameter), measure(metre)]]],
  );
  const parameters = generics.map(([each]) => each);
  const grouped = generics.length === 0 && dice.chance(12);
  const inner = grouped ? recursive('Companion') : recursive('Subject', ...parameters);
  const fieldType = (): Type =>
    dice.either<Type>(
      [12, () => dice.pick(plainTypes)],
      [8 * generics.length, () => dice.pick(generics)[1]],
      [grouped ? 6 : 2, () => core(dice.pick(['list', 'list', 'option']), inner)],
    );
  const pool = [...names, ...(qualified ? lowerCaseNames : []), ...(count > 8 ? numberedNames : [])];
  const shared = options.sharing && isStruct && dice.chance(60) ? new Map<string, number>() : undefined;
  const bare = dice.between(0, count - 1);
  const cases = dice.some(pool, count).map((name, index): Constructor => {
    const size = fieldCount(dice, count);
    const fields = times(!isNull ? size : index === bare ? 0 : Math.max(1, size), fieldType);
    // Before F# 9 the fields of a struct union need names that are distinct across its cases.
    const label = (letter: string): string | undefined =>
      isStruct ? letter + index : dice.chance(50) ? letter : undefined;
    if (shared) {
      for (const key of fields.map(typeKey)) shared.set(key, shared.get(key) ?? shared.size);
      return { name, fields, labels: fields.map((field, at) => `shared${shared.get(typeKey(field))}_${at}`) };
    }
    return { name, fields, labels: fields.map((_, at) => label('zyxwvutsrqp'.charAt(at))) };
  });
  const byIdentity = !isStruct && !isNull && dice.chance(8);
  const augmentation = dice.weighted([
    [7, undefined],
    [1, true],
    [augmented ? 0 : 2, false],
  ]);
  const attributes = [
    isStruct && 'Struct',
    isNull && nullCase,
    qualified && 'RequireQualifiedAccess',
    byIdentity ? 'ReferenceEquality' : dice.chance(equalityPercent) ? dice.chance(60) && 'NoComparison' : noEquality,
    augmentation !== undefined && `DefaultAugmentation(${augmentation})`,
  ].filter((attribute) => attribute !== false);
  const access = dice.pick([undefined, undefined, undefined, undefined, 'internal', 'private', 'private'] as const);
  const declaration: Declaration = {
    ...{ kind: 'union', name: 'Subject', parameters, cases, attributes: dice.shuffle(attributes), access },
    secluded: access !== undefined && dice.chance(secludedPercent),
    verbatim: dice.chance(wanted === 'generic-static-state' ? 100 : 25) ? staticState(cases, parameters) : undefined,
  };
  const companion: Declaration = {
    ...{
      kind: 'record',
      name: 'Companion',
      attributes: attributes.includes(noEquality) ? [noEquality] : ['NoComparison'],
    },
    cases: [{ name: 'new', fields: [core('list', recursive('Subject'))], labels: ['Others'] }],
  };
  const group = grouped ? dice.shuffle([declaration, companion]) : undefined;
  return declared(
    declaration,
    generics.map(([, , argument]) => argument),
    group,
  );
}

/** Keeps a value of its first case with no fields, which must exist before the static state does. */
function staticState(cases: readonly Constructor[], parameters: readonly Type[]): string[] | undefined {
  const first = cases.find(({ fields }) => fields.length === 0);
  const self = parameters.length === 0 ? 'Subject' : parameters[0]?.unit ? "Subject<'u>" : "Subject<'T>";
  return (
    first && [
      `static let origin: ${self} = Subject.${identifier(first.name)}`,
      `static member Origin: ${self} = origin`,
    ]
  );
}

/** One value of each case, in declared order. Many fields are zero, which a back end may mistake for no value. */
export function valuesOf(dice: Dice, union: Type): Value[] {
  const field = (type: Type): Value => (dice.chance(50) ? (simplestValue(type) as Value) : randomValue(dice, type, 0));
  return constructorsOf(union).map(({ name, fields }) => dataValue(union, name, fields.map(field)));
}
