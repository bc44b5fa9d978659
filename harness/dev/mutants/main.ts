import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { headlineOf } from '../../../reports/listing.ts';
import type { Result } from '../../../reports/report.ts';
import { oneLine } from '../../../reports/wording.ts';
import { chooseCandidate } from '../../adapters/choose.ts';
import { planRun } from '../../plan/plan.ts';
import { drive } from '../../run/drive.ts';
import { resultsOf } from '../../run/results.ts';
import { describeHidden, hiddenLines, isWithinLimits } from './hiddenLines.ts';
import { mutants } from './mutants.ts';
import { remembered } from './remembered.ts';

// `npm run mutants [-- TEXT…]`: which planted faults does the default run catch? TEXT picks mutants by name or area.
// `npm run mutants -- --lines [--adapter A] [--seed N]`: only how many lines the baseline hides.
const targets = { either: 0.95, generators: 0.7 };
const { values: flags, positionals: filters } = parseArgs({
  options: { lines: { type: 'boolean' }, adapter: { type: 'string' }, seed: { type: 'string', default: '1' } },
  allowPositionals: true,
});
const chosen = mutants.filter(
  ({ area, name }) => filters.length === 0 || filters.some((text) => `${area} ${name}`.includes(text)),
);
const cache = process.env.FSCONFORM_MUTANTS_CACHE ?? mkdtempSync(join(tmpdir(), 'fsconform-mutants-'));
const candidate = fileURLToPath(new URL('candidate.js', import.meta.url));
const planned = planRun({ bail: true, jobs: 1, timeout: 120, shrink: false });
const plan = { ...planned, selected: { ...planned.selected, properties: planned.selected.properties.map(remembered) } };

/** The first new failure in one half of the default run. A known failure that goes away is no catch. */
async function firstFailure(half: 'cases' | 'properties', mutant: string[]): Promise<Result | undefined> {
  const selected = { ...plan.selected, [half === 'cases' ? 'properties' : 'cases']: [] };
  const halved = {
    ...plan,
    selected,
    candidate: chooseCandidate({ command: [process.execPath, candidate, cache, ...mutant] }),
  };
  const run = await drive(halved);
  if (run.stopped && run.stopped.kind !== 'bail') throw new Error(run.stopped.message);
  const isNew = ({ mismatches }: Result): boolean => mismatches.some(({ known }) => !known);
  const failure = resultsOf(halved, run).find(isNew);
  if (failure || !run.stopped) return failure;
  const whole = { ...halved, settings: { ...plan.settings, bail: false } };
  return resultsOf(whole, await drive(whole)).find(isNew);
}

function firstFailures(...mutant: string[]): Promise<(Result | undefined)[]> {
  return Promise.all([firstFailure('cases', mutant), firstFailure('properties', mutant)]);
}

async function areMutantsCaught(): Promise<boolean> {
  if (chosen.length === 0) throw new Error('no mutant has that in its name');
  const falseAlarm = (await firstFailures()).find(Boolean);
  if (falseAlarm) throw new Error(`${falseAlarm.id} fails with no mutant: ${headlineOf(falseAlarm)}`);
  const caught = { cases: 0, generators: 0, either: 0 };
  for (const { area, kind, name } of chosen) {
    const [byCase, byProperty] = await firstFailures(name);
    caught.cases += Number(byCase !== undefined);
    caught.generators += Number(byProperty !== undefined);
    caught.either += Number((byCase ?? byProperty) !== undefined);
    const evidence = (result?: Result): string =>
      result ? `${result.id}: ${oneLine(headlineOf(result), 90)}` : 'missed';
    console.log(`${area}, ${kind}: ${name}\n  cases       ${evidence(byCase)}\n  generators  ${evidence(byProperty)}`);
  }
  const share = (count: number): string => `${count} (${Math.round((100 * count) / chosen.length)}%)`;
  console.log(
    `\nOf ${chosen.length} mutants ${share(caught.either)} were caught: ${share(caught.cases)} by cases, ${share(caught.generators)} by generators.`,
  );
  return caught.either >= targets.either * chosen.length && caught.generators >= targets.generators * chosen.length;
}

async function areLinesChecked(): Promise<boolean> {
  const lines = await hiddenLines(planRun({ adapter: flags.adapter, seed: Number(flags.seed), jobs: 1, timeout: 120 }));
  console.log(describeHidden(lines));
  return isWithinLimits(lines);
}

try {
  if (!flags.lines && !(await areMutantsCaught())) process.exitCode = 1;
  if ((flags.lines || filters.length === 0) && !(await areLinesChecked())) process.exitCode = 1;
} finally {
  if (!process.env.FSCONFORM_MUTANTS_CACHE) rmSync(cache, { recursive: true, force: true });
}
