import { times } from '../dice.ts';
import { call } from '../language/forms/calls.ts';
import { read } from '../language/forms/data.ts';
import { always, apply, type Helper, operation } from '../language/forms/operation.ts';
import { inSettings, type Source } from '../language/random/source.ts';
import type { Recipe } from '../language/scripted.ts';
import type { Definition, Expression, Form, Script } from '../language/terms.ts';
import { type Constructor, type Declaration, declared, type Type, typeTag, unit } from '../language/types.ts';
import { nodesIn, part, typesOfScript } from '../language/walk.ts';
import {
  attributeSets,
  type Constraint,
  fieldsIn,
  groupOf,
  isInterface,
  keepsItsPromises,
  meets,
} from './constraintOracle.ts';
import { randomSubjects } from './constraintTypes.ts';
import { declaredForms } from './declarations.ts';

export const interfaceWarning = 'warning interface-comparison-warning';

/** An expression that puts a constraint, or none, on the type of its one part. */
interface Question extends Form {
  readonly needs?: Constraint;
}

const layersOf = (type: Type): Type[] => [type, ...type.arguments.flatMap(layersOf)];
const isMet = (node: Expression): boolean => {
  const { needs } = node.form as Question;
  return needs === undefined || meets(part(node).type, needs);
};

function question(tag: string, code: string, needs?: Constraint, helper?: Helper): Question {
  const markers = (node: Expression): string[] => {
    const { type } = part(node);
    const mayWarn = needs === 'comparison' && layersOf(type).some(isInterface);
    const warning = isInterface(type) ? interfaceWarning : `? ${interfaceWarning}`;
    return [...(isMet(node) ? [] : ['error FS0001']), ...(mayWarn ? [warning] : [])];
  };
  return {
    ...operation({ tag, code: `ignore (${code})`, markers, accepts: always, helpers: helper && [helper] }),
    needs,
  };
}

/** The constraint reaches a caller through a function, inferred or declared, and through a class. */
function carried(needs: Constraint, symbol: string): Question[] {
  const type = `'T -> bool when 'T: ${needs}`;
  const name = needs === 'equality' ? 'Equality' : 'Order';
  return [
    question('inferred-constraint', `infer${name} $1`, needs, {
      text: `let inline infer${name} value = value ${symbol} value`,
      signature: `val inline infer${name}: ${type}`,
    }),
    question('declared-constraint', `declare${name} $1`, needs, {
      text: `let declare${name} (_: 'T when 'T: ${needs}) = true`,
      signature: `val declare${name}: ${type}`,
    }),
    question('class-constraint', `Needs${name}($1)`, needs, {
      text: `type Needs${name}<'T when 'T: ${needs}>(item: 'T) = class end`,
    }),
  ];
}

const questions: readonly Question[] = [
  question('equal', '$1 = $1', 'equality'),
  question('unequal', '$1 <> $1', 'equality'),
  question('hash', 'hash $1', 'equality'),
  question('distinct', 'List.distinct [ $1 ]', 'equality'),
  question('equality-comparer', 'HashIdentity.Structural.Equals($1, $1)', 'equality'),
  ...carried('equality', '='),
  question('less', '$1 < $1', 'comparison'),
  question('at-least', '$1 >= $1', 'comparison'),
  question('compare', 'compare $1 $1', 'comparison'),
  question('max', 'max $1 $1', 'comparison'),
  question('sort-key', 'List.sortBy (fun (_: int) -> $1) []', 'comparison'),
  question('set-element', 'Set.singleton $1', 'comparison'),
  question('map-key', 'Map.ofList [ $1, 1 ]', 'comparison'),
  question('comparer', 'ComparisonIdentity.Structural.Compare($1, $1)', 'comparison'),
  ...carried('comparison', '<'),
  question('map-value', 'Map.ofList [ 1, $1 ]'),
  question('unchecked', 'Unchecked.compare $1 $1'),
];

function draw(source: Source, interfaces: number): Script {
  const { dice } = source;
  const subject = randomSubjects(source, interfaces);
  const definitions: Definition[] = [];
  const statements = times(8, () => {
    const variable = source.variable(subject());
    const { type } = variable;
    const body = apply(dice.pick(questions), unit, read(variable));
    // A type's own members are checked together with it, before its constraints are inferred.
    if (type.declaration && !isInterface(type) && type.arguments.length === 0 && dice.chance(15)) {
      const member = { kind: 'method', name: source.fresh('Ask'), owner: type, parameters: [variable], body } as const;
      definitions.push(member);
      return { label: 'constraint', body: call(member, [read(variable)]) };
    }
    return { label: 'constraint', body: inSettings(source, body, dice.pick([0, 0, 1, 2, 3])) };
  });
  return { statements, definitions };
}

const containerTags = ['list', 'array', 'option', 'voption', 'tuple', 'long-tuple', 'struct-tuple', 'anonymous-record'];
const libraryTags = ['struct-anonymous-record', 'Result', 'Choice', 'ref', 'Map', 'ResizeArray', 'Lazy'];

function tagsOf(type: Type): string[] {
  const { kind, declaration, group } = type;
  if (isInterface(type)) return ['interface'];
  if (kind === 'scalar') return ['ordered-type'];
  if (kind === 'core' && type.arguments.length === 0) return ['unordered-type'];
  if (!declaration) return [type.arguments.length > 7 ? 'long-tuple' : typeTag(type)];
  return groupOf(type).flatMap((each) => [
    typeTag(declared(each)),
    ...(each.attributes ?? []).flatMap((set) => set.split('; ')),
    ...(each.parameters?.length ? ['generic'] : []),
    ...(each.parameterAttributes ? ['ConditionalOn'] : []),
    ...(group ? ['recursive-group'] : []),
  ]);
}

/** The generated comparison of a field may be reported as an instantiation. */
function fieldMarkers(node: object): string[] {
  const fields = 'cases' in node ? fieldsIn(node as Declaration) : 'fields' in node ? (node as Constructor).fields : [];
  return fields.flatMap(layersOf).some(isInterface) ? [`? ${interfaceWarning}`] : [];
}

/** Declarations, and lines that each ask whether a type meets a constraint. `interfaces` is a percentage of those types. */
export function constraintRecipe(interfaces: number): Recipe {
  return {
    draw: (source) => draw(source, interfaces),
    features: [
      ...['ordered-type', 'function', 'unordered-type', 'interface', ...containerTags, ...libraryTags],
      ...questions.map(({ tag }) => tag as string),
      ...[...declaredForms, 'class', ...Object.keys(attributeSets).flatMap((set) => set.split('; '))],
      ...['generic', 'ConditionalOn', 'recursive-group', 'accepted', 'rejected'],
    ],
    tags: (script) => [
      ...typesOfScript(script).flatMap(tagsOf),
      ...nodesIn(script).flatMap((node) =>
        'needs' in node.form && !node.form.setting ? [isMet(node) ? 'accepted' : 'rejected'] : [],
      ),
    ],
    markers: () => fieldMarkers,
    isValid: (script) =>
      typesOfScript(script).every((type) =>
        groupOf(type).every((each) => keepsItsPromises(declared(each, [], type.group))),
      ),
  };
}
