import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { format } from 'node:util';
import { createContext, Script } from 'node:vm';
import { transform } from 'sucrase';
import type { Observation } from '../../candidate/adapter.ts';
import { limits } from '../../candidate/protocol.ts';
import { standaloneFolder } from './compiler.ts';

type Outcome = Omit<Observation, 'diagnostics'>;
type Factory = (exports: object, require: (specifier: string) => object) => void;

/** The text of a module of Fable's run-time library, such as `Util.js`. */
export function readLibrary(name: string): string {
  return readFileSync(join(standaloneFolder, 'dist', 'fable-library-js', name), 'utf8');
}

/**
 * Makes a function that runs compiled programs. Each gets a global object and a library of its own, so that none sees
 * another's state. `import()` could give neither, and never frees a module.
 */
export function createRuntime(read: typeof readLibrary = readLibrary): (javascript: string) => Promise<Outcome> {
  const library = new Map<string, Script>();
  return async (javascript) => {
    const world = createWorld();
    const modules = new Map<string, object>();
    const load = (path: string, script: Script): object => {
      const exports = {};
      modules.set(path, exports);
      (script.runInContext(world.context) as Factory)(exports, (specifier) => {
        const name = posix.join(posix.dirname(path), specifier);
        if (!library.has(name)) library.set(name, scriptOf(name, read(posix.relative('library', name))));
        return modules.get(name) ?? load(name, library.get(name) as Script);
      });
      return exports;
    };
    return world.run(() => load('Program.js', scriptOf('Program.js', javascript)));
  };
}

function scriptOf(filename: string, module: string): Script {
  const { code } = transform(module, { transforms: ['imports'], disableESTransforms: true });
  return new Script(`(function (exports, require) {${code}\n})`, { filename });
}

/** A fresh global object, whose console is captured and whose timers are waited for. */
function createWorld(): { context: object; run(main: () => void): Promise<Outcome> } {
  let stdout = '';
  let thrown: { error: unknown } | undefined;
  const timers = new Set<NodeJS.Timeout>();
  const attempt = (action: () => void): void => {
    try {
      action();
    } catch (error) {
      thrown ??= { error };
    }
  };
  const log = (...values: unknown[]): void => {
    if (stdout.length > limits.outputCharacters) throw new Error('too much output');
    stdout += `${format(...values)}\n`;
  };
  const context = createContext({
    console: { log, error: console.error, warn: console.error },
    TextEncoder,
    TextDecoder,
    URL,
    setTimeout(action: () => void, delay?: number) {
      const timer = setTimeout(() => timers.delete(timer) && attempt(action), delay);
      timers.add(timer);
      return timer;
    },
    clearTimeout: (timer: NodeJS.Timeout) => timers.delete(timer) && clearTimeout(timer),
  });
  async function run(main: () => void): Promise<Outcome> {
    attempt(main);
    do await new Promise((resolve) => (timers.size > 0 ? setTimeout(resolve, 1) : setImmediate(resolve)));
    while (timers.size > 0 && !thrown);
    for (const timer of timers) clearTimeout(timer);
    if (stdout.length > limits.outputCharacters) {
      throw new Error(`the program printed more than the limit of ${limits.outputCharacters} characters`);
    }
    return thrown ? { stdout, exception: exceptionOf(thrown.error) } : { stdout };
  }
  return { context, run };
}

function exceptionOf(error: unknown): Outcome['exception'] {
  const { constructor: type, message } = Object(error) as Error;
  // JavaScript can catch this, but no F# program means it by an exception.
  if (message === 'Maximum call stack size exceeded') throw new Error('the program overflowed its stack');
  return { type: type?.name || 'Object', message: typeof message === 'string' ? message : undefined };
}
