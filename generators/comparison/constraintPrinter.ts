import { asText } from '../asText.ts';
import type { GeneratedProgram } from '../property.ts';
import {
  type Attributes,
  comparableInterfaces,
  type Declaration,
  layersOf,
  type Question,
  type Questionnaire,
  type TypeExpression,
} from './constraintModel.ts';
import { meets } from './constraintOracle.ts';

const warning = 'warning interface-comparison-warning';

export function printQuestionnaire({ declarations, questions }: Questionnaire): GeneratedProgram {
  const layers = [...declarations.flatMap(({ fields }) => fields), ...questions.map(({ type }) => type)].flatMap(
    layersOf,
  );
  const builtins = layers.flatMap((layer) => (layer.kind === 'builtin' ? [layer.builtin] : []));
  const recursive = declarations.some(({ fields }, index) =>
    fields
      .flatMap(layersOf)
      .some((layer) => layer.kind === 'declared' && declarations.findIndex(({ name }) => name === layer.name) > index),
  );
  const isMet = ({ type, use }: Question): boolean => use.needs === undefined || meets(declarations, use.needs, type);
  const source = asText([
    ...comparableInterfaces.filter((each) => builtins.includes(each)).flatMap(({ declaration }) => declaration ?? []),
    ...declarations.flatMap((declaration, index) =>
      printDeclaration(declaration, recursive && index > 0 ? 'and' : 'type'),
    ),
    ...questions.map((question, index) => printQuestion(question, index + 1, isMet(question))),
  ]);
  const features = [
    ...builtins.map(({ feature }) => feature),
    ...declarations.flatMap(({ form, attributes, generic, conditional }) => [
      form,
      ...attributeFeatures(attributes),
      ...(generic ? ['generic'] : []),
      ...(conditional ? ['ConditionalOn'] : []),
    ]),
    ...questions.flatMap((question) => [question.use.feature, isMet(question) ? 'accepted' : 'rejected']),
    ...(recursive ? ['recursive-group'] : []),
  ];
  return { source, features: [...new Set(features)] };
}

export function attributeFeatures(attributes: Attributes): string[] {
  return attributes === '' ? [] : attributes.split('; ');
}

function printExpression(type: TypeExpression): string {
  if (type.kind === 'parameter') return "'a";
  const argument = type.argument && printExpression(type.argument);
  if (type.kind === 'declared') return argument ? `${type.name}< ${argument} >` : type.name;
  return argument ? type.builtin.text.replace('_', ` ${argument} `) : type.builtin.text;
}

function isInterface(type: TypeExpression): boolean {
  return type.kind === 'builtin' && type.builtin.feature === 'interface';
}

function printQuestion({ type, use }: Question, number: number, met: boolean): string {
  const markers = met ? [] : ['//~ error FS0001'];
  if (use.needs === 'comparison' && layersOf(type).some(isInterface))
    markers.push(`//~${isInterface(type) ? '' : '?'} ${warning}`);
  return [`let use${number} (x: ${printExpression(type)}) = ${use.code}`, ...markers].join(' ');
}

function printDeclaration(declaration: Declaration, keyword: string): string[] {
  const { name, form, attributes, generic, conditional, fields } = declaration;
  const all = [...(form.startsWith('struct') ? ['Struct'] : []), ...attributeFeatures(attributes)];
  const parameter = `<${conditional ? '[<EqualityConditionalOn; ComparisonConditionalOn>] ' : ''}'a>`;
  const head = `${keyword} ${all.length > 0 ? `[<${all.join('; ')}>] ` : ''}${name}${generic ? parameter : ''}`;
  const labelled = fields.map((field, index) => `${name}Field${index}: ${printExpression(field)}`);
  const lines = form.endsWith('record')
    ? [`{ ${labelled.join('; ')} }`]
    : form.endsWith('union')
      ? [`| ${name}Empty ${labelled.map((field, index) => `| ${name}Case${index} of ${field}`).join(' ')}`]
      : labelled.map((field) => `val ${field}`);
  if (attributes.includes('CustomEquality')) lines.push('override _.Equals _ = true', 'override _.GetHashCode() = 0');
  if (attributes.includes('CustomComparison')) lines.push('interface System.IComparable with member _.CompareTo _ = 0');
  // The generated comparison of a field may be reported as an instantiation.
  const allowed = fields.flatMap(layersOf).some(isInterface) ? ` //~? ${warning}` : '';
  return [`${head} =`, ...lines.map((line) => `    ${line}`)].map((line, index) =>
    index <= fields.length ? line + allowed : line,
  );
}
