import type { Atom } from './scalars.ts';
import { substituteUnit, type Unit, unitKey } from './units.ts';

export interface Type {
  /**
   * `core` is a type of FSharp.Core or .NET, such as `list`. `boxed` is `obj`, and holds one of its arguments.
   * `measure` is a unit as a type argument. `recursive` names a declaration from inside it or its group.
   */
  readonly kind:
    | ('scalar' | 'core' | 'tuple' | 'anonymous' | 'function' | 'boxed')
    | ('declared' | 'recursive' | 'parameter' | 'measure');
  readonly name: string;
  /** Type arguments, the items of a tuple or an anonymous record, or a function's parameter and result. */
  readonly arguments: readonly Type[];
  readonly unit?: Unit;
  readonly struct?: boolean;
  /** Of an anonymous record, in alphabetical order. */
  readonly labels?: readonly string[];
  /** A declared type holds its declaration, so a program declares just the types that it mentions. */
  readonly declaration?: Declaration;
  /** The declarations that are joined by `and`, this one among them. */
  readonly group?: readonly Declaration[];
  /** It is written as this abbreviation. */
  readonly alias?: string;
}

/** One way to build a value. A record, a struct and a class have one, whose name is `new`. */
export interface Constructor {
  readonly name: string;
  readonly fields: readonly Type[];
  /** A field of a union or an exception may have none. */
  readonly labels?: readonly (string | undefined)[];
  readonly mutable?: boolean;
  /** The value of an enum's member. */
  readonly atom?: Atom;
}

export interface Declaration {
  /** `exceptions` declares an exception for each case, and its type is `exn`. */
  readonly kind: 'union' | 'record' | 'struct' | 'class' | 'enum' | 'interface' | 'exceptions';
  readonly name: string;
  /** Each a type of kind `parameter`, or a `measure` whose unit is a parameter. */
  readonly parameters?: readonly Type[];
  /** Written before each parameter. */
  readonly parameterAttributes?: string;
  /** The cases. Those of an interface are its methods, whose last field is the result. */
  readonly cases: readonly Constructor[];
  /** The shrinker drops these one at a time, so attributes that need each other share a string. */
  readonly attributes?: readonly string[];
  /** Of the cases or fields. */
  readonly access?: 'private' | 'internal';
  /** It has a module to itself, so that only its members are inside the scope of `private`. */
  readonly secluded?: boolean;
  /** Interfaces that it inherits, or implements with no member of its own. */
  readonly supertypes?: readonly Type[];
  /** The scalar under an enum. */
  readonly base?: string;
  /** Members as they are written, for those whose meaning is not an expression of the model. */
  readonly verbatim?: readonly string[];
  /** For custom equality and order: the fields count only through this key. */
  readonly key?: (fields: readonly { readonly atom?: Atom }[]) => Atom;
}

export const scalar = (name: string, unit?: Unit): Type => ({ kind: 'scalar', name, arguments: [], unit });
export const core = (name: string, ...types: Type[]): Type => ({ kind: 'core', name, arguments: types });
export const parameter = (name: string): Type => ({ kind: 'parameter', name, arguments: [] });
export const measure = (unit: Unit): Type => ({ kind: 'measure', name: '', arguments: [], unit });
export const boxed = (...types: Type[]): Type => ({ kind: 'boxed', name: 'obj', arguments: types });
export const recursive = (name: string, ...types: Type[]): Type => ({ kind: 'recursive', name, arguments: types });
export const arrow = (from: Type, to: Type): Type => ({ kind: 'function', name: '', arguments: [from, to] });

export function tuple(items: readonly Type[], struct = false): Type {
  return { kind: 'tuple', name: '', arguments: items, struct };
}

export function anonymous(fields: Readonly<Record<string, Type>>, struct = false): Type {
  const labels = Object.keys(fields).sort();
  return { kind: 'anonymous', name: '', arguments: labels.map((label) => fields[label] as Type), labels, struct };
}

export function declared(declaration: Declaration, types: readonly Type[] = [], group?: readonly Declaration[]): Type {
  return { kind: 'declared', name: declaration.name, arguments: types, declaration, group };
}

export const unit: Type = scalar('unit');
export const bool: Type = scalar('bool');
export const int: Type = scalar('int');
export const string: Type = scalar('string');

const keys = new WeakMap<Type, string>();

/** Equal for two types of one program exactly when they are the same type. */
export function typeKey(type: Type): string {
  let key = keys.get(type);
  if (key === undefined) {
    const head = type.name || `${type.struct ? 'struct ' : ''}${type.kind}${type.labels ?? ''}`;
    const inside = type.arguments.map(typeKey).join() + unitKey(type.unit);
    key = inside ? `${head}<${inside}>` : head;
    keys.set(type, key);
  }
  return key;
}

export function sameType(a: Type, b: Type): boolean {
  return a === b || typeKey(a) === typeKey(b);
}

export function hasAttribute({ declaration }: Type, name: string): boolean {
  return declaration?.attributes?.some((attribute) => RegExp(`\\b${name}\\b`).test(attribute)) ?? false;
}

export function isStruct(type: Type): boolean {
  if (type.kind === 'core') return type.name === 'voption' || type.name === 'Result';
  return type.struct === true || type.declaration?.kind === 'struct' || hasAttribute(type, 'Struct');
}

/** The type of a field as it is in this instance of a declaration. */
export function instantiate(field: Type, owner: Type): Type {
  const { declaration, group } = owner;
  const given = (name: string): Type | undefined =>
    owner.arguments[declaration?.parameters?.findIndex((each) => parameterName(each) === name) ?? -1];
  if (field.kind === 'parameter') return given(field.name) ?? field;
  if (field.unit) return { ...field, unit: substituteUnit(field.unit, (name) => given(name)?.unit) };
  if (field.arguments.length === 0 && field.kind !== 'recursive') return field;
  const types = field.arguments.map((each) => instantiate(each, owner));
  if (field.kind !== 'recursive') return { ...field, arguments: types };
  return declared(group?.find(({ name }) => name === field.name) ?? (declaration as Declaration), types, group);
}

export function parameterName({ name, unit }: Type): string {
  return unit?.kind === 'base' ? unit.name : name;
}

/** The type and all that it and its declarations are written with, each after its components. */
export function typesIn(type: Type, found: Set<Type> = new Set()): Set<Type> {
  if (found.has(type)) return found;
  const declarations = type.group ?? (type.declaration ? [type.declaration] : []);
  for (const part of type.arguments) typesIn(part, found);
  for (const { cases } of declarations) for (const { fields } of cases) for (const each of fields) typesIn(each, found);
  return found.add(type);
}

/** Whether it mentions a type or unit parameter that is bound outside it. */
export function isGeneric(type: Type): boolean {
  return typeKey(type).includes("'");
}

/** A word for the kind of type, which is also its feature tag. */
export function typeTag(type: Type): string {
  const { kind, name, declaration } = type;
  if (kind === 'scalar' || kind === 'core') return name;
  const word = declaration?.kind.replace('exceptions', 'exception') ?? kind.replace('anonymous', 'anonymous-record');
  return isStruct(type) && word !== 'struct' ? `struct-${word}` : word;
}
