import { isNumbered } from '../../corpus/markers.ts';
import type { Mismatch } from '../../reports/mismatch.ts';
import type { Diagnostic } from '../candidate/adapter.ts';
import { isBreakdown } from '../verdict/judge.ts';

/** The likely cause, where the diagnostics of a probe point to one. */
export function diagnosticHint(
  mismatches: readonly Mismatch[],
  diagnostics: readonly Diagnostic[],
): string | undefined {
  const missing = mismatches.find((mismatch) => mismatch.kind === 'missing-diagnostic');
  const alike = diagnostics.filter(({ severity }) => severity === missing?.severity);
  if (alike.some(({ line }) => line < 1)) {
    return 'a diagnostic with no place meets no marker: give its "line", counted from 1, and among several files its "file"';
  }
  if (diagnostics.some(isBreakdown)) {
    return 'an internal error is no rejection: leave out a number or text that stands in for the real one';
  }
  if (!missing) {
    const warns = mismatches.some((each) => each.kind === 'unexpected-diagnostic' && each.severity === 'warning');
    return warns ? 'it warns where nothing is wrong: give what is not a warning of F# the severity "info"' : undefined;
  }
  const [found, second] = alike;
  if (!found || found.file !== missing.file) return undefined;
  if (found.line === missing.line && found.code !== undefined && !isNumbered(found.code)) {
    return `it has numbers of its own: map them, as with --code ${found.code}=${missing.code}`;
  }
  if (found.line === missing.line || (second && found.severity === 'warning')) return undefined;
  if (found.line === missing.line - 1) return 'its lines seem to be counted from 0: the protocol counts lines from 1';
  return `its lines are off by ${found.line - missing.line}: subtract any lines that you put before the source`;
}

/** The likely cause, where the words of a crash or a time-out point to one. */
export function protocolHint(text: string): string | undefined {
  if (/a line that is not/.test(text)) {
    return 'standard output is for replies alone, each one JSON object on one line: send logging to standard error';
  }
  if (/no answer within/.test(text)) {
    return 'end each reply with a line break and flush standard output, without waiting for the input to end; a slow compiler needs --timeout';
  }
  return /wrong seq/.test(text) ? 'copy "seq" from each request into its reply' : undefined;
}
