import { times } from '../dice.ts';
import type { Source } from '../language/random/source.ts';
import {
  type Constructor,
  core,
  type Declaration,
  declared,
  int,
  measure,
  parameter,
  recursive,
  scalar,
  type Type,
  tuple,
} from '../language/types.ts';
import { words } from './leaves.ts';

export const declaredForms = ['record', 'struct-record', 'struct', 'union', 'struct-union'] as const;
export type DeclaredForm = (typeof declaredForms)[number];

export const nullCase = 'CompilationRepresentation(CompilationRepresentationFlags.UseNullAsTrueValue)';

/** A declaration of this form, but for its name and its cases. */
export function formed(form: DeclaredForm): Pick<Declaration, 'kind' | 'attributes'> {
  const kind = form.replace('struct-', '') as Declaration['kind'];
  return { kind, attributes: form.startsWith('struct-') ? ['Struct'] : [] };
}

/** Members and static state, none of which may count towards equality or order. */
const bystanders: readonly (readonly string[])[] = [
  ['static let mutable made = 0', 'static member Next() = made <- made + 1; made'],
  ['static member val Shared = 1 with get, set'],
  ['override _.ToString() = "alike"'],
  ['member _.Extra = System.Object()'],
  ['interface System.Collections.IEnumerable with member _.GetEnumerator() = (seq { 1 }).GetEnumerator()'],
];

/** Names come in random order. One type in ten is wide, and asks for fields that are cheap. */
export function randomDeclared(
  source: Source,
  form: DeclaredForm | 'exception',
  fieldType: (wide: boolean) => Type,
): Type {
  const { dice, fresh } = source;
  const [name, wide] = [fresh('T'), dice.chance(10)];
  if (form === 'exception') {
    const cases = dice.some(words, dice.between(1, 2)).map((word) => ({
      name: word + name,
      fields: times(wide ? 11 : dice.between(1, 3), () => fieldType(wide)),
    }));
    return declared({ kind: 'exceptions', name, cases });
  }
  const types = dice.chance(20) ? times(dice.between(1, 2), () => fieldType(wide)) : [];
  const parameters = types.map((_, at) => parameter(`'${'ab'[at]}`));
  const uses = parameters.flatMap((each) => [
    each,
    each,
    each,
    core(dice.pick(['list', 'array']), each),
    tuple([int, each]),
  ]);
  if (dice.chance(6)) {
    types.push(measure({ kind: 'base', name: 'm' }));
    parameters.push(measure({ kind: 'base', name: "'u" }));
    uses.push(scalar(dice.pick(['float', 'int', 'decimal']), { kind: 'base', name: "'u" }));
  }
  const self = recursive(name, ...parameters);
  const guarded = [core('option', self), core(dice.pick(['list', 'array']), self)];
  const recurs = !wide && (form === 'record' || form === 'union') && dice.chance(25);
  const partner = recurs && parameters.length === 0 && dice.chance(30) ? partnerOf(source, self) : undefined;
  const field = (recursions: readonly Type[]): Type => {
    if (recurs && recursions.length > 0 && dice.chance(45))
      return partner ? recursive(partner.name) : dice.pick(recursions);
    return uses.length > 0 && dice.chance(wide ? 20 : 60) ? dice.pick(uses) : fieldType(wide);
  };
  const labels = dice.some(words, wide ? dice.between(11, 13) : dice.between(1, 4));
  const cases = form.endsWith('union')
    ? randomCases(source, wide, (mayRecur) => field(mayRecur ? [self, self, ...guarded] : []))
    : [
        {
          name: 'new',
          labels,
          fields: labels.map(() => field(guarded)),
          mutable: form !== 'struct' && dice.chance(10),
        },
      ];
  const declaration = dressed(source, { ...formed(form), name, parameters, cases });
  return declared(declaration, types, partner && [declaration, partner]);
}

/** The second of two types that hold each other. */
function partnerOf({ fresh }: Source, first: Type): Declaration {
  const cases = [{ name: 'new', labels: ['Weight', 'Others'], fields: [int, core('list', first)] }];
  return { kind: 'record', name: fresh('T'), cases };
}

/** One case never holds the union itself. */
function randomCases({ dice }: Source, wide: boolean, field: (mayRecur: boolean) => Type): Constructor[] {
  const many = wide && dice.chance(70);
  const names = dice.some(words, many ? dice.between(11, 14) : dice.between(1, wide ? 2 : 5));
  const base = dice.pick(names);
  const most = dice.chance(10) ? 0 : many ? 1 : 3;
  return names.map((name) => {
    const count = wide && !many && name === base ? dice.between(11, 12) : dice.between(0, most);
    const labels = times(count, (at) => `${name.toLowerCase()}${at}`);
    return { name, labels, fields: labels.map(() => field(name !== base)) };
  });
}

/** With what changes how a type is compiled, and not how its values compare. */
function dressed({ dice }: Source, plain: Declaration): Declaration {
  const { kind, cases, attributes = [] } = plain;
  const [first, ...rest] = cases.map(({ fields }) => fields.length);
  // Null is below everything, so only a first case can be null and keep its place.
  const mayBeNull = kind === 'union' && attributes.length === 0 && first === 0 && rest.length > 0 && !rest.includes(0);
  if (mayBeNull && dice.chance(60)) return { ...plain, attributes: [nullCase] };
  const own = { record: 'CLIMutable', union: 'DefaultAugmentation(false)' }[kind as string];
  const possible = own ? [own, 'RequireQualifiedAccess'] : [];
  // Static state beside a bare case of a generic union is a known fault, which the properties on unions show.
  const mayHoldState = !plain.parameters?.length || ![first, ...rest].includes(0);
  const members = bystanders.filter(([line]) => mayHoldState || !line?.startsWith('static'));
  return {
    ...plain,
    attributes: [...attributes, ...possible.filter(() => dice.chance(10))],
    access: own && dice.chance(8) ? dice.pick(['private', 'internal'] as const) : undefined,
    verbatim: dice.chance(15) ? dice.pick(members) : undefined,
  };
}
