import { execSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse, stringify } from 'yaml';
import { packageRoot } from '../../corpus/packageRoot.ts';
import { folderWith } from '../../corpus/testing/folder.ts';
import { currentEdition, editionOf } from '../plan/editions.ts';
import { planRun } from '../plan/plan.ts';
import { cli, fsconform, puppet } from '../testing/cli.ts';

const { cases } = planRun({ baseline: false }).selected;
const [older] = cases.filter(({ id }) => editionOf(id, 'full') === 1).map(({ id }) => id);
const [newer, other] = cases.filter(({ id }) => editionOf(id, 'full') > 1).map(({ id }) => id);
const refusing = puppet(
  `globalThis.otherwise = "({ refused: 'no' })"; ({ capabilities: ['check', 'files', 'library', 'flags'] })`,
);

function runWith(baseline, ...args) {
  const cwd = folderWith({ 'known.yaml': stringify({ format: 1, known: [], ...baseline }) });
  const run = fsconform(cwd, ['run', '--baseline', 'known.yaml', '--jobs', '1', '--only', ...args, ...refusing]);
  return run.then((result) => ({ ...result, cwd }));
}

test('under an older edition newer checks are listed apart, and the command that is given takes them on', async () => {
  const unfit = { id: other, reason: 'why', mismatches: [{ kind: 'crash' }] };
  const { status, stdout, results, cwd } = await runWith({ edition: 1, known: [unfit] }, newer, other, '--bail');
  expect([status, results[newer], results[other]]).toMatchObject([
    0,
    { status: 'fail', deferred: true },
    { stale: [1], deferred: true },
  ]);
  expect(stdout).toContain(`new ${newer}: refused`);
  expect(stdout).toMatch(
    /^fsconform .*gate passed with baseline \w+ on the checks of edition 1 \(2 newer.*--update-baseline/m,
  );

  const after = execSync(`"${process.execPath}" "${cli}" ${/checks on: fsconform (.*)/.exec(stdout)[1]}`, {
    cwd,
    stdio: 'pipe',
  });
  expect(String(after)).not.toContain('edition 1');
  const { edition, known } = parse(readFileSync(join(cwd, 'known.yaml'), 'utf8'));
  expect([edition, known.map(({ id }) => id).sort()]).toEqual([currentEdition, [newer, other].sort()]);
});

test('a failure in an older check fails the gate under any edition, and one in a newer check under this one', async () => {
  expect((await runWith({ edition: 1 }, older, newer)).status).toBe(1);
  expect((await runWith({ edition: currentEdition }, newer)).status).toBe(1);
});

test('a baseline with no edition gates on everything, and the run says which failures are new', async () => {
  const { status, stdout } = await runWith({}, older, newer);
  expect([status, stdout.match(/^✗ (\S+).*new in edition/gm).length]).toEqual([1, 1]);
  expect(stdout).toContain('1 of the failures is in a check added or changed since edition 1');
});

test.each([
  [
    { edition: currentEdition + 1, known: [{ id: 'not/yet', later: 'key' }] },
    /known\.yaml:\d.*is of edition.*upgrade fsconform/s,
  ],
  [{ edition: 'two' }, /"edition" must be a number/],
  [{ known: [{ id: older, reason: 'why', waived: true, mismatches: [{ kind: 'refused' }] }] }, /waived/],
])('%j is exit 2', async (baseline, cause) => {
  const { status, stderr } = await runWith(baseline, older);
  expect([status, stderr]).toEqual([2, expect.stringMatching(cause)]);
});

test.each(['fable', 'dotnet'])('the shipped baseline of %s gates on every check', (name) => {
  const text = readFileSync(join(packageRoot, 'reports', 'baselines', `${name}.yaml`), 'utf8');
  expect(parse(text).edition).toBe(currentEdition);
});
