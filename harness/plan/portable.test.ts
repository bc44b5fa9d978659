import { expect, test } from 'vitest';
import { planRun } from './plan.ts';
import { portableProgram } from './portable.ts';

const texts = ({ source, files, library }) => [source, ...Object.values({ ...files, ...library })].join('\n');

test('each built-in case that prints has an entry point, keeps its markers on their lines, and needs no printfn unless that is its point', () => {
  const { suite, selected } = planRun({ profile: 'portable' });
  const printing = selected.cases.filter((each) => each.stdout && !/\/\/~.*error/.test(texts(each)));
  expect(printing.length).toBeGreaterThan(800);
  expect(printing.filter(({ source }) => !source.includes('EntryPoint')).map(({ id }) => id)).toEqual([]);
  expect(printing.filter((each) => /printfn? ["$]/.test(texts(each))).map(({ id }) => id)).toEqual([
    'measures/conversions/fractional-formats',
  ]);
  const markers = ({ source }) =>
    source.split('\n').flatMap((line, at) => line.match(/\/\/~.*/)?.map((text) => [at, text]) ?? []);
  const written = new Map(suite.cases.map((each) => [each.id, each]));
  for (const each of selected.cases) expect(markers(each)).toEqual(markers(written.get(each.id)));
});

test('statements stay where they are when a declaration follows them, and a program with an error is left alone', () => {
  for (const source of ['stdout.WriteLine 1\ntype T = A\n', 'printfn "%d" "a" //~ error FS0001\n']) {
    expect(portableProgram({ source }).source).toBe(source);
  }
});
