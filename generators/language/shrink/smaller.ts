import { usesDefinition } from '../forms/calls.ts';
import { ignore } from '../forms/control.ts';
import { isConstruct, isLiteral, literal, literalOfType } from '../forms/data.ts';
import { letIn } from '../forms/matching.ts';
import { interpret, type Run, settled } from '../interpreter.ts';
import { anyOf, type Pattern, positionsOf, testsIn, variablesOf, wildcard, withParts } from '../patterns.ts';
import { unwrapped } from '../settings/setting.ts';
import type { Definition, Expression, Rule, Script } from '../terms.ts';
import { isGeneric, sameType, unit } from '../types.ts';
import { simplestValue, type Value, valuesIn } from '../values.ts';
import { mapBodies, mapChildren, nodesOf, positionsIn, typesOf } from '../walk.ts';
import { shorter } from './lists.ts';
import { retypings } from './retype.ts';

/** Scripts that may be smaller, the boldest cuts first. The caller keeps those that are valid and shorter. */
export function* smallerScripts(script: Script): Iterable<Script> {
  for (const each of cuts(script)) yield withoutUnused(each);
}

function* cuts(script: Script): Iterable<Script> {
  const { statements, definitions = [], start } = script;
  for (const fewer of shorter(statements, 1)) yield { ...script, statements: fewer };
  for (const fewer of shorter(script.settings ?? [], 0)) yield { ...script, settings: fewer };
  const bare = (node: Expression): Expression => mapChildren(unwrapped(node), bare);
  yield mapBodies(script, bare);
  if (start && start !== 'top-level') yield { ...script, start: 'top-level' };
  const positions = positionsIn(script);
  for (const { node, put } of positions) if (node.form.setting) yield put(node.parts[0] as Expression);
  for (const [at, { body, label }] of statements.entries()) {
    const inner = nodesOf(body).filter((node) => node !== body && node.parts.length > 0 && !isLiteral(node));
    for (const node of inner) {
      const smaller = !start || sameType(node.type, unit) ? node : ignore(node);
      yield { ...script, statements: statements.with(at, { label, body: smaller }) };
    }
  }
  const run = start && settled(() => interpret(script));
  for (const { node, put } of positions) for (const other of smallerNodes(node, definitions, run)) yield put(other);
  for (const fewer of shorter(definitions, 0)) yield { ...script, definitions: fewer };
  for (const [at, each] of definitions.entries()) {
    if (each.kind === 'inline') yield { ...script, definitions: definitions.with(at, { ...each, kind: 'function' }) };
  }
  yield* retypings(script);
  for (const { node, put } of positions) {
    for (const [at, rule] of node.rules?.entries() ?? []) {
      for (const other of smallerRules(rule)) yield put({ ...node, rules: node.rules?.with(at, other) });
    }
  }
  for (const { node, put } of positions) {
    const simplest = isLiteral(node) && simplestValue(node.type);
    if (simplest) yield put(literal(simplest));
  }
}

const isData = ({ call, type }: Value): boolean => !call && type.name !== 'exn' && type.name !== 'Lazy';

function* smallerNodes(node: Expression, definitions: readonly Definition[], run?: Run): Iterable<Expression> {
  const { form, type, parts, rules } = node;
  if (!isLiteral(node) && !isGeneric(type)) {
    const seen = run?.values.get(node)?.[0];
    const value =
      seen && valuesIn(seen).every(isData) && type.declaration?.kind !== 'interface' ? seen : simplestValue(type);
    if (value) yield literalOfType(type, value);
  }
  yield* nodesOf(node)
    .filter((inner) => inner !== node && sameType(inner.type, type))
    .slice(0, 6);
  const fewest = isConstruct(node) && node.name === 'items' ? 0 : form.fewestParts;
  if (fewest !== undefined) for (const fewer of shorter(parts, fewest)) yield { ...node, parts: fewer };
  for (const fewer of shorter(rules ?? [], 1)) yield { ...node, rules: fewer };
  yield* form.smaller?.(node) ?? [];
  const called = usesDefinition(node) ? definitions.filter(({ name }) => name === node.name) : [];
  for (const { parameters, body } of called) {
    const fits = parameters.every((each, at) => parts[at] && sameType(each.type, parts[at].type));
    if (fits && sameType(body.type, type) && parameters.length === parts.length) {
      yield parameters.reduceRight((inner, each, at) => letIn(each, parts[at] as Expression, inner), body);
    }
  }
}

function* smallerRules(rule: Rule): Iterable<Rule> {
  const { pattern, guard, body } = rule;
  if (guard) yield { pattern, body };
  for (const { name } of variablesOf(pattern)) yield { ...rule, pattern: unbound(pattern, name) };
  if (testsIn(pattern).some(({ spelling, text }) => spelling ?? text)) yield { ...rule, pattern: plain(pattern) };
  for (const { node, put } of positionsOf(pattern)) {
    const alike = node.parts.filter(({ type }) => sameType(type, node.type));
    const fewer = node.kind === 'or' && node.parts.length > 2 ? [...shorter(node.parts, 1)].map(anyOf) : [];
    const smaller = node.kind === 'any' || node.kind === 'as' ? [] : [wildcard(node.type), ...alike, ...fewer];
    for (const other of smaller) yield { ...rule, pattern: put(other) };
  }
}

function unbound(pattern: Pattern, name: string): Pattern {
  const parts = pattern.parts.map((part) => unbound(part, name));
  return pattern.kind === 'as' && pattern.name === name ? (parts[0] as Pattern) : withParts(pattern, parts);
}

function plain(pattern: Pattern): Pattern {
  const parts = pattern.parts.map(plain);
  return pattern.kind === 'test' ? { ...pattern, parts, spelling: undefined, text: undefined } : { ...pattern, parts };
}

/** Keeps the definitions that would be printed: those that are used, and the members of the types that are. */
export function withoutUnused(script: Script): Script {
  const { statements, definitions = [] } = script;
  const used = new Set<Definition>();
  const pending = statements.map(({ body }) => body);
  for (const body of pending) {
    const nodes = nodesOf(body);
    const names = new Set([...nodes.filter(usesDefinition), ...typesOf(nodes)].map(({ name }) => name));
    for (const each of definitions) {
      const isUsed = names.has(each.name) || (each.owner && !each.extension && names.has(each.owner.name));
      if (isUsed && !used.has(each)) pending.push(each.body);
      if (isUsed) used.add(each);
    }
  }
  return { ...script, definitions: definitions.filter((each) => used.has(each)) };
}
