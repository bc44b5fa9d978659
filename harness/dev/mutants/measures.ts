import { library, lose, type Mutant, misread } from './mutant.ts';

/** Rewrites what stands between the angle brackets after a number or a numeric type. */
function misreadUnits(name: string, pattern: RegExp, reading: string): Mutant {
  const annotation = /(?<=\b(?:\d[\w.]*|u?int\d*|float\d*|decimal|s?byte|u?nativeint)<)[^<>\n]+(?=>)/g;
  return misread(name, annotation, (unit) => unit.replace(pattern, reading));
}

const isAboutUnits = (message: string): boolean => /unit of measure|\w<.+>/.test(message);

export const measures: readonly Mutant[] = [
  lose('decimals of different units mix', 'error', ({ message }) => /decimal</.test(message)),
  lose('unsigned integers of different units mix', 'error', ({ message }) => /\b(uint\d*|byte)</.test(message)),
  lose('rational powers of a unit all agree', 'error', ({ message }) => /\^ ?\(-?\d+\/\d+\)/.test(message)),
  lose('a remainder may mix units', 'error', ({ line, message }) => / % /.test(line) && isAboutUnits(message)),
  lose('a comparison may mix units', 'error', ({ line, message }) => / [<>]=? /.test(line) && isAboutUnits(message)),
  misreadUnits('a negative exponent loses its sign', /\^ ?-/g, '^'),
  misreadUnits('division of units associates to the right', /^([^/()]+)\/([^/()*]+)\/([^/()*]+)$/, '$1 / ($2 / $3)'),
  misreadUnits('a product after a slash is not in the denominator', /\/ ?(\w+) (\w+)$/, '/ $1 * $2'),
  misreadUnits('the exponent 0 is read as 1', /\^ ?0\b/g, '^1'),
  misreadUnits('a leading slash is dropped', /^ ?\//, ''),
  misread(
    'sqrt keeps the unit of its argument',
    /\bsqrt\b/g,
    "(fun (x: float<'q>) -> LanguagePrimitives.FloatWithMeasure<'q> (sqrt (float x)))",
  ),
  misread('an int64 constant with a unit goes through a double', /\b\d{16,19}(?=L<)/g, (digits) =>
    BigInt(Number(digits)).toString(),
  ),
  library(
    'a decimal product goes through a double',
    'Decimal.js',
    'op_Multiply',
    '(x, y) => new Decimal(Number(x) * Number(y))',
  ),
];
