import { type Claim, holds, parseConditions } from '../../corpus/claim.ts';
import { usesDefinition } from '../language/forms/calls.ts';
import { isConstruct } from '../language/forms/data.ts';
import { testsIn } from '../language/patterns.ts';
import type { Recipe } from '../language/scripted.ts';
import type { Definition, Expression, Script } from '../language/terms.ts';
import type { Type } from '../language/types.ts';
import { nodesIn, nodesOf } from '../language/walk.ts';
import { hasNullCase, subjectOf } from './features.ts';
import { clash, clashErrors, isHidden, type Refusal, refusals, testedCase } from './oracle.ts';
import { propertyOf, subjectOfNode, type UnionForm } from './reads.ts';

/** Those that stand inside the declaration of the union. */
export function membersOf({ definitions = [] }: Script): Definition[] {
  return definitions.filter(({ owner, extension }) => owner?.name === 'Subject' && !extension);
}

function nodesOutside(script: Script): Expression[] {
  const members = membersOf(script);
  return nodesIn({ ...script, definitions: script.definitions?.filter((each) => !members.includes(each)) });
}

/** Whether only its members build or match a union whose cases are hidden. */
export function keepsCasesHidden(script: Script): boolean {
  const opens = (node: Expression): boolean =>
    (isConstruct(node) && isHidden(node.type)) ||
    (node.rules ?? []).some(({ pattern }) => testsIn(pattern).some(({ type }) => isHidden(type)));
  return !nodesOutside(script).some(opens);
}

/** The errors of each read, member and case. Those of a property that is `sure` of its claim have no conditions. */
function errorsOf(script: Script, sure?: Claim): Map<object, Refusal[]> {
  const errors = new Map<object, Refusal[]>();
  const add = (node: object, all: readonly Refusal[]): void => {
    const isDue = ({ when }: Refusal): boolean =>
      !sure || when.length === 0 || holds(parseConditions(when.join(', ')) ?? [], sure);
    const due = all.filter(isDue).map((each) => (sure ? { ...each, when: [] } : each));
    if (due.length > 0) errors.set(node, due);
  };
  const outside = new Set(nodesOutside(script));
  for (const node of nodesIn(script)) {
    const property = propertyOf(node);
    if (property !== undefined) add(node, refusals(subjectOfNode(node) as Type, property, outside.has(node)));
  }
  for (const member of membersOf(script).filter((each) => !each.implements)) {
    const union = member.owner as Type;
    const found = clashErrors(union, member.name);
    add(member, found.member);
    const tested = union.declaration?.cases.find(({ name }) => `Is${name}` === member.name);
    if (tested) add(tested, found.case);
  }
  return errors;
}

function markerOf({ when, code, optional }: Refusal): string {
  return `${optional ? '? ' : ''}${when.length > 0 ? `[${when.join(', ')}] ` : ''}error${code ? ` ${code}` : ''}`;
}

/** The rules of Is properties, as a recipe has them. `sure` is the claim that its property is limited to. */
export function isRules(sure?: Claim): Pick<Recipe, 'markers' | 'isValid' | 'tags'> {
  return {
    markers(script) {
      const errors = errorsOf(script, sure);
      // The compiler says that it makes a member static, so that it can be called on the null case.
      const onNull = new Set<object>(
        script.definitions?.filter(({ owner, kind }) => owner && hasNullCase(owner) && !kind.startsWith('static')),
      );
      return (node) => [...(errors.get(node) ?? []).map(markerOf), ...(onNull.has(node) ? ['? warning FS0061'] : [])];
    },
    isValid(script) {
      const errors = errorsOf(script, sure);
      // A call of a clashing member may be ambiguous, and that error may stop a compiler before it looks for clashes.
      const clashes = membersOf(script).some((each) => errors.has(each));
      const calls = script.statements.some(({ body }) => nodesOf(body).some(usesDefinition));
      const methods = [undefined, ...membersOf(script).map(({ name }) => name)];
      if (nodesIn(script).some(({ form }) => !methods.includes((form as UnionForm).method))) return false;
      return keepsCasesHidden(script) && !(script.start && errors.size > 0) && !(clashes && calls);
    },
    *tags(script) {
      const union = subjectOf(script);
      if (!union) return;
      if (nodesIn(script).some((node) => propertyOf(node) && !testedCase(union, propertyOf(node) ?? '')))
        yield 'missing-property';
      if (isHidden(union)) yield 'out-of-reach';
      for (const { kind, name } of membersOf(script).filter(({ name }) => /^is/i.test(name))) {
        yield kind.startsWith('static') ? 'own-static' : `own-${kind}`;
        if (clash(union, name) !== 'never') yield 'reserved-name';
      }
    },
  };
}
