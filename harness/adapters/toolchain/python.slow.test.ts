import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { folderWith } from '../../../corpus/testing/folder.ts';
import { describeWith } from '../../testing/needs.ts';
import { readEnding } from './readEnding.ts';

describeWith('python3', 'under Python', () => {
  test('the last exception counts', () => {
    const program = "try: 1 / 0\nexcept: raise ValueError('no')";
    const cwd = folderWith({ 'a.py': program });
    const { status, stdout, stderr } = spawnSync('python3', ['a.py'], { cwd, encoding: 'utf8' });
    const { exception } = readEnding({ code: status, stdout, stderr }, undefined);
    expect(exception).toMatchObject({ type: 'ValueError', message: 'no' });
  });
});
