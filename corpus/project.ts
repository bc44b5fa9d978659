import type { Program } from './case.ts';
import { parseMarkers } from './markers.ts';

/** The file that a program's `source` is. It is compiled last. */
export const mainFile = 'Program.fs';

export interface SourceFile {
  /** A plain name, with no folder, that ends in `.fs` or `.fsi`. */
  readonly name: string;
  readonly source: string;
}

/** What is compiled with a program's `source`. Each part is empty unless the candidate has the capability of its name. */
export interface Project {
  /** Built first, in this order, to an assembly named `Library`. */
  readonly library: readonly SourceFile[];
  /** Compiled before `source`, in this order. */
  readonly files: readonly SourceFile[];
  /** Options of the compiler, for the library and the program alike. */
  readonly flags: readonly string[];
}

/** A program as a candidate sees it and a report shows it: with no markers, and no empty parts. */
export interface PlainProgram {
  source: string;
  library?: SourceFile[];
  files?: SourceFile[];
  flags?: string[];
}

export function plainProgram({ source, library = {}, files = {}, flags = [] }: Program): PlainProgram {
  const plain = (texts: Readonly<Record<string, string>>): SourceFile[] =>
    Object.entries(texts).map(([name, text]) => ({ name, source: parseMarkers(text).source }));
  const parts = Object.entries({ library: plain(library), files: plain(files), flags: [...flags] });
  return { source: parseMarkers(source).source, ...Object.fromEntries(parts.filter(([, part]) => part.length > 0)) };
}

/** Every file in order of compilation. The only file of a program has no name. */
export function filesOf({ source, library = [], files = [] }: PlainProgram): { name?: string; source: string }[] {
  const earlier = [...library, ...files];
  return earlier.length > 0 ? [...earlier, { name: mainFile, source }] : [{ source }];
}
