import type { Outcome } from '../../corpus/case.ts';
import type { Expectation } from '../../corpus/expectation.ts';
import type { Marker } from '../../corpus/markers.ts';
import type { Mismatch } from '../../reports/mismatch.ts';
import type { Diagnostic, Observation } from '../candidate/adapter.ts';

/** Every way in which what a candidate did differs from what the program expects. */
export function judge(expectation: Expectation, observation: Observation): Mismatch[] {
  const { markers, judgedCodes, outcome } = expectation;
  const { diagnostics } = observation;
  const missing = unmet(markers, diagnostics).map(
    ({ severity, code, line }): Mismatch => ({ kind: 'missing-diagnostic', severity, code, line }),
  );
  const unexpected = diagnostics.flatMap(({ severity, code, line, message }): Mismatch[] => {
    if (severity === 'info' || (severity === 'warning' && !judgedCodes.has(code ?? ''))) return [];
    const isForeseen = (marker: Marker): boolean =>
      marker.line === line && marker.severity === severity && (severity === 'error' || marker.code === code);
    return markers.some(isForeseen) ? [] : [{ kind: 'unexpected-diagnostic', severity, code, line, message }];
  });
  const compiled = !diagnostics.some(({ severity }) => severity === 'error');
  return [...missing, ...unexpected, ...(outcome && compiled ? judgeRun(outcome, observation) : [])];
}

/** The required markers that no diagnostic meets. Each diagnostic meets one marker, and exact codes choose first. */
function unmet(markers: readonly Marker[], diagnostics: readonly Diagnostic[]): Marker[] {
  const spare = [...diagnostics];
  const takes = (marker: Marker, fits: (code: string | undefined) => boolean): boolean => {
    const index = spare.findIndex(
      ({ line, severity, code }) => line === marker.line && severity === marker.severity && fits(code),
    );
    return index >= 0 && spare.splice(index, 1).length > 0;
  };
  return markers
    .filter(({ required }) => required)
    .filter((marker) => !takes(marker, (code) => code !== undefined && code === marker.code))
    .filter((marker) => !takes(marker, (code) => marker.code !== undefined && code === undefined))
    .filter((marker) => !takes(marker, () => marker.code === undefined));
}

function judgeRun({ stdout, throws }: Outcome, { stdout: printed = '', exception }: Observation): Mismatch[] {
  const mismatches: Mismatch[] = [];
  const [expected, observed] = [stdout?.replaceAll('\r\n', '\n'), printed.replaceAll('\r\n', '\n')];
  if (expected !== undefined && !isSameOutput(expected, observed)) {
    // The report keeps enough to show where it goes wrong.
    mismatches.push({ kind: 'stdout', expected, observed: observed.slice(0, expected.length + 2000) });
  }
  const [wanted, thrown] = [throws, exception?.type].map((type) => type?.replace(/^.*[.+](?=.)/s, ''));
  if (wanted === 'any' ? thrown === undefined : wanted !== thrown) {
    mismatches.push({
      kind: 'exception',
      expected: wanted ?? 'none',
      observed: thrown ?? 'none',
      message: exception?.message,
    });
  }
  return mismatches;
}

/** `stdout: 42` is how people write the one line that `printfn` gives. */
function isSameOutput(expected: string, observed: string): boolean {
  return observed === expected || (/[^\n]$/.test(expected) && observed === `${expected}\n`);
}
