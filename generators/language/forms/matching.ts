import { itemType } from '../constructors.ts';
import { binding, type Pattern, testsIn, type Variable, variablesOf } from '../patterns.ts';
import type { Expression, Flow, Form, Machine, Printer, Rule } from '../terms.ts';
import { Raised } from '../terms.ts';
import { block, code, enclosed, indented, joined, stacked, type Text } from '../text.ts';
import { arrow, core, sameType, type Type, unit } from '../types.ts';
import { dataValue, unitValue, type Value } from '../values.ts';
import { firstRule, part } from '../walk.ts';
import { isConstruct } from './data.ts';

/** An exception of the platform, which no pattern of the model names. */
export function platformException(name: string): Raised {
  return new Raised(dataValue(core('exn'), name));
}

/** The value of the first rule whose pattern and guard accept the input. */
export function firstMatch(rules: readonly Rule[], input: Value, machine: Machine): Value | undefined {
  for (const rule of rules) {
    const scope = machine.enter(rule, input);
    if (scope) return scope.evaluate(rule.body);
  }
  return undefined;
}

function matched({ rules = [] }: Expression, input: Value, machine: Machine): Value {
  const value = firstMatch(rules, input, machine);
  if (!value) throw platformException('MatchFailureException');
  return value;
}

export function rulesText({ rules = [] }: Expression, printer: Printer, flow?: Flow): Text[] {
  return rules.map((rule) => {
    if (rule.guard) printer.tag('guard');
    const head = code`| ${printer.pattern(rule.pattern)}${rule.guard && code` when ${printer.item(rule.guard)}`} ->`;
    return block(printer.at(rule, head), printer.text(rule.body, flow));
  });
}

const isVariable = ({ kind, parts }: Pattern): boolean => kind === 'as' && parts[0]?.kind === 'any';

/** The line on which a place with one pattern is reported. */
function binderText(node: Expression, printer: Printer, write: (pattern: Text) => Text): Text {
  const rule = firstRule(node);
  return printer.at(node, printer.at(rule, write(enclosed(printer.pattern(rule.pattern)))));
}

function typed(node: Expression, pattern: Text, printer: Printer): Text {
  return code`(${pattern}: ${printer.type(firstRule(node).pattern.type)})`;
}

const takesItsInput = (node: Expression): boolean => sameType(part(node).type, firstRule(node).pattern.type);
const bindsMutable = (node: Expression): boolean => variablesOf(firstRule(node).pattern).some(({ mutable }) => mutable);
const hasOneRule = (node: Expression): boolean => node.rules?.length === 1 && !firstRule(node).guard;

function place(tag: string, print: Form['print'], rest: Partial<Form> = {}): Form {
  const form: Form = {
    tag,
    print,
    evaluate: (node, machine) => matched(node, machine.evaluate(part(node)), machine),
    accepts: takesItsInput,
    smaller: (node) => (form === places.match || bindsMutable(node) ? [] : [{ ...node, form: places.match }]),
    ...rest,
  };
  return form;
}

function binder(tag: string, print: Form['print'], rest: Partial<Form>): Form {
  return place(tag, print, { accepts: (node) => takesItsInput(node) && hasOneRule(node), ...rest });
}

const matchText: Form['print'] = (node, printer, flow) =>
  stacked(printer.at(node, code`match ${printer.item(part(node))} with`), ...rulesText(node, printer, flow));

const letText: Form['print'] = (node, printer, flow) => {
  const { pattern, body } = firstRule(node);
  const mutable = pattern.kind === 'as' && pattern.mutable;
  if (mutable) printer.tag('mutable');
  // A `let` checks its pattern before its input, so a test that depends on the input's type must be told it.
  const needsType = testsIn(pattern).some(({ type, view }) => view ?? type.kind === 'boxed');
  const head = binderText(node, printer, (text) =>
    isVariable(pattern)
      ? code`let ${mutable ? 'mutable ' : ''}${text}: ${printer.type(pattern.type)} =`
      : code`let ${needsType ? typed(node, text, printer) : code`(${text})`} =`,
  );
  return stacked(block(head, printer.text(part(node))), printer.text(body, flow));
};

/** Where patterns stand. Each takes an input, its one part, and gives the value of the rule that the input takes. */
export const places = {
  match: place('match', matchText, { flows: true }),
  /** `match a, b with`, where the tuple is never built. */
  'match-items': place(
    'match-items',
    (node, printer, flow) => {
      const items = joined(part(node).parts.map(printer.item), ', ');
      return stacked(printer.at(node, code`match ${items} with`), ...rulesText(node, printer, flow));
    },
    {
      flows: true,
      accepts: (node) =>
        takesItsInput(node) && isConstruct(part(node)) && part(node).type.kind === 'tuple' && !part(node).type.struct,
    },
  ),
  /** Outside a computation expression that binds, it is written as `match`. */
  'match-bang': place(
    '',
    (node, printer, flow) => {
      if (!flow?.lift) return matchText(node, printer, flow);
      printer.tag('match-bang');
      const head = code`match! ${flow.lift(part(node), printer)} with`;
      return stacked(printer.at(node, head), ...rulesText(node, printer, flow));
    },
    { flows: true },
  ),
  function: place(
    'function',
    (node, printer) => {
      const rules = stacked(printer.at(node, 'function'), ...rulesText(node, printer));
      return code`${printer.atom(part(node))} |> (${rules})`;
    },
    { closes: true },
  ),
  let: binder('let', letText, { flows: true }),
  'let-bang': binder(
    '',
    (node, printer, flow) => {
      if (!flow?.lift) return letText(node, printer, flow);
      printer.tag('let-bang');
      const head = binderText(node, printer, (text) => code`let! (${text}) =`);
      return stacked(block(head, flow.lift(part(node), printer)), printer.text(firstRule(node).body, flow));
    },
    { flows: true },
  ),
  fun: binder('fun', (node, printer) => code`(${lambdaText(node, printer)}) ${printer.atom(part(node))}`, {
    closes: true,
  }),
  parameter: binder(
    'parameter',
    (node, printer) => {
      const name = printer.fresh('local');
      const head = binderText(node, printer, (text) => code`let ${name} ${typed(node, text, printer)} =`);
      return stacked(block(head, printer.text(firstRule(node).body)), code`${name} ${printer.atom(part(node))}`);
    },
    { closes: true },
  ),
} as const satisfies Record<string, Form>;

export function matching(form: Form, input: Expression, rules: readonly Rule[]): Expression {
  return { form, type: (rules[0] as Rule).body.type, parts: [input], rules };
}

export function letIn(variable: Variable, value: Expression, body: Expression): Expression {
  return matching(places.let, value, [{ pattern: binding(variable), body }]);
}

function lambdaText(node: Expression, printer: Printer): Text {
  const head = binderText(node, printer, (text) => code`fun ${typed(node, text, printer)} ->`);
  return block(head, printer.text(firstRule(node).body));
}

const lambdaForm: Form = {
  tag: 'lambda',
  closes: true,
  print: lambdaText,
  evaluate: (node, machine) => ({ ...dataValue(node.type, 'fun'), call: (input) => matched(node, input, machine) }),
  accepts: (node) => hasOneRule(node) && node.type.kind === 'function',
};

export function lambda(pattern: Pattern, body: Expression): Expression {
  return { form: lambdaForm, type: arrow(pattern.type, body.type), parts: [], rules: [{ pattern, body }] };
}

/** It passes over an item that its pattern does not match. */
export const forForm: Form = {
  tag: 'for',
  flows: true,
  print(node, printer, flow) {
    const { pattern, body } = firstRule(node);
    // A builder's `For` fails on an item that a plain loop passes over, and a `yield` would come once for each item.
    if (flow && !(flow.lift && isVariable(pattern))) return code`${flow.keyword} ${printer.item(node)}`;
    const head = binderText(node, printer, (text) => code`for ${text} in ${printer.item(part(node))} do`);
    return stacked(head, indented(printer.text(body, flow)));
  },
  evaluate(node, machine) {
    for (const item of machine.evaluate(part(node)).parts) firstMatch([firstRule(node)], item, machine);
    return unitValue;
  },
  accepts(node) {
    const item: Type | undefined = itemType(part(node).type);
    return hasOneRule(node) && item !== undefined && sameType(item, firstRule(node).pattern.type);
  },
};

export function forEach(pattern: Pattern, items: Expression, body: Expression): Expression {
  return { form: forForm, type: unit, parts: [items], rules: [{ pattern, body }] };
}
