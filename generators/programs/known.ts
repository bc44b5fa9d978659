import { usesDefinition } from '../language/forms/calls.ts';
import { isConstruct, isLiteral, isRead } from '../language/forms/data.ts';
import { isObservation } from '../language/forms/observe.ts';
import type { KnownShape } from '../language/scripted.ts';
import { unwrapped } from '../language/settings/setting.ts';
import type { Expression } from '../language/terms.ts';
import { freeVariables, nodesIn, nodesOf, part } from '../language/walk.ts';
import { knownShapes } from '../patterns/hazards.ts';

const tagOf = (node: Expression): string => unwrapped(node).form.tag ?? '';
const acting = /assignment|raise|^use$|application|interface-call|pipe|thunk|^(List|Array|Option)\./;

/** Whether evaluating it may print, assign, raise or read what can change. It errs towards yes. */
function acts(node: Expression): boolean {
  if (tagOf(node) === 'lambda') return false;
  return nodesOf(node).some(
    (each) =>
      isObservation(each) ||
      usesDefinition(each) ||
      each.variable?.mutable ||
      acting.test(each.form.tag ?? '') ||
      (each.rules !== undefined && each.parts.length > 0 && !each.rules.some(({ pattern }) => pattern.kind !== 'test')),
  );
}

const inOrder = (operands: readonly Expression[]): boolean => operands.filter(acts).length > 1;

/** The shapes on which a shipped compiler gets a program wrong, each asked of one node. None is narrower than its fault. */
export const shapes: Readonly<Record<string, (node: Expression) => boolean>> = {
  'computed-exception': (node) =>
    node.form.tag === 'raise' &&
    !nodesOf(part(node)).every((each) => isLiteral(each) || isRead(each) || isConstruct(each)),
  // Operators that are inlined, and a function that is given a tuple or gives a function, become such a lambda.
  'operands-of-a-lambda': (node) => {
    const isCurried = node.form.tag === 'application' && !isRead(unwrapped(part(node)));
    const takesTuple = node.parts.some(({ type }) => type.kind === 'tuple' && !type.struct);
    const isRegrouped = usesDefinition(node) && (takesTuple || node.type.kind === 'function');
    const bindsFunction =
      node.rules !== undefined && node.parts.some((each) => each.type.kind === 'function' && acts(each));
    return bindsFunction || ((isCurried || isRegrouped || node.form.tag === 'pipe') && inOrder(node.parts));
  },
  'unread-mutable': ({ rules: [rule] = [] }) => {
    if (rule?.pattern.kind !== 'as' || !rule.pattern.mutable) return false;
    const { name } = rule.pattern;
    const reads = (node: Expression): boolean => freeVariables(node).some((each) => each.name === name);
    const nodes = nodesOf(rule.body);
    const isKept = (node: Expression): boolean =>
      node.variable?.name === name && node.parts.some((value) => reads(value) && tagOf(value) !== 'add');
    return nodes.some(isKept) && !nodes.some((node) => isObservation(node) && isRead(part(node)) && reads(node));
  },
  'computed-first-bound': (node) =>
    /^(counting|range)-loop$/.test(node.form.tag ?? '') && node.parts.length === 2 && !isLiteral(part(node)),
  'operands-of-an-array-function': (node) =>
    /^Array\.(filter|exists|iter)$/.test(node.form.tag ?? '') && inOrder(node.parts),
  'thunk-of-a-global': (node) => {
    const body =
      node.form.tag === 'within-lambda' ? part(node) : node.form.tag === 'thunk' && part(node).rules?.[0]?.body;
    const given = body && unwrapped(tagOf(body) === 'upcast' ? part(unwrapped(body)) : body);
    return Boolean(given && usesDefinition(given) && given.parts.length === 0);
  },
  'finally-under-a-handler': (node) => {
    if (!/(comprehension|seq|seq-loop|(list|array)-expression)$/.test(node.form.tag ?? '')) return false;
    const tried = nodesOf(node).flatMap((each) =>
      /^(within-)?try$/.test(each.form.tag ?? '') ? [nodesOf(part(each))] : [],
    );
    return tried.some(
      (nodes) =>
        nodes.some(({ form }) => form.tag === 'finally' || form.tag === 'use') &&
        nodes.some((each) => each.form.tag === 'raise' || usesDefinition(each)),
    );
  },
  'unused-part': (node) => {
    if (node.form.tag === 'defaultArg') return acts(part(node, 1));
    const [input] = node.parts;
    if (!input || !acts(input)) return false;
    const isBuilt = isConstruct(unwrapped(input)) && input.type.kind !== 'tuple';
    return node.form.tag === 'fst' || (isBuilt && node.rules?.some(({ pattern }) => pattern.kind !== 'as') === true);
  },
};

export function shapesOf(expression: Expression): string[] {
  const nodes = nodesOf(expression);
  return Object.keys(shapes).filter((tag) => nodes.some((node) => shapes[tag]?.(node)));
}

/** These are the business of the properties on patterns. */
export const shownElsewhere: Readonly<Record<string, KnownShape>> = knownShapes({
  'array-twice': 0,
  'fields-of-two-cases': 0,
  'across-the-sign-bit': 0,
  'struct-in-array': 0,
});

export const knownInPrograms: Readonly<Record<string, KnownShape>> = Object.fromEntries(
  Object.entries(shapes).map(([tag, has]) => [tag, { percent: 1.5, isIn: (script) => nodesIn(script).some(has) }]),
);
