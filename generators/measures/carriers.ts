import { constructorsOf, itemType } from '../language/constructors.ts';
import { collection } from '../language/order.ts';
import {
  anonymous,
  type Constructor,
  core,
  type Declaration,
  declared,
  measure,
  parameter,
  sameType,
  scalar,
  string,
  type Type,
  tuple,
} from '../language/types.ts';
import type { Unit } from '../language/units.ts';
import { dataValue, simplestValue, type Value } from '../language/values.ts';

const u: Unit = { kind: 'base', name: "'u" };

/** Derived members that nothing uses would double the time to check a type. */
export const plainData: readonly string[] = ['NoEquality; NoComparison'];

/** A type that holds a number. `attributes` are for one that it declares. */
export type Carrier = (number: Type, attributes: readonly string[]) => Type;

function overUnit(name: string, kind: Declaration['kind'], own: readonly string[] = []): Carrier {
  return (number, attributes) => {
    const fields = [scalar(number.name, u)];
    const suffix = `${name}_${number.name}`;
    const cases: Constructor[] =
      kind === 'union'
        ? [
            { name: `No${suffix}`, fields: [] },
            { name: `Some${suffix}`, fields, labels: ['amount'] },
          ]
        : [{ name: 'new', fields, labels: [`In${suffix}`] }];
    const all = kind === 'class' ? [] : [...own, ...attributes];
    const declaration = { kind, name: suffix, parameters: [measure(u)], cases, attributes: all };
    return declared(declaration, [measure(number.unit ?? { kind: 'one' })]);
  };
}

/** Those with structural equality and order, by feature tag. */
export const dataCarriers: Readonly<Record<string, Carrier>> = {
  'of-list': (number) => core('list', number),
  'of-array': (number) => core('array', number),
  'of-option': (number) => core('option', number),
  'of-voption': (number) => core('voption', number),
  'of-tuple': (number) => tuple([string, number]),
  'of-struct-tuple': (number) => tuple([number, string], true),
  'of-anonymous-record': (number) => anonymous({ Amount: number }),
  'of-record': overUnit('Record', 'record'),
  'of-struct-record': overUnit('StructRecord', 'record', ['Struct']),
  'of-union': overUnit('Union', 'union'),
  'of-struct-union': overUnit('StructUnion', 'union', ['Struct']),
  'of-struct': overUnit('Struct', 'struct'),
  'of-type-argument'(number, attributes) {
    const parameters = [parameter("'T")];
    return declared(
      { kind: 'union', name: 'Wrapper', parameters, attributes, cases: [{ name: 'Wrapped', fields: parameters }] },
      [number],
    );
  },
};

export const carriers: Readonly<Record<string, Carrier>> = { ...dataCarriers, 'of-class': overUnit('Class', 'class') };

/** Its unit is in none of its fields. */
export function phantom(unit: Unit): Type {
  const cases = [{ name: 'new', fields: [string], labels: ['Label'] }];
  return declared({ kind: 'record', name: 'Box', parameters: [measure(u)], cases, attributes: plainData }, [
    measure(unit),
  ]);
}

/** A record whose one field has the quotient of its two units. */
export function ratio(primitive: string, top: Unit, bottom: Unit): Type {
  const v: Unit = { kind: 'base', name: "'v" };
  const fields = [scalar(primitive, { kind: 'quotient', left: u, right: v })];
  const cases = [{ name: 'new', fields, labels: [`Rate_${primitive}`] }];
  const parameters = [measure(u), measure(v)];
  return declared({ kind: 'record', name: `Ratio_${primitive}`, parameters, cases, attributes: plainData }, [
    measure(top),
    measure(bottom),
  ]);
}

/** The value of a carrier that holds this number. */
export function holding(type: Type, number: Value): Value {
  if (itemType(type)) return collection(type, [number]);
  const { name, fields } = constructorsOf(type).at(-1) as Constructor;
  return dataValue(
    type,
    name,
    fields.map((field) => (sameType(field, number.type) ? number : (simplestValue(field) as Value))),
  );
}

/** Types that differ in their units at most. */
export function areAlike(a: Type, b: Type): boolean {
  const isSame = a.kind === b.kind && a.name === b.name && a.struct === b.struct && !a.unit === !b.unit;
  return (
    isSame &&
    a.arguments.length === b.arguments.length &&
    a.arguments.every((each, at) => areAlike(each, b.arguments[at] as Type))
  );
}
