import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expectationOf } from '../../../corpus/expectation.ts';
import { fableFlags } from '../../adapters/fable/launch.ts';
import { defaults } from '../../plan/defaults.ts';
import type { RunOptions } from '../../plan/options.ts';
import { planRun } from '../../plan/plan.ts';
import { programOf, tasksOf } from '../../plan/tasks.ts';
import type { BareProgram } from './bare.ts';
import { type Measurement, measure } from './measure.ts';

// `npm run bench [-- PART…]`, with the parts workers, dotnet and scale. Each ratio is of runs made one after the other.
const parts = process.argv.slice(2);
const wants = (part: string): boolean => parts.length === 0 || parts.includes(part);
const scratch = mkdtempSync(join(tmpdir(), 'fsconform-bench-'));
const built = (name: string): string => fileURLToPath(new URL(name, import.meta.url));
const ratio = (a: number, b: number, unit: string): string =>
  `${(a / b).toFixed(2)} (${a.toFixed(1)} against ${b.toFixed(1)} ${unit})`;

function programsOf(options: RunOptions): BareProgram[] {
  const plan = planRun(options);
  return tasksOf(plan).map((task) => {
    const { source, outcome } = expectationOf(programOf(task, plan.settings.seed), plan.settings.claim);
    return { source, runs: outcome !== undefined };
  });
}

function harness(...args: string[]): Promise<Measurement> {
  return measure(process.execPath, [built('../../cli.js'), 'run', '--out', scratch, ...args]);
}

async function bare(programs: readonly BareProgram[], processes: number): Promise<number> {
  const shares = Array.from({ length: processes }, async (_, share) => {
    const file = join(scratch, `share-${share}.json`);
    writeFileSync(file, JSON.stringify(programs.filter((_, at) => at % processes === share)));
    return (await measure(process.execPath, [...fableFlags, built('bare.js'), file])).seconds;
  });
  return Math.max(...(await Promise.all(shares)));
}

/** Each of the four is run twice, there and back, and its better time counts: a shared machine's speed drifts. */
async function workers(programs: readonly BareProgram[], first: Measurement): Promise<void> {
  const jobs = async (count: string): Promise<number> => (await harness('--jobs', count)).seconds;
  const there = { bareTwo: await bare(programs, 2), one: await jobs('1'), bareOne: await bare(programs, 1) };
  const bareOne = Math.min(there.bareOne, await bare(programs, 1));
  const one = Math.min(there.one, await jobs('1'));
  const bareTwo = Math.min(there.bareTwo, await bare(programs, 2));
  const two = Math.min(first.seconds, await jobs('2'));
  console.log(`one worker against the bare loop: ${ratio(one, bareOne, 's')}`);
  console.log(`gain of two workers: ${ratio(one, two, 's')}`);
  console.log(`gain of two bare processes: ${ratio(bareOne, bareTwo, 's')}`);
}

async function dotnet(): Promise<void> {
  const adapter = ['--adapter', 'dotnet', '--jobs', '1'];
  // The first use builds the host.
  await harness(...adapter, '--only', 'patterns/known-faults');
  const programs = programsOf({ adapter: 'dotnet' });
  const whole = await harness(...adapter);
  const sample = programs.filter((_, at) => at % Math.floor(programs.length / 20) === 0);
  let seconds = 0;
  for (const { source, runs } of sample) {
    const script = join(scratch, 'program.fsx');
    writeFileSync(script, source);
    // Some programs are meant to fail.
    seconds += (await measure('sh', ['-c', `dotnet fsi ${runs ? '' : '--typecheck-only'} "$0"; [ $? -le 1 ]`, script]))
      .seconds;
  }
  const perProgram = [seconds / sample.length, whole.seconds / programs.length].map((each) => each * 1000);
  console.log(
    `dotnet fsi against the dotnet adapter: ${ratio(perProgram[0] ?? 0, perProgram[1] ?? 0, 'ms a program')}`,
  );
}

async function scale(count: number, two: Measurement): Promise<void> {
  const runs = 10 * defaults.runs;
  const tenfold = await harness('--jobs', '2', '--runs', String(runs));
  const more = tasksOf(planRun({ runs })).length;
  console.log(`peak memory at --runs ${runs}: ${ratio(tenfold.mebibytes, two.mebibytes, 'MiB')}`);
  console.log(
    `time at --runs ${runs} (${more} programs): ${ratio((1000 * tenfold.seconds) / more, (1000 * two.seconds) / count, 'ms a program')}`,
  );
}

try {
  if (!parts.every((part) => /^(workers|dotnet|scale)$/.test(part)))
    throw new Error('the parts are workers, dotnet and scale');
  const programs = programsOf({});
  console.log(
    `${cpus().length} cores of ${cpus()[0]?.model}, Node ${process.versions.node}, ${programs.length} programs`,
  );
  const two = wants('workers') || wants('scale') ? await harness('--jobs', '2') : undefined;
  if (two && wants('workers')) await workers(programs, two);
  if (wants('dotnet')) await dotnet();
  if (two && wants('scale')) await scale(programs.length, two);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
