import { expect, test } from 'vitest';
import { folderWith } from '../../corpus/testing/folder.ts';
import { fsconform, runCases, statusesOf } from '../testing/cli.ts';
import { blocksOf } from '../testing/docs.ts';
import { describeWith } from '../testing/needs.ts';

const pets = { 'cases/pets.yaml': blocksOf('docs/cases.md', 'yaml')[0] };
const slow = ['--timeout', '120'];

describeWith('dotnet', 'the case with a library', () => {
  test('passes on the reference compiler', async () => {
    const cwd = folderWith({ 'cases/ids.yaml': blocksOf('docs/cases.md', 'yaml')[1] });
    expect(statusesOf(await runCases(cwd, ['--adapter', 'dotnet', ...slow]))).toEqual({ 'ids/hidden-cases': 'pass' });
  });
});

describeWith('dotnet', 'the adapters of the guide', () => {
  test('the one in TypeScript passes doctor', async () => {
    const cwd = folderWith({ 'fsi.ts': blocksOf('docs/adapters.md', 'ts')[0] });
    const { status, stdout } = await fsconform(cwd, ['doctor', '--adapter', './fsi.ts', ...slow]);
    expect(stdout).toContain('✓ returns the exception that ends a program');
    expect(status).toBe(0);
  });

  describeWith('python3', 'with Python', () => {
    test('the checker meets the diagnostics of the example corpus', async () => {
      const cwd = folderWith({ ...pets, 'checker.py': blocksOf('docs/adapters.md', 'python')[0] });
      const run = await runCases(cwd, [...slow, '--', 'python3', 'checker.py']);
      expect([run.status, statusesOf(run)]).toEqual([0, { 'pets/lone-case': 'pass', 'pets/missing-case': 'skip' }]);
    });
  });
});
