import { mainFile, type PlainProgram } from '../../corpus/project.ts';
import { projectText } from '../adapters/toolchain/projectText.ts';
import type { Settings } from '../plan/options.ts';

export interface PlainToolchain {
  /** Projects that lie beside the sources. */
  readonly files: Readonly<Record<string, string>>;
  readonly advice: string;
  readonly commands: readonly string[];
}

/** How to see a finding with no part of the suite. */
export function plainToolchain(program: PlainProgram, settings: Settings): PlainToolchain {
  const { library = [], files = [], flags = [] } = program;
  const { adapter = 'fable', command, optimize, claim } = settings;
  const project = (kind: string, sources: readonly string[], references: readonly string[] = []): string =>
    projectText({
      language: claim.language,
      flags,
      properties: { OutputType: kind, TargetFramework: 'net$(BundledNETCoreAppTargetFrameworkVersion)' },
      sources,
      references,
    });
  // MSBuild cannot build two projects in one folder.
  const libraryProject = 'Library/Library.fsproj';
  const projects = {
    'Program.fsproj': project(
      'Exe',
      [...files.map(({ name }) => name), mainFile],
      library.length > 0 ? [libraryProject] : [],
    ),
    ...(library.length > 0 && {
      [libraryProject]: project(
        'Library',
        library.map(({ name }) => `../${name}`),
      ),
    }),
  };
  const place = '`Program.fsproj` lies beside this report with the sources.';
  if (!command && /^fable($|@)/.test(adapter)) {
    const advice = `${place} With the version of Fable below as a .NET tool:`;
    return { files: projects, advice, commands: ['dotnet fable Program.fsproj --outDir out', 'node out/Program.js'] };
  }
  const isDotnet = !command && /^(dotnet|witness)($|[@:])/.test(adapter);
  const build = /:debug$/.test(adapter) ? '' : ` -c Release${optimize === false ? ' -p:Optimize=false' : ''}`;
  const advice = isDotnet
    ? `${place} With an SDK whose F# compiler has the version below:`
    : `${place} Build and run it with the toolchain under test. For comparison, on .NET:`;
  return { files: projects, advice, commands: [`dotnet run --project Program.fsproj${build}`] };
}
