import type { BatchAnswer, BatchAnswers } from '../../candidate/serve.ts';
import { answerShared } from './answerShared.ts';
import type { Job } from './buildProject.ts';
import type { Program } from './member.ts';
import { share } from './share.ts';

// Halving finds one bad program in log2(n) failed builds. This many more in a row, and most of them must be bad.
const spareFailures = 3;

/** Answers the programs whose answers a shared project can show. The harness asks for the others alone. */
export async function answerBatch(job: Job, programs: readonly Program[]): Promise<BatchAnswers> {
  const answers = new Map<Program, BatchAnswer>();
  const causes = new Map<Program, string>();
  for (const first of share(programs)) {
    const groups = [first];
    let failures = 0;
    while (groups.length > 0 && failures < Math.log2(first.length) + spareFailures) {
      const group = groups.pop() as Program[];
      if (group.length < 2) continue;
      const shared = await answerShared(job, group);
      if ('failure' in shared) {
        failures++;
        for (const program of group) causes.set(program, shared.failure);
        groups.push(group.slice(group.length / 2), group.slice(0, group.length / 2));
        continue;
      }
      for (const [program, outcome] of shared.outcomes) {
        if ('alone' in outcome) causes.set(program, outcome.alone);
        else answers.set(program, outcome);
      }
      if (shared.outcomes.size === group.length) failures = 0;
      groups.push(group.filter((program) => !shared.outcomes.has(program)));
    }
  }
  const notice = programs.map((program) => (answers.has(program) ? undefined : causes.get(program))).find(Boolean);
  return { replies: programs.map((program) => answers.get(program) ?? null), notice };
}
