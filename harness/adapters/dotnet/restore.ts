import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { cached } from '../cache.ts';
import { dotnet, type Sdk } from './sdk.ts';

/** A folder with the assemblies of a NuGet package and of what it depends on. */
export async function restore(sdk: Sdk, name: string, version: string): Promise<string> {
  const folder = await cached(`${name}-${version}`, sdk.runtime, async (draft) => {
    process.stderr.write(`restoring ${name} ${version} from NuGet\n`);
    const project = join(draft, 'restore.csproj');
    await writeFile(
      project,
      `<Project Sdk="Microsoft.NET.Sdk">
        <PropertyGroup>
          <TargetFramework>net${sdk.runtime}</TargetFramework>
          <CopyLocalLockFileAssemblies>true</CopyLocalLockFileAssemblies>
          <SatelliteResourceLanguages>en</SatelliteResourceLanguages>
          <NuGetAudit>false</NuGetAudit>
        </PropertyGroup>
        <ItemGroup><PackageReference Include="${name}" Version="[${version}]" /></ItemGroup>
      </Project>`,
    );
    await writeFile(join(draft, 'global.json'), JSON.stringify({ sdk: { version: sdk.version } }));
    // The cache may lie inside a repository, whose SDK and build settings are not meant for this project.
    const isolation = ['DirectoryBuildProps', 'DirectoryBuildTargets', 'DirectoryPackagesProps'].map(
      (file) => `-p:Import${file}=false`,
    );
    await dotnet(
      ['build', project, '--output', join(draft, 'lib'), '--disable-build-servers', ...isolation],
      {
        cause: `could not restore ${name} ${version}`,
        hint: 'check that this version exists, and that dotnet can reach a NuGet source',
      },
      draft,
    );
  });
  return join(folder, 'lib');
}
