import { type Expression, type Form, type Rule, Unsettled } from '../terms.ts';
import { block, code, enclosed } from '../text.ts';
import { firstRule, part } from '../walk.ts';
import { isLiteral } from './data.ts';
import { firstMatch, places } from './matching.ts';

const moduleBindingForm: Form = {
  flows: true,
  print(node, printer, flow) {
    if (printer.site.pinned) return places.let.print(node, printer, flow);
    const rule = firstRule(node);
    printer.tag('module-binding');
    printer.declare(node, () => {
      const head = code`let (${enclosed(printer.pattern(rule.pattern))}: ${printer.type(rule.pattern.type)}) =`;
      return block(printer.at(node, printer.at(rule, head)), printer.text(part(node)));
    });
    return printer.text(rule.body, flow);
  },
  evaluate(node, machine) {
    const value = firstMatch([firstRule(node)], machine.evaluate(part(node)), machine);
    // It would fail when its file is initialised, and F# does not say when that is.
    if (!value) throw new Unsettled();
    return value;
  },
  accepts: (node) => isLiteral(part(node)) && places.let.accepts?.(node) === true,
  smaller: (node) => [{ ...node, form: places.let }],
};

/** Binds a literal to a pattern at module level, and has the rule's body where the expression stands. */
export function moduleBinding(input: Expression, rule: Rule): Expression {
  return { form: moduleBindingForm, type: rule.body.type, parts: [input], rules: [rule] };
}

export const isModuleBinding = ({ form }: Expression): boolean => form === moduleBindingForm;
