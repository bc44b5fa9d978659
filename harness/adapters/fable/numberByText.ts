import { readFileSync } from 'node:fs';
import { bundleOf, embedded } from './build.ts';

interface Template {
  readonly number: number;
  readonly firstLine: RegExp;
}

let templates: readonly Template[] | undefined;

/**
 * The number of the F# diagnostic whose message begins with this line, where only one number fits. It serves for Fable's
 * command line from npm, which prints FS0192 in place of most numbers, and which we cannot patch as we load it.
 */
export function numberByText(line: string): number | undefined {
  templates ??= readTemplates();
  const numbers = new Set(templates.filter(({ firstLine }) => firstLine.test(line.trim())).map(({ number }) => number));
  return numbers.size === 1 ? [...numbers][0] : undefined;
}

/** The compiler has a function for each message, which returns its number and its formatted text. */
function readTemplates(): Template[] {
  const message = /\{return\[(\d{1,4}),[\w$]+\([\w$]+\((["'`])((?:(?!\2|\\n)(?:[^\\\n]|\\.))*)/g;
  return [...readFileSync(bundleOf(embedded.standalone), 'utf8').matchAll(message)].flatMap(
    ([, number, , text = '']) => {
      const fixed = text
        .replace(/\\(.)/g, '$1')
        .trim()
        .split(/(?<!%)%[sd]/);
      // One that is nearly all holes would fit other messages too.
      if (fixed.join('').length < 10) return [];
      const parts = fixed.map((part) => part.replaceAll('%%', '%').replace(/[^\w ]/g, '\\$&'));
      return { number: Number(number), firstLine: new RegExp(`^${parts.join('.*')}$`) };
    },
  );
}
