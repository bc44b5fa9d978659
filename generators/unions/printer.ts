import { type Field, isGeneric, type PlainType, type Union, type UnionCase } from './model.ts';

/** The first value of each type is its zero, which a back end may mistake for no value at all. */
const literals: Readonly<Record<PlainType, (n: number) => string>> = {
  int: (n) => `${n}`,
  int64: (n) => `${n}L`,
  float: (n) => `${n}.0`,
  bool: (n) => `${n % 2 === 1}`,
  char: (n) => `'${n % 10}'`,
  string: (n) => `"${'x'.repeat(n)}"`,
  unit: () => '()',
  '(int * string)': (n) => `(${n}, "pair")`,
  'int option': (n) => (n === 0 ? 'Option<int>.None' : `Option.Some ${n}`),
  'int option option': () => 'Option.Some Option<int>.None',
  'int list': (n) => (n === 0 ? 'List.empty<int>' : `[ ${n} ]`),
  'string list': (n) => `[ "${n}" ]`,
  'int array': (n) => `[| ${n}; 1 |]`,
};

const typeArgument: PlainType = 'string';

export function identifier(name: string): string {
  return /^[\p{L}\d_']+$/u.test(name) ? name : `\`\`${name}\`\``;
}

export function indent(lines: readonly string[]): string[] {
  return lines.map((line) => `    ${line}`);
}

/** The union's type, with `argument` for its type parameter if it has one. */
export function typeName(union: Union, argument: string = typeArgument): string {
  return isGeneric(union) ? `Subject<${argument}>` : 'Subject';
}

function fieldType(union: Union, { type }: Field, argument: string = typeArgument): string {
  if (type === 'parameter') return argument;
  return type === 'recursive' ? `${typeName(union, argument)} list` : type;
}

/** Before F# 9 the fields of a struct union need names that are distinct across its cases. */
export function fieldName(union: Union, unionCase: UnionCase, position: number): string | undefined {
  const letter = String.fromCharCode('z'.charCodeAt(0) - position);
  if (union.representation === 'struct') return `${letter}${union.cases.indexOf(unionCase)}`;
  return unionCase.fields[position]?.named ? letter : undefined;
}

function fieldValues(union: Union, { fields }: UnionCase): string[] {
  return fields.map(({ type }, position) => {
    if (type === 'recursive') return `List.empty<${typeName(union)}>`;
    return literals[type === 'parameter' ? typeArgument : type](position);
  });
}

export function construction(union: Union, unionCase: UnionCase): string {
  const path = `${typeName(union)}.${identifier(unionCase.name)}`;
  return unionCase.fields.length === 0 ? path : `${path} (${fieldValues(union, unionCase).join(', ')})`;
}

/** Binds `values` to one value of each case, in declared order. */
export function valuesBinding(union: Union): string {
  return `let values = [| ${union.cases.map((unionCase) => construction(union, unionCase)).join('; ')} |]`;
}

/** Prints one answer for each case on one line, as `row` spells it. */
export const rowPrinter =
  'let show (answers: bool array) = printfn "%s" (String.init answers.Length (fun n -> if answers[n] then "T" else "-"))';

export function row(answers: readonly boolean[]): string {
  return answers.map((yes) => (yes ? 'T' : '-')).join('');
}

/** Declares `Subject`. `markerFor` gives the text that ends the line of a case. */
export function declaration(union: Union, markerFor: (unionCase: UnionCase) => string = () => ''): string[] {
  if (union.core) {
    const types = union.cases.flatMap(({ fields }) => fields.map(({ type }) => type));
    return [`type Subject = ${union.core}<${types.join(', ')}>`];
  }
  return [
    ...attributes(union).map((attribute) => `[<${attribute}>]`),
    `type ${typeName(union, "'T")} =`,
    ...indent(union.access === 'public' ? [] : [union.access]),
    ...indent(union.cases.map((unionCase) => caseDeclaration(union, unionCase) + markerFor(unionCase))),
  ];
}

function attributes({ representation, qualified, structural, augmentation }: Union): string[] {
  return [
    representation === 'struct' && 'Struct',
    representation === 'null' && 'CompilationRepresentation(CompilationRepresentationFlags.UseNullAsTrueValue)',
    qualified && 'RequireQualifiedAccess',
    !structural && 'NoEquality; NoComparison',
    augmentation !== undefined && `DefaultAugmentation(${augmentation})`,
  ].filter((attribute) => attribute !== false);
}

function caseDeclaration(union: Union, unionCase: UnionCase): string {
  const fields = unionCase.fields.map((field, position) => {
    const name = fieldName(union, unionCase, position);
    return `${name === undefined ? '' : `${name}: `}${fieldType(union, field, "'T")}`;
  });
  return `| ${identifier(unionCase.name)}${fields.length === 0 ? '' : ` of ${fields.join(' * ')}`}`;
}
