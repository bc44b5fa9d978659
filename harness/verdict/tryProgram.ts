import type { Program } from '../../corpus/case.ts';
import type { Claim } from '../../corpus/claim.ts';
import { expectationOf } from '../../corpus/expectation.ts';
import { canonicalCode } from '../../corpus/markers.ts';
import type { Mismatch } from '../../reports/mismatch.ts';
import type { Observation } from '../candidate/adapter.ts';
import type { Death } from '../candidate/lineProcess.ts';
import type { Reply } from '../candidate/protocol.ts';
import type { Question } from '../candidate/worker.ts';
import { judge } from './judge.ts';

/** How one program fared, before any baseline is applied. */
export interface Judged {
  readonly mismatches: readonly Mismatch[];
  /** What the candidate lacks the capability for: running this program, or taking it at all. */
  readonly skipped?: 'runtime' | 'whole';
}

/** A started candidate, and the terms on which it is judged. */
export interface StartedCandidate {
  readonly ask: (question: Question) => Promise<Reply | Death>;
  readonly capabilities: readonly string[];
  readonly claim: Claim;
  /** The candidate's own numbers for diagnostics, with the codes that the suite knows them by. */
  readonly codes: ReadonlyMap<string, string>;
}

const maxMessage = 2000;

export async function tryProgram(
  candidate: StartedCandidate,
  program: Program & { readonly model?: unknown },
): Promise<Judged> {
  const can = (capability: string): boolean => candidate.capabilities.includes(capability);
  const model = can('match-model') ? program.model : undefined;
  const checks = can('check') || model !== undefined;
  if (!checks && !can('run')) return { mismatches: [], skipped: 'whole' };
  const { outcome, ...expectation } = expectationOf(program, candidate.claim);
  const cmd = can('run') && (outcome || !checks) ? 'run' : 'check';
  const reply = await candidate.ask({ cmd, source: expectation.source, model });
  if ('kind' in reply) return { mismatches: [reply] };
  if (typeof reply.refused === 'string')
    return { mismatches: [{ kind: 'refused', message: reply.refused.slice(0, maxMessage) }] };
  const observation = observationOf(reply, candidate.codes);
  if (outcome && cmd === 'check') return { mismatches: judge(expectation, observation), skipped: 'runtime' };
  return { mismatches: judge({ ...expectation, outcome }, observation) };
}

function observationOf({ diagnostics, stdout, exception }: Reply, codes: StartedCandidate['codes']): Observation {
  return {
    diagnostics: (diagnostics ?? []).map(({ severity, code, line, message }) => {
      const own = code === null || code === undefined ? undefined : canonicalCode(String(code));
      return { severity, code: own && (codes.get(own) ?? own), line, message: message?.slice(0, maxMessage) };
    }),
    stdout: stdout ?? undefined,
    exception: exception ? { type: exception.type, message: exception.message?.slice(0, maxMessage) } : undefined,
  };
}
