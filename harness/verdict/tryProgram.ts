import type { Program } from '../../corpus/case.ts';
import type { Claim } from '../../corpus/claim.ts';
import { type Expectation, expectationOf } from '../../corpus/expectation.ts';
import { canonicalCode } from '../../corpus/markers.ts';
import { filesOf, mainFile, type PlainProgram } from '../../corpus/project.ts';
import type { Mismatch } from '../../reports/mismatch.ts';
import type { Diagnostic, Observation } from '../candidate/adapter.ts';
import type { Death } from '../candidate/lineProcess.ts';
import type { Reply } from '../candidate/protocol.ts';
import type { Question } from '../candidate/worker.ts';
import { type Leniency, runtimeKinds, untriedKinds } from '../plan/leniency.ts';
import { type Judgement, judge } from './judge.ts';

/** How one program fared, before any baseline is applied. */
export interface Judged extends Judgement {
  /** What the candidate lacks the capability for: running this program, or taking it at all. */
  readonly skipped?: 'runtime' | 'whole';
  /** The kinds of mismatch that could not have been seen. */
  readonly untried?: readonly Mismatch['kind'][];
  /** With `allowMissing`: how many diagnostics were expected, and how many of them did not come. */
  readonly diagnostics?: { readonly expected: number; readonly missing: number };
  /** It crashed, but its process goes on. */
  readonly survived?: boolean;
  /** What the candidate said and the program did, unless one of them broke down. */
  readonly observation?: Observation;
}

/** A started candidate, and the terms on which it is judged. */
export interface StartedCandidate extends Leniency {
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
  const whole = expectationOf(program, candidate.claim);
  const expectation = candidate.profile === 'checker' ? { ...whole, outcome: undefined } : whole;
  const judged = await askAndJudge(candidate, expectation, program.model);
  const untried = [...untriedKinds(candidate), ...(judged.skipped ? runtimeKinds : [])];
  if (!candidate.allowMissing) return { ...judged, untried };
  const mismatches = judged.mismatches.filter(({ kind }) => kind !== 'missing-diagnostic');
  const expected = expectation.markers.filter(({ required }) => required).length;
  const missing = judged.observation ? judged.mismatches.length - mismatches.length : expected;
  return { ...judged, untried, mismatches, diagnostics: { expected, missing } };
}

async function askAndJudge(
  { ask, capabilities, codes, profile }: StartedCandidate,
  expectation: Expectation,
  matchModel: unknown,
): Promise<Judged> {
  const model = capabilities.includes('match-model') ? matchModel : undefined;
  const cmd = commandFor(expectation, model === undefined ? capabilities : [...capabilities, 'check'], profile);
  if (!cmd) return { mismatches: [], unnumbered: 0, skipped: 'whole' };
  const { source, library, files, flags, outcome } = expectation;
  const reply = await ask({ cmd, source, library, files, flags, model });
  if ('kind' in reply) return { mismatches: [reply], unnumbered: 0 };
  if (typeof reply.crashed === 'string') {
    return {
      mismatches: [{ kind: 'crash', message: reply.crashed.slice(0, maxMessage) }],
      unnumbered: 0,
      survived: true,
    };
  }
  if (typeof reply.refused === 'string') {
    return { mismatches: [{ kind: 'refused', message: reply.refused.slice(0, maxMessage) }], unnumbered: 0 };
  }
  const observation = observationOf(reply, expectation, codes);
  if (cmd === 'run' || !outcome) return { ...judge(expectation, observation), observation };
  return { ...judge({ ...expectation, outcome: undefined }, observation), observation, skipped: 'runtime' };
}

/** The request that takes a program as far as the candidate can. With no `build`, running is the only way to build. */
function commandFor(
  expectation: Expectation,
  capabilities: readonly string[],
  profile: Leniency['profile'],
): Question['cmd'] | undefined {
  const can = (capability: string): boolean => capabilities.includes(capability);
  if ((['library', 'files', 'flags'] as const).some((part) => expectation[part] && !can(part))) return undefined;
  // A checker in a toolchain file has `build` alone.
  if (profile === 'checker') return (['check', 'build'] as const).find(can);
  if (expectation.outcome) return (['run', 'build', 'check'] as const).find(can);
  return (expectation.isValid ? (['build', 'run', 'check'] as const) : (['build', 'check', 'run'] as const)).find(can);
}

function observationOf(reply: Reply, program: PlainProgram, codes: StartedCandidate['codes']): Observation {
  const { diagnostics, stdout, exception, exitCode } = reply;
  const names = filesOf(program).flatMap(({ name }) => name ?? []);
  return {
    diagnostics: (diagnostics ?? []).map(({ severity, code, file, line, message }) => {
      const own = canonicalCode(String(code ?? '')).trim() || undefined;
      const place = placeOf(names, file ?? mainFile, Math.max(line ?? 0, 0));
      return { severity, code: own && (codes.get(own) ?? own), ...place, message: message?.slice(0, maxMessage) };
    }),
    stdout: stdout ?? undefined,
    exception: exception ? { type: exception.type, message: exception.message?.slice(0, maxMessage) } : undefined,
    exitCode: exitCode ?? undefined,
  };
}

/** An adapter may call a program's only file what it likes. Among several, one that we do not know is no place. */
function placeOf(names: readonly string[], path: string, line: number): Pick<Diagnostic, 'file' | 'line'> {
  if (names.length === 0) return { line };
  const file = path.replace(/^.*[/\\]/s, '');
  return names.includes(file) && line > 0 ? { file, line } : { line: 0 };
}
