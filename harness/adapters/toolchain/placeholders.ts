import type { Launch } from '../../candidate/launch.ts';
import type { Toolchain } from './schema.ts';

/** These stand for any number of arguments, and so only for a whole one. */
export const listPlaceholders = ['sources', 'flags'] as const;
export const textPlaceholders = ['project', 'out', 'name', 'lowername', 'language'] as const;

export type Values = Record<(typeof textPlaceholders)[number], string> &
  Record<(typeof listPlaceholders)[number], readonly string[]>;

/** `{{word}}` is the text `{word}`. */
const placeholder = /\{(\{[\w-]+\})\}|\{([\w-]+)\}/g;

export function placeholdersIn(text: string): string[] {
  return [...text.matchAll(placeholder)].flatMap(([, , name]) => name ?? []);
}

export function mentions(commands: readonly (readonly string[])[], ...names: (keyof Values)[]): boolean {
  const mentioned = commands.flat().flatMap(placeholdersIn);
  return names.some((name) => mentioned.includes(name));
}

export function fill(text: string, values: Partial<Values>): string {
  return text.replace(placeholder, (_, literal?: string, name?: keyof Values) =>
    name === undefined ? String(literal) : String(values[name] ?? ''),
  );
}

export function launchOf({ folder, env = {} }: Toolchain, words: readonly string[], values: Partial<Values>): Launch {
  const [command = '', ...args] = words.flatMap((word) => {
    const list = listPlaceholders.find((name) => word === `{${name}}`);
    return list ? (values[list] ?? []) : fill(word, values);
  });
  const variables = Object.entries(env).map(([name, value]) => [name, fill(value, values)]);
  return { command, args, cwd: folder, env: Object.fromEntries(variables) };
}
