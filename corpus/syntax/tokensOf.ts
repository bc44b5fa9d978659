export interface Token {
  /**
   * As written, but that any string or character is `""`, and the `&` that takes an address is `~&`. An interpolated
   * string is `$"`, then `$%` for each format and each hole's tokens in parentheses.
   */
  readonly text: string;
  /** Where its line starts, and how far that is indented. */
  readonly line: { readonly start: number; readonly indent: number };
}

const identifier = String.raw`[\p{L}_][\p{L}\p{N}\p{M}_']*`;
const character = String.raw`'(?:[^'\\\n]|\\(?:\d{3}|[xuU][\da-fA-F]+|.))'B?`;
const string = String.raw`"""[^]*?(?:"""|$)|@"[^"]*(?:""[^"]*)*"?B?|"[^"\\]*(?:\\[^][^"\\]*)*"?B?`;

const inCode = new RegExp(
  [
    String.raw`(?<space>\s+|//.*)`,
    String.raw`(?<comment>\(\*(?!\)))`,
    String.raw`(?<interpolated>\$(?<!\$\$)\$*"""|\$@?"|@\$")`,
    `(?<literal>${string}|${character})`,
    '``(?<quoted>.+?)``',
    String.raw`(?<address>(?<![\p{L}\p{N}_')\]"&])&&?(?=[\p{L}_(]))`,
    `(?:let|use|do|and|match|while|yield|return)!`,
    String.raw`(?:'|(?<![\p{L}\p{N}_)])\^)?${identifier}`,
    String.raw`\d[\d_]*(?:\.(?!\.))?\w*(?:(?<=[eE])[+-]\d\w*)?`,
    String.raw`\[<|>\]|\[\||\|\]|\{\||\|\}|<@@?|:\?>?|:>|::|->|<[-=>]|\.\.|\|+>|\|{2,3}|&{2,3}|[^]`,
  ].join('|'),
  'uy',
);

/** The compiler reads strings in a comment too, so a `*)` in one ends nothing. */
const inComment = new RegExp(String.raw`\(\*\)|\(\*|\*\)|${character}|${string}`, 'g');

interface Interpolation {
  /** Finds what ends the string, opens a hole or is a format, and the escapes that do none of these. */
  readonly parts: RegExp;
  /** The braces that are open in its current hole. */
  depth: number;
}

function interpolationOf(opening: string): Interpolation {
  const dollars = opening.lastIndexOf('$') - opening.indexOf('$') + 1;
  const end = opening.endsWith('"""') ? '"""' : '"';
  const quoted = end === '"""' ? [] : [opening.includes('@') ? '""' : String.raw`\\[^{]`];
  const escapes = dollars > 1 ? [] : [...quoted, String.raw`\{\{`, '%%'];
  const parts = [...escapes, `(?<end>${end})`, `(?<hole>\\{{${dollars},})`, `(?<format>%{${dollars},})`];
  return { parts: new RegExp(parts.join('|'), 'g'), depth: 0 };
}

/** The tokens of any text, well-formed or not, without its comments. Both branches of an `#if` are read. */
export function tokensOf(source: string): Token[] {
  const tokens: Token[] = [];
  const strings: Interpolation[] = [];
  let line = { start: 0, indent: 0 };
  let at = 0;
  const add = (text: string): void => void tokens.push({ text, line });
  const next = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = at;
    const found = pattern.exec(source);
    at = found ? pattern.lastIndex : source.length;
    return found;
  };

  function skipComment(): void {
    for (let depth = 1; depth > 0 && at < source.length; ) {
      const text = next(inComment)?.[0];
      if (text === '(*') depth++;
      else if (text === '*)') depth--;
    }
  }

  /** Up to the next hole, or to the string's end. */
  function readText(interpolation: Interpolation): void {
    while (at < source.length) {
      const { end, hole, format } = next(interpolation.parts)?.groups ?? {};
      if (format) add('$%');
      if (end) return;
      if (hole) {
        strings.push(interpolation);
        add('(');
        return;
      }
    }
  }

  while (at < source.length) {
    const { 0: text, groups = {} } = next(inCode) as RegExpExecArray;
    const open = strings.at(-1);
    if (groups.space) {
      const indent = text.length - text.lastIndexOf('\n') - 1;
      if (text.includes('\n') || at === text.length) line = { start: at - indent, indent };
    } else if (groups.comment) skipComment();
    else if (groups.interpolated) {
      add('$"');
      readText(interpolationOf(text));
    } else if (open?.depth === 0 && text === '}') {
      add(')');
      strings.pop();
      readText(open);
    } else if (groups.literal) add('""');
    else if (groups.quoted) add(`_${groups.quoted.replace(/\W/g, '_')}`);
    else if (groups.address) add('~&');
    else {
      if (open) open.depth += Number(text.startsWith('{')) - Number(text.endsWith('}'));
      add(text);
    }
  }
  return tokens;
}
