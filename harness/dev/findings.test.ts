import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { loadCatalogue } from '../../corpus/catalogue.ts';
import { builtInCorpus, loadCorpus } from '../../corpus/loadCorpus.ts';
import { packageRoot } from '../../corpus/packageRoot.ts';

const read = (file) => readFileSync(join(packageRoot, file), 'utf8');
const cellsOf = (line) => line.split(/(?<!\\)\|/).map((cell) => cell.trim());

function rowsOf(text) {
  return text.match(/^\| (?!program |--- ).*/gm).map((line) => {
    const [, program, , , , cases, upstream] = cellsOf(line);
    return { program, upstream, cases: cases.match(/(?<=`)[\w-]+\/[\w/-]+(?=`)/g) };
  });
}

const caseOf = (entry) => entry.case ?? entry.id;
const entriesOf = (name) => parse(read(`reports/baselines/${name}.yaml`), { maxAliasCount: -1 }).known;
const rowsShowing = (rows, entries) => rows.filter(({ cases }) => entries.some((each) => cases.includes(caseOf(each))));
const fsharpRows = rowsOf(read('docs/findings/fsharp.md'));
const caseIds = loadCorpus([builtInCorpus], loadCatalogue()).map(({ id }) => id);

test("every entry of the reference compiler's baseline names a case of one row", () => {
  expect(entriesOf('dotnet').filter((entry) => rowsShowing(fsharpRows, [entry]).length !== 1)).toEqual([]);
});

describe.each([
  ['fsharp', 'dotnet'],
  ['fable', 'fable'],
])('docs/findings/%s.md', (page, baseline) => {
  const text = read(`docs/findings/${page}.md`);
  const rows = rowsOf(text);
  const bugs = rowsOf(text.split('\n## Not counted\n')[0]);
  const entries = entriesOf(baseline);

  test('names only cases that exist, and defines each thread that it cites', () => {
    expect(rows.flatMap(({ cases }) => cases).filter((id) => !caseIds.includes(id))).toEqual([]);
    expect(text.match(/\[[\w-]+#\d+\]/g).filter((thread) => !text.includes(`\n${thread}: https://`))).toEqual([]);
  });

  test('has a row for each reason in the baseline, and never two', () => {
    for (const reason of new Set(entries.map((entry) => entry.reason))) {
      const sharing = entries.filter((entry) => entry.reason === reason);
      const own = rowsShowing(rows, sharing);
      expect(own.length > 0 ? own : rowsShowing(fsharpRows, sharing), reason).toHaveLength(1);
    }
  });

  test('counts only bugs that are in the baseline', () => {
    expect(rowsShowing(bugs, entries)).toEqual(bugs);
  });

  test('has the counts that docs/findings.md gives', () => {
    const stated = read('docs/findings.md')
      .split('\n')
      .find((line) => line.includes(`](findings/${page}.md)`));
    expect(cellsOf(stated).slice(2, 5).map(Number)).toEqual([
      bugs.length,
      bugs.filter(({ upstream }) => upstream.startsWith('none')).length,
      bugs.filter(({ program }) => program.includes('†')).length,
    ]);
  });
});
