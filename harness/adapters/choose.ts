import { existsSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { InputError } from '../../corpus/inputError.ts';
import { packageRoot } from '../../corpus/packageRoot.ts';
import type { Launch } from '../candidate/launch.ts';
import type { RunOptions } from '../plan/options.ts';
import { launchDotnet } from './dotnet/launch.ts';
import { launchWitness } from './witness/launch.ts';

/** The candidate that the options name, before anything is built or started. */
export interface Choice {
  launch(): Promise<Launch> | Launch;
  /** How long it may take to start, given the time for one program. */
  startSeconds(timeout: number): number;
  /** The known failures that ship with it. */
  readonly baseline?: string;
}

const built = (...path: string[]): string => join(packageRoot, 'dist', 'harness', ...path);
const shipped = (name: string): string => join(packageRoot, 'reports', 'baselines', `${name}.yaml`);

const startSeconds = (timeout: number): number => timeout + 10;
// Our own adapters are slow to start only when the machine is busy.
const patient = (timeout: number): number => Math.max(timeout, 120);

function hosted(module: string, nodeFlags: readonly string[] = []): Launch {
  return { command: process.execPath, args: [...nodeFlags, built('candidate', 'host.js'), module] };
}

export function chooseCandidate(options: RunOptions): Choice {
  const { command, adapter = 'fable' } = options;
  const onDotnet = !command && (adapter === 'dotnet' || adapter === 'witness');
  if (!onDotnet && (options.optimize !== undefined || options.fcs !== undefined)) {
    throw new InputError({ cause: '--optimize and --fcs are for the .NET compiler', hint: 'add --adapter dotnet' });
  }
  if (command) {
    const [program, ...args] = command;
    if (!program) throw new InputError({ cause: 'the command after -- is empty' });
    if (options.adapter !== undefined) throw new InputError({ cause: 'give either --adapter or a command, not both' });
    return { startSeconds, launch: () => ({ command: program, args }) };
  }
  switch (adapter) {
    case 'fable':
      return {
        startSeconds: patient,
        baseline: shipped('fable'),
        launch: () => hosted(built('adapters', 'fable', 'adapter.js'), fableFlags),
      };
    case 'dotnet':
      return { startSeconds: patient, baseline: shipped('dotnet'), launch: () => launchDotnet(options) };
    case 'witness':
      return { startSeconds: patient, baseline: shipped('dotnet'), launch: () => launchWitness(options) };
    case 'ocaml':
      return { startSeconds: patient, launch: () => hosted(built('adapters', 'ocaml', 'adapter.js')) };
  }
  const module = ['', '.ts', '.mts', '.js', '.mjs', '.cjs']
    .map((ending) => resolve(adapter + ending))
    .find((path) => existsSync(path) && statSync(path).isFile());
  if (module) return { startSeconds, launch: () => hosted(module) };
  throw new InputError({
    cause: `--adapter "${adapter}" is neither a built-in adapter nor a file`,
    hint: 'use fable, dotnet, witness, ocaml, or a path such as ./adapter.ts',
  });
}

export const fableFlags = [
  // The compiler makes much short-lived garbage, and the other cores are busy with other workers.
  '--min-semi-space-size=32',
  '--max-semi-space-size=32',
  '--single-threaded-gc',
  // Much of its code is needed only now and then, and would be compiled again each time.
  '--no-flush-bytecode',
  // Otherwise a long run's peak memory climbs, though what is live does not.
  '--heap-growing-percent=60',
  // A program that allocates without end must fail soon.
  '--max-old-space-size=1536',
];
