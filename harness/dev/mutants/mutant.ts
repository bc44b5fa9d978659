import type { Diagnostic } from '../../candidate/adapter.ts';

interface SourceFile {
  readonly name: string;
  readonly isSigned: boolean;
}

/** One small fault, planted in the embedded compiler. It knows nothing of any case or generator. */
export type Mutant = { readonly name: string } & (
  | { readonly kind: 'library'; readonly module: string; readonly patch: string }
  | { readonly kind: 'input'; readonly change: (source: string) => string }
  | {
      readonly kind: 'diagnostics';
      /** It is given one file at a time. */
      readonly change: (diagnostics: readonly Diagnostic[], lines: readonly string[], file: SourceFile) => Diagnostic[];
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

/** A line, after the lines above it that it is indented under. */
function around(lines: readonly string[], index: number): string {
  const indent = (line = ''): number => line.search(/\S/);
  const found = [lines[index] ?? ''];
  for (const line of lines.slice(0, index).reverse()) {
    if (indent(line) >= 0 && indent(line) < indent(found[0])) found.unshift(line);
  }
  return found.join('\n');
}

/** The same, in the lines that stand in some setting. */
export function misreadIn(name: string, setting: RegExp, pattern: RegExp, reading: string): Mutant {
  const change = (source: string): string =>
    source
      .split('\n')
      .map((line, at, lines) =>
        line.search(pattern) >= 0 && setting.test(around(lines, at)) ? line.replace(pattern, reading) : line,
      )
      .join('\n');
  return { name, kind: 'input', change };
}

interface Place {
  readonly file: SourceFile;
  readonly around: string;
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
    change: (diagnostics, lines, file) =>
      diagnostics.filter(({ code, severity, line, message = '' }) => {
        const rules = [lines[line - 1], ...run(lines.slice(line))].join('\n');
        const rulesAbove = run(lines.slice(0, line - 1).reverse()).length;
        return !(
          [code, severity].includes(lost) &&
          isThere({ file, around: around(lines, line - 1), line: lines[line - 1] ?? '', message, rules, rulesAbove })
        );
      }),
  };
}
