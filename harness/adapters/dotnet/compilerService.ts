import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { InputError } from '../../../corpus/inputError.ts';
import { restore } from './restore.ts';
import type { Sdk } from './sdk.ts';

/** The compiler under test. */
export interface CompilerService {
  /** Its own, and the core library that goes with it. */
  readonly assemblies: readonly string[];
  /** Only for a local build, whose version number is that of every other build of its branch. */
  readonly digest?: string;
  /** The major version of .NET that a local build is made for, unless it runs on any. */
  readonly framework?: number;
}

/** The SDK's compiler, a NuGet version's or a folder's. */
export async function compilerService(sdk: Sdk, fcs?: string): Promise<CompilerService> {
  if (fcs === undefined) return { assemblies: assembliesIn(sdk.fsharpFolder) };
  if (/^\d+\.\d+\.\d+(-[\w.-]+)?$/.test(fcs)) {
    return { assemblies: assembliesIn(await restore(sdk, 'FSharp.Compiler.Service', fcs)) };
  }
  const assemblies = assembliesIn(resolve(fcs));
  const contents = assemblies.map((path) => readFileSync(path));
  const hash = createHash('sha256');
  for (const content of contents) hash.update(content);
  return { assemblies, digest: hash.digest('hex').slice(0, 12), framework: Math.max(...contents.map(frameworkOf)) };
}

function assembliesIn(folder: string): string[] {
  const assemblies = ['FSharp.Compiler.Service.dll', 'FSharp.Core.dll'].map((name) => join(folder, name));
  const missing = assemblies.find((path) => !existsSync(path));
  if (missing !== undefined) {
    throw new InputError({
      cause: `the compiler is neither a version nor a build: there is no ${missing}`,
      hint: 'give a NuGet version such as 43.10.100, or a folder with FSharp.Compiler.Service.dll and FSharp.Core.dll',
    });
  }
  const dependencyManager = join(folder, 'FSharp.DependencyManager.Nuget.dll');
  return existsSync(dependencyManager) ? [...assemblies, dependencyManager] : assemblies;
}

/** Reads the argument of TargetFrameworkAttribute, which unlike a string of the code is stored as UTF-8. */
function frameworkOf(assembly: Buffer): number {
  const prefix = '.NETCoreApp,Version=v';
  const at = assembly.indexOf(prefix);
  const digits = at + prefix.length;
  return at < 0 ? 0 : Number.parseInt(assembly.toString('latin1', digits, digits + 4), 10) || 0;
}
