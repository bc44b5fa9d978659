import type { Report } from '../../reports/report.ts';
import { NoVerdictError } from '../candidate/noVerdictError.ts';
import type { Verdict } from '../verdict/applyBaseline.ts';

const maxDeathsInARow = 10;

/** Makes a function to show each verdict to. It throws once the candidate has died too often in a row. */
export function deathWatch(): (verdict: Verdict) => void {
  let deaths = 0;
  return ({ unexcused }) => {
    const death = unexcused
      .map(({ mismatch }) => mismatch)
      .find((each) => each.kind === 'crash' || each.kind === 'timeout');
    deaths = death ? deaths + 1 : 0;
    if (death && deaths >= maxDeathsInARow) {
      throw new NoVerdictError(`the candidate died on ${deaths} programs in a row, the last because ${death.message}`);
    }
  };
}

/** Why the work ended early. Any error that is neither the user's nor the candidate's doing is thrown again. */
export function stopFor(error: unknown, signal: AbortSignal | undefined): NonNullable<Report['stopped']> {
  if (signal?.aborted) return { kind: 'interrupted', message: 'it was interrupted' };
  if (error instanceof NoVerdictError) return { kind: 'candidate', message: error.message };
  throw error;
}
