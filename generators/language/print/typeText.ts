import type { Printer } from '../terms.ts';
import { identifier } from '../text.ts';
import type { Type } from '../types.ts';
import { inferred, type Unit } from '../units.ts';
import { housed } from './homeText.ts';

/** The type in a form that can stand anywhere. It declares nothing but units. */
export function typeText(type: Type, printer: Printer): string {
  const parts = type.kind === 'boxed' ? [] : type.arguments.map((each) => printer.type(each));
  const struct = type.struct ? 'struct ' : '';
  switch (type.kind) {
    case 'scalar':
      return type.unit ? applied(type.name, [unitText(type.unit, printer)]) : type.name;
    case 'measure':
      return unitText(type.unit as Unit, printer);
    case 'tuple':
      return type.struct ? `(struct (${parts.join(' * ')}))` : `(${parts.join(' * ')})`;
    case 'anonymous': {
      const fields = parts.map((text, index) => `${identifier(type.labels?.[index] ?? '')}: ${text}`);
      return `(${struct}{| ${fields.toReversed().join('; ')} |})`;
    }
    case 'function':
      return `(${parts.join(' -> ')})`;
    default:
      if (type.name === 'nullable') return `(${parts[0]} | null)`;
      if (['list', 'array', 'option', 'voption'].includes(type.name)) return `${parts[0]} ${type.name}`;
      return type.declaration?.kind === 'exceptions' ? 'exn' : applied(type.name, parts);
  }
}

function applied(name: string, parts: readonly string[]): string {
  return parts.length === 0 ? name : `${name}<${parts.join(', ').replace(/^\//, ' /')}>`;
}

// How tightly each spelling binds. The grammar lets neither 1 nor a reciprocal be a factor side by side with another.
const levels: Readonly<Record<Unit['kind'], number>> = {
  reciprocal: 0,
  product: 1,
  quotient: 1,
  one: 2,
  juxtaposition: 3,
  power: 4,
  base: 5,
  brackets: 5,
  abbreviation: 5,
};

/** Whether it is only names and their powers, side by side. */
function isBare(unit: Unit): boolean {
  if (unit.kind === 'juxtaposition') return isBare(unit.left) && isBare(unit.right);
  const { kind } = unit.kind === 'power' ? unit.of : unit;
  return kind === 'base' || kind === 'abbreviation';
}

const abbreviations = new WeakMap<Printer, Map<string, string>>();

/** With no more brackets than precedence asks for, so that precedence is what is tested. */
export function unitText(unit: Unit, printer: Printer): string {
  const at = (level: number, part: Unit): string => {
    const text = unitText(part, printer);
    return levels[part.kind] < level ? `(${text})` : text;
  };
  const declare = (name: string, definition = (): string => ''): string => {
    printer.declare(`measure ${name}`, () => {
      const text = `[<Measure>] type ${name}${definition()}`;
      return housed(name, printer.site.home, { text, signature: text });
    });
    return name;
  };
  switch (unit.kind) {
    case 'one':
      return '1';
    case 'base':
      if (unit === inferred) return '_';
      return unit.name.startsWith("'") ? unit.name : declare(unit.name);
    case 'product':
      return `${at(1, unit.left)} * ${at(2, unit.right)}`;
    case 'quotient':
      return `${at(1, unit.left)} / ${at(2, unit.right)}`;
    case 'juxtaposition': {
      // In a type, the reference parser takes no bracket after a factor (measures/syntax/bracket-after-a-factor).
      const right: Unit = isBare(unit.right) ? unit.right : { kind: 'abbreviation', of: unit.right };
      return `${at(3, unit.left)} ${at(3, right)}`;
    }
    case 'reciprocal':
      return `/ ${at(3, unit.of)}`;
    case 'power': {
      const { top, bottom } = unit.exponent;
      return `${at(5, unit.of)}^${bottom === 1n ? top : `(${top}/${bottom})`}`;
    }
    case 'brackets':
      return `(${at(0, unit.of)})`;
    case 'abbreviation': {
      const names = abbreviations.get(printer) ?? new Map<string, string>();
      const body = at(0, unit.of);
      const name = names.get(body) ?? printer.fresh('u');
      abbreviations.set(printer, names.set(body, name));
      return declare(name, () => ` = ${at(0, unit.of)}`);
    }
  }
}
