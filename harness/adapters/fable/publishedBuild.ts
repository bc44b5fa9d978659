import { readFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import spawn from 'cross-spawn';
import { InputError } from '../../../corpus/inputError.ts';
import { NoVerdictError } from '../../candidate/noVerdictError.ts';
import { cached } from '../cache.ts';
import { embedded, type FableBuild, packages } from './build.ts';

// The packages of one release are published one after the other.
const releaseMilliseconds = 60 * 60 * 1000;

/** A version of the standalone package from npm, with the metadata package that was the newest at its release. */
export async function publishedBuild(version: string): Promise<FableBuild> {
  if (JSON.parse(readFileSync(join(embedded.standalone, 'package.json'), 'utf8')).version === version) return embedded;
  const folder = await cached(`fable-${version}`, packages, async (draft) => {
    process.stderr.write(`fetching ${packages.standalone} ${version} with npm\n`);
    const standalones = releasesOf(packages.standalone);
    const released = standalones.find((each) => each.version === version);
    if (!released) {
      const newest = standalones.slice(-5).map((each) => each.version);
      throw new InputError({
        cause: `${packages.standalone} has no version ${version}`,
        hint: `give the package's version, which is not Fable's. The newest are ${newest.join(', ')}`,
      });
    }
    const all = releasesOf(packages.metadata);
    const metadata = all.findLast(({ time }) => time <= released.time + releaseMilliseconds) ?? all[0];
    const dependencies = { [packages.standalone]: version, [packages.metadata]: metadata?.version };
    await writeFile(join(draft, 'package.json'), JSON.stringify({ private: true, dependencies }));
    npm(['install', '--prefix', draft, '--ignore-scripts', '--no-audit', '--no-fund']);
  });
  const installed = (name: string): string => join(folder, 'node_modules', name);
  return { standalone: installed(packages.standalone), metadata: installed(packages.metadata) };
}

/** Oldest first. */
function releasesOf(name: string): { readonly version: string; readonly time: number }[] {
  const times: Record<string, string> = JSON.parse(npm(['view', name, 'time', '--json']));
  return Object.entries(times)
    .filter(([version]) => /^\d/.test(version))
    .map(([version, time]) => ({ version, time: Date.parse(time) }))
    .sort((a, b) => a.time - b.time);
}

function npm(args: string[]): string {
  const { status, error, stdout, stderr } = spawn.sync('npm', args, { encoding: 'utf8', timeout: 300_000 });
  if (status === 0) return stdout;
  throw new NoVerdictError(
    `could not fetch Fable: npm ${args[0]} failed: ${error?.message ?? stderr.trim().slice(0, 2000)}`,
    'check that npm is on the PATH and can reach its registry',
  );
}
