import { literalOf } from '../scalars.ts';
import type { Declared, Definition, Printer } from '../terms.ts';
import { block, code, type Fragment, flat, identifier, indented, joined, stacked, type Text } from '../text.ts';
import { type Constructor, type Declaration, type Type, typeKey } from '../types.ts';
import { arity, memberSignature, memberText, typeHead } from './definitionText.ts';
import { housed } from './homeText.ts';

/** A type, or a group of them, with the members that stand inside. */
export function groupText(group: readonly Declaration[], all: readonly Definition[], printer: Printer): Declared {
  const membersOf = ({ name }: Declaration): Definition[] =>
    all.filter(({ owner, extension }) => owner?.name === name && !extension);
  const text = stacked(
    ...group.map((each, index) => declarationText(each, index === 0 ? 'type' : 'and', membersOf(each), printer)),
  );
  const { name } = group[0] as Declaration;
  const { home } = printer.site;
  const secluded = group.find((each) => each.secluded);
  if (secluded) return housed(secluded.name, home ?? 'module', { text });
  const signatures = group.map((each, index) =>
    signatureText(each, index === 0 ? 'type' : 'and', membersOf(each), printer),
  );
  // A signature would draw the diagnostics of its declaration again, and may hide an error of a member.
  const hasSignature =
    signatures.every((each) => each && !isMarked(each)) && !isMarked(text, (marker) => marker.includes('error'));
  const signature = hasSignature ? flat(stacked(...(signatures as Text[]))) : undefined;
  return housed(name, group.some(({ access }) => access === 'private') ? undefined : home, { text, signature });
}

function isMarked(text: Text, counts = (_: string): boolean => true): boolean {
  return text.some(({ notes }) => notes.some((note) => typeof note === 'string' && counts(note)));
}

function attributeText({ kind, attributes = [] }: Declaration): string {
  const all = kind === 'struct' ? ['Struct', ...attributes] : attributes;
  return all.length > 0 ? `[<${all.join('; ')}>] ` : '';
}

function signatureText(
  declaration: Declaration,
  keyword: string,
  members: Definition[],
  printer: Printer,
): Text | undefined {
  const { kind, cases, verbatim, parameters = [], attributes = [] } = declaration;
  if (verbatim) return undefined;
  if (members.length === 0 && kind !== 'class' && kind !== 'struct')
    return declarationText(declaration, keyword, [], printer);
  const only = cases[0] as Constructor;
  const own = members.filter((each) => !each.implements).map((each) => memberSignature(each, printer));
  // A member of a null case is compiled as a static one, which its signature must say.
  if (own.includes(undefined) || parameters.length > 0 || /UseNull/.test(attributes.join())) return undefined;
  const create = (): string => `new: ${only.fields.map(printer.type).join(' * ') || 'unit'} -> ${declaration.name}`;
  const accessors = only?.mutable ? ' with get, set' : '';
  const interfaces = [...(declaration.supertypes ?? []), ...members.flatMap((each) => each.implements ?? [])];
  if (kind !== 'union' && kind !== 'record' && only.fields.some(({ name }) => name === 'unit')) return undefined;
  const shown =
    kind === 'class'
      ? [create(), ...fieldTexts(only, printer).map((field) => `member ${field}${accessors}`)]
      : kind === 'struct'
        ? [...representation(declaration, printer).slice(0, -1), create()]
        : representation(declaration, printer);
  return stacked(
    printer.at(declaration, `${keyword} ${attributeText(declaration)}${typeHead(declaration)} =`),
    indented(...shown, ...new Set(interfaces.map((each) => `interface ${printer.type(each)}`)), ...(own as string[])),
  );
}

function declarationText(declaration: Declaration, keyword: string, members: Definition[], printer: Printer): Text {
  const { kind, cases, verbatim = [], supertypes = [] } = declaration;
  const written = attributeText(declaration);
  if (kind === 'exceptions') {
    return stacked(...cases.map((each) => printer.at(each, `${written}exception ${caseText(each, printer)}`)));
  }
  const taken = kind === 'class' ? `(${fieldTexts(cases[0] as Constructor, printer, argumentName).join(', ')})` : '';
  const head = printer.at(declaration, `${keyword} ${written}${typeHead(declaration)}${taken} =`);
  const interfaces = new Map(members.flatMap((each) => (each.implements ? [[typeKey(each.implements), each]] : [])));
  const inside = (type?: Type): Text[] =>
    members
      .filter((each) => each.implements?.name === type?.name)
      .map((each) => printer.from({ pinned: true }, () => memberText(each, printer)));
  const body = stacked(
    ...(kind === 'interface' ? supertypes.map((each) => `inherit ${printer.type(each)}`) : []),
    ...representation(declaration, printer),
    ...(kind === 'interface' ? [] : supertypes.map((each) => `interface ${printer.type(each)}`)),
    ...verbatim,
    ...inside(),
    ...[...interfaces.values()].map(({ implements: type }) =>
      stacked(`interface ${printer.type(type as Type)} with`, indented(...inside(type))),
    ),
  );
  if (kind === 'class') return stacked(head, indented(body.length > 0 ? body : 'class end'));
  // A compiler may put the fault of a declaration at its name or at the part that is wrong.
  return isMarked(head) && body.length === 1 ? code`${head} ${body}` : block(head, body);
}

const argumentName = (_: string, index: number): string => `item${index + 1}`;

function fieldTexts({ fields, labels = [] }: Constructor, printer: Printer, name = identifier as typeof argumentName) {
  return fields.map((type, index) => `${labels[index] ? `${name(labels[index], index)}: ` : ''}${printer.type(type)}`);
}

function caseText(each: Constructor, printer: Printer): string {
  return `${identifier(each.name)}${each.fields.length > 0 ? ` of ${fieldTexts(each, printer).join(' * ')}` : ''}`;
}

function representation(declaration: Declaration, printer: Printer): Fragment[] {
  const { kind, cases, access, supertypes, base = 'int' } = declaration;
  const only = cases[0] as Constructor;
  const labels = (only?.labels ?? []).map((label) => identifier(label ?? ''));
  const mutable = only?.mutable ? 'mutable ' : '';
  switch (kind) {
    case 'enum':
      return [cases.map(({ name, atom = 0n }) => `| ${identifier(name)} = ${literalOf(base, atom)}`).join(' ')];
    case 'record': {
      const fields = fieldTexts(only, printer).map((field) => `${mutable}${field}`);
      return [printer.at(only, `${access ? `${access} ` : ''}{ ${fields.join('; ')} }`)];
    }
    case 'struct': {
      const names = labels.map(argumentName);
      const fields = labels.map((label, index) => `${label} = ${names[index]}`);
      const create = `new (${fieldTexts(only, printer, argumentName).join(', ')}) = { ${fields.join('; ')} }`;
      return [...fieldTexts(only, printer).map((field) => printer.at(only, `val ${field}`)), create];
    }
    case 'class':
      return labels.map((label, index) =>
        only.mutable
          ? `member val ${label} = ${argumentName(label, index)} with get, set`
          : `member _.${label} = ${argumentName(label, index)}`,
      );
    case 'interface':
      return cases.length === 0 && !supertypes
        ? ['interface end']
        : cases.map(
            ({ name, fields }) =>
              `abstract ${identifier(name)}: ${arity(fields.slice(0, -1), fields.at(-1) as Type, ' * ', printer)}`,
          );
    default: {
      const lines = cases.map((each) => printer.at(each, `| ${caseText(each, printer)}`));
      return [...(access ? [access] : []), ...(isMarked(lines.flat()) ? lines : [joined(lines, ' ')])];
    }
  }
}
