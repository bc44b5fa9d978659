import { existsSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import type { Program } from '../../corpus/case.ts';
import { projectFaults } from '../../corpus/checkProject.ts';
import { InputError } from '../../corpus/inputError.ts';
import { withMarkersEscaped } from '../../corpus/markers.ts';
import { readExactText } from '../../corpus/textFile.ts';

/** The program of these files, in order of compilation. It is to be run, and nothing else is expected of it. */
export function readProgram(paths: readonly string[], flags: readonly string[] = []): Program {
  const hint = 'give the F# files of one program, in order of compilation';
  const missing = paths.filter((path) => !existsSync(path) || statSync(path).isDirectory());
  if (missing.length > 0) {
    throw new InputError(
      missing.map((file) => ({ file, cause: existsSync(file) ? 'this is a folder' : 'there is no such file', hint })),
    );
  }
  const texts = paths.map((path) => withMarkersEscaped(readExactText(path, 4).replace(/(?<!\n)$/, '\n')));
  const files = paths.slice(0, -1).map((path, at) => [basename(path), texts[at] as string] as const);
  const program = { files: Object.fromEntries(files), source: texts.at(-1) ?? '', flags, exit: 0 };
  const problems = [
    ...paths.flatMap((file, at) => (texts[at]?.trim() ? [] : { file, cause: 'the file is empty', hint })),
    ...paths.flatMap((file) =>
      /\.(ya?ml|fsproj)$/i.test(file) ? { file, cause: 'this is not an F# file', hint } : [],
    ),
    ...files.flatMap(([name], at) =>
      files.findIndex(([other]) => other === name) < at
        ? { cause: `two files are named "${name}"`, hint: 'rename one of them' }
        : [],
    ),
    ...[...projectFaults(program)].map(([, cause, hint]) => ({
      cause: cause.replace('"source"', 'the last, which takes that name'),
      hint,
    })),
  ];
  if (problems.length > 0) throw new InputError(problems);
  return program;
}
