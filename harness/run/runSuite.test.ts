import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runSuite } from '../index.ts';
import { project, puppet } from '../testing/cli.ts';

const command = puppet().slice(1);

test('runSuite returns the report, and writes it only when asked to', async () => {
  const folder = project({ right: 'fine', wrong: 'fine //~ error' });
  const options = { command, corpus: [join(folder, 'cases')], runs: 0 };
  const report = await runSuite(options);
  expect(report.gate).toBe('failed');
  expect(report.results.map(({ id, status }) => `${id} ${status}`)).toEqual(['t/right pass', 't/wrong fail']);
  expect(readdirSync(folder)).toEqual(['cases']);
  await runSuite({ ...options, out: folder });
  expect(JSON.parse(readFileSync(join(folder, 'report.json'), 'utf8'))).toEqual(report);
});

test('runSuite rejects bad options, and gives no verdict once its signal is aborted', async () => {
  await expect(runSuite({ command, proposals: ['nothing'] })).rejects.toMatchObject({ name: 'InputError' });
  const corpus = [join(project({ right: 'fine' }), 'cases')];
  const report = await runSuite({ command, corpus, runs: 0, signal: AbortSignal.abort() });
  expect(report).toMatchObject({ gate: 'incomplete', stopped: { kind: 'interrupted' }, results: [] });
});

test('a candidate that finds nothing wrong with any program does not conform', async () => {
  const modelOnly = puppet("({ capabilities: ['match-model'] })").slice(1);
  const report = await runSuite({ command: modelOnly, bail: true });
  expect(report).toMatchObject({ selection: { whole: true }, gate: 'failed', conforms: false });
});
