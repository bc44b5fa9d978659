import { copyFile, writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { packageRoot } from '../../../corpus/packageRoot.ts';
import type { Launch } from '../../candidate/launch.ts';
import { cached } from '../cache.ts';
import { compileAssembly, fingerprint, type Inputs } from './compileAssembly.ts';
import { compilerService } from './compilerService.ts';
import { findSdk, runtimeFor, type Sdk } from './sdk.ts';

export interface DotnetOptions {
  /** On unless it is false. */
  readonly optimize?: boolean;
  /** The flags of a plain `dotnet build`, whatever `optimize` says. Otherwise those of `-c Release`. */
  readonly debug?: boolean;
  /** Another FSharp.Compiler.Service than the SDK's: a NuGet version, or a folder that holds a build. */
  readonly fcs?: string;
}

/** What an adapter adds to the shared host. */
export interface HostParts {
  /** Also the name of its folder. */
  readonly name: string;
  /** F# files in that folder, in order of compilation. */
  readonly sources: readonly string[];
  /** Further assemblies, given those of the compiler. The host is built against them, and they lie beside it. */
  readonly libraries?: (sdk: Sdk, compiler: readonly string[]) => Promise<string[]>;
}

const sharedSources = [
  'MemoryFiles.fs',
  'Project.fs',
  'Protocol.fs',
  'Internals.fs',
  'Phases.fs',
  'Compiler.fs',
  'Reach.fs',
  'Runner.fs',
  'OwnProcess.fs',
  'Host.fs',
];

const labels = { release: 'optimize on', unoptimized: 'optimize off', debug: 'debug build' };

const runtimeSettings = {
  'System.GC.Concurrent': false,
  // A program that allocates without end fails in seconds, and takes no other process with it.
  'System.GC.HeapHardLimit': 2 * 1024 ** 3,
  'System.Runtime.TieredPGO': false,
  // The compiler hands each phase to the thread pool, whose idle threads would spin on another worker's core.
  'System.Threading.ThreadPool.UnfairSemaphoreSpinLimit': 0,
};

/** Builds the host unless it is in the cache, and says how to start it. */
export async function launchHost(parts: HostParts, { optimize = true, debug, fcs }: DotnetOptions): Promise<Launch> {
  const sdk = await findSdk();
  const { assemblies, digest, framework } = await compilerService(sdk, fcs);
  const runtime = await runtimeFor(sdk, framework);
  const libraries = [...assemblies, ...((await parts.libraries?.(sdk, assemblies)) ?? [])];
  const adapters = join(packageRoot, 'harness', 'adapters');
  const sources = [
    ...sharedSources.map((file) => join(adapters, 'dotnet', file)),
    ...parts.sources.map((file) => join(adapters, parts.name, file)),
  ];
  const inputs = [sdk, runtime, digest, runtimeSettings, ...fingerprint({ sources, libraries })];
  const folder = await cached(parts.name, inputs, (draft) => {
    process.stderr.write(`building the ${parts.name} host, which later runs will reuse\n`);
    return build(sdk, runtime, { sources, libraries }, draft);
  });
  const release = optimize ? 'release' : 'unoptimized';
  const configuration = debug ? 'debug' : release;
  const edition = `${digest ? ` (local ${digest})` : ''}, ${labels[configuration]}`;
  return {
    command: 'dotnet',
    args: [
      join(folder, 'host.dll'),
      sdk.referenceFolder,
      String(Number.parseInt(sdk.runtime, 10)),
      configuration,
      edition,
    ],
    env: {
      // The debugger's pipes would stay in the temporary folder whenever the host is killed.
      DOTNET_EnableDiagnostics: '0',
      // Remapping pages for each jitted method is a fifth of the time, and guards nothing in a host that runs any code.
      DOTNET_EnableWriteXorExecute: '0',
      // Each program brings new methods, which would put off optimising the compiler's own. The threshold is hexadecimal.
      DOTNET_TC_CallCountingDelayMs: '0',
      DOTNET_TC_CallCountThreshold: '1000',
    },
  };
}

async function build(sdk: Sdk, runtime: string, { sources, libraries }: Inputs, folder: string): Promise<void> {
  await compileAssembly(sdk, { target: 'exe', out: join(folder, 'host.dll'), sources, libraries });
  await Promise.all(libraries.map((path) => copyFile(path, join(folder, basename(path)))));
  const runtimeOptions = {
    framework: { name: 'Microsoft.NETCore.App', version: `${runtime}.0-0` },
    configProperties: runtimeSettings,
  };
  await writeFile(join(folder, 'host.runtimeconfig.json'), JSON.stringify({ runtimeOptions }));
}
