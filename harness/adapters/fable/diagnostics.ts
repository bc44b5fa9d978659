import type { Diagnostic } from '../../candidate/adapter.ts';
import type { Checked, FSharpDiagnostic, LogEntry, Place } from './standalone.ts';

export function isError({ severity }: Diagnostic): boolean {
  return severity === 'error';
}

/** Throws if the checker broke down. An error that it `said` but kept back counts where the program would pass without it. */
export function checkerDiagnostics(checked: Checked, said: readonly FSharpDiagnostic[]): Diagnostic[] {
  const given = checked.checkProjectResults.diagnostics;
  const places = checked.Errors;
  const isFatal = ({ severity }: FSharpDiagnostic): boolean => severity.name === 'Error';
  const keptBack = given.some(isFatal) ? [] : said.filter(isFatal);
  return [...given, ...keptBack].flatMap((each, index) =>
    each.severity.name === 'Hidden' ? [] : fromChecker(each, places[index]),
  );
}

function fromChecker({ severity, errorNum, message }: FSharpDiagnostic, place: Place | undefined): Diagnostic {
  // FS0193 is also the number of an ordinary mismatch of types.
  const isInternal = errorNum === 73 || errorNum === 192 || (errorNum === 193 && /^internal error/.test(message));
  if (isInternal) throw new Error(message);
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
export function fromBackEnd({ Severity, Tag, Message, FileName, Range }: LogEntry, file: string): Diagnostic {
  if (Tag === 'EXCEPTION') throw new Error(Message);
  return {
    severity: severityOf(Severity.name),
    // The tag is FABLE, as the command line prints it.
    code: Tag,
    file: FileName ?? file,
    line: Range?.start.line ?? 0,
    ...(Range && { column: Range.start.column + 1, endLine: Range.end.line, endColumn: Range.end.column + 1 }),
    message: Message,
  };
}

function severityOf(name: string): Diagnostic['severity'] {
  return name === 'Error' ? 'error' : name === 'Warning' ? 'warning' : 'info';
}
