import { describeMismatch } from '../../reports/mismatch.ts';
import { oneLine } from '../../reports/wording.ts';
import type { Diagnostic } from '../candidate/adapter.ts';
import type { RunningCandidate } from '../run/withCandidate.ts';
import type { Judged } from '../verdict/tryProgram.ts';

export function nameOf({ name, version }: Pick<RunningCandidate, 'name' | 'version'>): string {
  return `${oneLine(name, 80)} ${oneLine(version, 120)}`;
}

/** What a candidate did with a program, as plain lines. Escape them where they are written. */
export function conductOf({ observation, mismatches, skipped }: Judged, lastFile = 'Program.fs'): string[] {
  if (skipped === 'whole') return ['It lacks a capability that this program needs.'];
  if (!observation) return mismatches.map(describeMismatch);
  const { diagnostics, stdout = '', exception, exitCode } = observation;
  const said = diagnostics.map((diagnostic) => describeDiagnostic(diagnostic, lastFile));
  if (diagnostics.some(({ severity }) => severity === 'error')) return said;
  if (observation.stdout === undefined && !exception && !exitCode) return [...said, 'It accepted the program.'];
  return [
    ...said,
    ...(stdout === '' ? ['The program printed nothing.'] : ['The program printed:', ...indented(stdout)]),
    ...(exception
      ? [[`It ended with ${exception.type}`, oneLine(exception.message ?? '', 500)].filter(Boolean).join(': ')]
      : []),
    ...(exitCode && !exception ? [`It ended with exit code ${exitCode}.`] : []),
  ];
}

function describeDiagnostic({ severity, code, file, line, message = '' }: Diagnostic, lastFile: string): string {
  const place = line < 1 ? '' : `${file === undefined || file === 'Program.fs' ? lastFile : file}(${line}): `;
  return `${place}${[severity, code ?? []].flat().join(' ')}: ${oneLine(message, 500)}`;
}

const maxLines = 200;

function indented(text: string): string[] {
  const lines = text.replace(/\r?\n$/, '').split(/\r?\n/);
  const rest = lines.length > maxLines ? [`… and ${lines.length - maxLines} more lines`] : [];
  return [...lines.slice(0, maxLines), ...rest].map((line) => `  ${line}`);
}
