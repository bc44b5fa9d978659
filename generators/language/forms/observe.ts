import { itemType } from '../constructors.ts';
import { wildcard } from '../patterns.ts';
import { numberTypes } from '../scalars.ts';
import type { Expression, Form } from '../terms.ts';
import { code, joined, type Text } from '../text.ts';
import { core, int, type Type, unit } from '../types.ts';
import { distinct, intValue, unitValue, type Value, valueKey } from '../values.ts';
import { part } from '../walk.ts';
import { tryWith } from './control.ts';
import { literalOfType, words } from './data.ts';
import { always, apply, type Helper, need } from './operation.ts';

// Some back ends have no printfn, and a format string is dear to type-check.
export const say: Helper = {
  text: 'let say (name: string) (text: string) = System.Console.WriteLine(name + ": " + text)',
  signature: 'val say: string -> string -> unit',
};

/** Whether every back end must write its values alike: whole numbers, Booleans, strings and collections of those. */
export function isShowable(type: Type): boolean {
  const item = type.name === 'Map' ? undefined : itemType(type);
  if (item) return item.kind === 'scalar' && isShowable(item);
  return ['bool', 'string'].includes(type.name) || ['integer', 'bigint'].includes(numberTypes[type.name]?.kind ?? '');
}

function shownText(type: Type, value: Text): Text {
  const item = itemType(type);
  if (item) return code`(String.concat " " (Seq.map (fun each -> ${shownText(item, code`each`)}) ${value}))`;
  if (type.name === 'bool') return code`(if ${value} then "true" else "false")`;
  return type.name === 'string' ? value : code`(string ${value})`;
}

function shown({ type, name, atom, parts }: Value): string {
  return name === 'items' ? parts.map(shown).join(' ') : type.name === 'bool' ? name : String(atom ?? '');
}

const observeForm: Form = {
  tight: true,
  print(node, printer) {
    need(say, printer);
    return code`say "${node.name}" ${shownText(part(node).type, printer.atom(part(node)))}`;
  },
  evaluate(node, machine) {
    machine.print(`${node.name}: ${shown(machine.evaluate(part(node)))}`);
    return unitValue;
  },
  accepts: (node) => isShowable(part(node).type),
};

/** Prints `heading: value`. The heading's first word is the line's label, and has no digits. */
export function observe(heading: string, value: Expression): Expression {
  return { form: observeForm, type: unit, name: heading, parts: [value] };
}

export const isObservation = ({ form }: Expression): boolean => form === observeForm;

/** Prints `label: raised` if the statement raises, so that a fault in it hides no later observation. */
export function guarded(label: string, statement: Expression): Expression {
  return tryWith(statement, [{ pattern: wildcard(core('exn')), body: observe(label, words('raised')) }]);
}

const identifyForm: Form = {
  print(node, printer) {
    const known = distinct(printer.valuesOf(part(node))).map((value) =>
      printer.item(literalOfType(part(node).type, value)),
    );
    const list = known.length === 0 ? '[]' : code`[ ${joined(known, '; ')} ]`;
    return code`defaultArg (List.tryFindIndex ((=) ${printer.atom(part(node))}) ${list}) (-1)`;
  },
  evaluate(node, machine) {
    const key = valueKey(machine.evaluate(part(node)));
    return intValue(
      distinct(machine.valuesOf(part(node)))
        .map(valueKey)
        .indexOf(key),
    );
  },
  accepts: always,
};

/** Makes any immutable value with structural equality showable: its index among those that the expression takes. */
export function identify(value: Expression): Expression {
  return apply(identifyForm, int, { ...value });
}
