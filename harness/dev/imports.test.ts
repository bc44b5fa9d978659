import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { globbySync } from 'globby';
import { expect, test } from 'vitest';
import { packageRoot } from '../../corpus/packageRoot.ts';

/** The folders that the source files below `folder` import from. The linter finds cycles between files. */
function importedBy(folder) {
  const files = globbySync(`${folder}/**/*.ts`, { cwd: packageRoot, ignore: ['**/*.test.ts', '**/testing'] });
  const targets = files.flatMap((file) =>
    [...readFileSync(join(packageRoot, file), 'utf8').matchAll(/(?:from |import\()'(\.[^']*)'/g)].map(([, path]) =>
      posix.join(file, '..', path),
    ),
  );
  return [...new Set(targets.map((target) => /^(?:harness\/)?[^/]+/.exec(target)[0]))].filter(
    (each) => each !== folder,
  );
}

const below = ['corpus', 'generators', 'reports'];
const layers = ['candidate', 'adapters', 'plan', 'verdict', 'run', 'hunt', 'commands'].map((name) => `harness/${name}`);

test.each([
  ['corpus', []],
  ['generators', ['corpus']],
  ['reports', ['corpus']],
  ...layers.map((folder, at) => [folder, [...below, ...layers.slice(0, at)]]),
])('%s imports only from %j', (folder, allowed) => {
  expect(importedBy(folder).filter((each) => !allowed.includes(each))).toEqual([]);
});

test('only the three ways in lie loose in the harness', () => {
  expect(globbySync('*', { cwd: join(packageRoot, 'harness') }).sort()).toEqual(['cli.ts', 'index.ts', 'vitest.ts']);
});
