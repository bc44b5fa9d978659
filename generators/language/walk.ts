import { type Position, patternsIn, type Variable, variablesOf } from './patterns.ts';
import type { Expression, Rule, Script } from './terms.ts';
import { type Type, typesIn } from './types.ts';

export function part(node: Expression, index = 0): Expression {
  return node.parts[index] as Expression;
}

export function firstRule(node: Expression): Rule {
  return node.rules?.[0] as Rule;
}

function childrenOf({ parts, rules }: Expression): readonly Expression[] {
  return rules ? [...parts, ...rules.flatMap(({ guard, body }) => (guard ? [guard, body] : [body]))] : parts;
}

/** The expression and everything in it, each before its parts. */
export function nodesOf(node: Expression, found: Expression[] = []): Expression[] {
  found.push(node);
  for (const child of childrenOf(node)) nodesOf(child, found);
  return found;
}

export function bodiesOf({ statements, definitions = [] }: Script): Expression[] {
  return [...statements, ...definitions].map(({ body }) => body);
}

export function nodesIn(script: Script): Expression[] {
  return bodiesOf(script).flatMap((body) => nodesOf(body));
}

export function mapChildren(node: Expression, change: (child: Expression) => Expression): Expression {
  const parts = node.parts.map((each) => change(each));
  const rules = node.rules?.map(({ pattern, guard, body }) => ({
    pattern,
    guard: guard && change(guard),
    body: change(body),
  }));
  return { ...node, parts, rules };
}

export function mapBodies(script: Script, change: (body: Expression) => Expression): Script {
  return {
    ...script,
    statements: script.statements.map((each) => ({ ...each, body: change(each.body) })),
    definitions: script.definitions?.map((each) => ({ ...each, body: change(each.body) })),
  };
}

/** Every expression of a script, the outermost first. */
export function positionsIn(script: Script): Position<Expression, Script>[] {
  const at = <Whole>(index: number, map: (change: (child: Expression) => Expression) => Whole, other: Expression) => {
    let count = 0;
    return map((child) => (count++ === index ? other : child));
  };
  const found = bodiesOf(script).map((node, index) => ({
    node,
    put: (other: Expression): Script => at(index, (change) => mapBodies(script, change), other),
  }));
  for (const { node, put } of found) {
    for (const [index, child] of childrenOf(node).entries()) {
      found.push({ node: child, put: (other) => put(at(index, (change) => mapChildren(node, change), other)) });
    }
  }
  return found;
}

const free = new WeakMap<Expression, readonly Variable[]>();

export function freeVariables(node: Expression): readonly Variable[] {
  const known = free.get(node);
  if (known) return known;
  const inRule = ({ pattern, guard, body }: Rule): Variable[] => {
    const bound = variablesOf(pattern).map(({ name }) => name);
    return [...(guard ? freeVariables(guard) : []), ...freeVariables(body)].filter(({ name }) => !bound.includes(name));
  };
  const own = node.variable ? [node.variable] : [];
  const all = [...own, ...node.parts.flatMap(freeVariables), ...(node.rules ?? []).flatMap(inRule)];
  const variables = [...new Map(all.map((variable) => [variable.name, variable])).values()];
  free.set(node, variables);
  return variables;
}

/** The types of these nodes and of their patterns, with all that those are written with. */
export function typesOf(nodes: readonly Expression[], found: Set<Type> = new Set()): Set<Type> {
  for (const { type, rules = [] } of nodes) {
    typesIn(type, found);
    for (const { pattern } of rules) for (const each of patternsIn(pattern)) typesIn(each.type, found);
  }
  return found;
}

export function typesOfScript(script: Script): Type[] {
  const found = typesOf(nodesIn(script));
  for (const { parameters, owner } of script.definitions ?? []) {
    for (const type of [...parameters.map(({ type }) => type), ...(owner ? [owner] : [])]) typesIn(type, found);
  }
  return [...found];
}
