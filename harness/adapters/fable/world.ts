import { Console } from 'node:console';
import { createContext, runInNewContext, Script } from 'node:vm';
import type { Observation } from '../../candidate/adapter.ts';
import { limits } from '../../candidate/protocol.ts';

export type Outcome = Omit<Observation, 'diagnostics'>;

type Timer = NodeJS.Timeout | NodeJS.Immediate;
type Action = (...values: unknown[]) => void;

/** What Node adds to the language's global object. Each is fetched when it is read, since Node loads many only then. */
const nodeGlobals: PropertyDescriptorMap = {};
const languageGlobals: string[] = runInNewContext('Object.getOwnPropertyNames(globalThis)');
for (const name of Object.getOwnPropertyNames(globalThis).filter((each) => !languageGlobals.includes(each))) {
  nodeGlobals[name] = {
    configurable: true,
    get: () => Reflect.get(globalThis, name),
    set(value: unknown) {
      Object.defineProperty(this, name, { value, configurable: true, writable: true });
    },
  };
}

const ownGlobal = new Script('globalThis');

/** Runs `main` with a fresh global object, and ends as a process of Node would: when nothing is left to wait for. */
export async function runInWorld(main: (context: object) => void): Promise<Outcome> {
  let stdout = '';
  let ending: { readonly error: unknown } | { readonly exitCode: number } | undefined;
  const timers = new Map<Timer, () => void>();

  const write = (text: string | Uint8Array): boolean => {
    if (stdout.length > limits.outputCharacters) throw new Error('too much output');
    if (!ending) stdout += typeof text === 'string' ? text : Buffer.from(text).toString();
    return true;
  };
  const output = { write } as NodeJS.WriteStream;
  const ownProcess = {
    argv: [process.execPath, 'Program.js'],
    env: { ...process.env },
    stdout: output,
    exitCode: undefined as number | undefined,
    exit(code?: number): never {
      ending ??= { exitCode: code ?? ownProcess.exitCode ?? 0 };
      throw new Error('the program has ended');
    },
  };
  const timed =
    <T extends Timer>(start: (action: Action, ...rest: never[]) => T, cancel: (timer: T) => void, once: boolean) =>
    (action: Action, ...rest: never[]): T => {
      const timer: T = start(
        (...values) => {
          if (once) timers.delete(timer);
          if (!ending) action(...values);
        },
        ...rest,
      );
      timers.set(timer, () => cancel(timer));
      return timer;
    };
  const clear = (timer: Timer): void => {
    timers.get(timer)?.();
    timers.delete(timer);
  };
  const context = Object.assign(Object.defineProperties({}, nodeGlobals), {
    console: new Console({ stdout: output, stderr: process.stderr, ignoreErrors: false, colorMode: false }),
    process: Object.setPrototypeOf(ownProcess, process),
    setTimeout: timed<NodeJS.Timeout>(setTimeout, clearTimeout, true),
    setInterval: timed<NodeJS.Timeout>(setInterval, clearInterval, false),
    setImmediate: timed<NodeJS.Immediate>(setImmediate, clearImmediate, true),
    clearTimeout: clear,
    clearInterval: clear,
    clearImmediate: clear,
  });
  Object.assign(createContext(context), { global: ownGlobal.runInContext(context) });

  const fail = (error: unknown): void => {
    ending ??= { error };
  };
  const isWaiting = (): boolean => !ending && [...timers.keys()].some((timer) => timer.hasRef());
  process.on('uncaughtException', fail).on('unhandledRejection', fail);
  // As in a module, what is thrown rejects a promise, so the promises that are already settled still have their turn.
  void Promise.resolve(context).then(main);
  do await new Promise((resolve) => (isWaiting() ? setTimeout(resolve, 1) : setImmediate(resolve)));
  while (isWaiting());
  process.off('uncaughtException', fail).off('unhandledRejection', fail);
  for (const cancel of timers.values()) cancel();

  if (stdout.length > limits.outputCharacters) {
    throw new Error(`the program printed more than the limit of ${limits.outputCharacters} characters`);
  }
  ending ??= { exitCode: ownProcess.exitCode ?? 0 };
  return 'error' in ending ? { stdout, exception: exceptionOf(ending.error) } : { stdout, ...ending };
}

function exceptionOf(error: unknown): Outcome['exception'] {
  const { constructor: type, message } = Object(error) as Error;
  // JavaScript can catch this, but no F# program means it by an exception.
  if (message === 'Maximum call stack size exceeded') throw new Error('the program overflowed its stack');
  return { type: type?.name || 'Object', message: typeof message === 'string' ? message : undefined };
}
