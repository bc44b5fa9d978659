import { join } from 'node:path';
import { packageRoot } from '../../../corpus/packageRoot.ts';
import type { Launch } from '../../candidate/launch.ts';
import { cached } from '../cache.ts';
import { compileAssembly, fingerprint } from '../dotnet/compileAssembly.ts';
import { type DotnetOptions, launchHost } from '../dotnet/launchHost.ts';
import { restore } from '../dotnet/restore.ts';
import type { Sdk } from '../dotnet/sdk.ts';

const sources = [
  'Analysis.fs',
  'Coverage.fs',
  'Types.fs',
  'Patterns.fs',
  'RedundantSubpattern.fs',
  'InterfaceComparison.fs',
  'IsDeclared.fs',
  'Unions.fs',
  'IsGenerated.fs',
  'CompareTo.fs',
  'Main.fs',
];

/** The reference compiler, with a layer over it for each proposal that is claimed. */
export function launchWitness(options: DotnetOptions): Promise<Launch> {
  return launchHost({ name: 'witness', sources, libraries }, options);
}

async function libraries(sdk: Sdk, compiler: readonly string[]): Promise<string[]> {
  return [await measureLibrary(sdk, compiler), join(await restore(sdk, 'Mono.Cecil', '0.11.6'), 'Mono.Cecil.dll')];
}

async function measureLibrary(sdk: Sdk, compiler: readonly string[]): Promise<string> {
  const inputs = { sources: [join(packageRoot, 'harness', 'adapters', 'witness', 'Measure.fs')], libraries: compiler };
  const folder = await cached('measure', [sdk, fingerprint(inputs)], (draft) =>
    compileAssembly(sdk, { ...inputs, target: 'library', out: join(draft, 'Measure.dll') }),
  );
  return join(folder, 'Measure.dll');
}
