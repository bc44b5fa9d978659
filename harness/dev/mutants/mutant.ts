import type { Diagnostic } from '../../candidate/adapter.ts';

/** One small fault, planted in the embedded compiler. It knows nothing of any case or generator. */
export type Mutant = { readonly name: string } & (
  | { readonly kind: 'library'; readonly module: string; readonly patch: string }
  | { readonly kind: 'input'; readonly change: (source: string) => string }
  | {
      readonly kind: 'diagnostics';
      readonly change: (diagnostics: readonly Diagnostic[], lines: readonly string[]) => Diagnostic[];
    }
);

/** Replaces a function of the run-time library by JavaScript, in which `old` is the function as it was. */
export function library(name: string, module: string, target: string, replacement: string): Mutant {
  return { name, kind: 'library', module, patch: `${target} = ((old) => ${replacement})(${target});` };
}

/** Makes the compiler read something other than what was written. Lines keep their numbers. */
export function misread(name: string, pattern: RegExp, reading: string | ((...match: string[]) => string)): Mutant {
  return { name, kind: 'input', change: (source) => source.replace(pattern, reading as string) };
}

/** The same, within the pattern and guard of each rule. */
export function misreadRules(name: string, pattern: RegExp, reading: string): Mutant {
  return misread(name, /^( *\| )(.*?)(?= ->)/gm, (_, bar, rule = '') => `${bar}${rule.replace(pattern, reading)}`);
}

interface Place {
  readonly line: string;
  readonly message: string;
  /** The line with the rules that follow it, and how many rules stand before it. */
  readonly rules: string;
  readonly rulesAbove: number;
}

/** Loses the diagnostics of one code, or all errors, in some places. */
export function lose(name: string, lost: string, isThere: (place: Place) => boolean): Mutant {
  const run = (lines: readonly string[]): string[] =>
    lines.slice(
      0,
      [...lines, ''].findIndex((line) => !/^ *\|/.test(line)),
    );
  return {
    name,
    kind: 'diagnostics',
    change: (diagnostics, lines) =>
      diagnostics.filter(({ code, severity, line, message = '' }) => {
        const rules = [lines[line - 1], ...run(lines.slice(line))].join('\n');
        const rulesAbove = run(lines.slice(0, line - 1).reverse()).length;
        return !(
          [code, severity].includes(lost) && isThere({ line: lines[line - 1] ?? '', message, rules, rulesAbove })
        );
      }),
  };
}
