import { programAt } from '../../generators/property.ts';
import type { Report } from '../../reports/report.ts';
import type { Plan } from '../plan/plan.ts';
import { lackedBy } from '../plan/without.ts';
import type { Failure } from '../run/shrink.ts';
import { deathWatch, stopFor } from '../run/stopping.ts';
import { sampleOf } from '../verdict/needs.ts';
import { symptomOf } from '../verdict/symptom.ts';
import type { Finding } from './findingFolder.ts';
import { writeFindingList } from './findingList.ts';
import { leadingFaults } from './leadingFaults.ts';
import { type Side, withSides } from './side.ts';
import { type Triage, triageFor } from './triage.ts';

export interface HuntOptions {
  readonly seconds: number;
  /** Ends it sooner, once each property has had this many programs. */
  readonly runs?: number;
  readonly out: string;
  readonly onProgress: (progress: { secondsLeft: number; programs: number; faults: number }) => void;
  readonly onFinding: (finding: Finding) => void;
}

export interface Hunt {
  /** Those that the first candidate could take. */
  readonly programs: number;
  /** Those of them with a fault that a baseline excuses. */
  readonly known: number;
  /** The programs that `--without` kept from the candidates. */
  readonly leftOut: number;
  readonly findings: readonly Finding[];
  readonly unconfirmed: readonly Finding[];
  /** Failures for which there was no time. */
  readonly unsorted: number;
  readonly stopped?: Report['stopped'];
}

/** What is being shrunk when the time is up may take this many seconds more. */
function graceOf(seconds: number): number {
  return Math.min(Math.max(seconds / 10, 20), 120);
}

/** Runs generated programs on each plan's candidate until the time is up, and writes each distinct fault as it is found. */
export async function hunt(plans: readonly [Plan, ...Plan[]], options: HuntOptions): Promise<Hunt> {
  const { seconds, runs = Infinity, out, onProgress, onFinding } = options;
  const [{ selected, settings }] = plans;
  const { seed, claim, signal } = settings;
  const totals = { programs: 0, known: 0, leftOut: 0 };
  let triage: Triage | undefined;
  let stopped: Report['stopped'];
  let turn = 0;
  const hasMore = (): boolean => turn < runs * selected.properties.length;

  async function search(sides: readonly Side[], sorting: Triage, watch: ReturnType<typeof deathWatch>): Promise<void> {
    const { properties } = selected;
    const check = properties[turn % properties.length] as Failure['task']['check'];
    const task = { kind: 'program', check, index: Math.floor(turn++ / properties.length) + 1 } as const;
    const program = programAt(check, seed, task.index);
    if (lackedBy(program, settings).length > 0) return void totals.leftOut++;
    const verdicts = await Promise.all(sides.map(async (side) => ({ side, ...(await side.decide(task, program)) })));
    const shown = new Set<string>();
    for (const verdict of verdicts.filter(({ skipped }) => skipped !== 'whole')) {
      const { side, features, faults, unexcused } = verdict;
      sorting.addSample(side, sampleOf(program, claim, faults));
      // What both candidates get wrong in one program, as in a front end that they share, is one fault.
      const own = leadingFaults(unexcused, faults).filter((fault) => !shown.has(symptomOf(fault)));
      for (const fault of own) sorting.add({ side, task, features, fault });
      for (const fault of unexcused) shown.add(symptomOf(fault));
    }
    const [first] = verdicts;
    if (!first || first.skipped === 'whole') return;
    totals.programs++;
    totals.known += Number(verdicts.some(({ excuses }) => excuses.some(Boolean)));
    watch(first);
  }

  try {
    await withSides(plans, async (sides) => {
      const sorting = triageFor(sides, out, onFinding);
      triage = sorting;
      const end = performance.now() + 1000 * seconds;
      const left = (): number => (end - performance.now()) / 1000;
      const isOver = (): boolean => left() < -graceOf(seconds);
      const watch = deathWatch();
      // A toolchain could take hundreds of programs at once, which would still be building long after the end.
      const lanes = Math.min(Math.max(...sides.map(({ candidate }) => candidate.lanes)), 10 * settings.jobs);
      let following = 0;
      const lane = async (): Promise<void> => {
        while (left() > 0 && hasMore()) {
          // One lane always searches, and shrinking takes no more processes than the machine was given.
          const mayFollow = following++ < Math.min(lanes - 1, settings.jobs);
          const followed = mayFollow && (await sorting.followNext(isOver));
          following--;
          if (!followed && hasMore()) await search(sides, sorting, watch);
          onProgress({
            secondsLeft: Math.max(left(), 0),
            programs: totals.programs,
            faults: sorting.findings().length,
          });
          // A program that is skipped waits for nothing, and a signal must still be heard.
          await new Promise(setImmediate);
          signal?.throwIfAborted();
        }
        while (await sorting.followNext(isOver));
      };
      await Promise.all(Array.from({ length: lanes }, lane));
    });
  } catch (error) {
    stopped = stopFor(error, signal);
  }
  const unsorted = triage?.finish() ?? 0;
  writeFindingList(out);
  return { ...totals, findings: triage?.findings() ?? [], unconfirmed: triage?.unconfirmed() ?? [], unsorted, stopped };
}
