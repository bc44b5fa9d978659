import { constructorsOf, fieldsOf } from '../constructors.ts';
import { isCall, usesDefinition } from '../forms/calls.ts';
import { type Pattern, patternsIn, type Variable, variablesOf } from '../patterns.ts';
import type { Expression, Script } from '../terms.ts';
import { hasAttribute, isGeneric, sameType, type Type, typeKey, unit } from '../types.ts';
import { freeVariables, nodesIn, typesOfScript } from '../walk.ts';

/** Whether every name is bound, and every pattern, construction, call and declaration is well formed. */
export function isWellFormed(script: Script): boolean {
  const { statements, definitions = [], start } = script;
  const isClosed = (body: Expression, parameters: readonly Variable[]): boolean =>
    freeVariables(body).every(({ name }) => parameters.some((each) => each.name === name));
  const isDefined = (node: Expression): boolean => {
    const { parameters } = definitions.find(({ name }) => name === node.name) ?? {};
    const takes = ({ type }: Variable, at: number): boolean =>
      isGeneric(type) || sameType(type, node.parts[at]?.type ?? unit);
    return parameters !== undefined && (!isCall(node) || parameters.every(takes));
  };
  return (
    statements.length > 0 &&
    statements.every(({ body }) => !start || (isClosed(body, []) && sameType(body.type, unit))) &&
    definitions.every(({ body, parameters }) => isClosed(body, parameters)) &&
    nodesIn(script).every((node) => isSound(node) && (!usesDefinition(node) || isDefined(node))) &&
    typesOfScript(script).every(isDeclarable)
  );
}

function isSound(node: Expression): boolean {
  const { form, rules } = node;
  const bindsAsUsed = ({ pattern, guard, body }: NonNullable<typeof rules>[number]): boolean => {
    const used = [...(guard ? freeVariables(guard) : []), ...freeVariables(body)];
    return variablesOf(pattern).every((bound) =>
      used.every(
        ({ name, type, mutable }) => name !== bound.name || (sameType(type, bound.type) && !mutable === !bound.mutable),
      ),
    );
  };
  const soundRules = rules?.every((rule) => patternsIn(rule.pattern).every(isSoundPattern) && bindsAsUsed(rule));
  return rules?.length !== 0 && soundRules !== false && form.accepts?.(node) !== false;
}

function isSoundPattern(pattern: Pattern): boolean {
  const { kind, type, parts } = pattern;
  const bound = (each: Pattern): string =>
    variablesOf(each)
      .map((variable) => `${variable.name}: ${typeKey(variable.type)}`)
      .sort()
      .join();
  if (kind === 'or' && new Set(parts.map(bound)).size > 1) return false;
  if (pattern.kind !== 'test') return parts.every((each) => sameType(each.type, type));
  if (type.kind === 'scalar' && !pattern.view) return true;
  const fields = pattern.view
    ? pattern.view.cases(type).find(({ name }) => name === pattern.name)?.fields
    : fieldsOf(type, pattern.name, parts.length);
  return fields?.length === parts.length && parts.every((each, at) => sameType(each.type, fields[at] as Type));
}

function isDeclarable(type: Type): boolean {
  if (type.kind === 'boxed') return new Set(type.arguments.map(typeKey)).size === type.arguments.length;
  if (type.declaration?.kind !== 'union') return true;
  const cases = constructorsOf(type);
  const bare = cases.filter(({ fields }) => fields.length === 0);
  return (
    (hasAttribute(type, 'RequireQualifiedAccess') || !cases.some(({ name }) => /^\p{Ll}/u.test(name))) &&
    (!hasAttribute(type, 'UseNullAsTrueValue') || (bare.length === 1 && cases.length > 1))
  );
}
