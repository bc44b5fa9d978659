import type { Launch } from '../../candidate/launch.ts';
import { builtIn, hosted } from '../hosted.ts';
import { embedded } from './build.ts';
import { localBuild } from './localBuild.ts';
import { publishedBuild } from './publishedBuild.ts';

export const fableFlags = [
  // The compiler makes much short-lived garbage, and the other cores are busy with other workers.
  '--min-semi-space-size=32',
  '--max-semi-space-size=32',
  '--single-threaded-gc',
  // Much of its code is needed only now and then, and would be compiled again each time.
  '--no-flush-bytecode',
  // Otherwise a long run's peak memory climbs, though what is live does not.
  '--heap-growing-percent=60',
  // A program that allocates without end must fail soon.
  '--max-old-space-size=1536',
];

/** `standalone` is a version of @fable-org/fable-standalone or a folder with a build of it. Without it, ours is used. */
export async function launchFable({ standalone }: { readonly standalone?: string } = {}): Promise<Launch> {
  const isVersion = standalone !== undefined && /^\d+\.\d+\.\d+(-[\w.-]+)?$/.test(standalone);
  const build =
    standalone === undefined ? embedded : isVersion ? await publishedBuild(standalone) : localBuild(standalone);
  return hosted(builtIn('fable'), { nodeFlags: fableFlags, settings: build });
}
