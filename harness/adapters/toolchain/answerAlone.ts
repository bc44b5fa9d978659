import type { BatchAnswer } from '../../candidate/serve.ts';
import { type Job, withBuild } from './buildProject.ts';
import { loneMember, type Program, placed } from './member.ts';
import { settle } from './settle.ts';

/** Builds a program as it is written, in a project of its own. */
export function answerAlone(job: Job, program: Program): Promise<BatchAnswer | undefined> {
  const member = loneMember(program);
  return withBuild(job, [member], (built, values) => {
    if (!('diagnostics' in built)) return built;
    const own = built.diagnostics.map((each) => placed(member, each));
    return settle(job, member, values, own);
  });
}
