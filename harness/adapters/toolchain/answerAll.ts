import { existsSync, mkdtempSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Diagnostic } from '../../candidate/adapter.ts';
import type { BatchAnswer } from '../../candidate/serve.ts';
import { buildProject, isError, owns, placed } from './buildProject.ts';
import { removeQuietly, type Settings } from './launch.ts';
import { asAlone, type Member, membersOf, type Program } from './member.ts';
import { fill, launchOf, mentions, type Values } from './placeholders.ts';
import { readEnding } from './readEnding.ts';
import { runCommand } from './runCommand.ts';
import { share } from './share.ts';
import { namesOf, writeProject } from './writeProject.ts';

export interface Job extends Settings {
  readonly language: string;
  /** For each command. Without it, the harness keeps the time. */
  readonly seconds?: number;
}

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

  const failed = built.diagnostics.some(isError);
  const [again, alone]: [Program[], Program[][]] = [[], []];
  for (const member of members) {
    const { program } = member;
    const own = built.diagnostics.filter((each) => isAlone || owns(member, each)).map((each) => placed(member, each));
    const diagnostics = withoutSequels(program, own);
    const outputs = outputsOf(job, member, values);
    const missing = outputs.find((path) => !existsSync(path) && !existsSync(`${path}.exe`));
    const breakdown = own.find(isBreakdown);
    // An error with no place may be the work of the line that we added, or of another program's.
    if (!isAlone && own.some((each) => isError(each) && each.line === 0)) alone.push([program]);
    else if (breakdown) answers.set(program, { crashed: `the compiler broke down: ${breakdown.message}` });
    else if (own.some(isError)) answers.set(program, { diagnostics });
    // Another's error may have stopped the build before this program was through. Only its output can show otherwise.
    else if (failed && (missing || outputs.length === 0 || job.toolchain.build.length > 1)) again.push(program);
    else if (missing && !isAlone) alone.push([program]);
    else if (missing)
      answers.set(program, { crashed: `the build gave no error, and did not make ${basename(missing)}` });
    else answers.set(program, program.runs ? await run(job, member, values, diagnostics) : { diagnostics });
  }
  return [again, ...alone];
}

/** As the built-in adapters have it, so that their baselines fit. */
function isBreakdown({ code, message = '' }: Diagnostic): boolean {
  return code === 'EXCEPTION' || code === 'FS0971' || /^internal error/i.test(message);
}

/** Fable goes on to the program though its library has errors. */
function withoutSequels({ library }: Program, diagnostics: readonly Diagnostic[]): readonly Diagnostic[] {
  const inLibrary = diagnostics.filter(({ file }) => library.some(({ name }) => name === file));
  return inLibrary.some(isError) ? inLibrary : diagnostics;
}

/** The program's own files that `run` names. A runtime's complaint that one is missing could pass for an exception. */
function outputsOf({ toolchain }: Job, { name }: Member, values: Values): string[] {
  const isOwn = (word: string): boolean => word.startsWith('{out}') && mentions([[word]], 'name', 'lowername');
  return (toolchain.run ?? []).filter(isOwn).map((word) => fill(word, { ...values, ...namesOf(name) }));
}

async function run(job: Job, member: Member, values: Values, diagnostics: readonly Diagnostic[]): Promise<BatchAnswer> {
  const { toolchain, seconds } = job;
  const finished = await runCommand(
    launchOf(toolchain, toolchain.run ?? [], { ...values, ...namesOf(member.name) }),
    seconds,
  );
  if (finished.passed === 'time') return { timeout: `the program did not end within ${seconds} s` };
  const [stdout, stderr] = [asAlone(member, finished.stdout), asAlone(member, finished.stderr)];
  const ending = readEnding({ ...finished, stdout, stderr }, toolchain.exception);
  return 'crashed' in ending ? ending : { diagnostics, ...ending };
}
