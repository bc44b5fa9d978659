import { spawnSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { loadCatalogue } from './catalogue.ts';
import { loadCorpus } from './loadCorpus.ts';
import { packageRoot } from './packageRoot.ts';
import { folderWith } from './testing/folder.ts';
import { corpusText } from './writeCorpus.ts';

const catalogue = loadCatalogue();
const load = (files) => loadCorpus([folderWith(files)], catalogue);

function problemsOf(files) {
  try {
    load(files);
  } catch (error) {
    return error.problems.map(({ file, line, cause, hint }) => `${basename(file)}:${line}: ${cause} (${hint})`);
  }
  return [];
}

const clean =
  'title: Cafés\ncases:\n  - id: one\n    source: |\n      let é = 1\n      printfn "é" //~ warning FS0025\n    stdout: |\n      é\n';

describe('a file as people save it', () => {
  const utf16 = (text) => Buffer.from(text, 'utf16le');
  test.each([
    ['a byte-order mark', 'a.yaml', `\ufeff${clean}`],
    ['UTF-16', 'a.yaml', utf16(`\ufeff${clean}`)],
    ['big-endian UTF-16', 'a.yaml', utf16(`\ufeff${clean}`).swap16()],
    ['UTF-16 with no mark', 'a.yaml', utf16(clean)],
    ['CRLF', 'a.yaml', clean.replaceAll('\n', '\r\n')],
    ['CR', 'a.yaml', clean.replaceAll('\n', '\r')],
    ['no last line break', 'a.yaml', clean.trimEnd()],
    ['.yml', 'a.yml', clean],
    ['.YAML', 'a.YAML', clean],
  ])('reads like a clean one with %s', (_, name, content) => {
    expect(load({ [name]: content })).toEqual(load({ 'a.yaml': clean }));
  });

  test('may have spaces, accents and glob characters in its path', () => {
    const root = join(folderWith({ 'my [cases] (1)/e\u0301te\u0301 2/a b.yaml': clean }), 'my [cases] (1)');
    expect(loadCorpus([root], catalogue).map(({ id }) => id)).toEqual(['été 2/a b/one']);
  });

  test.each(['42', '1.10', '007', 'true', '0x1F', 'null'])('keeps stdout: %s as it was typed', (text) => {
    expect(load({ 'a.yaml': `cases:\n  - { id: 1, source: x, stdout: ${text} }` })).toMatchObject([
      { id: 'a/1', stdout: text },
    ]);
  });
});

test('all errors of a corpus come at once, each with file, line, cause and hint', () => {
  const a = [
    'cases:',
    '  - id: one',
    '    requirement: patterns.incomplete-mach',
    '    stdot: x',
    '    source: |',
    '      fine',
    '      bad //~ warn',
    '      worse //~ warning redundant-sub-pattern',
    '      //~ error',
    '  - id: one',
    '    language: 9.0',
    '    source: x',
    '    under: { no-such-thing: {} }',
    '  - id: three',
    '    stdout:',
    '  - id: four',
    '    source: >',
    '      let a = 1',
    '      let b = 2',
    '    source: again',
  ];
  expect(
    problemsOf({
      'a.yaml': a.join('\n'),
      'b.yaml': 'cases:\n  - id: x\n\tsource: y',
      'c.yaml': Buffer.from('\n\n# caf\xe9', 'latin1'),
      'd.yaml': '',
    }).sort(),
  ).toEqual(
    [
      /^a.yaml:10: duplicate id "a\/one" \(the first is at .*a.yaml:2\)/,
      /^a.yaml:11: "9.0" is not a range of languages/,
      /^a.yaml:13: unknown proposal "no-such-thing"/,
      /^a.yaml:14: "source" is missing/,
      /^a.yaml:15: "stdout" is empty, but must be text/,
      /^a.yaml:17: YAML would join the lines of this source \(write "source: \|"\)/,
      /^a.yaml:20: the key "source" is repeated/,
      /^a.yaml:3: unknown requirement .*did you mean "patterns.incomplete-match"/,
      /^a.yaml:4: unknown key "stdot" \(did you mean "stdout"/,
      /^a.yaml:7: malformed marker "\/\/~ warn"/,
      /^a.yaml:8: unknown proposal .*did you mean "redundant-subpattern"/,
      /^a.yaml:9: this marker is alone on its line/,
      /^b.yaml:3: not valid YAML/,
      /^c.yaml:3: this is not valid UTF-8/,
      /^d.yaml:1: the file is empty/,
    ].map((pattern) => expect.stringMatching(pattern)),
  );
});

test('an alternative place must belong to exactly one marker', () => {
  const withSource = (source) => ({
    'a.yaml': corpusText('A', [{ id: 'a', source: `x //~| error FS0023\n${source}` }]),
  });
  const refusal = [expect.stringContaining('stands for no single marker')];
  expect(problemsOf(withSource('y //~ error FS0001'))).toEqual(refusal);
  expect(problemsOf(withSource('y //~ error FS0023\nz //~ error FS0023'))).toEqual(refusal);
  expect(load(withSource('y //~ error FS0023'))).toHaveLength(1);
});

test('nothing is passed over in silence: a second document, a twin file, a broken link, an empty folder', () => {
  expect(problemsOf({ 'a.yaml': `${clean}---\n${clean}` })).toEqual([
    expect.stringMatching(/^a.yaml:9: a second YAML document/),
  ]);
  expect(problemsOf({ 'a.yaml': clean, 'a.yml': clean })).toEqual([expect.stringMatching(/^a.yml:3: duplicate id/)]);
  expect(() => load({ 'notes.txt': '' })).toThrow('there is no corpus file in this folder');
  const folder = folderWith({ 'a.yaml': clean });
  symlinkSync('gone.yaml', join(folder, 'b.yaml'));
  expect(() => loadCorpus([folder], catalogue)).toThrow('b.yaml: there is no such file');
});

const doubling = Array.from({ length: 40 }, (_, at) => `a${at + 1}: &a${at + 1} [*a${at}, *a${at}]`).join('\n');
test.each([
  ['larger than the limit of 4 MiB', '#'.repeat(5 * 2 ** 20)],
  ['nesting passes the limit of 32', '['.repeat(1_000_000)],
  ['limit of 400000 YAML tokens', `cases: [${'a,'.repeat(1_500_000)}]`],
  ['limit of 5000 aliases', `a: &a 1\ncases: [${'*a,'.repeat(6000)}]`],
  ['with its aliases expanded', `a0: &a0 x\n${doubling}`],
  ['with its aliases expanded', 'cases: &a [*a]'],
])('a file is refused within 256 MB: %s', (cause, content) => {
  const cli = join(packageRoot, 'dist', 'harness', 'cli.js');
  const args = ['--max-old-space-size=256', cli, 'list', '--corpus', folderWith({ 'a.yaml': content })];
  const { status, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  expect(stderr).toContain(cause);
  expect(status).toBe(2);
});

test('a case that is written reads back the same', () => {
  const awkward = fc.constantFrom(
    '\n',
    '\n',
    ' ',
    '\t',
    '#',
    ': ',
    '- ',
    '"',
    "'",
    '\\',
    '|',
    '*a',
    '42',
    '\r',
    '\u0085',
    '\ufeff',
    '\0',
    '---',
  );
  const text = fc.string({ unit: fc.oneof(awkward, fc.string({ unit: 'binary', maxLength: 2 })) });
  const outcome = { stdout: text, throws: fc.constantFrom('any', 'System.Exception') };
  const written = fc.record(
    {
      id: fc.stringMatching(/^[a-z0-9.-]+$/),
      title: text,
      source: fc.tuple(text, text).map(([before, after]) => `${before}x${after}`),
      language: fc.constantFrom('>=9.0', '<9.0'),
      under: fc.record(
        { 'measure-module': fc.record(outcome, { requiredKeys: [], noNullPrototype: true }) },
        { noNullPrototype: true },
      ),
      ...outcome,
    },
    { requiredKeys: ['id', 'title', 'source'] },
  );
  fc.assert(
    fc.property(written, (each) => {
      expect(load({ 'a.yaml': corpusText('A file', [each]) })).toEqual([{ ...each, id: `a/${each.id}` }]);
    }),
    { seed: 1, numRuns: 300 },
  );
});
