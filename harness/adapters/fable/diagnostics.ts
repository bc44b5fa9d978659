import type { Diagnostic } from '../../candidate/adapter.ts';
import type { Checked, FSharpDiagnostic, LogEntry, Place } from './standalone.ts';

export function isError({ severity }: Diagnostic): boolean {
  return severity === 'error';
}

/** The checker's diagnostics, and the errors among all that it `said` which it kept back. Throws if it broke down. */
export function checkerDiagnostics(checked: Checked, said: readonly FSharpDiagnostic[]): Diagnostic[] {
  const given = checked.checkProjectResults.diagnostics;
  const places = checked.Errors;
  const keptBack = said.filter((each) => each.severity.name === 'Error' && !given.includes(each));
  return [...given, ...keptBack].flatMap((each, index) =>
    each.severity.name === 'Hidden' ? [] : fromChecker(each, places[index]),
  );
}

function fromChecker({ severity, errorNum, message }: FSharpDiagnostic, place: Place | undefined): Diagnostic {
  // FS0193 is also the number of an ordinary mismatch of types.
  const isInternal = errorNum === 73 || errorNum === 192 || (errorNum === 193 && /^internal error/.test(message));
  if (isInternal && severity.name === 'Error') throw new Error(message);
  return {
    severity: severityOf(severity.name),
    code: `FS${String(errorNum).padStart(4, '0')}`,
    line: place?.StartLine ?? 0,
    ...(place && {
      file: place.FileName,
      column: place.StartColumn + 1,
      endLine: place.EndLine,
      endColumn: place.EndColumn + 1,
    }),
    message,
  };
}

/** An entry of the back end's log, made while it compiled `file`. Throws if the back end broke down. */
export function fromBackEnd({ Severity, Tag, Code, Message, FileName, Range }: LogEntry, file: string): Diagnostic {
  if (Tag === 'EXCEPTION') throw new Error(Message);
  const severity = severityOf(Severity.name);
  return {
    severity,
    // With no code, its error can stand for one of the F# compiler's, which its warning never does.
    ...(severity !== 'error' && { code: Code ?? Tag }),
    file: FileName ?? file,
    line: Range?.start.line ?? 0,
    ...(Range && { column: Range.start.column + 1, endLine: Range.end.line, endColumn: Range.end.column + 1 }),
    message: Message,
  };
}

function severityOf(name: string): Diagnostic['severity'] {
  return name === 'Error' ? 'error' : name === 'Warning' ? 'warning' : 'info';
}
