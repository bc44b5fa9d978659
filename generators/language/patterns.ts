import type { Constructor, Type } from './types.ts';
import type { Value } from './values.ts';

/** A program binds each name once, but for the alternatives of a pattern. */
export interface Variable {
  readonly name: string;
  readonly type: Type;
  readonly mutable?: boolean;
}

/** An active pattern. It is pure, since F# leaves open how often a match calls one. */
export interface View {
  /** Tells it from the others, its arguments included. */
  readonly name: string;
  readonly tag: string;
  readonly definition: string;
  readonly partial: boolean;
  /** It needs F# 9. */
  readonly isRecent?: boolean;
  /** Its cases on an input of that type: none when it does not take it. */
  readonly cases: (type: Type) => readonly Constructor[];
  /** Its case and payload for a value, unless it fails. */
  readonly apply: (value: Value) => Pick<Value, 'name' | 'parts'> | undefined;
}

interface Node {
  readonly type: Type;
  readonly parts: readonly Pattern[];
}

/** Ways to write a test, which all mean the same. One that does not apply gives the plain way. */
export const spellings = ['labelled', 'reversed', 'annotated', 'named'] as const;

/** Asks for one constructor, a constant, an array's length (`array2`) or a case of an active pattern. */
export interface Test extends Node {
  readonly kind: 'test';
  readonly name: string;
  /** The active pattern whose result is tested in place of the value. */
  readonly view?: View;
  readonly spelling?: (typeof spellings)[number];
  /** Another way to write a constant. */
  readonly text?: string;
}

/** A variable is `_ as name`. */
export type Pattern = Test | (Node & { readonly kind: 'any' | 'or' | 'and' }) | (Node & Variable & { kind: 'as' });

export function wildcard(type: Type): Pattern {
  return { kind: 'any', type, parts: [] };
}

export function binding(variable: Variable, inner: Pattern = wildcard(variable.type)): Pattern {
  return { kind: 'as', name: variable.name, type: variable.type, mutable: variable.mutable, parts: [inner] };
}

export function test(type: Type, name: string, parts: readonly Pattern[] = []): Test {
  return { kind: 'test', type, name, parts };
}

/** Flat, since `(a | b) | c` would leave in doubt which alternatives are the outermost. */
export function anyOf(patterns: readonly Pattern[]): Pattern {
  const parts = patterns.flatMap((pattern) => (pattern.kind === 'or' ? pattern.parts : [pattern]));
  const first = parts[0] as Pattern;
  return parts.length === 1 ? first : { kind: 'or', type: first.type, parts };
}

export function both(left: Pattern, right: Pattern): Pattern {
  return { kind: 'and', type: left.type, parts: [left, right] };
}

export function withParts(pattern: Pattern, parts: readonly Pattern[]): Pattern {
  return pattern.kind === 'or' ? anyOf(parts) : { ...pattern, parts };
}

/** The pattern and everything in it, each before its parts. */
export function patternsIn(pattern: Pattern, found: Pattern[] = []): Pattern[] {
  found.push(pattern);
  for (const part of pattern.parts) patternsIn(part, found);
  return found;
}

export function testsIn(pattern: Pattern): Test[] {
  return patternsIn(pattern).filter((node) => node.kind === 'test');
}

/** The tests of the value itself, as opposed to those of its fields. */
export function rootTests(pattern: Pattern): Test[] {
  return pattern.kind === 'test' ? [pattern] : pattern.parts.flatMap(rootTests);
}

export interface Position<Part, Whole = Part> {
  readonly node: Part;
  /** The whole with another node here. */
  readonly put: (node: Part) => Whole;
}

export function positionsOf(pattern: Pattern): Position<Pattern>[] {
  const inner = pattern.parts.flatMap((part, index) =>
    positionsOf(part).map(({ node, put }) => ({
      node,
      put: (other: Pattern) => withParts(pattern, pattern.parts.with(index, put(other))),
    })),
  );
  return [{ node: pattern, put: (node) => node }, ...inner];
}

/** The variables that a pattern binds. The alternatives of a valid one agree on them. */
export function variablesOf(pattern: Pattern): Variable[] {
  const inner = (pattern.kind === 'or' ? pattern.parts.slice(0, 1) : pattern.parts).flatMap(variablesOf);
  return pattern.kind === 'as' ? [...inner, pattern] : inner;
}

export type Bindings = Readonly<Record<string, Value>>;

/** What the pattern binds, unless the value does not match it. Alternatives are tried from the left. */
export function bind(pattern: Pattern, value: Value): Bindings | undefined {
  if (pattern.kind === 'or') return pattern.parts.map((part) => bind(part, value)).find((bindings) => bindings);
  const seen = pattern.kind !== 'test' ? undefined : pattern.view ? pattern.view.apply(value) : opened(value);
  if (pattern.kind === 'test' && seen?.name !== pattern.name) return undefined;
  const all = pattern.parts.map((part, index) => bind(part, seen ? (seen.parts[index] as Value) : value));
  if (all.includes(undefined)) return undefined;
  return Object.assign(pattern.kind === 'as' ? { [pattern.name]: value } : {}, ...all);
}

/** A value as patterns see it. */
export function opened(value: Value): Pick<Value, 'name' | 'parts'> {
  const { type, name, parts } = value;
  if (name !== 'items') return value;
  if (type.name === 'array') return { name: `array${parts.length}`, parts };
  const [head, ...rest] = parts;
  return head ? { name: '::', parts: [head, { ...value, parts: rest }] } : { name: '[]', parts };
}
