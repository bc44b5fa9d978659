import { constructorsOf } from '../constructors.ts';
import type { Printer } from '../terms.ts';
import { identifier } from '../text.ts';
import { hasAttribute, type Type } from '../types.ts';
import { unitText } from './typeText.ts';

const modules: Readonly<Record<string, string>> = { option: 'Option', voption: 'ValueOption' };

/** A case or a field of a record, after its type where the name alone would not do. */
export function qualified(type: Type, name: string, printer: Printer): string {
  if (type.declaration) printer.type(type);
  const kind = type.declaration?.kind;
  const needed = kind === 'enum' || hasAttribute(type, 'RequireQualifiedAccess') || printer.isAmbiguous(name);
  return `${needed && kind !== 'exceptions' ? `${modules[type.name] ?? type.name}.` : ''}${identifier(name)}`;
}

export function labelsOf(type: Type, name: string): readonly (string | undefined)[] {
  return constructorsOf(type).find((each) => each.name === name)?.labels ?? [];
}

export function constantText(type: Type, literal: string, printer: Printer): string {
  return type.unit ? `${literal}<${unitText(type.unit, printer)}>` : literal;
}
