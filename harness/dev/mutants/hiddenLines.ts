import { expectationOf } from '../../../corpus/expectation.ts';
import { type Entry, entriesFor } from '../../plan/baseline.ts';
import type { Plan } from '../../plan/plan.ts';
import { programOf, type Task, type TaskProgram, tasksOf } from '../../plan/tasks.ts';
import { withCandidate } from '../../run/withCandidate.ts';
import type { Verdict } from '../../verdict/applyBaseline.ts';
import type { StartedCandidate } from '../../verdict/tryProgram.ts';
import { verdictOn } from '../../verdict/verdictOn.ts';

/** A line that a generated program should print, on which a new bug would pass the gate. */
export interface HiddenLine {
  /** The candidate prints it rightly, or wrongly, or stops before it. */
  readonly state: 'right' | 'wrong' | 'unprinted';
  readonly entry: Entry;
}

export interface HiddenLines {
  /** How many lines the programs should print. */
  readonly total: number;
  readonly hidden: readonly HiddenLine[];
}

/**
 * The shares of all lines that may be hidden in the default run. Unprinted lines have a limit apart: no label can
 * recover those of an operation that always throws, or of a program that is refused.
 */
const limits = { printed: 0.01, unprinted: 0.025 };

export function isWithinLimits({ total, hidden }: HiddenLines): boolean {
  const unprinted = hidden.filter(({ state }) => state === 'unprinted').length;
  return hidden.length - unprinted < limits.printed * total && unprinted < limits.unprinted * total;
}

/** Corrupts the candidate's answers to the plan's generated programs, one line at a time, and judges each result. */
export function hiddenLines(plan: Plan): Promise<HiddenLines> {
  const { seed, claim } = plan.settings;
  return withCandidate(plan.candidate, plan.settings, async (candidate) => {
    const entries = entriesFor(plan.baseline, candidate.version);
    const hidden: HiddenLine[] = [];
    let total = 0;
    for (const task of tasksOf(plan).filter(({ kind }) => kind === 'program')) {
      const program = programOf(task, seed);
      const expected = linesOf(expectationOf(program, claim).outcome?.stdout);
      total += expected.length;
      // Where no entry fits, any difference fails the gate, so most programs need not be compiled.
      const fits = ({ id, features = [] }: Entry): boolean =>
        id === task.check.id && features.every((feature) => program.features?.includes(feature));
      if (expected.length > 0 && entries.some(fits)) {
        hidden.push(...(await hiddenIn(candidate, entries, task, program, expected)));
      }
    }
    return { total, hidden };
  });
}

async function hiddenIn(
  candidate: StartedCandidate,
  entries: readonly Entry[],
  task: Task,
  program: TaskProgram,
  expected: readonly string[],
): Promise<HiddenLine[]> {
  let answer: ReturnType<StartedCandidate['ask']> | undefined;
  const verdictWith = (change: { stdout?: string }): Promise<Verdict> => {
    const ask: StartedCandidate['ask'] = async (question) => {
      answer ??= candidate.ask(question);
      return { ...(await answer), ...change };
    };
    return verdictOn({ ...candidate, ask }, entries)(task, program);
  };
  const real = await verdictWith({});
  if (real.unexcused.length > 0) throw new Error(`${task.check.id} fails the gate with no line corrupted`);
  const reply = await answer;
  const printed = linesOf(reply && 'stdout' in reply ? reply.stdout : undefined);

  const hidden: HiddenLine[] = [];
  for (const [at, line] of printed.entries()) {
    const stdout = printed.with(at, line.replace('\n', ' corrupted\n')).join('');
    const verdict = await verdictWith({ stdout });
    // The entry to blame is one that the real answer did not need, if there is such a one.
    const entry = verdict.excuses.find((each) => !real.excuses.includes(each)) ?? verdict.excuses[0];
    if (entry && verdict.unexcused.length === 0)
      hidden.push({ state: line === expected[at] ? 'right' : 'wrong', entry });
  }
  const entry = real.excuses.at(-1);
  const unprinted = entry ? expected.slice(printed.length).map((): HiddenLine => ({ state: 'unprinted', entry })) : [];
  return [...hidden, ...unprinted];
}

function linesOf(text?: string | null): string[] {
  return text?.replaceAll('\r\n', '\n').match(/.*\n/g) ?? [];
}

/** The shares, and the entries that hide most. */
export function describeHidden({ total, hidden }: HiddenLines): string {
  const share = (...states: HiddenLine['state'][]): string => {
    const count = hidden.filter(({ state }) => states.includes(state)).length;
    return `${count} (${((100 * count) / total).toFixed(2)}%)`;
  };
  const counts = new Map<Entry, number>();
  for (const { entry } of hidden) counts.set(entry, (counts.get(entry) ?? 0) + 1);
  const worst = [...counts].sort(([, a], [, b]) => b - a).slice(0, 10);
  return [
    `Of ${total} lines that generated programs should print, a new bug would be hidden on ${share('right', 'wrong', 'unprinted')}:`,
    `  ${share('right', 'wrong')} can be corrupted unnoticed, of which ${share('wrong')} are wrong already`,
    `  ${share('unprinted')} are never printed, because of a known bug`,
    ...worst.map(([{ id, features = [] }, count]) => `${String(count).padStart(8)}  ${id} [${features.join(', ')}]`),
  ].join('\n');
}
