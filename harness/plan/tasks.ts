import type { Case, Program } from '../../corpus/case.ts';
import { type GeneratedProgram, type Property, programAt } from '../../generators/property.ts';
import type { Entry } from './baseline.ts';
import type { Plan } from './plan.ts';

/** One program to give the candidate. */
export type Task =
  | { readonly kind: 'case'; readonly check: Case }
  | { readonly kind: 'program'; readonly check: Property; readonly index: number }
  | { readonly kind: 'pin'; readonly check: Property; readonly entry: Entry; readonly pin: Program };

export type TaskProgram = Program & Partial<GeneratedProgram>;

export function programOf(task: Task, seed: number): TaskProgram {
  if (task.kind === 'program') return programAt(task.check, seed, task.index);
  return task.kind === 'pin' ? task.pin : task.check;
}

/**
 * This shard's tasks. Files and properties take turns, so that a fault in one feature does not look like a candidate
 * that keeps dying, and progress is even.
 */
export function tasksOf({ selected, settings }: Plan, known: readonly Entry[] = []): Task[] {
  const files = new Map<string, Task[]>();
  for (const check of selected.cases) {
    const file = check.id.slice(0, check.id.lastIndexOf('/'));
    if (!files.has(file)) files.set(file, []);
    files.get(file)?.push({ kind: 'case', check });
  }
  // An entry for every property is tried once.
  const pinned = known.filter((entry) => entry.pin && selected.properties.some(({ id }) => id === entry.id));
  const isFirst = (entry: Entry): boolean => pinned.find(({ position }) => position === entry.position) === entry;
  const generated = selected.properties.map((check): Task[] => [
    ...Array.from({ length: settings.runs }, (_, at): Task => ({ kind: 'program', check, index: at + 1 })),
    ...known.flatMap((entry): Task[] =>
      entry.id === check.id && entry.pin && isFirst(entry) ? [{ kind: 'pin', check, entry, pin: entry.pin }] : [],
    ),
  ]);
  const { index, count } = settings.shard ?? { index: 1, count: 1 };
  const tasks = [...files.values(), ...generated]
    .flatMap((group) => group.map((task, at) => ({ task, turn: at / group.length })))
    .filter((_, at) => at % count === index - 1)
    .sort((a, b) => a.turn - b.turn)
    .map(({ task }) => task);
  return knownCrashesLast(known, tasks);
}

/**
 * A crash costs a process that has warmed up, unless the run is over. More than a few stay spread out: if they came to
 * crash in a new way, they would look like a candidate that keeps dying.
 */
function knownCrashesLast(known: readonly Entry[], tasks: Task[]): Task[] {
  const crashes = known.filter(({ mismatches }) => mismatches.some(({ kind }) => kind === 'crash'));
  const ids = new Set(crashes.map(({ id }) => id));
  const last = tasks.filter(({ kind, check }) => kind === 'case' && ids.has(check.id));
  return last.length > 5 ? tasks : [...tasks.filter((task) => !last.includes(task)), ...last];
}
