import { times } from '../dice.ts';
import { construct } from '../language/forms/data.ts';
import { apply, operation } from '../language/forms/operation.ts';
import { inSettings, type Source } from '../language/random/source.ts';
import { randomRecord, randomType, randomUnion, type TypeOptions } from '../language/random/types.ts';
import type { Recipe } from '../language/scripted.ts';
import type { Script, Statement } from '../language/terms.ts';
import {
  arrow,
  boxed,
  type Constructor,
  core,
  type Declaration,
  declared,
  int,
  measure,
  recursive,
  type Type,
  unit,
} from '../language/types.ts';
import { part, typesOfScript } from '../language/walk.ts';

interface DeclarationFault {
  readonly tag: string;
  readonly code: string;
  /** Puts it in a valid union or record. What that gives counts only if it has this fault and no other. */
  put(valid: Declaration): Declaration;
  isIn(declaration: Declaration): boolean;
}

const has = ({ attributes = [] }: Declaration, set: string): boolean => attributes.includes(set);
const isReference = (declaration: Declaration): boolean => !has(declaration, 'Struct');
const fieldsIn = ({ cases }: Declaration): Type[] => cases.flatMap(({ fields }) => fields);
const repeats = (names: readonly unknown[]): boolean => new Set(names).size < names.length;

function withAttributes(declaration: Declaration, set: string): Declaration {
  return { ...declaration, attributes: [...(declaration.attributes ?? []), set] };
}

function withField({ cases, ...rest }: Declaration, type: Type, label = `last${rest.name}`): Declaration {
  const { fields, labels = [], ...last } = cases.at(-1) as Constructor;
  return { ...rest, cases: cases.with(-1, { ...last, fields: [...fields, type], labels: [...labels, label] }) };
}

function withCase(declaration: Declaration, name: string): Declaration {
  const added = { name, fields: [int], labels: ['added'] };
  return declaration.kind === 'union' ? { ...declaration, cases: [...declaration.cases, added] } : declaration;
}

/** Attributes that are wrong on any union or record, or on one that `fits`. */
function attributes(
  tag: string,
  code: string,
  set: string,
  fits = (_: Declaration): boolean => true,
): DeclarationFault {
  return { tag, code, put: (valid) => withAttributes(valid, set), isIn: (each) => has(each, set) && fits(each) };
}

/** Attributes that promise what the type of a field cannot keep. */
function promise(tag: string, code: string, set: string, field: Type): DeclarationFault {
  const fault = attributes(tag, code, set, (each) => fieldsIn(each).some(({ kind }) => kind === field.kind));
  return { ...fault, put: (valid) => withField(fault.put(valid), field) };
}

/** A member that the compiler would have generated. */
function member(tag: string, code: string, ...verbatim: string[]): DeclarationFault {
  return { tag, code, put: (valid) => ({ ...valid, verbatim }), isIn: (each) => each.verbatim === verbatim };
}

function repeatedField(tag: string, code: string, kind: Declaration['kind']): DeclarationFault {
  return {
    tag,
    code,
    put: (valid) => withField(withField(valid, int), int),
    isIn: (each) => each.kind === kind && each.cases.some(({ labels = [] }) => repeats(labels.filter(Boolean))),
  };
}

// biome-ignore format: a table
const earlyFaults: readonly DeclarationFault[] = [
  { tag: 'repeated-case', code: 'FS0037', put: (valid) => withCase(valid, valid.cases[0]?.name as string),
    isIn: ({ cases }) => repeats(cases.map(({ name }) => name)) },
  { tag: 'case-named-tags', code: 'FS1219', put: (valid) => withCase(valid, 'Tags'),
    isIn: ({ cases }) => cases.some(({ name }) => name === 'Tags') },
  repeatedField('repeated-field', 'FS0037', 'record'),
  repeatedField('repeated-field-of-a-case', 'FS3176', 'union'),
  { tag: 'struct-in-itself', code: 'FS0954', put: (valid) => withField(valid, recursive(valid.name, ...(valid.parameters ?? []))),
    isIn: (each) => has(each, 'Struct') && fieldsIn(each).some(({ kind }) => kind === 'recursive') },
  { tag: 'unit-as-a-field', code: 'FS0704', put: (valid) => withField(valid, measure({ kind: 'base', name: 'm' })),
    isIn: (each) => fieldsIn(each).some(({ kind }) => kind === 'measure') },
  attributes('null-literal', 'FS0934', 'AllowNullLiteral'),
  attributes('abstract-class', 'FS0939', 'AbstractClass', isReference),
  promise('equality-of-a-function', 'FS1180', 'StructuralEquality; NoComparison', arrow(int, int)),
  promise('comparison-of-an-object', 'FS1177', 'StructuralEquality; StructuralComparison', boxed(int)),
  member('own-compare-to', 'FS0647', 'interface System.IComparable with member _.CompareTo _ = 0'),
];

/** A compiler may look for these only in a file that has no other error, and that follows none. */
const lateFaults: readonly DeclarationFault[] = [
  attributes('no-equality-alone', 'FS0378', 'NoEquality'),
  attributes('structural-comparison-alone', 'FS0379', 'StructuralComparison'),
  attributes('structural-equality-alone', 'FS0380', 'StructuralEquality'),
  attributes('two-kinds-of-equality', 'FS0381', 'ReferenceEquality; StructuralEquality; NoComparison', isReference),
  attributes('custom-equality-without-equals', 'FS0384', 'CustomEquality; NoComparison'),
  attributes('reference-equality-of-a-struct', 'FS0376', 'ReferenceEquality', (each) => !isReference(each)),
  member('own-equals', 'FS0344', 'override _.Equals _ = true', 'override _.GetHashCode() = 0'),
];

const faults = [...earlyFaults, ...lateFaults];
const faultsOf = (declaration: Declaration): DeclarationFault[] => faults.filter((each) => each.isIn(declaration));
const declarationsIn = (script: Script): Declaration[] =>
  typesOfScript(script).flatMap((type) => type.declaration ?? []);

/** Declares the type of its part, and has no use of it, which could draw a second error. */
const declares = operation({
  tight: true,
  code(node, printer) {
    printer.type(part(node).type);
    return '()';
  },
  accepts: () => true,
});

function faultyType(source: Source, fault: DeclarationFault): Type {
  const { dice } = source;
  const options: TypeOptions = { kinds: ['enum', 'array', 'measure'], attributes: [] };
  const field = (): Type => randomType(source, options, 0);
  const valid = dice.chance(65) ? randomUnion(source, options, field) : randomRecord(source, options, times(2, field));
  const faulty = fault.put({ ...(valid.declaration as Declaration), access: undefined });
  const [first, ...others] = faultsOf(faulty);
  return first === fault && others.length === 0 ? declared(faulty, valid.arguments) : faultyType(source, fault);
}

function draw(source: Source): Script {
  const { dice } = source;
  const isLate = dice.chance(45);
  // Of the settings of an expression, only a file takes a declaration with it.
  const inFile = { ...source, settings: source.settings.filter(({ needs }) => needs && !isLate) };
  const statements = dice.some(isLate ? lateFaults : earlyFaults, 5).map((fault): Statement => {
    const none = construct(core('list', faultyType(source, fault)), 'items', []);
    return { label: 'declaration', body: inSettings(inFile, apply(declares, unit, none), 1) };
  });
  return { statements };
}

function markersOf(declaration: Declaration): string[] {
  const errors = faultsOf(declaration).map(({ code }) => `error ${code}`);
  // An attribute that is meant for classes may also be warned of on a struct.
  return errors.length === 0 || isReference(declaration) ? errors : [...errors, '? warning FS0842'];
}

/** Unions and records of any form, each with one fault. */
export const faultyDeclarations: Recipe = {
  draw,
  features: faults.map(({ tag }) => tag),
  tags: (script) => declarationsIn(script).flatMap((each) => faultsOf(each).map(({ tag }) => tag)),
  markers: () => (node) => ('cases' in node ? markersOf(node as Declaration) : []),
  isValid(script) {
    const counts = declarationsIn(script).map((each) => faultsOf(each).length);
    return Math.max(...counts) === 1;
  },
};
