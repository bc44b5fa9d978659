import type { Diagnostic } from '../../candidate/adapter.ts';
import type { Checked, FSharpDiagnostic, LogEntry, Place } from './standalone.ts';

export function isError({ severity }: Diagnostic): boolean {
  return severity === 'error';
}

/** Throws if the checker broke down, even where it only `said` so and kept that back for want of a place. */
export function checkerDiagnostics(checked: Checked, said: readonly FSharpDiagnostic[]): Diagnostic[] {
  const given = checked.checkProjectResults.diagnostics;
  const places = checked.Errors;
  // After a parse error it goes on to check what fsc would not, and may well break down there.
  const isRejected = given.some(({ severity }) => severity.name === 'Error');
  const breakdown = (isRejected ? given : [...given, ...said]).find(isInternal);
  if (breakdown) throw new Error(breakdown.message);
  return given.map((each, index) => fromChecker(each, places[index] as Place));
}

/** FS0193 is also the number of an ordinary mismatch of types. */
function isInternal({ errorNum, message }: FSharpDiagnostic): boolean {
  return errorNum === 73 || errorNum === 192 || (errorNum === 193 && /^internal error/.test(message));
}

function fromChecker({ severity, errorNum, message }: FSharpDiagnostic, place: Place): Diagnostic {
  return {
    severity: severityOf(severity.name),
    code: `FS${String(errorNum).padStart(4, '0')}`,
    file: place.FileName,
    line: place.StartLine,
    column: place.StartColumn + 1,
    endLine: place.EndLine,
    endColumn: place.EndColumn + 1,
    message,
  };
}

/** An entry of the back end's log, made while it compiled `file`. Throws if the back end broke down. */
export function fromBackEnd(entry: LogEntry, file: string): Diagnostic {
  const { Severity, Tag, Code, Message, FileName, Range } = entry;
  if (Tag === 'EXCEPTION') throw new Error(Message);
  return {
    severity: severityOf(Severity.name),
    // As the command line prints it. The tag is FABLE.
    code: Code ?? Tag,
    file: FileName ?? file,
    line: Range?.start.line ?? 0,
    ...(Range && { column: Range.start.column + 1, endLine: Range.end.line, endColumn: Range.end.column + 1 }),
    message: Message,
  };
}

/** The command line prints a hidden diagnostic as an info. */
function severityOf(name: string): Diagnostic['severity'] {
  return name === 'Error' ? 'error' : name === 'Warning' ? 'warning' : 'info';
}
