import fc from 'fast-check';
import type { Program } from '../../corpus/case.ts';
import type { GeneratedProgram, Property } from '../../generators/property.ts';

// Some back ends can run neither `printfn` nor a statement outside a function. The portable profile rewrites the suite's own
// programs to need neither. Every line keeps its number, so markers and baselines hold.

const printing = /\b(printfn|sprintf) "((?:[^"\\%]|\\.|%[bds])*)"/g;

const shown: Readonly<Record<string, (name: string) => string>> = {
  '%b': (name) => `(if ${name} then "true" else "false")`,
  '%d': (name) => `string ${name}`,
  '%s': (name) => `(${name}: string)`,
};

/** A format becomes a function that joins strings. */
function withoutFormats(text: string): string {
  return text.replace(printing, (_, printer: string, format: string) => {
    const pieces = format.split(/(%[bds])/);
    const names = pieces.flatMap((piece, at) => (piece in shown ? `v${at}` : []));
    const parts = pieces.flatMap((piece, at) => shown[piece]?.(`v${at}`) ?? (piece ? `"${piece}"` : []));
    const joined = parts.join(' + ') || '""';
    const body = printer === 'sprintf' ? joined : `System.Console.WriteLine(${joined})`;
    return names.length === 0 ? `(${body})` : `(fun ${names.join(' ')} -> ${body})`;
  });
}

const entry = '[<EntryPoint>] let main _ = ';
const isStatement =
  /^(?!(let|and|type|module|open|exception|namespace|with|finally|then|elif|else)\b|\[<|\/\/|[\s|)\]}#]|$)/;
/** What cannot stand in a function, or would change if it were indented. */
const staysOutside = /^(type|module|open|exception|namespace)\b|^\[<|^#|^let (\w+ )*(private|internal|public)\b|"""/;

/** All from the first statement on becomes the entry point, unless a declaration comes after that. */
function withEntryPoint(source: string): string {
  const lines = source.trimEnd().split('\n');
  const first = lines.findIndex((line) => isStatement.test(line));
  if (first < 0 || source.includes('EntryPoint') || lines.slice(first).some((line) => staysOutside.test(line)))
    return source;
  const body = [...lines.slice(first), '0'].map((line, at) => (at === 0 ? entry : ' '.repeat(entry.length)) + line);
  return `${[...lines.slice(0, first), ...body].join('\n')}\n`;
}

/** One with an error never reaches a back end, and stays as it is. */
export function portableProgram<P extends Program>(program: P): P {
  const { source, files, library } = program;
  if ([source, ...Object.values({ ...files, ...library })].some((text) => /\/\/~.*\berror\b/.test(text)))
    return program;
  const each = (texts: Program['files']): Program['files'] =>
    texts && Object.fromEntries(Object.entries(texts).map(([name, text]) => [name, withoutFormats(text)]));
  return { ...program, source: withEntryPoint(withoutFormats(source)), files: each(files), library: each(library) };
}

/** Also leaves out the programs that rest on .NET itself. */
export function portableProperty(property: Property): Property {
  const { programs, unrationed, unportable = [] } = property;
  const isPortable = ({ features }: GeneratedProgram): boolean => !unportable.some((tag) => features.includes(tag));
  // A program's dice are a copy of fast-check's, so without the number that is drawn first every try would be the same.
  const filtered = (all: Property['programs']): Property['programs'] =>
    fc
      .tuple(fc.noShrink(fc.nat()), all)
      .map(([, program]) => program)
      .filter(isPortable);
  const changed = (all: Property['programs']): Property['programs'] =>
    (unportable.length > 0 ? filtered(all) : all).map(portableProgram);
  return { ...property, programs: changed(programs), unrationed: unrationed && changed(unrationed) };
}
