import type { SourceFile } from '../../../corpus/project.ts';
import { withoutPlainEntryPoint } from './entryPoint.ts';
import { type Program, sharedName } from './member.ts';

/** What only the last file of a project may hold, reaches all its files, or could tell a program's name and lines. */
const needsOwnProject = [
  /EntryPoint|\bassembly\s*:|\.Assembly\b|Get\w*Assembly/,
  /__(LINE|SOURCE_\w+)__|Caller(Line|File|Member)|MatchFailureException\s*\(|\bProgram\b|Program[.+]/,
  /^\s*#\s*(!|\d|line|light|indent)|\ufeff/m,
  sharedName,
];

/** A line that begins a file's own module or namespace, with the first word of its name. */
const header =
  /^[ \t]*(?:\[<.*>\][ \t]*)*(?:namespace|module(?![^\n/(]*=))\b(?:\s+(?:rec|private|internal|public)\b)*\s*(\w*)/gm;

/** The names of these are in scope with no word of them in a program. */
const openAnyway = /^(|global|Microsoft|FSharp|System|Fable)$/;

interface Guest {
  readonly program: Program;
  /** The top-level names and the files that it adds to a project. Undefined if it cannot share one. */
  readonly brings?: readonly string[];
  /** Every word in it, and its files. */
  readonly knows: ReadonlySet<string>;
}

/** Puts programs together where none can tell that the others are there. */
export function share(programs: readonly Program[]): Program[][] {
  const groups: Guest[][] = [];
  for (const guest of programs.map(guestOf)) {
    const group = groups.find((each) => each.every((other) => getOn(guest, other)));
    if (group) group.push(guest);
    else groups.push([guest]);
  }
  return groups.map((group) => group.map(({ program }) => program));
}

function getOn(a: Guest, b: Guest): boolean {
  const isUnknown = ({ brings }: Guest, { knows }: Guest): boolean =>
    brings?.every((name) => !knows.has(name)) ?? false;
  return a.program.flags.join(' ') === b.program.flags.join(' ') && isUnknown(a, b) && isUnknown(b, a);
}

function guestOf(program: Program): Guest {
  const files = [...program.library, ...program.files];
  const text = [withoutPlainEntryPoint(program.source), ...files.map(({ source }) => source)].join('\n');
  // A signature and its implementation are one name, and some file systems ignore case.
  const fileNames = files.map(({ name }) => name.toLowerCase().replace(/\.fsi$/, '.fs'));
  const knows = new Set([...(text.match(/\w+/g) ?? []), ...fileNames]);
  const canShare =
    !needsOwnProject.some((pattern) => pattern.test(text)) &&
    !fileNames.some((name) => /^pr\d+\./.test(name)) &&
    rootsOf(program.source).length === 0 &&
    files.every(staysOutOfScope);
  return {
    program,
    knows,
    ...(canShare && { brings: [...files.flatMap(({ source }) => rootsOf(source)), ...fileNames] }),
  };
}

function rootsOf(source: string): string[] {
  return [...source.matchAll(header)].map(([, root = '']) => root);
}

function staysOutOfScope({ source }: SourceFile): boolean {
  const roots = rootsOf(source);
  return roots.length > 0 && !roots.some((root) => openAnyway.test(root)) && !/AutoOpen|Extension/.test(source);
}
