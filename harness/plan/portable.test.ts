import { expect, test } from 'vitest';
import { expectationOf } from '../../corpus/expectation.ts';
import { programAt } from '../../generators/property.ts';
import { planRun } from './plan.ts';
import { portableProgram } from './portable.ts';

/** Read from a program's text, and not from the tags by which the profile chooses. */
function unportableIn(program, claim) {
  const { source, files, library } = program;
  const { isValid, outcome } = expectationOf(program, claim);
  const code = [source, ...Object.values({ ...files, ...library })].join('\n').replace(/"(\\.|[^"\\\n])*"|\/\/.*/g, '');
  const uses = {
    task: /\b(task|backgroundTask) *\{|\bTasks\b/.test(code),
    reflection: isValid && /\b(Reflection|FSharpType|FSharpValue|GetType|typeof|typedefof)\b/.test(code),
    quotation: isValid && /<@|\bquery *\{/.test(code),
    printf: isValid && /\b(\w*printfn?|failwithf)\b/.test(code),
    'top-level statement': outcome && !source.includes('EntryPoint'),
  };
  return Object.keys(uses).filter((name) => uses[name]);
}

const claims = [
  { language: '8.0' },
  {},
  { language: 'preview', proposals: ['single-case-is-generated', 'measure-module'] },
];

test.each(claims)(
  'under %j no portable case uses what the profile leaves out, and markers keep their lines',
  (options) => {
    const { suite, selected, settings } = planRun({ ...options, profile: 'portable', slow: true });
    expect(selected.cases.length).toBeGreaterThan(800);
    const found = selected.cases.flatMap((each) =>
      unportableIn(each, settings.claim).map((use) => `${each.id}: ${use}`),
    );
    expect(found).toEqual([]);
    const markers = ({ source }) =>
      source.split('\n').flatMap((line, at) => line.match(/\/\/~.*/)?.map((text) => [at, text]) ?? []);
    const written = new Map(suite.cases.map((each) => [each.id, each]));
    for (const each of selected.cases) expect(markers(each)).toEqual(markers(written.get(each.id)));
  },
);

test('nor does a generated program, though those of the full profile do', () => {
  const usesUnder = (profile, count) => {
    const { selected, settings } = planRun({ profile });
    return selected.properties.flatMap((property) =>
      Array.from({ length: count }, (_, at) =>
        unportableIn(programAt(property, 1, at + 1), settings.claim).map((use) => `${property.id}#${at + 1}: ${use}`),
      ).flat(),
    );
  };
  expect(usesUnder('full', 1).join()).toMatch(/: task/);
  expect(usesUnder('portable', 8)).toEqual([]);
});

test.each(['fable', 'dotnet'])('nor does a case that the baseline of %s pins to a property', (adapter) => {
  const { baseline, settings } = planRun({ adapter, profile: 'portable' });
  const pins = baseline.entries.flatMap(({ pin }) => pin ?? []);
  expect(pins.length).toBeGreaterThan(0);
  expect(pins.flatMap((pin) => unportableIn(pin, settings.claim))).toEqual([]);
});

test('statements stay where they are when a declaration follows them, and a program with an error is left alone', () => {
  const claim = { language: '8.0', proposals: [] };
  for (const source of ['stdout.WriteLine 1\ntype T = A\n', 'printfn "%d" "a" //~ [<9.0] error FS0001\n']) {
    expect(portableProgram({ source }, claim).source).toBe(source);
  }
});
