import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from '../../corpus/testing/folder.ts';
import { fsconform, lines, project, puppet, runCases, statusesOf } from '../testing/cli.ts';

const able = (...more) => puppet(`({ capabilities: ${JSON.stringify(['check', 'run', ...more])} })`);
const whole = able('files', 'library', 'flags');
const says = (...diagnostics) => `js: (${JSON.stringify({ diagnostics })})`;
const warned = { 'Early.fs': 'module Early\nmatch true with true -> () //~ warning FS0025\n' };

test('a request holds the files in order, with no markers, and only a candidate that takes them gets it', async () => {
  const sent = {
    library: [{ name: 'Shelf.fs', source: 'module Shelf' }],
    files: ['Z.fsi', 'Z.fs'].map((name) => ({ name, source: 'module Z' })),
    flags: ['--checknulls+'],
  };
  const cwd = project({
    echo: {
      library: { 'Shelf.fs': 'module Shelf //~? error' },
      files: { 'Z.fsi': 'module Z', 'Z.fs': 'module Z' },
      flags: sent.flags,
      source:
        'js: ({ stdout: JSON.stringify({ library: request.library, files: request.files, flags: request.flags }) })',
      stdout: JSON.stringify(sent),
    },
    plain: 'fine',
  });
  expect(statusesOf(await runCases(cwd, whole))).toEqual({ echo: 'pass', plain: 'pass' });
  expect(statusesOf(await runCases(cwd, able('files', 'flags')))).toEqual({ echo: 'skip', plain: 'pass' });
});

test('a diagnostic counts in its own file alone, and a failure names the file everywhere', async () => {
  const warning = { severity: 'warning', code: 'FS0025', line: 2 };
  const cwd = project({
    right: { files: warned, source: says({ ...warning, file: 'C:\\work\\Early.fs' }) },
    wrong: { files: warned, flags: ['--checked+'], source: `${says(warning)}\n// two` },
  });
  const run = await runCases(cwd, whole);
  expect(run.failures).toEqual({
    wrong: [
      { kind: 'missing-diagnostic', ...warning, file: 'Early.fs' },
      { kind: 'unexpected-diagnostic', ...warning, file: 'Program.fs' },
    ],
  });
  expect(run.stdout).toMatch(/flags +--checked\+\s+Early\.fs\n.*module Early\n.*\n.*expected warning FS0025/);
  const written = (name) => readFileSync(join(cwd, 'fsconform-report', name), 'utf8');
  expect(written('index.html')).toContain('<p class="caption">Early.fs</p>');
  expect(written('junit.xml')).toContain('Early.fs, line 2: expected warning FS0025');
});

test('a valid program is built: by build, or else by a run whose ending does not count', async () => {
  const source =
    "js: request.cmd === 'check' ? {} : { diagnostics: [{ severity: 'error', line: 1, message: request.cmd }] }";
  const cwd = project({ late: source, throws: "js: ({ exception: { type: 'Exception' }, stdout: 'x' })" });
  expect((await runCases(cwd, able('build'))).failures).toMatchObject({ late: [{ message: 'build' }] });
  const { failures } = await runCases(cwd, able());
  expect(failures).toEqual({ late: [expect.objectContaining({ message: 'run' })] });
});

test('a slow case runs only with --slow, and the portable profile leaves out what rests on .NET', async () => {
  const { requirements } = JSON.parse((await fsconform(folderWith(), ['list', '--json'])).stdout);
  const requirement = requirements.find(({ portable }) => !portable).id;
  const cwd = project({ a: 'fine', slow: { source: 'fine', slow: true }, bound: { source: 'fine', requirement } });
  expect(statusesOf(await runCases(cwd, puppet()))).toEqual({ a: 'pass', bound: 'pass' });
  const portable = await runCases(cwd, ['--slow', '--profile', 'portable', ...puppet()]);
  expect(statusesOf(portable)).toEqual({ a: 'pass', slow: 'pass' });
  expect(portable.stdout).toContain('F# 10.0, portable profile');
  expect(portable.report.requirements.map(({ id }) => id)).not.toContain(requirement);
});

test('the portable profile leaves out the generated programs that use reflection', async () => {
  const id = 'generated/measures/erasure';
  const countWith = async (profile) => {
    const run = await fsconform(folderWith(), [
      'run',
      '--only',
      id,
      '--runs',
      '80',
      '--profile',
      profile,
      ...puppet("({ capabilities: ['check'] })"),
    ]);
    return run.results[id].features.reflection;
  };
  expect(await countWith('full')).toBeGreaterThan(0);
  expect(await countWith('portable')).toBe(0);
});

test('bad files, flags and endings are refused together, each with its line and a hint', async () => {
  const text = lines(
    'cases:',
    '  - id: a',
    '    flags: [--checknull+, "--out:/tmp/x", "--langversion:9.0"]',
    '    absent: [nullness]',
    '    library:',
    '      src/A.fs: module A',
    '      B.fs: module B',
    '    files:',
    '      b.fs: module B',
    '      Program.fs: module P',
    '      Notes.txt: text',
    '      C.fs: |',
    '        module C',
    '        let x = 1 //~ eror',
    '    source: fine',
    '    throws: any',
    '    exit: 3',
  );
  const { status, stderr } = await runCases(folderWith({ 'cases/t.yaml': text }), puppet());
  for (const problem of [
    ':3: unknown flag "--checknull+"\n  hint: did you mean "--checknulls+"?',
    ':3: unknown flag "--out:/tmp/x"\n  hint: use one of',
    ':3: unknown flag "--langversion:9.0"\n  hint: the claim',
    ':4: "nullness" is not a code\n  hint',
    ':6: the file name "src/A.fs" has a folder\n  hint',
    ':9: two files are named "b.fs"',
    ':10: two files are named "Program.fs"',
    ':11: "Notes.txt" is not a name for an F# file\n  hint',
    ':14: malformed marker',
    ':17: a program ends either',
  ]) {
    expect(stderr).toContain(problem);
  }
  expect(status).toBe(2);
});

test.each([
  [['--adapter', 'dotnet:release'], 'unknown build ":release"'],
  [['--adapter', 'fable:debug'], 'only dotnet and witness'],
  [['--adapter', 'dotnet@'], 'nothing after @'],
  [['--adapter', 'dotnet@43.9.100', '--fcs', '43.10.100'], 'leave out --fcs'],
  [['--adapter', 'dotnet:debug', '--optimize', 'on'], 'a Debug build is not optimised'],
  [['--profile', 'mobile'], 'unknown --profile "mobile"'],
  [['--language', 'latest'], 'unknown --language "latest"'],
])('%j is exit 2', async (args, cause) => {
  const { status, stderr } = await fsconform(folderWith(), ['run', ...args]);
  expect([status, stderr]).toEqual([2, expect.stringContaining(cause)]);
});
