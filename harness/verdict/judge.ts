import type { Outcome } from '../../corpus/case.ts';
import type { Expectation } from '../../corpus/expectation.ts';
import { isAlternativeTo } from '../../corpus/markers.ts';
import { filesOf } from '../../corpus/project.ts';
import type { Mismatch } from '../../reports/mismatch.ts';
import type { Diagnostic, Observation } from '../candidate/adapter.ts';

type Marker = Expectation['markers'][number];

export interface Judgement {
  /** Every way in which what a candidate did differs from what the program expects. */
  readonly mismatches: readonly Mismatch[];
  /** The markers that a diagnostic with no number met, which shows less than one with the right number does. */
  readonly unnumbered: number;
}

export function judge(expectation: Expectation, observation: Observation): Judgement {
  const { diagnostics } = observation;
  const { unmet, unnumbered } = meet(expectation.markers, diagnostics);
  const missing = unmet.map(
    ({ severity, code, file, line }): Mismatch => ({ kind: 'missing-diagnostic', severity, code, file, line }),
  );
  const unexpected = diagnostics
    .filter((diagnostic) => isJudged(diagnostic, expectation) && !isForeseen(diagnostic, expectation.markers))
    .map(({ severity, code, file, line, message }): Mismatch => {
      return { kind: 'unexpected-diagnostic', severity, code, file, line, message };
    });
  const { outcome } = expectation;
  const compiled = !diagnostics.some(({ severity }) => severity === 'error');
  const mismatches = [...missing, ...unexpected, ...(outcome && compiled ? judgeRun(outcome, observation) : [])];
  return { mismatches, unnumbered };
}

/** The numbers that the reference compiler keeps for its own failures: two asserts, a lost value, a bad assembly. */
const breakdownCodes = ['FS0073', 'FS0192', 'FS0971', 'FS2014'];

/** The compiler failed, which says nothing of the program. */
export function isBreakdown({ severity, code = '', line, message = '' }: Diagnostic): boolean {
  return (
    severity === 'error' &&
    (line < 1 || breakdownCodes.includes(code) || /^\W*internal (compiler )?error/i.test(message))
  );
}

/** Whether an exception is the run-time's word for code that a compiler should never have written. */
export function isBadCode(type = ''): boolean {
  return /\b(InvalidProgram|BadImageFormat|TypeLoad|Missing(Method|Field)|(Method|Field)Access)Exception$|^(Syntax|Reference)Error$/.test(
    type,
  );
}

function isAt(marker: Marker, diagnostic: Diagnostic): boolean {
  const { severity, file, line } = diagnostic;
  return marker.line === line && marker.file === file && marker.severity === severity && !isBreakdown(diagnostic);
}

/**
 * A warning with no number can meet any marker, so it must also count on every line that could hold one. That leaves
 * out the end of the file, where the reference compiler warns of an executable that does nothing.
 */
function isJudged({ severity, code, file, line }: Diagnostic, expectation: Expectation): boolean {
  if (severity === 'error') return true;
  if (code !== undefined) return (severity === 'warning' ? expectation.judgedCodes : expectation.judgedInfos).has(code);
  const text = filesOf(expectation)
    .find(({ name }) => name === file)
    ?.source.split('\n')[line - 1];
  return severity === 'warning' && Boolean(text?.trim());
}

function isForeseen(diagnostic: Diagnostic, markers: readonly Marker[]): boolean {
  const { severity, code } = diagnostic;
  return markers.some(
    (marker) => isAt(marker, diagnostic) && (severity === 'error' || code === undefined || code === marker.code),
  );
}

/** Each diagnostic meets one required marker, and exact codes choose first. An info with no number meets none. */
function meet(markers: readonly Marker[], diagnostics: readonly Diagnostic[]): { unmet: Marker[]; unnumbered: number } {
  const spare = [...diagnostics];
  const takes = (marker: Marker, fits: (code: string | undefined) => boolean): boolean => {
    const places = [marker, ...markers.filter((other) => isAlternativeTo(marker, other))];
    const index = spare.findIndex((each) => places.some((place) => isAt(place, each)) && fits(each.code));
    return index >= 0 && spare.splice(index, 1).length > 0;
  };
  const unmetByNumber = markers
    .filter(({ required }) => required)
    .filter((marker) => !takes(marker, (code) => code !== undefined && code === marker.code))
    .filter((marker) => !takes(marker, (code) => /\d/.test(code ?? '') && !marker.code));
  const unmet = unmetByNumber.filter(
    (marker) => marker.severity === 'info' || !takes(marker, (code) => !code || !marker.code),
  );
  return { unmet, unnumbered: unmetByNumber.length - unmet.length };
}

function judgeRun({ stdout, throws, exit = 0 }: Outcome, observation: Observation): Mismatch[] {
  const { stdout: printed = '', exception, exitCode = 0 } = observation;
  const mismatches: Mismatch[] = [];
  const [expected, observed] = [stdout?.replaceAll('\r\n', '\n'), printed.replaceAll('\r\n', '\n')];
  if (expected !== undefined && !isSameOutput(expected, observed)) {
    // The report keeps enough to show where it goes wrong.
    mismatches.push({ kind: 'stdout', expected, observed: observed.slice(0, expected.length + 2000) });
  }
  const [wanted, thrown] = [throws, exception?.type].map((type) => type?.replace(/^.*[.+](?=.)/s, ''));
  if (wanted === 'any' ? thrown === undefined || isBadCode(thrown) : wanted !== thrown) {
    const { message } = exception ?? {};
    mismatches.push({ kind: 'exception', expected: wanted ?? 'none', observed: thrown ?? 'none', message });
  } else if (!exception && exitCode !== exit) {
    // The code after an exception differs from platform to platform.
    mismatches.push({ kind: 'exit', expected: String(exit), observed: String(exitCode) });
  }
  return mismatches;
}

/** `stdout: 42` is how people write the one line that `printfn` gives. */
function isSameOutput(expected: string, observed: string): boolean {
  return observed === expected || (/[^\n]$/.test(expected) && observed === `${expected}\n`);
}
