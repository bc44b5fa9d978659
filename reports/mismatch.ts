import { z } from 'zod';

const diagnostic = {
  severity: z.enum(['error', 'warning', 'info']),
  code: z.string().optional(),
  file: z.string().optional().describe('Given where the program has several'),
  line: z.int().describe('0 for a diagnostic with no place'),
};
const known = z.literal(true).optional().describe('A baseline entry excuses it');
const ending = {
  message: z.string(),
  stderr: z.string().optional().describe("The end of the candidate's standard error"),
  known,
};

export const mismatchSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('missing-diagnostic'), ...diagnostic, known }),
  z.object({ kind: z.literal('unexpected-diagnostic'), ...diagnostic, message: z.string().optional(), known }),
  z.object({ kind: z.literal('stdout'), expected: z.string(), observed: z.string(), known }),
  z.object({
    kind: z.literal('exception'),
    expected: z.string().describe('A type name, `any` or `none`'),
    observed: z.string().describe('A type name or `none`'),
    message: z.string().optional(),
    known,
  }),
  z.object({ kind: z.literal('exit'), expected: z.string(), observed: z.string(), known }),
  z.object({ kind: z.literal('crash'), ...ending }),
  z.object({ kind: z.literal('timeout'), ...ending }),
  z.object({ kind: z.literal('refused'), message: z.string(), known }),
]);

/** One way in which a candidate differed from what a program expects. */
export type Mismatch = z.infer<typeof mismatchSchema>;

/** One line that says what was expected and what came. It holds the candidate's text: escape it where it is written. */
export function describeMismatch(mismatch: Mismatch): string {
  const said = 'message' in mismatch && mismatch.message ? `: ${mismatch.message.trim().replace(/\s+/g, ' ')}` : '';
  switch (mismatch.kind) {
    case 'missing-diagnostic':
      return `expected ${nameOf(mismatch)}, got none`;
    case 'unexpected-diagnostic':
      return `unexpected ${nameOf(mismatch)}${mismatch.code === undefined ? ' with no number' : ''}${said}`;
    case 'stdout':
      return firstDifference(mismatch.expected, mismatch.observed);
    case 'exception': {
      const expected = { none: 'no exception', any: 'an exception' }[mismatch.expected] ?? mismatch.expected;
      return `expected ${expected}, got ${mismatch.observed}${said}`;
    }
    case 'exit':
      return `expected exit code ${mismatch.expected}, got ${mismatch.observed}`;
    default:
      return `${mismatch.kind}${said}`;
  }
}

function nameOf({ severity, code }: { severity: string; code?: string }): string {
  return code === undefined ? severity : `${severity} ${code}`;
}

function firstDifference(expected: string, observed: string): string {
  const linesOf = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? [];
  const [wanted, got] = [linesOf(expected), linesOf(observed)];
  const differing = wanted.findIndex((line, index) => line !== got[index]);
  const index = differing < 0 ? wanted.length : differing;
  const show = (line: string | undefined): string => {
    if (line === undefined) return 'the end of the output';
    const text = line.replace(/\n$/, '');
    const quoted = text.length > 200 ? `"${text.slice(0, 200)}…"` : `"${text}"`;
    // The line break is worth a word only where it is all that differs.
    return text === line && [wanted[index], got[index]].includes(`${text}\n`) ? `${quoted} with no line break` : quoted;
  };
  return `output line ${index + 1}: expected ${show(wanted[index])}, got ${show(got[index])}`;
}
