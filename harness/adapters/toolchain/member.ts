import { mainFile, type Project, type SourceFile } from '../../../corpus/project.ts';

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
}

export const ownName = mainFile.replace('.fs', '');

/** As long as `Program`, so that output which holds the name is laid out the same. */
export const sharedName = /Pr\d{5}/;

export function membersOf(programs: readonly Program[]): Member[] {
  const addedLines = programs.length > 1 ? 1 : 0;
  return programs.map((program, index) => {
    const name = addedLines ? `Pr${String(index + 1).padStart(5, '0')}` : ownName;
    const source = addedLines ? `module ${name}\n${program.source}` : program.source;
    return { program, name, main: { name: `${name}.fs`, source }, addedLines };
  });
}

/** Text from the toolchain or the program, as it would be had the program been built alone. */
export function asAlone({ name }: Member, text: string): string {
  return text.replaceAll(name, ownName);
}
