import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { embedded, type FableBuild, libraryOf } from './build.ts';
import { createLoader, type JavaScript } from './modules.ts';
import { type Outcome, runInWorld } from './world.ts';

/** The text of a module of Fable's run-time library, such as `Util.js`. */
export function readLibrary(name: string, build: FableBuild = embedded): string {
  return readFileSync(join(libraryOf(build.standalone), name), 'utf8');
}

/**
 * Makes a function that runs compiled programs, one at a time. Each gets a global object and a library of its own, so
 * that none sees another's state.
 */
export function createRuntime(
  read: (name: string) => string = readLibrary,
): (javascript: JavaScript) => Promise<Outcome> {
  const load = createLoader(read);
  return (javascript) => runInWorld((context) => load(javascript, context));
}
