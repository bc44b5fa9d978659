import { constructorsOf, fieldsOf } from '../constructors.ts';
import { collection } from '../order.ts';
import type { Variable } from '../patterns.ts';
import { constantText, labelsOf, qualified } from '../print/names.ts';
import type { Expression, Form, Printer } from '../terms.ts';
import { asLines, code, enclosed, type Fragment, identifier, joined, type Text } from '../text.ts';
import { type Constructor, sameType, type Type, tuple, typeKey, typesIn, typeTag, unit } from '../types.ts';
import { boolValue, dataValue, intValue, stringValue, unitValue, type Value } from '../values.ts';
import { part } from '../walk.ts';

const constantForm: Form = {
  tight: true,
  print({ type, value }, printer) {
    const { name, text = name } = value as Value;
    if (type.declaration) printer.type(type);
    return name === 'null' ? `(null: ${printer.type(type)})` : constantText(type, text, printer);
  },
  evaluate: ({ value }) => value as Value,
};

const constructForm: Form = {
  tight: true,
  print(node, printer) {
    const text = constructText(node, printer);
    return isDetermined(node) ? text : code`(${text} : ${printer.type(node.type)})`;
  },
  evaluate({ type, name, parts }, machine) {
    const values = parts.map(machine.evaluate);
    if (type.name === 'list' && name !== 'items')
      return collection(type, values[0] ? [values[0], ...(values[1]?.parts ?? [])] : []);
    return name === 'items' ? collection(type, values) : dataValue(type, name as string, values);
  },
  accepts({ type, name = '', parts }) {
    const fields = fieldsOf(type, name, parts.length);
    // A boxed null is of no type, so no test would take it.
    if (type.kind === 'boxed' && parts[0]?.value?.atom === null) return false;
    return fields?.length === parts.length && parts.every((each, at) => sameType(each.type, fields[at] as Type));
  },
};

/** A case, a tuple, a record, an object (`new`) or a collection (`items`), from its parts in order. */
export function construct(type: Type, name: string, parts: readonly Expression[] = []): Expression {
  return { form: constructForm, type, name, parts };
}

export function literal(value: Value): Expression {
  const { type, name, parts, text } = value;
  if (type.kind === 'scalar' || text !== undefined) return { form: constantForm, type, parts: [], value };
  return construct(type, name, parts.map(literal));
}

/** For a value that generic code may have built, whose own type would name a parameter. */
export function literalOfType(type: Type, value: Value): Expression {
  const fields = value.text === undefined && fieldsOf(type, value.name, value.parts.length);
  if (type.kind === 'scalar' || !fields) return literal({ ...value, type });
  const parts = value.parts.map((each, at) => literalOfType(fields[at] as Type, each));
  return construct(type, value.name, parts);
}

export const nothing: Expression = literal(unitValue);
export const integer = (number: number): Expression => literal(intValue(number));
export const truth = (holds: boolean): Expression => literal(boolValue(holds));
export const words = (text: string): Expression => literal(stringValue(text));
export const isConstruct = ({ form }: Expression): boolean => form === constructForm;

export function tupleOf(parts: readonly Expression[], struct = false): Expression {
  const types = parts.map(({ type }) => type);
  return construct(tuple(types, struct), 'new', parts);
}

export function isLiteral(node: Expression): boolean {
  return node.form === constantForm || (isConstruct(node) && node.parts.every(isLiteral));
}

/** Whether inference finds its whole type with no annotation. */
function isDetermined(node: Expression): boolean {
  const { type, name, parts } = node;
  if (!isConstruct(node)) return true;
  if (name === 'items') return parts.some(isDetermined);
  if (type.kind === 'boxed' || name === 'null') return true;
  const mentioned = (): string[] => parts.flatMap((each) => [...typesIn(each.type)].map(typeKey));
  const declaredCase = type.declaration?.cases.find((each) => each.name === name);
  const covered = declaredCase
    ? (type.declaration?.parameters ?? []).every((each) => declaredCase.fields.some((field) => sameType(field, each)))
    : type.arguments.length <= parts.length && type.arguments.every((each) => mentioned().includes(typeKey(each)));
  return covered && parts.every(isDetermined);
}

function constructText(node: Expression, printer: Printer): Fragment {
  const { type, name = '', parts } = node;
  printer.tag(typeTag(type));
  const item = (each: Expression): Text =>
    isConstruct(each) ? printer.at(each, constructText(each, printer)) : printer.item(each);
  const struct = type.struct ? 'struct ' : '';
  if (type.kind === 'boxed') return code`box ${printer.atom(part(node))}`;
  if (name === 'items') {
    const items = parts.length === 0 ? '' : code` ${joined(parts.map(item), '; ')} `;
    if (type.name === 'array') return code`[|${items}|]`;
    const maker = { list: '', seq: 'Seq.ofList ', ResizeArray: 'ResizeArray ' }[type.name] ?? `${type.name}.ofList `;
    return code`${maker}[${items}]`;
  }
  if (name === '::')
    return code`(${joined(
      parts.map((each) => enclosed(item(each))),
      ' :: ',
    )})`;
  if (type.kind === 'anonymous' || type.declaration?.kind === 'record') {
    const label = (text = ''): string => (type.declaration ? qualified(type, text, printer) : identifier(text));
    const fields = labelsOf(type, name).map((each, at) => code`${label(each)} = ${item(part(node, at))}`);
    // The order in which fields are written must not matter. It varies with the values, and only with no effects.
    const reversed = isLiteral(node) && fields.reduce((sum, [line]) => sum + (line?.code.length ?? 0), 0) % 2 === 1;
    const text = joined(reversed ? fields.toReversed() : fields, '; ');
    return type.declaration ? code`{ ${text} }` : code`${struct}{| ${text} |}`;
  }
  const items = joined(parts.map(item), ', ');
  if (type.kind === 'tuple') return code`${struct}(${items})`;
  if (type.name === 'nullable') return code`(${parts.length === 0 ? 'null' : items} : ${printer.type(type)})`;
  if (name === 'new' || type.name === 'System.Nullable')
    return code`(${printer.type({ ...type, alias: undefined })}(${items}))`;
  const head = name === '[]' ? name : qualified(type, name, printer);
  return parts.length === 0 ? head : code`${head} ${parts.length === 1 ? enclosed(items) : code`(${items})`}`;
}

const variableForm: Form = {
  tight: true,
  print: ({ variable }) => (variable as Variable).name,
  evaluate: ({ variable }, machine) => machine.cell((variable as Variable).name).value,
  accepts: () => true,
};

export function read({ name, type, mutable }: Variable): Expression {
  return { form: variableForm, type, parts: [], variable: { name, type, mutable } };
}

export const isRead = ({ form }: Expression): boolean => form === variableForm;

/** What can stand before a dot. */
export function receiver(node: Expression, printer: Printer): Text {
  const text = printer.text(node);
  return isRead(node) ? text : /^\(/.test(text[0]?.code ?? '') ? enclosed(text) : code`(${text})`;
}

function onlyConstructor(type: Type): Constructor {
  return constructorsOf(type)[0] as Constructor;
}

function fieldIndex(node: Expression): number {
  return onlyConstructor(part(node).type)?.labels?.indexOf(node.name) ?? -1;
}

const fieldForm: Form = {
  tag: 'field',
  tight: true,
  print: (node, printer) => code`${receiver(part(node), printer)}.${identifier(node.name as string)}`,
  evaluate: (node, machine) => machine.evaluate(part(node)).parts[fieldIndex(node)] as Value,
  accepts: (node) => fieldIndex(node) >= 0,
};

/** A field of a record, an anonymous record, a struct, a class or a `ref`. */
export function field(owner: Expression, index: number): Expression {
  const { fields, labels } = onlyConstructor(owner.type);
  return { form: fieldForm, type: fields[index] as Type, name: labels?.[index], parts: [owner] };
}

const setFieldForm: Form = {
  tag: 'field-assignment',
  print: (node, printer) => code`${asLines(fieldForm.print(node, printer))} <- ${printer.item(part(node, 1))}`,
  evaluate(node, machine) {
    const [owner, value] = node.parts.map(machine.evaluate) as [Value, Value];
    (owner.parts as Value[])[fieldIndex(node)] = value;
    return unitValue;
  },
  accepts: (node) => fieldIndex(node) >= 0,
};

/** For a mutable field of what is not a struct. */
export function setField(owner: Expression, index: number, value: Expression): Expression {
  return { ...field(owner, index), form: setFieldForm, type: unit, parts: [owner, value] };
}
