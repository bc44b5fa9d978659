import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, resolve } from 'node:path';
import type { Launch } from './launch.ts';

const windows = process.platform === 'win32';

export function isPath(command: string): boolean {
  return (windows ? /[/\\]/ : /\//).test(command);
}

/** The file that the system would start for a command. Failing that, one that it would find and refuse. */
export function findCommand({ command, env, cwd = '.' }: Launch): string | undefined {
  const searched = [...(windows ? ['.'] : []), ...(env?.PATH ?? process.env.PATH ?? '').split(delimiter)];
  const endings = windows ? [...(process.env.PATHEXT ?? '.COM;.EXE;.BAT;.CMD').split(';'), ''] : [''];
  const files = (isPath(command) ? ['.'] : searched)
    .flatMap((folder) => endings.map((ending) => resolve(cwd, folder, command + ending)))
    .filter((file) => holds(() => statSync(file).isFile()));
  return files.find(isExecutable) ?? files[0];
}

export function isExecutable(file: string): boolean {
  return holds(() => accessSync(file, constants.X_OK) === undefined);
}

function holds(test: () => boolean): boolean {
  try {
    return test();
  } catch {
    return false;
  }
}
