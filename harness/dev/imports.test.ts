import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { globbySync } from 'globby';
import { expect, test } from 'vitest';
import { packageRoot } from '../../corpus/packageRoot.ts';

/** The folders that the source files below `folder` import from. The linter finds cycles between files. */
function importedBy(folder) {
  const files = globbySync(`${folder}/**/*.ts`, { cwd: packageRoot, ignore: ['**/*.test.ts', '**/testing'] });
  const targets = files.flatMap((file) =>
    [...readFileSync(join(packageRoot, file), 'utf8').matchAll(/from '(\.[^']*)'/g)].map(([, path]) =>
      posix.join(file, '..', path),
    ),
  );
  return [...new Set(targets.map((target) => target.split('/')[0]))].sort();
}

test.each([
  ['corpus', ['corpus']],
  ['generators', ['corpus', 'generators']],
  ['reports', ['corpus', 'reports']],
  ['harness/adapters/witness', ['corpus', 'harness']],
])('%s imports only from %j', (folder, allowed) => {
  expect(importedBy(folder)).toEqual(allowed);
});
