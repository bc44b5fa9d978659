import fc from 'fast-check';
import type { Program } from '../../corpus/case.ts';
import { asText } from '../asText.ts';
import type { Features } from './features.ts';

/** A value of a recursive union, which has one case for each list of field types. */
export type Term = readonly (number | boolean | string | Term)[];
type Argument = Term[number];

const isTerm = (argument: Argument | undefined): argument is Term => Array.isArray(argument);

function typeOf(argument: Argument): string {
  if (typeof argument === 'number') return 'int';
  if (typeof argument === 'boolean') return 'bool';
  return typeof argument === 'string' ? 'string' : 'Term';
}

function caseName(term: Term): string {
  return `C${term.map((argument) => typeOf(argument)[0]).join('')}`;
}

/** Structured formatting: parentheses go round several fields, and round a lone case that has fields itself. */
export function spell(argument: Argument): string {
  if (!isTerm(argument)) return JSON.stringify(argument);
  const [first] = argument;
  if (first === undefined) return caseName(argument);
  const bare = argument.length === 1 && !(isTerm(first) && first.length > 0);
  return `${caseName(argument)} ${bare ? spell(first) : `(${argument.map(spell).join(', ')})`}`;
}

function subterms(term: Term): Term[] {
  return [term, ...term.filter(isTerm).flatMap(subterms)];
}

const leaf: fc.Arbitrary<Argument> = fc.oneof(
  fc.integer({ min: -2, max: 12 }),
  fc.boolean(),
  fc.constantFrom('', 'a', 'C', '0', 'a,b', '(a)'),
);

function terms(depth: number): fc.Arbitrary<Term> {
  const argument = depth === 0 ? leaf : fc.oneof(leaf, terms(depth - 1));
  return fc.oneof(fc.array(argument, { maxLength: 1 }), fc.array(argument, { maxLength: 4 }));
}

// Longer values are broken over lines, by rules that the language does not fix.
const shortTerms = terms(2).filter((term) => spell(term).length <= 50);
export const termLists: fc.Arbitrary<readonly Term[]> = fc.array(shortTerms, { minLength: 1, maxLength: 6 });

const anyTerm = (test: (term: Term) => boolean) => (all: readonly Term[]) => all.flatMap(subterms).some(test);

export const termFeatures: Features<readonly Term[]> = {
  'no-fields': anyTerm((term) => term.length === 0),
  'lone-leaf': anyTerm((term) => term.length === 1 && !isTerm(term[0])),
  'lone-case': anyTerm((term) => term.length === 1 && isTerm(term[0])),
  'several-fields': anyTerm((term) => term.length > 1),
};

export function printTerms(all: readonly Term[]): Program {
  const cases = all
    .flatMap(subterms)
    .map((term) => `    | ${caseName(term)}${term.length === 0 ? '' : ` of ${term.map(typeOf).join(' * ')}`}`);
  const source = [
    'type Term =',
    ...new Set(cases),
    'let show (term: Term) = printfn "%s" (term.ToString())',
    ...all.map((term) => `show (${spell(term)})`),
  ];
  return { source: asText(source), stdout: asText(all.map(spell)) };
}
