import { over, times, truncated } from '../language/fraction.ts';
import { interpret, settled } from '../language/interpreter.ts';
import type { KnownShape } from '../language/scripted.ts';
import { unwrapped } from '../language/settings/setting.ts';
import type { Expression, Script } from '../language/terms.ts';
import { bodiesOf, part } from '../language/walk.ts';
import { allNodes } from './formulas.ts';
import { isLatecomer, withMeasure } from './operators.ts';
import { fractionOf, holdsExactly } from './primitives.ts';

export function withNode(percent: number, isBad: (node: Expression) => boolean): KnownShape {
  return { percent, isIn: (script) => bodiesOf(script).flatMap(allNodes).some(isBad) };
}

/** A setting or a conversion may leave nothing in the JavaScript. */
function startsWithPlus(node: Expression): boolean {
  const inner = unwrapped(node);
  return inner.form.tag === 'convert' ? startsWithPlus(part(inner)) : inner.form.tag === 'plus';
}

/** The quotient times the divisor needs more digits than a decimal has. */
function hasLargeRemainder(script: Script): boolean {
  const nodes = bodiesOf(script).flatMap(allNodes);
  const remainders = nodes.filter(({ form, type }) => form.tag === 'remainder' && type.name === 'decimal');
  const run = script.start && remainders.length > 0 ? settled(() => interpret(script)) : undefined;
  return remainders.some(({ type, parts }) => {
    const [a, b] = parts.map((each) => run?.values.get(each)?.[0]).map((value) => value && fractionOf(value));
    return a && b && !holdsExactly(type, times(truncated(over(a, b)), b));
  });
}

export const unsignedWithMeasure: KnownShape = withNode(
  2,
  (node) => node.form === withMeasure && isLatecomer(node.type),
);

/** Fable gets each of these wrong. */
export const knownCalculations: Readonly<Record<string, KnownShape>> = {
  'repeated-plus': withNode(3, (node) => node.form.tag === 'plus' && startsWithPlus(part(node))),
  'large-decimal-remainder': { percent: 2, isIn: hasLargeRemainder },
  'unsigned-with-measure': unsignedWithMeasure,
};

/** A known shape has a label of its own, so that a baseline can excuse it and no other. */
export function labelOf(body: Expression): string {
  const script: Script = { statements: [{ label: '', body }], start: 'top-level' };
  return Object.keys(knownCalculations).find((tag) => knownCalculations[tag]?.isIn(script)) ?? 'value';
}
