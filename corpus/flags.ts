const switches = [
  'checknulls',
  'checked',
  'realsig',
  'strict-indentation',
  'crossoptimize',
  'tailcalls',
  'warnaserror',
];
const numbers = '(?:FS)?\\d{1,4}(?:,(?:FS)?\\d{1,4})*';

/** The compiler's options that a program may ask for. None names a path or an output, and the claim gives the language. */
const flag = new RegExp(
  `^--(?:(?:${switches.join('|')})[+-]?|reflectionfree|warn:[0-5]|(?:warnon|nowarn|warnaserror[+-]?):${numbers}|define:[A-Za-z_]\\w*)$`,
);

export const flagExamples: readonly string[] = [
  ...switches.map((name) => `--${name}+`),
  ...['--reflectionfree', '--warn:5', '--warnon:1182', '--nowarn:25', '--define:NAME'],
];

export function isFlag(text: string): boolean {
  return flag.test(text);
}
