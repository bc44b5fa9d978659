import {
  type Algebraic,
  at,
  childTypes,
  type Field,
  itemsOf,
  type Sample,
  type Type,
  typesIn,
  type Value,
} from './model.ts';

/** `self` is how the declaration that is being written names itself. */
export function printType(type: Type, self = ''): string {
  if (type.kind === 'self') return self;
  if (type.kind === 'scalar') return type.name;
  const parts = (of: Type): string[] => childTypes(of).map((child) => printType(child, self));
  if (type.kind === 'collection') return applied(type.form, parts(type.form === 'Map' ? type.element : type));
  switch (type.form) {
    case 'tuple':
      return `(${parts(type).join(' * ')})`;
    case 'struct-tuple':
      return `(struct (${parts(type).join(' * ')}))`;
    case 'anonymous-record':
    case 'struct-anonymous-record':
      return `(${structPrefix(type)}{| ${labelled(type, ': ', parts(type)).toReversed().join('; ')} |})`;
    case 'exception':
      return 'exn';
    default:
      if (type.name === '') return applied(type.form, parts(type));
      return applied(
        type.name,
        genericFields(type).map((field) => printType(field.type)),
      );
  }
}

export function printValue(type: Type, value: Value): string {
  if (value.kind === 'leaf') return value.literal;
  const items = itemsOf(type, value).map((item) => printValue(item.type, item.value));
  if (type.kind !== 'algebraic') {
    const elements = items.length === 0 ? '' : ` ${items.join('; ')} `;
    if (type.form === 'array') return `[|${elements}|]`;
    return type.form === 'list' ? `[${elements}]` : `${type.form}.ofList [${elements}]`;
  }
  const tuple = `(${items.join(', ')})`;
  switch (type.form) {
    case 'tuple':
    case 'struct-tuple':
      return `${structPrefix(type)}${tuple}`;
    case 'anonymous-record':
    case 'struct-anonymous-record':
      return `${structPrefix(type)}{| ${anyOrder(labelled(type, ' = ', items)).join('; ')} |}`;
    case 'record':
    case 'struct-record':
      return `{ ${type.name}.${anyOrder(labelled(type, ' = ', items)).join('; ')} }`;
    case 'struct':
      return `${printType(type)}${tuple}`;
    default: {
      const owner = type.form.endsWith('union') ? `${type.name}.` : '';
      return `${owner}${at(type.cases, value.tag).name}${items.length === 0 ? '' : tuple}`;
    }
  }
}

/** Fields are written in an order that varies with their values, and must not matter. */
function anyOrder(fields: string[]): string[] {
  return fields.join('').length % 2 === 0 ? fields : fields.toReversed();
}

/** A function, so that each call builds the values anew and no comparison can stop at their identity. */
export function printValues(name: string, { type, values }: Sample): string[] {
  const lines = values.map((value) => `    ${printValue(type, value)}`);
  return [`let ${name} () : ${printType(type)} list = [`, ...lines, '    ]'];
}

/** The declarations that a type needs, its own last. */
export function printDeclarations(type: Type): string[] {
  return typesIn(type).flatMap((part) => {
    if (part.kind === 'scalar') return part.declaration ?? [];
    return part.kind === 'algebraic' && part.name !== '' ? printDeclaration(part) : [];
  });
}

function printDeclaration(type: Algebraic): string[] {
  const parameter = ({ name }: Field): string => `'${name.toLowerCase()}`;
  const self = applied(type.name, genericFields(type).map(parameter));
  const typed = (field: Field): string =>
    `${field.name}: ${field.generic ? parameter(field) : printType(field.type, self)}`;
  const { fields } = at(type.cases, 0);
  const header = `type ${type.form.startsWith('struct') ? '[<Struct>] ' : ''}${self} =`;
  const cases = type.cases.map(
    (each) => `${each.name}${each.fields.length === 0 ? '' : ' of '}${each.fields.map(typed).join(' * ')}`,
  );
  if (type.form === 'exception') return [`exception ${at(cases, 0)}`];
  if (type.form.endsWith('union')) return [header, `    | ${cases.join(' | ')}`];
  if (type.form.endsWith('record')) return [header, `    { ${fields.map(typed).join('; ')} }`];
  const names = fields.map(({ name }) => name.toLowerCase());
  const create = `    new (${names.join(', ')}) = { ${labelled(type, ' = ', names).join('; ')} }`;
  return [header, ...fields.map((field) => `    val ${typed(field)}`), create];
}

function genericFields({ cases }: Algebraic): Field[] {
  return cases.flatMap(({ fields }) => fields).filter(({ generic }) => generic);
}

function labelled({ cases }: Algebraic, separator: string, texts: readonly string[]): string[] {
  return at(cases, 0).fields.map(({ name }, index) => `${name}${separator}${texts[index]}`);
}

function structPrefix({ form }: Algebraic): string {
  return form.startsWith('struct') ? 'struct ' : '';
}

export function applied(name: string, types: readonly string[]): string {
  return types.length === 0 ? name : `${name}<${types.join(', ')}>`;
}
