import { existsSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { InputError } from '../../corpus/inputError.ts';
import { packageRoot } from '../../corpus/packageRoot.ts';
import type { Launch } from '../candidate/launch.ts';
import { launchDotnet } from './dotnet/launch.ts';
import { launchFable } from './fable/launch.ts';
import { builtIn, hosted } from './hosted.ts';
import { launchToolchain } from './toolchain/launch.ts';
import { readToolchain } from './toolchain/readToolchain.ts';
import { launchWitness } from './witness/launch.ts';

export interface CandidateOptions {
  /**
   * `fable` (the default), `dotnet`, `witness`, `ocaml`, `tree-sitter`, or the path of a toolchain file or of a module
   * whose default export is an Adapter. `@VERSION` or `@FOLDER` may follow the first three, and then `:debug` the two
   * on .NET.
   */
  readonly adapter?: string;
  /** In place of `adapter`: a command, with its arguments, that speaks the protocol. */
  readonly command?: readonly string[];
  /** For `dotnet` and `witness`. On unless it is false. */
  readonly optimize?: boolean;
  /** For `dotnet` and `witness`: a NuGet version of FSharp.Compiler.Service, or a folder that holds a build. */
  readonly fcs?: string;
}

/** The kind of build, on which a known failure may depend. */
export interface Build {
  readonly optimize: boolean;
  readonly debug: boolean;
}

/** The candidate that the options name, before anything is built or started. */
export interface Choice {
  launch(signal?: AbortSignal): Promise<Launch> | Launch;
  /** How long it may take to start, given the time for one program. */
  startSeconds(timeout: number): number;
  /** The known failures that ship with it. */
  readonly baseline?: string;
  readonly build?: Build;
}

const shipped = (name: string): string => join(packageRoot, 'reports', 'baselines', `${name}.yaml`);

/** `NAME@VERSION:BUILD`. A folder in place of the version may hold colons of its own, as `C:\fsharp` does. */
const builtInName = /^(fable|dotnet|witness)(?:@(.*?))?(?::(\w*))?$/s;

const startSeconds = (timeout: number): number => timeout + 10;
// Our own adapters are slow to start only when the machine is busy.
const patient = (timeout: number): number => Math.max(timeout, 120);

export function chooseCandidate(options: CandidateOptions): Choice {
  const { command, adapter = 'fable' } = options;
  const [, name, version, configuration] = (!command && builtInName.exec(adapter)) || [];
  const onDotnet = name === 'dotnet' || name === 'witness';
  if (!onDotnet && (options.optimize !== undefined || options.fcs !== undefined)) {
    throw new InputError({ cause: '--optimize and --fcs are for the .NET compiler', hint: 'add --adapter dotnet' });
  }
  if (command) {
    const [program, ...args] = command;
    if (!program) throw new InputError({ cause: 'the command after -- is empty' });
    if (options.adapter !== undefined) throw new InputError({ cause: 'give either --adapter or a command, not both' });
    return { startSeconds, launch: () => ({ command: program, args }) };
  }
  if (/\.ya?ml$/i.test(adapter)) {
    const toolchain = readToolchain(adapter);
    const debug = toolchain.debug ?? false;
    return {
      startSeconds: patient,
      build: { optimize: !debug, debug },
      launch: (signal) => launchToolchain(toolchain, signal),
    };
  }
  const module = ['', '.ts', '.mts', '.js', '.mjs', '.cjs']
    .map((ending) => resolve(adapter + ending))
    .find((path) => existsSync(path) && statSync(path).isFile());
  // A file may be named like a variant of a built-in adapter.
  if (module && name !== adapter) return { startSeconds, launch: () => hosted(module) };
  if (version === '') {
    throw new InputError({ cause: `--adapter "${adapter}" has nothing after @`, hint: 'add a version or a folder' });
  }
  if (configuration !== undefined && !(onDotnet && configuration === 'debug')) {
    const hint = 'only dotnet and witness have another kind of build, which is :debug';
    throw new InputError({ cause: `--adapter "${adapter}" names the unknown build ":${configuration}"`, hint });
  }
  if (onDotnet) return chooseDotnet(name, options, version, configuration === 'debug');
  if (name === 'fable') {
    return {
      startSeconds: patient,
      baseline: shipped('fable'),
      launch: () => launchFable({ standalone: version }),
    };
  }
  if (adapter === 'ocaml') return { startSeconds: patient, launch: () => hosted(builtIn('ocaml')) };
  if (adapter === 'tree-sitter') return { startSeconds: patient, launch: () => hosted(builtIn('treeSitter')) };
  throw new InputError({
    cause: `--adapter "${adapter}" is neither a built-in adapter nor a file`,
    hint: 'use fable, dotnet, dotnet:debug, dotnet@VERSION, witness, ocaml, tree-sitter, or a path such as ./adapter.ts or ./toolchain.yaml',
  });
}

function chooseDotnet(name: string, options: CandidateOptions, version: string | undefined, debug: boolean): Choice {
  if (version !== undefined && options.fcs !== undefined) {
    throw new InputError({ cause: `both ${name}@${version} and --fcs name a compiler`, hint: 'leave out --fcs' });
  }
  if (debug && options.optimize) {
    throw new InputError({ cause: 'a Debug build is not optimised', hint: 'leave out --optimize on, or :debug' });
  }
  const build = { optimize: !debug && options.optimize !== false, debug };
  const launch = name === 'dotnet' ? launchDotnet : launchWitness;
  const host = { ...build, fcs: version ?? options.fcs };
  return { startSeconds: patient, baseline: shipped('dotnet'), build, launch: () => launch(host) };
}
