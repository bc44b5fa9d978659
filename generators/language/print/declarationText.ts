import { literalOf } from '../scalars.ts';
import type { Declared, Definition, Printer } from '../terms.ts';
import { block, type Fragment, identifier, indented, joined, stacked, type Text } from '../text.ts';
import { type Constructor, type Declaration, type Type, typeKey } from '../types.ts';
import { arity, memberText, typeHead } from './definitionText.ts';

/** A type, or a group of them, with the members that stand inside. */
export function groupText(group: readonly Declaration[], all: readonly Definition[], printer: Printer): Declared {
  const membersOf = ({ name }: Declaration): Definition[] =>
    all.filter(({ owner, extension }) => owner?.name === name && !extension);
  const text = stacked(
    ...group.map((each, index) => declarationText(each, index === 0 ? 'type' : 'and', membersOf(each), printer)),
  );
  const secluded = group.find((each) => each.secluded);
  if (secluded) return { text: stacked('[<AutoOpen>]', `module HomeOf${secluded.name} =`, indented(text)) };
  const isData = (each: Declaration): boolean =>
    !['class', 'struct'].includes(each.kind) && !each.verbatim && membersOf(each).length === 0;
  const isMarked = text.some(({ notes }) => notes.some((note) => typeof note === 'string'));
  const signature = text.map(({ code }) => code).join('\n');
  return group.every(isData) && !isMarked ? { text, signature } : { text };
}

function declarationText(declaration: Declaration, keyword: string, members: Definition[], printer: Printer): Text {
  const { kind, cases, attributes = [], verbatim = [], supertypes = [] } = declaration;
  const all = kind === 'struct' ? ['Struct', ...attributes] : attributes;
  const written = all.length > 0 ? `[<${all.join('; ')}>] ` : '';
  if (kind === 'exceptions') {
    return stacked(...cases.map((each) => printer.at(each, `${written}exception ${caseText(each, printer)}`)));
  }
  const taken = kind === 'class' ? `(${fieldTexts(cases[0] as Constructor, printer, argumentName).join(', ')})` : '';
  const head = printer.at(declaration, `${keyword} ${written}${typeHead(declaration)}${taken} =`);
  const interfaces = new Map(members.flatMap((each) => (each.implements ? [[typeKey(each.implements), each]] : [])));
  const inside = (type?: Type): Text[] =>
    members
      .filter((each) => each.implements?.name === type?.name)
      .map((each) => printer.inside('', { pinned: true }, () => memberText(each, printer)));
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
  return kind === 'class' ? stacked(head, indented(body.length > 0 ? body : 'class end')) : block(head, body);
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
      const isMarked = lines.some(([line]) => line?.notes.some((note) => typeof note === 'string'));
      return [...(access ? [access] : []), ...(isMarked ? lines : [joined(lines, ' ')])];
    }
  }
}
