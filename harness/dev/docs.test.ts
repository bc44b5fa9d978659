import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { globbySync } from 'globby';
import { expect, test } from 'vitest';
import { packageRoot } from '../../corpus/packageRoot.ts';
import { folderWith } from '../../corpus/testing/folder.ts';
import { fsconform, runCases, statusesOf } from '../testing/cli.ts';
import { blocksOf, read } from '../testing/docs.ts';

const pets = { 'cases/pets.yaml': blocksOf('docs/cases.md', 'yaml')[0] };
const slow = ['--timeout', '120'];

test('every link between our pages leads to a file', () => {
  const broken = globbySync(['README.md', 'docs/**/*.md'], { cwd: packageRoot }).flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:|#)([^)#]+)/g)]
      .filter(([, target]) => !existsSync(join(packageRoot, dirname(page), target)))
      .map(([, target]) => `${page}: ${target}`),
  );
  expect(broken).toEqual([]);
});

test('the example corpus passes, and the example baseline excuses what it names', async () => {
  const cwd = folderWith({ ...pets, 'known.yaml': blocksOf('docs/baselines.md', 'yaml')[0] });
  const only = ['--only', 'pets', '--baseline', 'known.yaml'];
  expect(statusesOf(await runCases(cwd, [...only, ...slow]))).toEqual({
    'pets/lone-case': 'pass',
    'pets/missing-case': 'pass',
  });
  const id = 'patterns/known-faults/guarded-or-keeps-unreachable-rules';
  expect(statusesOf(await fsconform(cwd, ['run', '--only', id, '--baseline', 'known.yaml', ...slow]))).toEqual({
    [id]: 'known',
  });
});
