/** The candidate cannot be started, so there is no verdict: exit 3. */
export class NoVerdictError extends Error {
  override readonly name = 'NoVerdictError';

  constructor(cause: string, hint?: string) {
    super(hint === undefined ? cause : `${cause}\n  hint: ${hint}`);
  }
}
