import { clipped, oneLine } from './wording.ts';

// A backslash does not stop GitHub from linking an address or a name, so all that is not a plain word is set as code.
const plainWord = /^[("]?(?:F#|\d+(?:\.\d+)+|[\p{L}\p{N}]+(?:['-][\p{L}\p{N}]+)*)[)"]?[.,;:]?$/u;

/** Another's text inside a line of Markdown. Start no line with it, where `1.` would begin a list. */
export function prose(text: string, limit?: number): string {
  return oneLine(text, limit)
    .split(' ')
    .map((word) => (word === '' || plainWord.test(word) ? word : code(word)))
    .join(' ');
}

/** A table is split at `|` before its code spans are read, and parsers differ on an escaped one. */
export function cell(text: string): string {
  return prose(text.replaceAll('|', '\\u007c'), 80);
}

export function code(text: string): string {
  const line = shortTicks(oneLine(text));
  const ticks = fenceFor(line, 1);
  return `${ticks} ${line} ${ticks}`;
}

export function codeBlock(text: string, limit: number, language = 'text'): string {
  const body = shortTicks(clipped(text, limit));
  const fence = fenceFor(body, 3);
  return `${fence}${language}\n${body}\n${fence}`;
}

// Parsers stop counting a delimiter's backticks at some length, past which the text could close it.
function shortTicks(text: string): string {
  return text.replace(/`{9,}/g, '````````…');
}

function fenceFor(text: string, shortest: number): string {
  return '`'.repeat(Math.max(shortest, ...(text.match(/`+/g) ?? []).map((run) => run.length + 1)));
}
