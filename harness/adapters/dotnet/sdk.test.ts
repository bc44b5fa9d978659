import { expect, test } from 'vitest';
import { folderWith } from '../../../corpus/testing/folder.ts';
import { project, runCases } from '../../testing/cli.ts';

test('without an SDK there is no verdict, and the message says what to install', async () => {
  const { status, stderr } = await runCases(project({ a: '()' }), ['--adapter', 'dotnet'], { PATH: folderWith() });
  expect(status).toBe(3);
  expect(stderr).toContain('install the .NET 10 SDK');
});
