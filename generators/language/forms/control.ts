import { testsIn, type Variable } from '../patterns.ts';
import { type Expression, type Form, Raised, type Rule } from '../terms.ts';
import { block, code, flat, indented, stacked } from '../text.ts';
import { type Type, unit } from '../types.ts';
import { unitValue, type Value } from '../values.ts';
import { firstRule, nodesOf, part } from '../walk.ts';
import { nothing } from './data.ts';
import { firstMatch, forForm, rulesText } from './matching.ts';
import { always, apply, operation } from './operation.ts';

const sequenceForm: Form = {
  flows: true,
  print({ parts }, printer, flow) {
    const statements = parts.slice(0, -1).map((each) => {
      const text = printer.text(each);
      if (flow && !isBuildable(each, flat(text))) return code`do (${text})`;
      // It would last to the end of the sequence.
      return /^use /m.test(flat(text)) ? code`(${text})` : text;
    });
    return stacked(...statements, printer.text(parts.at(-1) as Expression, flow));
  },
  evaluate: ({ parts }, machine) => parts.map(machine.evaluate).at(-1) as Value,
  accepts: always,
  smaller: (node) => node.parts.slice(0, -1).map((_, at) => sequence(node.parts.toSpliced(at, 1))),
};

/**
 * Whether a statement means the same when a builder translates it. A builder takes no statement in brackets, and its
 * `For` fails on an item that a plain loop passes over.
 */
function isBuildable(statement: Expression, text: string): boolean {
  const skips = nodesOf(statement).some((node) => node.form === forForm && testsIn(firstRule(node).pattern).length > 0);
  return !skips && !/^(let|use) |(^ *|-> |then |else |try )\(|\blet rec /m.test(text);
}

/** All but the last are of type unit. */
export function sequence(parts: readonly Expression[]): Expression {
  const last = parts.at(-1) ?? nothing;
  return parts.length < 2 ? last : { form: sequenceForm, type: last.type, parts };
}

export const isSequence = ({ form }: Expression): boolean => form === sequenceForm;

const ifForm: Form = {
  tag: 'if',
  flows: true,
  print(node, printer, flow) {
    const condition = code`if ${printer.item(part(node))} then`;
    const [yes, no] = [printer.text(part(node, 1), flow), printer.text(part(node, 2), flow)];
    const isShort = [part(node, 1), part(node, 2)].every(({ form }) => form.tight);
    if (isShort && condition.length + yes.length + no.length === 3) return code`${condition} ${yes} else ${no}`;
    return stacked(condition, indented(yes), 'else', indented(no));
  },
  evaluate: (node, machine) => machine.evaluate(part(node, machine.evaluate(part(node)).atom ? 1 : 2)),
  accepts: always,
};

export function conditional(condition: Expression, yes: Expression, no: Expression): Expression {
  return apply(ifForm, yes.type, condition, yes, no);
}

const tryWithForm: Form = {
  tag: 'try',
  flows: true,
  print: (node, printer, flow) =>
    stacked(
      printer.at(node, 'try'),
      indented(printer.text(part(node), flow)),
      'with',
      ...rulesText(node, printer, flow),
    ),
  evaluate(node, machine) {
    try {
      return machine.evaluate(part(node));
    } catch (error) {
      const handled = error instanceof Raised && firstMatch(node.rules ?? [], error.value, machine);
      if (!handled) throw error;
      return handled;
    }
  },
  accepts: always,
};

export function tryWith(body: Expression, rules: readonly Rule[]): Expression {
  return { form: tryWithForm, type: body.type, parts: [body], rules };
}

export const isHandler = ({ form }: Expression): boolean => form === tryWithForm;

const tryFinallyForm: Form = {
  tag: 'finally',
  flows: true,
  print: (node, printer, flow) =>
    stacked('try', indented(printer.text(part(node), flow)), block('finally', printer.item(part(node, 1)))),
  evaluate(node, machine) {
    try {
      return machine.evaluate(part(node));
    } finally {
      machine.evaluate(part(node, 1));
    }
  },
  accepts: always,
};

export function tryFinally(body: Expression, cleanup: Expression): Expression {
  return apply(tryFinallyForm, body.type, body, cleanup);
}

const raiseForm = operation({
  tag: 'raise',
  tight: true,
  code: '(raise $1 : $T)',
  meaning([exception]) {
    throw new Raised(exception as Value);
  },
  accepts: (node) => part(node).type.declaration?.kind === 'exceptions',
});

export function raise(type: Type, exception: Expression): Expression {
  return apply(raiseForm, type, exception);
}

const assignForm: Form = {
  tag: 'assignment',
  print: (node, printer) => code`${node.variable?.name} <- ${printer.item(part(node))}`,
  evaluate(node, machine) {
    const value = machine.evaluate(part(node));
    machine.cell((node.variable as Variable).name).value = value;
    return unitValue;
  },
  accepts: always,
};

export function assign(variable: Variable, value: Expression): Expression {
  return { form: assignForm, type: unit, variable, parts: [value] };
}

const ignoreForm = operation({ tight: true, code: 'ignore $1', meaning: () => unitValue, accepts: always });

export function ignore(value: Expression): Expression {
  return apply(ignoreForm, unit, value);
}
