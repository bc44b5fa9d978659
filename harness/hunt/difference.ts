import { gistOf, masked } from '../../reports/gist.ts';
import type { Diagnostic, Observation } from '../candidate/adapter.ts';
import { isBadCode, isBreakdown } from '../verdict/judge.ts';
import type { Judged } from '../verdict/tryProgram.ts';

/** One thing that is amiss in what one or two candidates did with a program that has no expectation. */
export interface Difference {
  /** It names no line, so it stays the same while the program is cut down. */
  readonly text: string;
  /** The candidate that broke down or gave up. Where two merely differ it is the first, which is the one under test. */
  readonly suspect: number;
}

/** The gravest first. */
export function differencesOf(answers: readonly Judged[], names: readonly string[]): Difference[] {
  const [a, b] = answers.map(({ observation }) => observation);
  const broken = answers.flatMap((judged, suspect) => {
    const how = breakdownOf(judged, answers);
    const other = answers[1 - suspect];
    const aside =
      other?.observation && !breakdownOf(other, answers)
        ? `, and ${names[1 - suspect]} ${verbOf(other.observation)}`
        : '';
    return how ? [{ suspect, text: `${names[suspect]} ${how}${aside}` }] : [];
  });
  if (broken.length > 0 || !a || !b) return broken;
  const errors = [a, b].map(firstError);
  const suspect = errors.findIndex(Boolean);
  const error = errors[suspect];
  if (error) {
    const why = [error.code, masked(error.message)].filter(Boolean).join(' ');
    return errors.every(Boolean) ? [] : [{ suspect, text: `only ${names[suspect]} rejects it: ${why}` }];
  }
  const pairs = answers.some(({ skipped }) => skipped) ? [] : [...endings(a, b), ...outputs(a, b)];
  return [
    ...pairs.map(([one, other]) => `${names[0]} ${one}, and ${names[1]} ${other}`),
    ...onlyWarns(a, b).map((code) => `only ${names[0]} warns with ${code}`),
    ...onlyWarns(b, a).map((code) => `only ${names[1]} warns with ${code}`),
  ].map((text) => ({ text, suspect: 0 }));
}

function breakdownOf({ observation, mismatches }: Judged, all: readonly Judged[]): string | undefined {
  const [death] = observation ? [] : mismatches;
  // Where none answers, it is the program that never ends.
  if (death?.kind === 'timeout') return all.some((each) => each.observation) ? 'gives no answer in time' : undefined;
  if (death && 'message' in death)
    return `${death.kind === 'crash' ? 'crashes' : 'refuses it'}: ${gistOf(death) ?? ''}`;
  const error = observation && firstError(observation);
  if (error && isBreakdown(error)) return `crashes: ${error.code ?? 'an error'} ${masked(error.message)}`;
  const type = observation?.exception?.type ?? '';
  return isBadCode(type) ? `makes code that fails with ${type}` : undefined;
}

function verbOf(observation: Observation): string {
  return firstError(observation) ? 'rejects it' : 'accepts it';
}

function firstError({ diagnostics }: Observation): Diagnostic | undefined {
  return diagnostics.find(({ severity }) => severity === 'error');
}

type Pair = readonly [string, string];

function endings(a: Observation, b: Observation): Pair[] {
  const [one = '', other = ''] = [a, b].map(({ exception, exitCode = 0 }) =>
    exception ? `ends with ${exception.type.replace(/^.*[.+](?=.)/s, '')}` : `ends with code ${exitCode}`,
  );
  const withWords = (text: string, { exception }: Observation): string =>
    exception ? `${text} (${masked(exception.message)})` : text;
  return one === other ? [] : [[withWords(one, a), withWords(other, b)]];
}

/** The lines that differ. Once one output has a line more, those after it cannot be paired. */
function outputs(a: Observation, b: Observation): Pair[] {
  const [one = [], other = []] = [a, b].map(
    ({ stdout = '' }) => stdout.match(/[^\n]*\n|[^\n]+/g)?.map((line) => line.replace(/\r?\n$/, '')) ?? [],
  );
  const show = (line: string | undefined): string =>
    line === undefined ? 'prints no more' : `prints "${line.slice(0, 200)}"`;
  const pairs = Array.from({ length: Math.max(one.length, other.length) }, (_, at) => at)
    .filter((at) => one[at] !== other[at])
    .map((at): Pair => [show(one[at]), show(other[at])]);
  return one.length === other.length ? pairs : pairs.slice(0, 1);
}

/** A back end's own warnings, and those with no number, say nothing of F#. */
function onlyWarns(one: Observation, other: Observation): string[] {
  const isMatched = ({ code, file, line }: Diagnostic): boolean =>
    other.diagnostics.some(
      (each) => each.severity === 'warning' && each.line === line && each.file === file && (each.code ?? code) === code,
    );
  const warnings = one.diagnostics.filter(({ severity, code = '' }) => severity === 'warning' && /^FS\d+$/.test(code));
  return [...new Set(warnings.filter((each) => !isMatched(each)).map(({ code }) => String(code)))];
}
