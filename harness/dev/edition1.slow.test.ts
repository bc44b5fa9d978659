import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { packageRoot } from '../../corpus/packageRoot.ts';
import { folderWith } from '../../corpus/testing/folder.ts';
import { editionOf } from '../plan/editions.ts';
import { planRun } from '../plan/plan.ts';
import { fsconform, testing } from '../testing/cli.ts';
import { describeWith } from '../testing/needs.ts';

// The files in testing/edition-1 are the baselines that version 0.1.0 shipped. They are never edited.
const stored = (name) => readFileSync(testing(`edition-1/${name}.yaml`), 'utf8');
const upgraded = (name, files) => folderWith({ 'known.yaml': `edition: 1\n${stored(name)}`, ...files });
const run = (cwd, ...args) =>
  fsconform(cwd, ['run', '--baseline', 'known.yaml', '--timeout', '120', '--no-shrink', ...args]);

/** The gate on today's baseline shows that any other check passes with no excuse. */
function checksNamedFor(adapter) {
  const { selected, baseline } = planRun({ adapter });
  const named = new Set(
    [...parse(stored(adapter), { maxAliasCount: -1 }).known, ...baseline.entries].map(({ id }) => id),
  );
  return [...selected.cases, ...selected.properties].map(({ id }) => id).filter((id) => named.has(id));
}

async function passesWithOldBaseline(adapter) {
  const { status, stdout } = await run(
    upgraded(adapter),
    '--adapter',
    adapter,
    '--runs',
    '6',
    '--only',
    ...checksNamedFor(adapter),
  );
  expect(status, stdout).toBe(0);
  expect(stdout).toContain('on the checks of edition 1');
}

test('Fable passes the gate with its baseline of edition 1', () => passesWithOldBaseline('fable'));

describeWith('dotnet', '.NET', () => {
  test('passes the gate with its baseline of edition 1', () => passesWithOldBaseline('dotnet'));
});

test('with that baseline a regression fails the gate in an old check, and is listed apart in a newer one', async () => {
  const fable = pathToFileURL(join(packageRoot, 'dist/harness/adapters/fable/adapter.js'));
  const regressed = `import fable from '${fable}';
const wrong = (method) => async (...args) => ({ ...(await fable[method](...args)), diagnostics: [{ severity: 'error', code: 'FS0039', line: 999 }] });
export default { name: 'regressed', version: '1', start: fable.start, capabilities: fable.capabilities, check: wrong('check'), build: wrong('build'), run: wrong('run') };`;
  const cwd = upgraded('fable', { 'regressed.mjs': regressed });
  const { cases, properties } = planRun({}).selected;
  const first = (checks, isOld) => checks.find(({ id }) => (editionOf(id, 'full') === 1) === isOld).id;
  const runOn = (...ids) => run(cwd, '--adapter', './regressed.mjs', '--runs', '1', '--jobs', '1', '--only', ...ids);

  const newer = await runOn(first(cases, false));
  expect([newer.status, newer.stdout]).toEqual([0, expect.stringContaining(`new ${first(cases, false)}: `)]);
  for (const id of [first(cases, true), first(properties, true)]) expect((await runOn(id)).status, id).toBe(1);
});
