import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expectationOf } from '../../../corpus/expectation.ts';
import { fableFlags } from '../../adapters/fable/launch.ts';
import type { RunOptions } from '../../plan/options.ts';
import { planRun } from '../../plan/plan.ts';
import { programOf, tasksOf } from '../../plan/tasks.ts';
import type { BareProgram } from './bare.ts';
import { type Measurement, measure } from './measure.ts';

// `npm run bench [-- PART…]`, with the parts workers, dotnet, generation and hunt. Each ratio is of runs made one after the
// other. The part release=DIR sets the default run against that of another release, which is built in DIR.
const parts = process.argv.slice(2);
const wants = (part: string): boolean => parts.length === 0 || parts.includes(part);
const scratch = mkdtempSync(join(tmpdir(), 'fsconform-bench-'));
const built = (name: string): string => fileURLToPath(new URL(name, import.meta.url));
const ratio = (a: number, b: number, unit: string): string =>
  `${(a / b).toFixed(2)} (${a.toFixed(1)} against ${b.toFixed(1)} ${unit})`;

function programsOf(options: RunOptions): BareProgram[] {
  const plan = planRun(options);
  return tasksOf(plan).map((task) => {
    const { source, library, files, flags, outcome } = expectationOf(
      programOf(task, plan.settings.seed),
      plan.settings.claim,
    );
    return { source, library, files, flags, runs: outcome !== undefined };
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

/** On a quarter of the default run. Each is run twice, there and back, and its better time counts: a shared machine's speed drifts. */
async function workers(): Promise<void> {
  const programs = programsOf({ shard: { index: 1, count: 4 } });
  const jobs = async (count: string): Promise<number> => (await harness('--shard', '1/4', '--jobs', count)).seconds;
  const there = {
    two: await jobs('2'),
    bareTwo: await bare(programs, 2),
    one: await jobs('1'),
    bareOne: await bare(programs, 1),
  };
  const bareOne = Math.min(there.bareOne, await bare(programs, 1));
  const one = Math.min(there.one, await jobs('1'));
  const bareTwo = Math.min(there.bareTwo, await bare(programs, 2));
  const two = Math.min(there.two, await jobs('2'));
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
  const sample = programs.filter(
    ({ files, library }, at) => at % Math.floor(programs.length / 20) === 0 && !files && !library,
  );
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

/** The harness does this between answers, so it is timed alone and set against the processes' time in a run. */
function generation(two: Measurement): void {
  const start = performance.now();
  const plan = planRun({ seed: 2 });
  const loaded = performance.now();
  for (const task of tasksOf(plan)) programOf(task, plan.settings.seed);
  const seconds = (performance.now() - loaded) / 1000;
  console.log(`planning a run: ${((loaded - start) / 1000).toFixed(1)} s`);
  console.log(
    `generating, interpreting and printing, against two workers' time: ${ratio(seconds, 2 * two.seconds, 's')}`,
  );
}

async function hunt(): Promise<void> {
  const huntFor = async (minutes: number): Promise<Measurement> => {
    const log = join(scratch, `answers-${minutes}`);
    const candidate = [process.execPath, ...fableFlags, built('../../candidate/host.js'), built('timedFable.js')];
    process.env.FSCONFORM_BENCH_LOG = log;
    const flags = ['--for', `${minutes}m`, '--seed', '1', '--jobs', '1', '--out', join(scratch, `hunt-${minutes}`)];
    const baseline = ['--baseline', planRun({}).baseline?.file ?? ''];
    const whole = await measure(
      process.execPath,
      [built('../../cli.js'), 'hunt', ...flags, ...baseline, '--', ...candidate],
      [0, 1],
    );
    const busy = readFileSync(log, 'utf8')
      .split('\n')
      .reduce((sum, line) => sum + Number(line) / 1000, 0);
    console.log(
      `share of a ${minutes}-minute hunt that its worker spends in the candidate: ${ratio(busy, whole.seconds, 's')}`,
    );
    return whole;
  };
  const [short, long] = [await huntFor(3), await huntFor(30)];
  console.log(`peak memory of the longer hunt: ${ratio(long.mebibytes, short.mebibytes, 'MiB')}`);
}

try {
  if (!parts.every((part) => /^(workers|dotnet|generation|hunt|release=.+)$/.test(part))) {
    throw new Error('the parts are workers, dotnet, generation, hunt and release=DIR');
  }
  const release = parts.find((part) => part.startsWith('release='))?.slice('release='.length);
  const programs = programsOf({});
  console.log(
    `${cpus().length} cores of ${cpus()[0]?.model}, Node ${process.versions.node}, ${programs.length} programs`,
  );
  const two = wants('generation') || release ? await harness('--jobs', '2') : undefined;
  if (two) console.log(`the default run: ${two.seconds.toFixed(0)} s, and ${two.mebibytes.toFixed(0)} MiB at most`);
  if (two && release) {
    const other = await measure(process.execPath, [
      join(release, 'dist/harness/cli.js'),
      'run',
      '--jobs',
      '2',
      '--out',
      scratch,
    ]);
    console.log(`against the other release: ${ratio(two.seconds, other.seconds, 's')}`);
  }
  if (two && wants('generation')) generation(two);
  if (wants('workers')) await workers();
  if (wants('dotnet')) await dotnet();
  if (wants('hunt')) await hunt();
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
