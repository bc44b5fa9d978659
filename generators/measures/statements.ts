import { times } from '../dice.ts';
import { isSequence, sequence } from '../language/forms/control.ts';
import { integer, isLiteral, literal, read } from '../language/forms/data.ts';
import { letIn } from '../language/forms/matching.ts';
import { isShowable, observe } from '../language/forms/observe.ts';
import { apply, operation } from '../language/forms/operation.ts';
import { equals } from '../language/order.ts';
import type { Variable } from '../language/patterns.ts';
import { inSettings, type Source } from '../language/random/source.ts';
import { type Expression, type Script, type Statement, Unsettled } from '../language/terms.ts';
import { flat } from '../language/text.ts';
import { bool } from '../language/types.ts';
import { boolValue, type Value } from '../language/values.ts';
import { mapChildren, part } from '../language/walk.ts';
import { isNumber } from './primitives.ts';

/** Back ends format fractions differently, so one is compared with the constant that it should be. */
const isExpected = operation({
  code(node, printer) {
    const [value] = printer.valuesOf(part(node));
    return value ? `$1 = ${flat(printer.atom(literal({ ...value, type: part(node).type })))}` : 'isNull (box $1)';
  },
  meaning([value], node, machine) {
    if (!equals(value as Value, machine.valuesOf(part(node))[0] as Value)) throw new Unsettled();
    return boolValue(true);
  },
  accepts: (node) => isNumber(part(node).type),
});

/** Some of its constants become variables, which a compiler cannot fold and which a setting must pass on. */
function withVariables(source: Source, node: Expression, bound: Map<Expression, Variable>): Expression {
  if (isSequence(node)) return node;
  if (!isLiteral(node)) return mapChildren(node, (child) => withVariables(source, child, bound));
  if (!bound.has(node) && node.type !== bool && source.dice.chance(40)) bound.set(node, source.variable(node.type));
  const variable = bound.get(node);
  return variable ? read(variable) : node;
}

/** Prints the value of a closed expression, which stands in random settings. */
export function printed(source: Source, label: string, node: Expression): Statement {
  const bound = new Map<Expression, Variable>();
  const placed = inSettings(source, withVariables(source, node, bound), settingCount(source));
  const shown = observe(label, isShowable(node.type) ? placed : apply(isExpected, bool, placed));
  return { label, body: [...bound].reduce((body, [value, variable]) => letIn(variable, value, body), shown) };
}

/** For a script that is only checked. */
export function typed(source: Source, label: string, node: Expression): Statement {
  return { label, body: inSettings(source, withVariables(source, node, new Map()), settingCount(source)) };
}

// A setting costs more to compile than most constructs do.
const settingCount = ({ dice }: Source): number => dice.pick([0, 0, 0, 1, 2, 2, 3, 3]);

/** It runs unless it is `faulty`. */
export function scriptOf(source: Source, faulty: boolean, lines: readonly (readonly [string, Expression])[]): Script {
  const statements = lines.map(([label, node]) => (faulty ? typed : printed)(source, label, node));
  return { statements, start: faulty ? undefined : source.start };
}

/** Uses of two units, about half of them equal. A back end sees only a program in which all are. */
export function scriptOfPairs(
  source: Source,
  count: number,
  label: string,
  use: (source: Source, equal: boolean) => Expression,
): Script {
  const percent = source.dice.chance(20) ? 100 : 35;
  return scriptOf(
    source,
    true,
    times(count, () => [label, use(source, source.dice.chance(percent))]),
  );
}

/** Says when it is evaluated. */
export function traced(number: number, node: Expression): Expression {
  return sequence([observe('operand', integer(number)), node]);
}
