import type { RunOptions } from '../plan/options.ts';

/** The options as the command line spells them. */
export interface Flags extends Omit<RunOptions, 'optimize' | 'proposals' | 'codes'> {
  readonly optimize?: 'on' | 'off';
  readonly proposal?: readonly string[];
  readonly code?: RunOptions['codes'];
}

export function optionsOf({ optimize, proposal, code, ...rest }: Flags): RunOptions {
  return { ...rest, optimize: optimize && optimize === 'on', proposals: proposal, codes: code };
}

/** Aborts on Ctrl-C, SIGTERM or the loss of the terminal, in place of ending the process. */
export function interruption(): AbortSignal {
  const controller = new AbortController();
  for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(name, () => controller.abort());
  return controller.signal;
}
