import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { folderWith } from '../../corpus/testing/folder.ts';
import { readReport } from '../run/reportFolder.ts';
import { fsconform, puppet, statusesOf, testing } from '../testing/cli.ts';

// The files in testing/format-1 stand for what users have stored. They are never edited: a new format gets a new folder.
const stored = (name) => testing(`format-1/${name}`);

test('a corpus and a baseline of format 1 keep their meaning', async () => {
  const files = ['--corpus', stored('cases'), '--baseline', stored('known.yaml')];
  const run = await fsconform(folderWith(), ['run', ...files, '--runs', '0', ...puppet()]);
  expect([run.status, statusesOf(run)]).toEqual([0, { 'stored/silent': 'known' }]);
});

test('a report of format 1 opens whole', () => {
  expect(readReport(stored('report.json')).report).toEqual(JSON.parse(readFileSync(stored('report.json'), 'utf8')));
});
