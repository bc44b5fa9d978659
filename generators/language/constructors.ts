import { type Constructor, instantiate, type Type, tuple, typeKey } from './types.ts';

const of = (name: string, ...fields: Type[]): Constructor => ({ name, fields });

/** The cases of FSharp.Core's unions, given their type arguments. */
const coreCases: Readonly<Record<string, (types: readonly Type[], self: Type) => Constructor[]>> = {
  list: (types, self) => [of('[]'), of('::', ...types, self)],
  option: (types) => [of('None'), of('Some', ...types)],
  voption: (types) => [of('ValueNone'), of('ValueSome', ...types)],
  Result: (types) => types.map((type, index) => of(index === 0 ? 'Ok' : 'Error', type)),
  Choice: (types) => types.map((type, index) => of(`Choice${index + 1}Of${types.length}`, type)),
  // `T | null` and its like for value types. Null comes first, as it does in their order.
  nullable: (types) => [of('null'), of('non-null', ...types)],
  'System.Nullable': (types) => [of('null'), of('non-null', ...types)],
  ref: (types) => [{ ...of('ref', ...types), labels: ['Value'], mutable: true }],
};

const cache = new WeakMap<Type, readonly Constructor[]>();

/** What a pattern can ask for by name, in declared order. Constants and the lengths of arrays are not listed. */
export function constructorsOf(type: Type): readonly Constructor[] {
  const all = cache.get(type) ?? listed(type);
  cache.set(type, all);
  return all;
}

function listed(type: Type): readonly Constructor[] {
  switch (type.kind) {
    case 'scalar':
      return type.name === 'bool' ? [of('false'), of('true')] : type.name === 'unit' ? [of('()')] : [];
    case 'core':
      return coreCases[type.name]?.(type.arguments, type) ?? [];
    case 'tuple':
    case 'anonymous':
      return [{ name: 'new', fields: type.arguments, labels: type.labels }];
    case 'boxed':
      return type.arguments.map((held) => of(`:? ${typeKey(held)}`, held));
    default:
      return (type.declaration?.kind === 'interface' ? [] : (type.declaration?.cases ?? [])).map((each) => ({
        ...each,
        fields: each.fields.map((field) => instantiate(field, type)),
      }));
  }
}

/** Whether it has values that no constructor of `constructorsOf` builds. */
export function isOpen(type: Type): boolean {
  const kind = type.declaration?.kind ?? type.kind;
  return kind === 'enum' || kind === 'exceptions' || kind === 'boxed' || constructorsOf(type).length === 0;
}

/** The type of the items of a collection, which is built by the constructor `items`. Those of a map are pairs. */
export function itemType({ kind, name, arguments: types }: Type): Type | undefined {
  if (kind !== 'core') return undefined;
  if (name === 'Map') return tuple(types);
  return ['list', 'array', 'seq', 'Set', 'ResizeArray'].includes(name) ? types[0] : undefined;
}

/** The types of the parts of a value or a pattern, unless the type has no such constructor. */
export function fieldsOf(type: Type, name: string, count: number): readonly Type[] | undefined {
  const item = name === 'items' || name === `array${count}` ? itemType(type) : undefined;
  if (item) return Array(count).fill(item);
  return constructorsOf(type).find((each) => each.name === name)?.fields;
}
