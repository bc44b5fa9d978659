import { constructorsOf, itemType } from '../language/constructors.ts';
import { apply, need, type Operation, operation } from '../language/forms/operation.ts';
import type { Definition, Expression, Form } from '../language/terms.ts';
import { identifier } from '../language/text.ts';
import { bool, core, sameType, type Type } from '../language/types.ts';
import { boolValue, dataValue, type Value } from '../language/values.ts';
import { part } from '../language/walk.ts';

/** A form whose first part is the union that a program is about, or an array of them. */
export interface UnionForm extends Form {
  readonly onUnion?: boolean;
  /** The Is property that it reads, which need not exist. */
  readonly property?: string;
  /** The method of an interface that it calls. */
  readonly method?: string;
}

export function isUnion({ declaration, name }: Type): boolean {
  return declaration ? declaration.kind === 'union' : ['option', 'Result', 'Choice'].includes(name);
}

export function subjectOfNode(node: Expression): Type | undefined {
  if (!(node.form as UnionForm).onUnion) return undefined;
  const { type } = part(node);
  return type.name === 'array' ? itemType(type) : type;
}

export const propertyOf = ({ form }: Expression): string | undefined => (form as UnionForm).property;

/** A constraint has a function for each property, so that the call is all that a setting moves. */
const constrained =
  (property: string): Operation['code'] =>
  (_, printer) => {
    const name = identifier(`has${property}`);
    need(`let inline ${name} (value: ^V) = (^V: (member ${identifier(property)}: bool) value)`, printer);
    return `${name} $1`;
  };

/** Ways to read a property `$P` of one union. */
export const ways = {
  plain: '$1.$P',
  shorthand: '($1 |> _.$P)',
  field: '{| Held = $1 |}.Held.$P',
  cell: '(ref $1).Value.$P',
  result: '(id $1).$P',
  negation: 'not (not $1.$P)',
  condition: '(if $1.$P then 1 else 0) = 1',
  guard: '(match $1 with held when held.$P -> true | _ -> false)',
  variable: '(let mutable slot = $1 in slot.$P)',
  reference: '(let mutable slot = $1 in let address = &slot in address.$P)',
  cast: '(unbox<$T1> (box $1)).$P',
} as const;

/** And of each in an array. */
export const arrayWays = {
  loop: '[| for each in $1 -> each.$P |]',
  shorthand: '($1 |> Array.map _.$P)',
  element: '(let all = $1 in Array.init all.Length (fun index -> all[index].$P))',
} as const;

/** Reads an Is property, which is true on its own case alone. The recipe marks a read that is an error. */
export function readIs(property: string, way: string, receiver: Expression): Expression {
  const isArray = receiver.type.name === 'array';
  const answer = ({ name }: Value): Value => boolValue(`Is${name}` === property);
  const template = (isArray ? arrayWays : ways)[way as 'shorthand'] as string | undefined;
  const form: UnionForm = {
    ...operation({
      tag: way === 'plain' ? 'is' : `by-${way}`,
      tight: way === 'plain',
      code: template?.replaceAll('$P', identifier(property)) ?? constrained(property),
      meaning: ([value], { type }) =>
        isArray ? dataValue(type, 'items', value?.parts.map(answer)) : answer(value as Value),
      accepts: (node) =>
        isArray === (part(node).type.name === 'array') &&
        isUnion(subjectOfNode(node) as Type) &&
        sameType(node.type, isArray ? core('array', bool) : bool),
      smaller: (node) => (isArray || way === 'plain' ? [] : [readIs(property, 'plain', part(node))]),
    }),
    onUnion: true,
    property,
  };
  return apply(form, isArray ? core('array', bool) : bool, receiver);
}

const originForm = operation({
  tag: 'by-static-state',
  tight: true,
  code: '$T.Origin',
  meaning: (_, { type }) => dataValue(type, constructorsOf(type).find(({ fields }) => fields.length === 0)?.name ?? ''),
  accepts: ({ type }) => type.declaration?.verbatim !== undefined,
});

/** The value that a union with static state keeps. */
export const origin = (union: Type): Expression => apply(originForm, union);

export function throughInterface({ name, implements: contract }: Definition, receiver: Expression): Expression {
  const form = operation({
    code: (_, printer) => `($1 :> ${printer.type(contract as Type)}).${name}()`,
    meaning: (values, _, machine) => machine.invoke(name, values),
    accepts: (node) => part(node).type.name === 'Subject',
  });
  return apply({ ...form, method: name } as UnionForm, bool, receiver);
}
