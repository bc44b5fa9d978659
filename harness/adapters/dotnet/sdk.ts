import { execFile } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { NoVerdictError } from '../../candidate/noVerdictError.ts';

/** The parts of an installed .NET SDK that the host is built from. */
export interface Sdk {
  readonly version: string;
  /** Holds fsc.dll, FSharp.Compiler.Service.dll and FSharp.Core.dll. */
  readonly fsharpFolder: string;
  readonly referenceFolder: string;
  /** Such as `10.0`. */
  readonly runtime: string;
}

export const installHint = 'install the .NET 10 SDK from https://dotnet.microsoft.com/download and put dotnet on PATH';

/** Runs the dotnet command and gives its output. When it fails there is no verdict. */
export async function dotnet(
  args: readonly string[],
  failure: { cause: string; hint: string },
  cwd?: string,
): Promise<string> {
  try {
    return (await promisify(execFile)('dotnet', args, { cwd })).stdout;
  } catch (error) {
    const { stdout = '', stderr = '' } = error as { stdout?: string; stderr?: string };
    throw new NoVerdictError(`${failure.cause}\n${stdout}${stderr}`.trim(), failure.hint);
  }
}

/** The newest SDK that is installed, whatever a global.json says. */
export async function findSdk(): Promise<Sdk> {
  const cause = 'no .NET SDK was found';
  const listing = await dotnet(['--list-sdks'], { cause, hint: installHint });
  const [, version, major, sdks] = [...listing.matchAll(/^((\d+)\.\S+) \[(.+)\]/gm)].at(-1) ?? [];
  if (version === undefined || sdks === undefined) throw new NoVerdictError(cause, installHint);
  const runtime = `${major}.0`;
  const packs = join(dirname(sdks), 'packs', 'Microsoft.NETCore.App.Ref');
  const referenceFolder = (existsSync(packs) ? readdirSync(packs) : [])
    .map((pack) => join(packs, pack, 'ref', `net${runtime}`))
    .find((folder) => existsSync(folder));
  if (referenceFolder === undefined) {
    throw new NoVerdictError(`the .NET SDK ${version} has no reference assemblies in ${packs}`, installHint);
  }
  return { version, fsharpFolder: join(sdks, version, 'FSharp'), referenceFolder, runtime };
}

/** The version of .NET that the host runs on: the SDK's, or the newer one that the compiler is made for. */
export async function runtimeFor(sdk: Sdk, framework = 0): Promise<string> {
  if (framework <= Number.parseInt(sdk.runtime, 10)) return sdk.runtime;
  const hint = `install the .NET ${framework} runtime beside the SDK, or build the compiler for netstandard2.0`;
  const listing = await dotnet(['--list-runtimes'], { cause: 'dotnet could not list its runtimes', hint });
  if (listing.includes(`Microsoft.NETCore.App ${framework}.0.`)) return `${framework}.0`;
  throw new NoVerdictError(
    `this build of the compiler needs .NET ${framework}, and that runtime is not installed`,
    hint,
  );
}
