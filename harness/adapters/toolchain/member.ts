import { mainFile, type Project, type SourceFile } from '../../../corpus/project.ts';
import { callOfMain, hasPlainEntryPoint, withoutPlainEntryPoint } from './entryPoint.ts';

export interface Program extends Project {
  readonly source: string;
  readonly runs: boolean;
}

/** A program in a project. Where it shares the project, it has another name, and a first line that declares it. */
export interface Member {
  readonly program: Program;
  readonly name: string;
  readonly main: SourceFile;
  readonly addedLines: number;
  /** The line after the program's own on which we call its entry point. */
  readonly callLine?: number;
}

export const ownName = mainFile.replace('.fs', '');

/** As long as `Program`, so that output which holds the name is laid out the same. */
export const sharedName = /Pr\d{5}/;

export function membersOf(programs: readonly Program[]): Member[] {
  const [only] = programs;
  if (only && programs.length === 1) {
    return [{ program: only, name: ownName, main: { name: mainFile, source: only.source }, addedLines: 0 }];
  }
  // The last file keeps its entry point, so a toolchain that cannot start one fails in every batch.
  const starts = ({ source }: Program): number => Number(hasPlainEntryPoint(source));
  return programs
    .toSorted((a, b) => starts(a) - starts(b))
    .map((program, index) => {
      const name = `Pr${String(index + 1).padStart(5, '0')}`;
      const isCalled = starts(program) === 1 && index < programs.length - 1;
      const body = isCalled ? `${withoutPlainEntryPoint(program.source)}\n${callOfMain}` : program.source;
      const source = `module ${name}\n${body}`;
      const callLine = isCalled ? body.split('\n').length : undefined;
      return { program, name, main: { name: `${name}.fs`, source }, addedLines: 1, callLine };
    });
}

/** Text from the toolchain or the program, as it would be had the program been built alone. */
export function asAlone({ name }: Member, text: string): string {
  return text.replaceAll(name, ownName);
}
