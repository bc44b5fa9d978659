import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, resolve } from 'node:path';
import type { Launch } from './launch.ts';

const windows = process.platform === 'win32';

export function isPath(command: string): boolean {
  return (windows ? /[/\\]/ : /\//).test(command);
}

/** The variables that a command gets. Windows ignores the case of their names, so there `Path` replaces `PATH`. */
export function environmentOf({ env }: Launch, ignoresCase = windows): NodeJS.ProcessEnv {
  const variables = [...Object.entries(process.env), ...Object.entries(env ?? {})];
  const byName = new Map(variables.map((each) => [ignoresCase ? each[0].toUpperCase() : each[0], each]));
  return Object.fromEntries(byName.values());
}

/** The file that the system would start for a command. Failing that, one that it would find and refuse. */
export function findCommand(launch: Launch, onWindows = windows): string | undefined {
  const { command, cwd = '.' } = launch;
  const variables = Object.entries(environmentOf(launch, onWindows));
  const variable = (wanted: string): string | undefined =>
    variables.find(([name]) => (onWindows ? name.toUpperCase() : name) === wanted)?.[1];
  const searched = [...(onWindows ? ['.'] : []), ...(variable('PATH') ?? '').split(delimiter)];
  const endings = onWindows ? [...(variable('PATHEXT') ?? '.COM;.EXE;.BAT;.CMD').split(';'), ''] : [''];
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
