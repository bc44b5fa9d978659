import type { Variable } from '../patterns.ts';
import type { Declared, Definition, Printer } from '../terms.ts';
import { block, code, identifier, indented, stacked, type Text } from '../text.ts';
import { isGeneric, isStruct, parameterName, type Type } from '../types.ts';
import { nodesOf } from '../walk.ts';

export function curried(parameters: readonly Variable[], printer: Printer): string {
  return parameters.map(({ name, type }) => `(${name}: ${printer.type(type)})`).join(' ') || '()';
}

export function tupled(parameters: readonly Variable[], printer: Printer, first?: string): string {
  const written = parameters.map(({ name, type }) => `${name}: ${printer.type(type)}`);
  return `(${[...(first ? [first] : []), ...written].join(', ')})`;
}

/** The type of a function or a method, as a signature has it. */
export function arity(types: readonly Type[], result: Type, separator: ' -> ' | ' * ', printer: Printer): string {
  return `${types.map((type) => printer.type(type)).join(separator) || 'unit'} -> ${printer.type(result)}`;
}

/** A type's name and parameters, as its declaration and its extensions have them. */
export function typeHead({ name, parameters = [], parameterAttributes }: NonNullable<Type['declaration']>): string {
  const written = parameters.map((each) => {
    const attributes = each.kind === 'measure' ? 'Measure' : parameterAttributes;
    return `${attributes ? `[<${attributes}>] ` : ''}${parameterName(each)}`;
  });
  return written.length === 0 ? name : `${name}<${written.join(', ')}>`;
}

export function memberText(definition: Definition, printer: Printer): Text {
  const { kind, name, parameters, body } = definition;
  if (kind === 'value' || kind === 'mutable') {
    const accessors = kind === 'mutable' ? ' with get, set' : '';
    return code`static member val ${name}: ${printer.type(body.type)} = ${printer.item(body)}${accessors}`;
  }
  const isStatic = kind.startsWith('static');
  const self = isStatic ? undefined : parameters[0];
  // The `this` of a struct is a reference, which no closure may hold.
  const copied = self && isStruct(self.type) && nodesOf(body).some(({ form }) => form.closes);
  const start = isStatic ? 'static member ' : `member ${copied ? 'this' : self?.name}.`;
  const taken = kind.endsWith('method') ? tupled(parameters.slice(isStatic ? 0 : 1), printer) : '';
  const head = printer.at(definition, `${start}${identifier(name)}${taken} : ${printer.type(body.type)} =`);
  return block(head, stacked(...(copied ? [`let ${self.name} = this`] : []), printer.text(body)));
}

/** Undefined where the model does not know the constraints, or a signature could not tell a unit from no parameter. */
export function memberSignature({ kind, name, parameters, body }: Definition, printer: Printer): string | undefined {
  const isStatic = kind !== 'method' && kind !== 'property';
  const types = parameters.slice(isStatic ? 0 : 1).map(({ type }) => type);
  if ([...parameters, body].some(({ type }) => isGeneric(type)) || types.some((type) => type.name === 'unit')) return;
  const type = kind.endsWith('method') ? arity(types, body.type, ' * ', printer) : printer.type(body.type);
  return `${isStatic ? 'static ' : ''}member ${identifier(name)}: ${type}${kind === 'mutable' ? ' with get, set' : ''}`;
}

/** A definition that stands outside the declaration of any type. */
export function definitionText(definition: Definition, printer: Printer): Declared {
  const { kind, name, parameters, body, owner } = definition;
  if (owner?.declaration) {
    printer.type(owner);
    return { text: stacked(`type ${typeHead(owner.declaration)} with`, indented(memberText(definition, printer))) };
  }
  const isValue = kind === 'value' || kind === 'mutable';
  const recurs = nodesOf(body).some((node) => node.name === name);
  const inline = kind === 'inline' && !recurs && !printer.site.restricted;
  const modifier = recurs ? 'rec ' : inline ? 'inline ' : kind === 'mutable' ? 'mutable ' : '';
  const result = printer.type(body.type);
  const head = `let ${modifier}${name}${isValue ? '' : ` ${curried(parameters, printer)}`} : ${result} =`;
  const text = block(
    printer.at(definition, head),
    printer.from({ inline, pinned: recurs }, () => printer.text(body)),
  );
  const types = parameters.map(({ type }) => type);
  // The constraints on a type parameter are inferred, and the model does not know them.
  if ([...types, body.type].some(isGeneric)) return { text };
  const type = isValue ? result : arity(types, body.type, ' -> ', printer);
  return { text, signature: `val ${recurs ? '' : modifier}${name}: ${type}` };
}
