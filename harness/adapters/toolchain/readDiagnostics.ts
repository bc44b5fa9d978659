import type { Diagnostic } from '../../candidate/adapter.ts';
import { numberByText } from '../fable/numberByText.ts';

type Groups = Readonly<Record<string, string | undefined>>;

// A path holds no colon but that of a drive, so no form can match within a message.
const path = String.raw`[^\s:](?:[^:]|:(?=[\\/]))*?`;
const file = `(?<file>${path})`;
const place = String.raw`${file} ?\((?<line>\d+)(?:,(?<column>\d+))?[\d,-]*\)`;
const severity = '(?<severity>error|warning|info)';
const subcategory = String.raw`\s*(?:(?<subcategory>[^:]*?) )?`;
const message = String.raw`\s*: ?(?<message>.*?)(?: \[[^\]]*proj\b[^\]]*\])?`;
const code = String.raw` +(?<code>[^\s:]+)`;

const form = (text: string, flags?: string): RegExp => new RegExp(String.raw`^\s*(?:\d+>)?${text}\s*$`, flags);

/** The first that fits a line counts. */
const forms = [
  // dotnet fable: ./Program.fs(3,5): (3,9) warning FSHARP: text (code 25)
  form(String.raw`${place}: \(\d+,\d+\) ${severity} (?<code>\w+): ?(?<message>.*)`),
  // The same with no place, which it gives as (1,1) and no end.
  form(String.raw`${file}\(1,1\): ${severity} (?<code>FABLE\d*|FSHARP|EXCEPTION): ?(?<message>.*)`),
  // Fable from npm: /a/Program.fs (3,4): Warning FS0025: text. Older versions give no code.
  form(
    String.raw`${file}(?<npm> )\((?<line>\d+),(?<column>\d+)\): (?<severity>Error|Warning|Info)(?: (?<code>\w*))?: ?(?<message>.*)`,
  ),
  // MSBuild and fsc: /a/Program.fs(3,5): typecheck warning FS0025: text [/a/Program.fsproj]
  form(String.raw`${place}\s*:${subcategory}${severity}(?:${code})?${message}`, 'i'),
  // GCC and Clang, which MSBuild also reads: /a/Program.fs:3:5: warning: text
  form(String.raw`${file}:(?<line>\d+):(?<column>\d+):${subcategory}${severity}(?:${code})?${message}`, 'i'),
  // A tool, with no place: FSC : error FS2014: text. With neither a tool nor a number, the line may be any exception's.
  form(String.raw`(?:${path}:${subcategory})?${severity} +(?<code>[a-z][a-z-]*\d+)${message}`, 'i'),
  form(`${path}:${subcategory}${severity}(?:${code})?${message}`, 'i'),
];

/** The diagnostics in a build's output. A `file` has no folder. */
export function readDiagnostics(output: string, pattern: string | undefined): Diagnostic[] {
  const read = (text: string): Diagnostic[] =>
    (pattern === undefined ? inKnownForms(text) : byPattern(text, pattern)).map(diagnosticOf);
  // MSBuild repeats them in a summary. Before it, what is there twice was said twice by the compiler.
  const summary = output.search(/^Build (succeeded|FAILED)\.$/m);
  const before = summary < 0 ? [] : read(output.slice(0, summary));
  const said = new Set(before.map((each) => JSON.stringify(each)));
  const rest = read(output.slice(Math.max(summary, 0))).map((each) => [JSON.stringify(each), each] as const);
  return [...before, ...new Map(rest.filter(([key]) => !said.has(key))).values()];
}

function byPattern(output: string, pattern: string): Groups[] {
  return [...output.matchAll(new RegExp(pattern, 'gm'))].map(({ groups = {} }) => groups);
}

function inKnownForms(output: string): Groups[] {
  const lines = output.split('\n');
  return lines.flatMap((line, index) => {
    // Most lines are none, and a long one is slow to match.
    if (!/\b(error|warning|info)\b/i.test(line.slice(0, 1000))) return [];
    const groups = forms.map((each) => each.exec(line.slice(0, 4000))?.groups).find(Boolean);
    return groups ? [fromFable(groups, lines.slice(index, index + 100))] : [];
  });
}

/** Fable gives the number of the F# compiler in ways of its own. `lines` begin with the diagnostic's. */
function fromFable(groups: Groups, lines: readonly string[]): Groups {
  const { code, npm, message = '' } = groups;
  if (code === 'FSHARP') {
    const number = lines.map((line) => /\(code (\d+)\)\s*$/.exec(line)?.[1]).find(Boolean);
    return {
      ...groups,
      code: codeOf(number),
      message: message.replace(/ ?\(code \d+\)$/, ''),
    };
  }
  if (code === 'EXCEPTION') return { ...groups, line: undefined };
  if (!npm) return groups;
  // The build on npm gives FS0192 for most numbers, and puts "internal error: " before texts that have their number.
  const text = message.replace(/^internal error: */, '');
  const column = String(Number(groups.column) + 1);
  if (text !== '' && text !== message && /^(FS0(073|19[23]))?$/.test(code ?? '')) return { ...groups, column };
  const isLost = !code || code === 'FS0192';
  const found = text.startsWith('FABLE: ') ? 'FABLE' : isLost ? codeOf(numberByText(text)) : code;
  return { ...groups, code: found, message: text || undefined, column };
}

function codeOf(number: string | number | undefined): string | undefined {
  return number === undefined ? undefined : `FS${String(number).padStart(4, '0')}`;
}

function diagnosticOf({ severity = '', subcategory = '', code, file, line, column, message }: Groups): Diagnostic {
  // An internal error must not pass for the error that a marker expects.
  const said = /\binternal\b/i.test(subcategory) ? `internal error: ${message}` : message;
  const counted = (text: string | undefined): number | undefined =>
    /^\d{1,9}$/.test(text ?? '') ? Number(text) : undefined;
  return {
    severity: /^(e|fatal)/i.test(severity) ? 'error' : /^w/i.test(severity) ? 'warning' : 'info',
    code: code?.slice(0, 200) || undefined,
    file: file?.replace(/^.*[/\\]/, '').trim() || undefined,
    line: counted(line) ?? 0,
    column: counted(column),
    // With --flaterrors this character stands for a line's end.
    message: said?.replaceAll('\x1d', '\n').trim(),
  };
}
