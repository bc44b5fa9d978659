import { isRead } from '../language/forms/data.ts';
import { apply, type Helper, need, operation } from '../language/forms/operation.ts';
import { equals } from '../language/order.ts';
import { type Expression, Unsettled } from '../language/terms.ts';
import { bool, int, sameType, type Type } from '../language/types.ts';
import { boolValue, intValue, type Value } from '../language/values.ts';
import { part } from '../language/walk.ts';
import { tagOf } from './features.ts';
import { hazardsOfPair } from './hazards.ts';
import { type Operation, type Sample, sampleOf } from './samples.ts';

/** A row of the tables: an expression in `$1` and `$2`, two values of the type `$T1`, and what it must give. */
export interface Row {
  readonly tag: string;
  readonly code: string;
  readonly result: (a: Value, b: Value) => boolean | number;
  readonly appliesTo?: (sample: Sample) => boolean;
  readonly helper?: Helper;
  readonly hazard?: string;
  /** Its code also compares the first operand with itself. */
  readonly rereads?: boolean;
}

export interface PairOperation extends Operation {
  readonly type: Type;
}

/** An order is observed by its sign, and all else as true or false. */
export function pairOperations(label: string, rows: readonly Row[]): PairOperation[] {
  const type = label === 'compare' ? int : bool;
  return rows.map(({ tag, code, result, appliesTo = () => true, helper, hazard, rereads }) => {
    const form = operation({
      code(node, printer) {
        if (helper) need(helper, printer);
        printer.tag(tagOf(part(node).type));
        return type === int ? `sign (${code} : int)` : code;
      },
      meaning(values, node, machine) {
        const { type } = part(node);
        if (!appliesTo({ type, values })) throw new Unsettled();
        const [a, b] = values as [Value, Value];
        machine.tag([tag, ...(equals(a, b) ? ['tie'] : []), ...hazardsOfPair({ tag, hazard }, a, b)]);
        if (rereads) machine.tag(hazardsOfPair({ tag, hazard }, a, a));
        // Fable compares such an operand by reference.
        if (type.name === 'nullable' && !node.parts.every(isRead)) machine.tag(['nullable-literal']);
        const answer = result(a, b);
        return typeof answer === 'number' ? intValue(answer) : boolValue(answer);
      },
      accepts: (node) => sameType(part(node).type, part(node, 1).type) && appliesTo(sampleOf('operands', node)),
    });
    return { ...form, tag, label, type, takes: 'operands', appliesTo, hazard };
  });
}

export function applied(form: PairOperation, a: Expression, b: Expression): Expression {
  return apply(form, form.type, a, b);
}

/**
 * A compiler specialises an operation at a known type, also after inlining. A function that is not inline gets the
 * general one, and so does a member of a generic class.
 */
export function everyWay(row: Row, constraint: 'equality' | 'comparison', returns = 'bool'): Row[] {
  const name = row.tag.replace(/(?:^|-)(.)/g, (_, letter: string) => letter.toUpperCase());
  const body = row.code.replaceAll('$1', 'a').replaceAll('$2', 'b');
  const type = `'T -> 'T -> ${returns} when 'T: ${constraint}`;
  const way = (prefix: string, code: string, helper: Helper): Row => ({
    ...row,
    tag: `${prefix}-${row.tag}`,
    code,
    helper,
  });
  const inClass = way('constrained', `Ask${name}<$T1>().Of($1, $2)`, {
    text: `type Ask${name}<'T when 'T: ${constraint}>() = member _.Of(a: 'T, b: 'T) = ${body}`,
  });
  return [
    row,
    row,
    way('generic', `generic${name} $1 $2`, {
      text: `let generic${name} a b = ${body}`,
      signature: `val generic${name}: ${type}`,
    }),
    way('inline', `inline${name} $1 $2`, {
      text: `let inline inline${name} (a: 'T) (b: 'T) = ${body}`,
      signature: `val inline inline${name}: ${type}`,
    }),
    // A class is as dear to compile as a record.
    ...(['equal', 'hash', 'compare', 'less'].includes(row.tag) ? [inClass] : []),
  ];
}
