import { expect, test } from 'vitest';
import { renderSummary } from './summary.ts';
import { control, hostile, known, logCommand, mixed, report, result, saying } from './testing/samples.ts';

/** What CommonMark would still read as Markdown: all but the fenced blocks and code spans. */
function outsideCode(markdown) {
  return markdown.replace(/^(`{3,})\w*\n[\s\S]*?^ {0,3}\1`*$/gm, '').replace(/(?<!`)(`+)(?!`).*?(?<!`)\1(?!`)/g, '');
}

test('the summary has the verdict, the citation, a row for each area and each failure', () => {
  const summary = renderSummary(mixed);
  expect(summary).toMatch(/^## ❌ fsconform: gate failed for acme 4\.5\n/);
  expect(summary).toContain('fsconform 1.2.3 edition 1 (abc123)');
  expect(summary).toContain(
    [
      '| comparison | 1 of 3 (33.3%) | 1 of 3 | 0 | 0 | 1 | 1 | 1 |',
      '| patterns | 2 of 3 (66.6%) | 1 of 3 | 2 | 2 | 0 | 0 | 0 |',
      '| **all** | 3 of 6 (50%) | 2 of 6 | 2 | 2 | 1 | 1 | 1 |',
    ].join('\n'),
  );
  expect(summary).toContain('### What fails the gate (3)');
  expect(summary).toContain('line 3: expected warning FS0026, got none');
  expect(summary).toContain('Baseline entry 2 records a failure that did not occur');
});

test('known failures are listed once for each reason', () => {
  const summary = renderSummary(report([result('a/b/one', known), result('a/b/two', known)]));
  expect(summary).toContain('Known failures (2)');
  expect(summary).toContain('- Known: NaN equals itself.\n  - ` a/b/one `, ` a/b/two `\n');
  expect(summary).not.toContain('What fails the gate');
});

test.each(hostile)('%j stays inside code', (text) => {
  const summary = renderSummary(saying(text));
  expect(summary).toContain('planted');
  const rest = outsideCode(summary).replace(/<\/?(details|summary)>|\*\*(all|fail)\*\*/g, '');
  expect(rest).not.toMatch(/[<>[\]*`@~&\\]|www\.|javascript:|^# /m);
  const cells = summary
    .match(/^\| area.*\n(\|.*\n)+/m)[0]
    .trimEnd()
    .split('\n');
  expect(new Set(cells.map((row) => row.split('|').length))).toEqual(new Set([10]));
  for (const danger of [control, logCommand]) expect(summary).not.toMatch(danger);
});

test.each(['語', '\u0000', '€ ', '`````````€ '])('endless %j keeps it under the 1 MiB that GitHub accepts', (unit) => {
  const text = unit.repeat(3000);
  const results = Array.from({ length: 50 }, (_, n) =>
    result(`${n}${text}`, { title: text, status: 'fail', known: [{ entry: 1, reason: `${n}${text}` }] }),
  );
  const summary = renderSummary(report(results, { candidate: { name: text, version: text } }));
  expect(Buffer.byteLength(summary)).toBeLessThan(2 ** 20);
  expect(summary).toContain('and 25 more in the full report');
});
