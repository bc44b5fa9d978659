import type { Launch } from '../../candidate/launch.ts';
import { type DotnetOptions, launchHost } from './launchHost.ts';

/** The reference compiler: each program is compiled to an assembly and run on .NET. */
export function launchDotnet(options: DotnetOptions): Promise<Launch> {
  return launchHost({ name: 'dotnet', sources: ['Main.fs'] }, options);
}
