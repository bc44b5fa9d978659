import { times } from '../dice.ts';
import type { Source } from '../language/random/source.ts';
import {
  anonymous,
  arrow,
  bool,
  core,
  type Declaration,
  declared,
  int,
  parameter,
  recursive,
  scalar,
  string,
  type Type,
  tuple,
  unit,
} from '../language/types.ts';
import { attributeSets, keepsItsPromises } from './constraintOracle.ts';
import { declaredForms, formed } from './declarations.ts';

export const orderedTypes: readonly Type[] = [
  ...['int', 'string', 'float', 'unit', 'nativeint', 'System.DayOfWeek', 'System.DateTime'].map((name) => scalar(name)),
  scalar('float', { kind: 'base', name: 'm' }),
];

const obj = core('obj');

const unorderedTypes: readonly Type[] = [
  ...[arrow(int, int), arrow(unit, string), arrow(int, arrow(int, bool)), arrow(tuple([int, int]), unit)],
  ...[arrow(obj, obj), obj, core('exn'), core('System.Type'), core('System.Action')],
];

export const comparable: Type = core('System.IComparable');

export function comparableInterface(name: string, parameters: readonly Type[] = []): Type {
  const types = parameters.map(() => int);
  return declared(
    { kind: 'interface', name, attributes: ['Interface'], parameters, cases: [], supertypes: [comparable] },
    types,
  );
}

const comparableInterfaces: readonly Type[] = [
  comparable,
  comparableInterface('IRanked'),
  comparableInterface('IKeyed', [parameter("'k")]),
  { ...comparable, alias: 'Alias' },
];

const containers: readonly ((item: Type) => Type)[] = [
  ...['list', 'array', 'option', 'voption', 'ref', 'ResizeArray', 'Lazy'].map(
    (name) => (item: Type) => core(name, item),
  ),
  (item) => tuple([int, item]),
  (item) => tuple([...times(7, () => int), item]),
  (item) => tuple([item, int], true),
  (item) => anonymous({ Item: item }),
  (item) => anonymous({ Item: item }, true),
  (item) => core('Result', int, item),
  (item) => core('Choice', item, int),
  (item) => core('Map', int, item),
];

/** Makes the type of a declaration, given a way to draw its argument. */
type Maker = (argument: () => Type) => Type;

function randomField(source: Source, visible: readonly Maker[], inGeneric: boolean, depth: number): Type {
  const { dice } = source;
  const inner = (): Type => randomField(source, visible, inGeneric, depth - 1);
  return dice.either<Type>(
    [8, () => dice.pick(orderedTypes)],
    [4, () => dice.pick(unorderedTypes)],
    [0.5, () => dice.pick(comparableInterfaces)],
    [inGeneric ? 8 : 0, () => parameter("'a")],
    [depth > 0 ? 8 : 0, () => dice.pick(containers)(inner())],
    [depth > 0 && visible.length > 0 ? 7 : 0, () => dice.pick(visible)(() => randomArgument(source, inner))],
  );
}

function randomArgument({ dice }: Source, other: () => Type): Type {
  return dice.chance(40) ? dice.pick(unorderedTypes) : other();
}

function randomDeclaration(
  source: Source,
  name: string,
  generic: boolean,
  field: (struct: boolean) => Type,
): Declaration {
  const { dice } = source;
  const form = dice.pick([...declaredForms, 'class', 'record', 'union'] as const);
  const struct = form.startsWith('struct');
  const allowed = Object.keys(attributeSets).filter((set) =>
    form === 'class' ? set.startsWith('No') : !(struct && set === 'ReferenceEquality'),
  );
  const stated = dice.chance(60) ? '' : dice.pick(allowed);
  const conditional = generic && (form === 'class' || stated.startsWith('Custom')) && dice.chance(50);
  const fields = times(dice.between(1, 3), () => field(struct));
  const labels = fields.map((_, at) => `${name}Field${at}`);
  const filled = fields.map((each, at) => ({ name: `${name}Case${at}`, fields: [each], labels: [labels[at]] }));
  const { kind, attributes = [] } = form === 'class' ? { kind: form } : formed(form);
  const verbatim = [
    ...(stated.includes('CustomEquality') ? ['override _.Equals _ = true', 'override _.GetHashCode() = 0'] : []),
    ...(stated.includes('CustomComparison') ? ['interface System.IComparable with member _.CompareTo _ = 0'] : []),
  ];
  return {
    kind,
    name,
    attributes: [...attributes, ...(stated ? [stated] : [])],
    parameters: generic ? [parameter("'a")] : [],
    parameterAttributes: conditional ? 'EqualityConditionalOn; ComparisonConditionalOn' : undefined,
    cases: kind === 'union' ? [{ name: `${name}Empty`, fields: [] }, ...filled] : [{ name: 'new', fields, labels }],
    verbatim: verbatim.length > 0 ? verbatim : undefined,
  };
}

/** Dropping a structural attribute changes no answer but the order of a type that also said NoComparison. */
function honest(declaration: Declaration, group?: readonly Declaration[]): Declaration {
  if (keepsItsPromises(declared(declaration, [], group))) return declaration;
  const attributes = declaration.attributes
    ?.flatMap((set) => set.split('; '))
    .filter((each) => !/^Structural/.test(each));
  return { ...declaration, attributes };
}

/** Declares a few types, and gives a way to draw types to ask about, of which `interfaces` percent are interfaces. */
export function randomSubjects(source: Source, interfaces: number): () => Type {
  const { dice, fresh } = source;
  const heads = times(dice.between(2, 3), () => ({ name: fresh('T'), generic: dice.chance(40) }));
  const inside = heads.map(
    ({ name, generic }): Maker =>
      (argument) =>
        recursive(name, ...(generic ? [argument()] : [])),
  );
  const makerOf =
    (declaration: Declaration, group?: readonly Declaration[]): Maker =>
    (argument) =>
      declared(declaration, declaration.parameters?.map(argument), group);
  const grouped = dice.chance(35);
  const drafts: Declaration[] = [];
  for (const [at, { name, generic }] of heads.entries()) {
    const earlier = grouped ? inside.slice(0, at) : drafts.map((each) => makerOf(each));
    const later = grouped ? inside.slice(at) : inside.slice(at, at + 1);
    // A struct may not contain itself, so it sees only earlier types.
    const field = (struct: boolean): Type => randomField(source, struct ? earlier : [...earlier, ...later], generic, 2);
    const draft = randomDeclaration(source, name, generic, field);
    drafts.push(grouped ? draft : honest(draft));
  }
  const group = grouped ? drafts.map((each) => honest(each, drafts)) : undefined;
  const makers = (group ?? drafts).map((each) => makerOf(each, group));
  return () => {
    const argument = (): Type => randomArgument(source, () => randomField(source, makers, false, dice.between(0, 1)));
    const inner = dice.chance(interfaces) ? dice.pick(comparableInterfaces) : dice.pick(makers)(argument);
    return dice.chance(25) ? dice.pick(containers)(inner) : inner;
  };
}
