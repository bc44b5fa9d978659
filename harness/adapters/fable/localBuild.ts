import { createHash } from 'node:crypto';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { globbySync } from 'globby';
import { InputError } from '../../../corpus/inputError.ts';
import { assembliesOf, bundleOf, embedded, type FableBuild, libraryOf, packages } from './build.ts';

/** The build in a folder, which is the package's own or the root of Fable's repository. */
export function localBuild(folder: string): FableBuild {
  if (!existsSync(folder) || !statSync(folder).isDirectory()) {
    throw new InputError({
      cause: `"${folder}" is neither a version of ${packages.standalone} nor a folder`,
      hint: 'give a whole version, as in fable@3.1.0, or a folder, as in fable@../Fable',
    });
  }
  const inRepository = resolve(folder, 'src', 'fable-standalone');
  const standalone = existsSync(inRepository) ? inRepository : resolve(folder);
  const missing = [bundleOf(standalone), libraryOf(standalone)].find((path) => !existsSync(path));
  if (missing) {
    throw new InputError({
      cause: `"${folder}" holds no build of ${packages.standalone}: ${missing} is missing`,
      hint: "name the package's folder, or Fable's repository after `./build.sh standalone`",
    });
  }
  // The two packages lie side by side in the repository, and in node_modules.
  const beside = resolve(standalone, '..', 'fable-metadata');
  const metadata = existsSync(assembliesOf(beside)) ? beside : embedded.metadata;
  const files = [bundleOf(standalone), ...filesIn(libraryOf(standalone)), ...filesIn(assembliesOf(metadata))];
  const hash = files.reduce((sum, file) => sum.update(readFileSync(file)), createHash('sha256'));
  return { standalone, metadata, digest: hash.digest('hex').slice(0, 8) };
}

function filesIn(folder: string): string[] {
  return globbySync('**', { cwd: folder })
    .sort()
    .map((name) => join(folder, name));
}
