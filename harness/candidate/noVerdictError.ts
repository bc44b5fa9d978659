import type { Launch } from './launch.ts';
import type { Obstacle } from './obstacle.ts';

/** The candidate cannot be started, so there is no verdict: exit 3. */
export class NoVerdictError extends Error {
  override readonly name = 'NoVerdictError';

  constructor(cause: string, hint?: string) {
    super(hint === undefined ? cause : `${cause}\n  hint: ${hint}`);
  }
}

export function cannotStart({ command }: Launch, { cause, hint }: Obstacle): NoVerdictError {
  const name = command.length > 200 ? `${command.slice(0, 200)}…` : command;
  return new NoVerdictError(`the candidate did not start: the command "${name}" ${cause}`, hint);
}
