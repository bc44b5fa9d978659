import type { Observation } from '../../candidate/adapter.ts';
import { limits } from '../../candidate/protocol.ts';
import { account } from './account.ts';
import { type Finished, plain } from './runCommand.ts';

export type Ending = Omit<Observation, 'diagnostics'> | { readonly crashed: string };

const forms = [
  // .NET. Top-level code may run in a static constructor of the compiler's making, which wraps what it throws.
  /^Unhandled exception\. (?:System\.TypeInitializationException: .*\$.*\n ---> )*(?<type>[^\s:]+)(?:: (?<message>.*))?/m,
  // Node points at the line that threw, and then shows an Error, or any other object with its fields.
  /^[ \t]*\^+\n+(?:<ref \*\d+> )?(?<type>[\w$]*)(?:(?: \[.*?\])?: (?<message>.*)| [^\n]*\{\s+message: '(?<field>.*?)',?\s)?.*(?=[\s\S]*^Node\.js v)/m,
  // Python
  /^Traceback \(most recent call last\):\n(?: .*\n)+(?![\s\S]*^Traceback \()(?<type>[\w.]+)(?:: (?<message>.*))?/m,
];

/** The runtime failed, or the program was never loaded. No F# program means that by an exception. */
const breakdown =
  /^Stack overflow\.|^RangeError: Maximum call stack|^RecursionError:|^ModuleNotFoundError:|code: '(ERR_)?MODULE_NOT_FOUND'|^Out of memory\./m;

/** What a run of a program comes to. */
export function readEnding(finished: Finished, pattern: string | undefined): Ending {
  const { stdout, code, passed } = finished;
  if (stdout.length > limits.outputCharacters) {
    return { crashed: `the program printed more than the limit of ${limits.outputCharacters} characters` };
  }
  if (code === 0) return { stdout, exitCode: 0 };
  const stderr = plain(finished.stderr);
  const [sign] = breakdown.exec(stderr) ?? [];
  if (passed || sign)
    return { crashed: `the program ${sign ? `broke down (${sign}) and ` : ''}${account(finished, 'program')}` };
  const tried = pattern === undefined ? forms : [new RegExp(pattern, 'm')];
  const groups = tried.map((form) => form.exec(stderr.slice(-100_000))?.groups).find(Boolean);
  // .NET ends a program that threw with a signal.
  if (groups) {
    return {
      stdout,
      exception: { type: groups.type?.slice(0, 1000) || 'Object', message: groups.message ?? groups.field },
    };
  }
  return code === undefined ? { crashed: `the program ${account(finished, 'program')}` } : { stdout, exitCode: code };
}
