import { mainFile, type Project, type SourceFile } from '../../../corpus/project.ts';
import type { Diagnostic } from '../../candidate/adapter.ts';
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

export function loneMember(program: Program): Member {
  return { program, name: ownName, main: { name: mainFile, source: program.source }, addedLines: 0 };
}

/** The programs in their order. Only the last keeps its entry point. */
export function sharingMembers(programs: readonly Program[]): Member[] {
  return programs.map((program, index) => {
    const name = `Pr${String(index + 1).padStart(5, '0')}`;
    const isCalled = hasPlainEntryPoint(program.source) && index < programs.length - 1;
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

export function owns({ program, main }: Member, { file }: Diagnostic): boolean {
  return [...program.library, ...program.files, main].some(({ name }) => name === file);
}

/** A diagnostic as the member would have got it alone. One in a file that is not its own has no place. */
export function placed(member: Member, diagnostic: Diagnostic): Diagnostic {
  const { file, line } = diagnostic;
  const message = diagnostic.message && asAlone(member, diagnostic.message);
  if (file === member.main.name)
    return { ...diagnostic, message, file: mainFile, line: Math.max(line - member.addedLines, 0) };
  if (file === undefined || owns(member, diagnostic)) return { ...diagnostic, message };
  return { ...diagnostic, message: `${file}: ${message ?? ''}`, file: undefined, line: 0 };
}
