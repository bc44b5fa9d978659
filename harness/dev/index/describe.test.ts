import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadCatalogue } from '../../../corpus/catalogue.ts';
import { loadCorpus } from '../../../corpus/loadCorpus.ts';
import { folderWith } from '../../../corpus/testing/folder.ts';
import { describeCase, describeProperty } from './describe.ts';

const plain = { id: 't/a', title: 'a', source: 'let a = 1\n' };
const digest = (fields) => describeCase({ ...plain, ...fields }).digest;

test("each part that can change a verdict changes a case's digest", () => {
  const [a, b] = [{ 'A.fs': 'module A' }, { 'B.fs': 'module B' }];
  const variants = [
    ...[{}, { source: 'let a = 2\n' }, { source: 'let a = 1 //~? error\n' }],
    ...[{ files: a }, { library: a }, { files: { ...a, ...b } }, { files: { ...b, ...a } }],
    ...[{ flags: ['--checked+'] }, { absent: ['FS0064'] }, { slow: true }],
    ...[{ stdout: '' }, { stdout: '1' }, { throws: 'any' }, { exit: 0 }, { under: { 'measure-module': { exit: 0 } } }],
    ...[{ language: '>=9.0' }, { proposal: 'measure-module' }],
  ];
  expect(new Set(variants.map(digest)).size).toBe(variants.length);
});

test('its title, links, requirement and spelling do not', () => {
  expect(digest({ title: 'b', links: ['x'], requirement: 'y', flags: [], files: {}, slow: false })).toBe(digest({}));
  expect(digest({ absent: ['64', 'FS0020'] })).toBe(digest({ absent: ['FS0020', 'FS0064'] }));
});

test('the digest of a case is the one that edition 1 recorded, with any line endings', () => {
  const text = 'cases:\n  - id: a\n    source: |\n      let a = 1\n      let b = "é"\n    stdout: |\n      1\n';
  for (const ending of ['\n', '\r\n']) {
    const [loaded] = loadCorpus([folderWith({ 't.yaml': text.replaceAll('\n', ending) })], loadCatalogue());
    expect(describeCase(loaded).digest).toBe('5cf9d621ec7675c0');
  }
});

test("a property's digest follows its programs under both profiles, and not its tags", () => {
  const property = (source, fields) => {
    const programs = fc.nat(9).map((n) => ({ source: `${source}${n}\n`, features: n < 5 ? ['low'] : [] }));
    return describeProperty({ id: 'generated/t/a', features: ['low'], programs, ...fields });
  };
  const before = property('let a = ');
  const same = ({ digest, full }) => [digest === before.digest, full.digest === before.full.digest];
  expect(same(property('let a = ', { title: 'b', features: ['low', 'high'] }))).toEqual([true, true]);
  expect(same(property('let b = '))).toEqual([false, false]);
  expect(same(property('let a = ', { unportable: ['low'] }))).toEqual([false, true]);
});
