import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

/** One build of Fable: the folders of its two packages. */
export interface FableBuild {
  readonly standalone: string;
  readonly metadata: string;
  /** Tells a local build from others of its version. */
  readonly digest?: string;
}

export const packages = { standalone: '@fable-org/fable-standalone', metadata: '@fable-org/fable-metadata' };

const require = createRequire(import.meta.url);

function folderOf(name: string): string {
  const roots = require.resolve.paths(name) ?? [];
  return roots.map((root) => join(root, name)).find((folder) => existsSync(folder)) ?? name;
}

/** The build that is installed with the suite. */
export const embedded: FableBuild = {
  standalone: folderOf(packages.standalone),
  metadata: folderOf(packages.metadata),
};

export const bundleOf = (standalone: string): string => join(standalone, 'dist', 'bundle.min.js');
export const libraryOf = (standalone: string): string => join(standalone, 'dist', 'fable-library-js');
export const assembliesOf = (metadata: string): string => join(metadata, 'lib');
