import { expect, test } from 'vitest';
import { stringify } from 'yaml';
import { folderWith } from '../../corpus/testing/folder.ts';
import { fsconform, puppet } from '../testing/cli.ts';
import { planRun } from './plan.ts';

const waivedUnder = (options) => planRun({ baseline: false, ...options }).waivers.map(({ id }) => id);

test('the waivers are the bugs of the reference release for the claim, in either build, that the profile can show', () => {
  const fixedIn11 = 'patterns/active-in-context/generic-value-in-a-let';
  const debugOnly = 'patterns/literals/decimal-in-a-module';
  const releaseOnly = 'programs/found-by-programs/mutable-assigned-to-itself';
  const falseWarning = 'patterns/known-faults/repeated-test-in-and-pattern';
  const among = (options) => {
    const waived = waivedUnder(options);
    return [fixedIn11, debugOnly, releaseOnly, falseWarning].map((id) => waived.includes(id));
  };
  expect(among({})).toEqual([true, true, true, true]);
  expect(among({ language: '11.0' })[0]).toBe(false);
  const proposals = ['cross-type-total-order', 'measure-module', 'single-case-is-generated'];
  expect(waivedUnder({})).toEqual(expect.arrayContaining(waivedUnder({ proposals })));
  expect(among({ profile: 'checker' }).slice(1)).toEqual([false, false, true]);
});

const crashing = (words) =>
  puppet(
    `globalThis.otherwise = "({ crashed: '${words}', survived: true })"; ({ capabilities: ['run', 'files', 'library', 'flags'] })`,
  );

test("a waived case still fails the gate but not its requirement, and a user's baseline waives nothing", async () => {
  const [waived, plain] = [
    'programs/found-by-programs/mutable-assigned-to-itself',
    'unions/text/structured-format-display',
  ];
  const known = [{ id: plain, reason: 'why', mismatches: [{ kind: 'crash' }] }];
  const cwd = folderWith({ 'known.yaml': stringify({ format: 1, known }) });
  const args = ['--only', waived, plain, '--baseline', 'known.yaml', '--jobs', '1', ...crashing('no')];
  const { status, stdout, results } = await fsconform(cwd, ['run', ...args]);
  expect([status, results[waived].status, results[waived].waived, results[plain].waived]).toEqual([
    1,
    'fail',
    true,
    undefined,
  ]);
  expect(stdout).toContain('0 of 2 cases passed (0%), 1 failure waived, 1 of 2 requirements met');
});

test('a property is not waived for failing as a known bug does, in programs that lack what the bug needs', async () => {
  const id = 'generated/patterns/first-matching-rule';
  expect(waivedUnder({})).toContain(id);
  const args = ['--only', id, '--runs', '5', '--no-shrink', '--jobs', '1', ...crashing('non-dense integer matches')];
  const { results } = await fsconform(folderWith(), ['run', ...args]);
  expect([results[id].status, results[id].waived]).toEqual(['fail', undefined]);
});
