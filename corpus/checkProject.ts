import type { Program } from './case.ts';
import { flagExamples, isFlag } from './flags.ts';
import { mainFile } from './project.ts';
import { suggest } from './suggest.ts';
import type { Path } from './yamlFile.ts';

type Fault = readonly [at: Path, cause: string, hint: string];

/** What a schema cannot tell of a program's files, flags and ending. */
export function* projectFaults(program: Program): Generator<Fault> {
  // Windows and macOS take two names that differ in letter case for one.
  const taken = new Map([[mainFile.toLowerCase(), '"source"']]);
  for (const part of ['library', 'files'] as const) {
    for (const name of Object.keys(program[part] ?? {})) {
      const at = [part, name];
      const other = taken.get(name.toLowerCase());
      if (/[/\\:]/.test(name)) {
        yield [at, `the file name "${name}" has a folder`, 'write a plain name, such as Shapes.fs'];
      } else if (!/^[\p{L}\p{N}_][\p{L}\p{N}_. -]{0,99}\.fsi?$/u.test(name)) {
        yield [at, `"${name}" is not a name for an F# file`, 'use letters, digits, _ and -, and end it in .fs or .fsi'];
      } else if (other) yield [at, `two files are named "${name}": this one and ${other}`, 'rename one of them'];
      taken.set(name.toLowerCase(), `one in "${part}"`);
    }
  }
  for (const [index, flag] of (program.flags ?? []).entries()) {
    if (!isFlag(flag)) yield [['flags', index], `unknown flag "${flag}"`, flagHint(flag)];
  }
  const under = Object.entries(program.under ?? {}).map(([id, outcome]) => [['under', id], outcome] as const);
  for (const [at, { exit, throws }] of [[[], program] as const, ...under]) {
    if (exit !== undefined && throws !== undefined) {
      yield [
        [...at, 'exit'],
        'a program ends either with an exit code or by an exception',
        'remove "exit" or "throws"',
      ];
    }
  }
}

function flagHint(flag: string): string {
  if (flag.startsWith('--langversion')) return 'the claim gives the language: write a range under "language"';
  return suggest(flag, flagExamples);
}
