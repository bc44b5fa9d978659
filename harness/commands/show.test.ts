import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { fsconform, project, puppet, runCases } from '../testing/cli.ts';

const link = 'https://github.com/dotnet/fsharp/issues/3448';
const cases = {
  a: {
    requirement: 'patterns.constant',
    links: [link],
    library: { 'Lib.fs': 'module Lib\n' },
    source: 'let (Some x) = Some 1 //~ warning FS0025\n',
    stdout: '42',
  },
};

test('show prints a case with its requirement, links and expectation, and writes it without losing a file', async () => {
  const cwd = project(cases, { 'out/Program.fs': 'my own work' });
  const { status, stdout } = await fsconform(cwd, ['show', 't/a', '--corpus', 'cases', '--out', 'out']);
  expect(status).toBe(0);
  expect(stdout).toMatch(
    /must +patterns\.constant.*3448.*Lib\.fs \(library\).*Program\.fs\(1\): warning FS0025.*prints:\s+42/s,
  );
  expect(readdirSync(join(cwd, 'out')).sort()).toEqual([
    'Lib.fs',
    'Library',
    'Program.fs',
    'Program.fsproj',
    'earlier',
  ]);
  const texts = ['Program.fs', 'earlier/Program.fs'].map((name) => readFileSync(join(cwd, 'out', name), 'utf8'));
  expect(texts).toEqual(['let (Some x) = Some 1\n', 'my own work']);
});

test("a failing case's links are in each report", async () => {
  const cwd = project({ a: { links: [link], source: 'silent //~ error' } });
  const { stdout } = await runCases(cwd, puppet());
  const files = ['report.json', 'junit.xml', 'summary.md', 'index.html'];
  for (const text of [stdout, ...files.map((name) => readFileSync(join(cwd, 'fsconform-report', name), 'utf8'))]) {
    expect(text).toContain(link);
  }
});

test.each([
  ['t/b', 'did you mean "t/a"'],
  ['t/a#1', 'is a case, which has one program'],
  ['generated/unions/to-string', 'write generated/unions/to-string#1'],
  ['generated/unions/to-string#0', 'numbered from 1'],
])('show %s is exit 2', async (id, cause) => {
  const { status, stderr } = await fsconform(project(cases), ['show', id, '--corpus', 'cases']);
  expect([status, stderr]).toEqual([2, expect.stringContaining(cause)]);
});
