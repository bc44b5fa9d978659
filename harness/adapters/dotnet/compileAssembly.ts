import { readdirSync, readFileSync, statSync } from 'node:fs';
import { rm, writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { dotnet, installHint, type Sdk } from './sdk.ts';

export interface Inputs {
  /** F# files, in order of compilation. */
  readonly sources: readonly string[];
  /** Assemblies beyond those of .NET itself, FSharp.Core among them. */
  readonly libraries: readonly string[];
}

/** Changes whenever the assembly would. A library is too large to read on every run. */
export function fingerprint({ sources, libraries }: Inputs): unknown[] {
  return [
    sources.map((path) => readFileSync(path, 'utf8')),
    libraries.map((path) => [path, statSync(path).size, statSync(path).mtimeMs]),
  ];
}

/** Runs the SDK's own compiler, which needs neither a project nor a download. */
export async function compileAssembly(
  sdk: Sdk,
  { target, out, sources, libraries }: Inputs & { readonly target: 'exe' | 'library'; readonly out: string },
): Promise<void> {
  const framework = readdirSync(sdk.referenceFolder)
    .filter((name) => name.endsWith('.dll'))
    .map((name) => join(sdk.referenceFolder, name));
  const flags = [
    `--out:${out}`,
    `--target:${target}`,
    // A remark on lists of one pair, which would bury the errors.
    '--nowarn:3886',
    ...['--targetprofile:netcore', '--noframework', '--nocopyfsharpcore', '--nowin32manifest'],
    ...[...framework, ...libraries].map((path) => `-r:${path}`),
  ];
  // So many references would not fit on a Windows command line.
  const responseFile = `${out}.rsp`;
  await writeFile(responseFile, [...flags, ...sources].join('\n'));
  await dotnet([join(sdk.fsharpFolder, 'fsc.dll'), '--nologo', `@${responseFile}`], {
    cause: `${basename(out)} did not build`,
    hint: `${installHint}; another compiler must be FSharp.Compiler.Service 43.9 or later (witness: 43.10)`,
  });
  await rm(responseFile);
}
