import { readdirSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import type { Diagnostic } from '../../candidate/adapter.ts';
import type { BatchAnswer } from '../../candidate/serve.ts';
import { type Built, isError, type Job, withBuild } from './buildProject.ts';
import { hasPlainEntryPoint } from './entryPoint.ts';
import { type Member, owns, type Program, placed, sharingMembers } from './member.ts';
import type { Values } from './placeholders.ts';
import { settle } from './settle.ts';

/** A program's answer, or why it must be built alone. */
type Outcome = BatchAnswer | { readonly alone: string };

/** Why a build shows nothing of any one program. */
interface Failure {
  readonly failure: string;
}

/** MSBuild, NuGet, the SDK and the trimmer warn of a project, and no case is about that. */
const projectWarning = /^(MSB|NU|NETSDK|IL)\d+$/;

/** The last file gets this warning for being last, whichever it is. */
const emptyMainModule = 'FS0988';

/**
 * Builds programs as one project. It settles at least one of them, or fails. A build with errors may have stopped at any
 * point, and its exit code hides a crash, so it settles only the programs that have an error: the rest get no outcome.
 */
export function answerShared(
  job: Job,
  programs: readonly Program[],
): Promise<{ readonly outcomes: ReadonlyMap<Program, Outcome> } | Failure> {
  // With an entry point last, a toolchain that cannot start one fails in every batch.
  const starts = ({ source }: Program): number => Number(hasPlainEntryPoint(source));
  const members = sharingMembers(programs.toSorted((a, b) => starts(a) - starts(b)));
  return withBuild(job, members, async (built, values) => {
    const said = byProgram(members, built);
    if ('failure' in said) return said;
    const ownOf = ({ program }: Member): readonly Diagnostic[] => said.get(program) ?? [];
    const rejected = members.filter((member) => ownOf(member).some(isError));
    const settled = rejected.length > 0 ? rejected : members;
    const warned = members.filter((member) => ownOf(member).length > 0);
    // One file may have been given every program's warnings, which only a build of them all can show.
    const suspects = warned.length === 1 ? members : warned;
    // A rejected program that will be built alone is all that its errors could misjudge.
    const named = rejected.length > 0 ? rejected.filter((member) => !doubtOf(member, built)) : suspects;
    const changes = named.length > 0 ? await changesIn(job, named, said) : new Map<Program, string>();
    if ('failure' in changes) return changes;
    // A warning that moved may belong to a program that seems to have none. After errors, those are built again anyway.
    const [change] = changes.values();
    if (change && rejected.length === 0) return { failure: change };

    const lacksOutput = rejected.length > 0 ? [] : withoutOutput(members, values);
    const outcomes = new Map<Program, Outcome>();
    for (const member of settled) {
      const doubt = lacksOutput.includes(member)
        ? 'the build made no file for a program'
        : (doubtOf(member, built) ?? changes.get(member.program));
      const answer = doubt ? { alone: doubt } : await settle(job, member, values, ownOf(member));
      outcomes.set(member.program, answer ?? { alone: 'an entry point did not return 0' });
    }
    return { outcomes };
  });
}

/** Each program's diagnostics, as it would get them alone. */
function byProgram(members: readonly Member[], built: Built): Map<Program, Diagnostic[]> | Failure {
  if (!('diagnostics' in built)) return { failure: 'crashed' in built ? built.crashed : built.timeout };
  const diagnostics = built.diagnostics.filter(({ code }) => code !== emptyMainModule);
  const mayBeJudged = (each: Diagnostic): boolean =>
    isError(each) || each.line > 0 || (each.code !== undefined && !projectWarning.test(each.code));
  const stray = diagnostics.find((each) => mayBeJudged(each) && !members.some((member) => owns(member, each)));
  if (stray) return { failure: `a diagnostic is in no program's file: ${textOf(stray)}` };
  const ownOf = (member: Member): Diagnostic[] =>
    diagnostics.filter((each) => owns(member, each)).map((each) => placed(member, each));
  return new Map(members.map((member) => [member.program, ownOf(member)]));
}

/** A compiler may stop at so many errors, or name the wrong file. Then other company and another order change what it says. */
async function changesIn(
  job: Job,
  named: readonly Member[],
  said: ReadonlyMap<Program, Diagnostic[]>,
): Promise<Map<Program, string> | Failure> {
  const members = sharingMembers(named.map(({ program }) => program).reverse());
  const again = await withBuild(job, members, (built) => byProgram(members, built));
  if ('failure' in again) return again;
  const changes = new Map<Program, string>();
  for (const { program } of members) {
    const [first = [], second = []] = [said, again].map((each) => each.get(program)?.map(keyOf).sort());
    const odd = [...first, ...second].find((key) => !first.includes(key) || !second.includes(key)) ?? first[0];
    if (!isDeepStrictEqual(first, second)) changes.set(program, `${odd} depends on the other programs of a build`);
  }
  return changes;
}

/** Why a diagnostic of the member's may come from what we added to it. */
function doubtOf(member: Member, built: Built): string | undefined {
  const { main, callLine = Number.POSITIVE_INFINITY } = member;
  const isOurs = (each: Diagnostic): boolean =>
    each.file === main.name && (each.line === 0 ? isError(each) : each.line === 1 || each.line > callLine);
  const ours = 'diagnostics' in built ? built.diagnostics.find(isOurs) : undefined;
  return ours && `a diagnostic is on a line that the batch added, or on none: ${textOf(placed(member, ours))}`;
}

/** Alone, such a program would leave `{out}` empty. Here the others fill it. */
function withoutOutput(members: readonly Member[], { out }: Values): Member[] {
  const files = readdirSync(out, { recursive: true }).join('/').toLowerCase();
  const lacking = members.filter(({ name }) => !files.includes(name.toLowerCase()));
  return lacking.length < members.length ? lacking : [];
}

/** A message may number its type variables across a whole build, so it is left out. */
function keyOf({ severity, code, file, line }: Diagnostic): string {
  return [severity, code, `at ${file}(${line})`].filter(Boolean).join(' ');
}

function textOf({ severity, code, message }: Diagnostic): string {
  return `${[severity, code].filter(Boolean).join(' ')}: ${message ?? ''}`;
}
