import { join } from 'node:path';
import { packageRoot } from '../../corpus/packageRoot.ts';
import type { Launch } from '../candidate/launch.ts';

const built = (...path: string[]): string => join(packageRoot, 'dist', 'harness', ...path);

/** The module of one of our own adapters. */
export const builtIn = (name: string): string => built('adapters', name, 'adapter.js');

interface Hosting {
  readonly nodeFlags?: readonly string[];
  /** Data for the module, which reads it with `hostedSettings`. */
  readonly settings?: object;
}

/** A process of Node that speaks the protocol for an adapter module. */
export function hosted(module: string, { nodeFlags = [], settings }: Hosting = {}): Launch {
  const args = [...nodeFlags, built('candidate', 'host.js'), module, ...(settings ? [JSON.stringify(settings)] : [])];
  return { command: process.execPath, args };
}

export function hostedSettings<T>(): T | undefined {
  const json = process.argv[3];
  return json === undefined ? undefined : JSON.parse(json);
}
