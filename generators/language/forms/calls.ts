import type { Definition, Expression, Form, Printer } from '../terms.ts';
import { code, identifier, joined, type Text } from '../text.ts';
import { type Type, unit } from '../types.ts';
import { unitValue, type Value } from '../values.ts';
import { part } from '../walk.ts';
import { receiver } from './data.ts';
import { always, apply, operation } from './operation.ts';

function globalName(node: Expression, printer: Printer): string {
  const { name, owner } = printer.definition(node.name as string);
  if (owner) printer.tag('static-state');
  return owner ? `${printer.type(owner)}.${name}` : name;
}

function callText(node: Expression, printer: Printer): Text {
  const { kind, name, owner } = printer.definition(node.name as string);
  printer.tag(`${kind}-call`);
  if (kind === 'value' || kind === 'mutable') return code`${globalName(node, printer)}`;
  if (!owner) return code`${name} ${node.parts.length === 0 ? '()' : joined(node.parts.map(printer.atom), ' ')}`;
  const isStatic = kind.startsWith('static');
  const target = isStatic ? printer.type(owner) : receiver(part(node), printer);
  const given = node.parts.slice(isStatic ? 0 : 1).map(printer.item);
  return code`${target}.${identifier(name)}${kind.endsWith('method') ? code`(${joined(given, ', ')})` : ''}`;
}

const callForm: Form = {
  tight: true,
  print: callText,
  evaluate: ({ name, parts }, machine) => machine.invoke(name as string, parts.map(machine.evaluate)),
  accepts: always,
};

const globalForm: Form = { ...callForm, evaluate: ({ name }, machine) => machine.global(name as string).value };

/** A use of a definition. That of a generic one needs the type of its result. */
export function call(definition: Definition, parts: readonly Expression[] = [], type?: Type): Expression {
  const { kind, name, body } = definition;
  return { form: kind === 'value' || kind === 'mutable' ? globalForm : callForm, type: type ?? body.type, name, parts };
}

const setGlobalForm: Form = {
  tag: 'global-assignment',
  print: (node, printer) => code`${globalName(node, printer)} <- ${printer.item(part(node))}`,
  evaluate(node, machine) {
    const value = machine.evaluate(part(node));
    machine.global(node.name as string).value = value;
    return unitValue;
  },
  accepts: always,
};

export function setGlobal({ name }: Definition, value: Expression): Expression {
  return { form: setGlobalForm, type: unit, name, parts: [value] };
}

export function usesDefinition({ form }: Expression): boolean {
  return form === callForm || form === globalForm || form === setGlobalForm;
}

export const isCall = ({ form }: Expression): boolean => form === callForm;

const applicationForm = operation({
  tag: 'application',
  tight: true,
  code: '$1 $2',
  meaning: ([callee, argument]) => callee?.call?.(argument as Value) as Value,
  accepts: (node) => part(node).type.kind === 'function',
});

/** Applies a function value. */
export function application(callee: Expression, argument: Expression): Expression {
  return apply(applicationForm, callee.type.arguments[1] as Type, callee, argument);
}
