import { logSafe } from '../../reports/printable.ts';
import type { Choice } from '../adapters/choose.ts';
import { NoVerdictError } from '../candidate/noVerdictError.ts';
import { Pool } from '../candidate/pool.ts';
import type { Settings } from '../plan/options.ts';
import type { StartedCandidate } from '../verdict/tryProgram.ts';

export interface RunningCandidate extends StartedCandidate {
  readonly name: string;
  readonly version: string;
  /** How many programs to keep under way, so that the next is ready when a process becomes free. */
  readonly lanes: number;
}

/** Keeps a candidate's processes for as long as `use` takes. Once the signal is aborted, asking it rejects. */
export async function withCandidate<T>(
  choice: Choice,
  settings: Settings,
  use: (candidate: RunningCandidate) => Promise<T>,
): Promise<T> {
  const { claim, timeout, jobs, signal, profile, allowMissing } = settings;
  const launch = await choice.launch(signal);
  signal?.throwIfAborted();
  const pool = new Pool(
    { launch, claim, startSeconds: choice.startSeconds(timeout), programSeconds: timeout, notify },
    jobs,
  );
  let isKilled = false;
  const kill = (): Promise<void> => {
    isKilled = true;
    return pool.end(false);
  };
  const ask: StartedCandidate['ask'] = async (question) => {
    const reply = await pool.ask(question);
    // A process that we killed has not crashed.
    if (isKilled) throw new NoVerdictError('the candidate was stopped');
    return reply;
  };
  signal?.addEventListener('abort', kill);
  try {
    const { name, version, capabilities } = await pool.start();
    const lanes = pool.capacity + 1;
    const codes = new Map(Object.entries(settings.codes));
    const result = await use({ name, version, capabilities, lanes, ask, claim, codes, profile, allowMissing });
    await pool.end(true);
    return result;
  } finally {
    await kill();
    signal?.removeEventListener('abort', kill);
  }
}

/** On a terminal it takes the place of the line of progress, which comes back below it. */
function notify(text: string): void {
  process.stderr.write(`${process.stderr.isTTY ? '\r\x1b[K' : ''}note: ${logSafe(text)}\n`);
}
