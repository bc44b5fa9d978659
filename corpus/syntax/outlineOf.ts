import { type Token, tokensOf } from './tokensOf.ts';

/** A pair of brackets. In `inside`, as in an outline's `text`, a space stands on each side of every token. */
export interface Group {
  readonly before: string;
  readonly opening: string;
  /** Brackets within it are left empty. */
  readonly inside: string;
}

/** As much of a program's syntax as its tokens, brackets and indentation give away. */
export interface Outline {
  readonly tokens: ReadonlySet<string>;
  /** The names in attribute lists, without the ending `Attribute`. */
  readonly attributes: ReadonlySet<string>;
  /** Without attribute lists and access modifiers, and with `type` for each `and` that defines one. */
  readonly text: string;
  readonly groups: readonly Group[];
}

export function outlineOf(sources: readonly string[]): Outline {
  const files = sources.map((source) => withTypeForAnd(tokensOf(source)));
  const attributes = new Set<string>();
  const plain = files.map((file) => {
    let isAttribute = false;
    return file.flatMap((token) => {
      // A list that is never closed ends with the declaration's keyword.
      isAttribute = token === '[<' || (isAttribute && !declares.test(token));
      // Outside one, `>]` is the end of something like `[1<m>]`.
      if (!isAttribute) return token === '>]' ? ['>', ']'] : access.test(token) ? [] : token;
      attributes.add(token.replace(/Attribute$/, ''));
      isAttribute = token !== '>]';
      return [];
    });
  });
  return { tokens: new Set(files.flat()), attributes, text: spaced(plain.flat()), groups: plain.flatMap(groupsOf) };
}

const spaced = (tokens: readonly string[]): string => ` ${tokens.join(' ')} `;

const access = /^(private|internal|public)$/;
const declares = /^(type|let|member|override|default|abstract|val)$/;

/** An `and` continues the last declaration that is indented no deeper than it is. */
function withTypeForAnd(tokens: readonly Token[]): string[] {
  const declarations: Token[] = [];
  return tokens.map((token, at) => {
    const { text, line } = token;
    if (text !== 'and' && !declares.test(text)) return text;
    while ((declarations.at(-1)?.line.indent ?? -1) > line.indent) declarations.pop();
    const last = declarations.at(-1);
    if (text !== 'and' && last?.line !== line) declarations.push(token);
    const joinsConstraints = /^['^(]/.test(tokens[at + 1]?.text ?? '');
    return text === 'and' && last?.text === 'type' && !joinsConstraints ? 'type' : text;
  });
}

function groupsOf(tokens: readonly string[]): Group[] {
  const groups: { before: string; opening: string; inside: string[] }[] = [];
  const open: typeof groups = [];
  tokens.forEach((token, at) => {
    if (/^(\)|\|?[\]}])$/.test(token)) open.pop();
    open.at(-1)?.inside.push(token);
    if (!/^(\(|[[{]\|?)$/.test(token)) return;
    const group = { before: tokens[at - 1] ?? '', opening: token, inside: [] };
    groups.push(group);
    open.push(group);
  });
  return groups.map((group) => ({ ...group, inside: spaced(group.inside) }));
}
