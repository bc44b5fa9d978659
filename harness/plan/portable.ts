import fc from 'fast-check';
import type { Program } from '../../corpus/case.ts';
import type { Claim } from '../../corpus/claim.ts';
import { expectationOf } from '../../corpus/expectation.ts';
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
const isDeclaration = /^(type|module|open|exception|namespace)\b|^\[<|^#|^let (\w+ )*(private|internal|public)\b/;
/** What cannot stand in a function, or opens a string that would change if it were indented. */
const staysOutside = (line: string): boolean => isDeclaration.test(line) || line.split('"""').length % 2 === 0;

/** All from the first statement on becomes the entry point, unless a declaration comes after that. */
function withEntryPoint(source: string): string {
  const lines = source.trimEnd().split('\n');
  const first = lines.findIndex((line) => isStatement.test(line));
  if (first < 0 || source.includes('EntryPoint') || lines.slice(first).some(staysOutside)) return source;
  const body = [...lines.slice(first), '0'].map((line, at) => (at === 0 ? entry : ' '.repeat(entry.length)) + line);
  return `${[...lines.slice(0, first), ...body].join('\n')}\n`;
}

/** One with an error under the claim never reaches a back end, and stays as it is. */
export function portableProgram<P extends Program>(program: P, claim: Claim): P {
  if (expectationOf(program, claim).markers.some(({ severity }) => severity === 'error')) return program;
  const { source, files, library } = program;
  const each = (texts: Program['files']): Program['files'] =>
    texts && Object.fromEntries(Object.entries(texts).map(([name, text]) => [name, withoutFormats(text)]));
  return { ...program, source: withEntryPoint(withoutFormats(source)), files: each(files), library: each(library) };
}

/** Also replaces each program that has a task, or otherwise rests on .NET itself, with the next that does not. */
export function portableProperty(property: Property, claim: Claim): Property {
  const { programs, unrationed, unportable = [] } = property;
  const isPortable = ({ features }: GeneratedProgram): boolean =>
    !['within-task', ...unportable].some((tag) => features.includes(tag));
  const changed = (all: Property['programs']): Property['programs'] =>
    only(all, isPortable).map((program) => portableProgram(program, claim));
  return { ...property, programs: changed(programs), unrationed: unrationed && changed(unrationed) };
}

/** `filter` would try one program for ever, since its dice are a copy of fast-check's and leave those where they were. */
function only<T>(all: fc.Arbitrary<T>, holds: (value: T) => boolean): fc.Arbitrary<T> {
  return new (class extends fc.Arbitrary<T> {
    generate(random: fc.Random, bias: number | undefined): fc.Value<T> {
      for (;;) {
        const drawn = all.generate(random, bias);
        if (holds(drawn.value_)) return drawn;
        random.nextInt(0, 1);
      }
    }
    canShrinkWithoutContext(_value: unknown): _value is T {
      return false;
    }
    shrink(value: T, context: unknown): fc.Stream<fc.Value<T>> {
      return all.shrink(value, context).filter((each) => holds(each.value_));
    }
  })();
}
