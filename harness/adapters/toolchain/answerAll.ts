import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import type { Diagnostic } from '../../candidate/adapter.ts';
import type { BatchAnswer } from '../../candidate/serve.ts';
import { buildProject, isError, owns } from './buildProject.ts';
import { removeQuietly } from './launch.ts';
import { membersOf, type Program } from './member.ts';
import { type Job, settle } from './settle.ts';
import { share } from './share.ts';
import { writeProject } from './writeProject.ts';

// A build may take the time of one program again for each so many more.
const programsPerTimeout = 25;

/** Answers each program as it would be answered alone, in as few builds as will do. */
export async function answerAll(job: Job, programs: readonly Program[]): Promise<BatchAnswer[]> {
  const answers = new Map<Program, BatchAnswer>();
  const groups = share(programs);
  for (const group of groups) {
    const folder = mkdtempSync(join(job.scratch, 'p'));
    try {
      groups.push(...(await answerGroup(job, group, folder, answers)).filter(({ length }) => length > 0));
    } finally {
      removeQuietly(folder);
    }
  }
  return programs.map((program) => answers.get(program) as BatchAnswer);
}

/** Builds one project and adds the answers that it settles. Returns the groups that need another build, each smaller. */
async function answerGroup(
  job: Job,
  group: Program[],
  folder: string,
  answers: Map<Program, BatchAnswer>,
): Promise<Program[][]> {
  const members = membersOf(group);
  const isAlone = group.length === 1;
  const values = writeProject(folder, members, job.toolchain, job.language);
  const built = await buildProject(
    job.toolchain,
    values,
    job.seconds && job.seconds * Math.ceil(group.length / programsPerTimeout),
  );
  const halves = [group.slice(0, group.length / 2), group.slice(group.length / 2)];
  if (!('diagnostics' in built)) {
    if (isAlone) answers.set(group[0] as Program, built);
    return isAlone ? [] : halves;
  }
  // Whatever has no owner may belong to any program, but for a note of the build tool's own.
  const isStray = (each: Diagnostic): boolean =>
    (isError(each) || each.line > 0) && !members.some((member) => owns(member, each));
  if (!isAlone && built.diagnostics.some(isStray)) return halves;

  const again: Program[] = [];
  const alone: Program[][] = [];
  for (const member of members) {
    const answer = await settle(job, member, values, built.diagnostics);
    if (answer === 'again') again.push(member.program);
    else if (answer === 'alone') alone.push([member.program]);
    else answers.set(member.program, answer);
  }
  return [again, ...alone];
}
