import { readFileSync } from 'node:fs';
import { compileFunction } from 'node:vm';
import type { FableManager, FSharpDiagnostic, LogEntry } from './standalone.ts';

/** Everything that the compiler has said, whether or not it handed it over. The caller empties the lists. */
export interface Said {
  readonly diagnostics: FSharpDiagnostic[];
  readonly logs: LogEntry[];
}

/**
 * Loads the standalone build, which is Fable and the F# checker compiled by Fable itself. It is changed where it would
 * answer otherwise than the same sources do on .NET. Minifying keeps the names of fields, so those mark the places.
 * `probeChecker` tests that the patches took effect.
 */
export function loadBundle(filename: string): { readonly fable: FableManager; readonly said: Said } {
  let text = withExactFailurePattern(readFileSync(filename, 'utf8'));
  const listen = (list: keyof Said, assignment: RegExp): void => {
    const at = text.search(assignment);
    if (at < 0) throw new Error(`${filename} is not a build of Fable that we know: its ${list} cannot be read`);
    text = `${text.slice(0, at)}fsconformSaid.${list}.push(this),${text.slice(at)}`;
  };
  // It hands over its log before it writes JavaScript, which has errors of its own.
  listen('logs', /this\.Tag ?= ?[\w$]+[,;]\s*this\.Severity ?=/);
  // It drops a diagnostic that has no place, and an internal error often has none.
  listen('diagnostics', /this\.errorNum ?=/);
  text = text.replace('"--define:FABLE_STANDALONE"', '"--warn:3"');

  const exports = {} as { init(): FableManager };
  const said: Said = { diagnostics: [], logs: [] };
  // The bundle is a script in a package of modules, so it can be neither imported nor required.
  compileFunction(text, ['exports', 'module', 'fsconformSaid'], { filename })(exports, {}, said);
  return { fable: exports.init(), said };
}

/**
 * On .NET the pattern `Failure` takes System.Exception alone, and in Fable's library any exception. So the checker takes
 * most of its diagnostics for FS0192, an internal error, and can neither turn them on nor off. The pattern is the last
 * test in the function that numbers a diagnostic.
 */
function withExactFailurePattern(text: string): string {
  const numbers = text.indexOf('{case 0:return 1;case 1:return 2;case 2:return 3217;');
  const lastTest = /([\w$]+)\([\w$]+\)!=null\?[\w$=:,]+\)$/;
  const name = lastTest.exec(text.slice(numbers - 100, numbers))?.[1];
  if (numbers < 0 || name === undefined) return text;
  const definition = new RegExp(`function ${name.replaceAll('$', '\\$')}\\(([\\w$]+)\\)\\{return \\1\\.message\\}`);
  const isBaseClass = 'Object.getPrototypeOf(Object.getPrototypeOf(e))===Object.prototype&&!(e instanceof Error)';
  return text.replace(definition, () => `function ${name}(e){if(${isBaseClass})return e.message}`);
}
