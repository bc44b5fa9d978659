import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { mainFile } from '../../../corpus/project.ts';
import type { Diagnostic } from '../../candidate/adapter.ts';
import type { BatchAnswer } from '../../candidate/serve.ts';
import { isError, owns, placed } from './buildProject.ts';
import { otherExitCode } from './entryPoint.ts';
import type { Settings } from './launch.ts';
import { asAlone, type Member, type Program } from './member.ts';
import { fill, launchOf, mentions, type Values } from './placeholders.ts';
import { readEnding } from './readEnding.ts';
import { runCommand } from './runCommand.ts';
import { namesOf } from './writeProject.ts';

export interface Job extends Settings {
  readonly language: string;
  /** For each command. Without it, the harness keeps the time. */
  readonly seconds?: number;
}

/** What a build with these diagnostics, and then a run, show of one member. Or how it must be built once more. */
export async function settle(
  job: Job,
  member: Member,
  values: Values,
  all: readonly Diagnostic[],
): Promise<BatchAnswer | 'again' | 'alone'> {
  const { toolchain, seconds } = job;
  const { program, name, addedLines, callLine = Number.POSITIVE_INFINITY } = member;
  const isAlone = addedLines === 0;
  const own = all.filter((each) => isAlone || owns(member, each)).map((each) => placed(member, each));
  const mayBeOurs = (each: Diagnostic): boolean =>
    each.line === 0 ? isError(each) : each.file === mainFile && each.line >= callLine;
  if (!isAlone && own.some(mayBeOurs)) return 'alone';
  const breakdown = own.find(isBreakdown);
  if (breakdown) return { crashed: `the compiler broke down: ${breakdown.message}` };
  const diagnostics = withoutSequels(program, own);
  if (own.some(isError)) return { diagnostics };

  const outputs = outputsOf(job, member, values);
  const missing = outputs.find((path) => !existsSync(path) && !existsSync(`${path}.exe`));
  // Another's error may have stopped the build before this program was through. Only its output can show otherwise.
  if (all.some(isError) && (missing || outputs.length === 0 || toolchain.build.length > 1)) return 'again';
  if (missing) return isAlone ? { crashed: `the build gave no error, and did not make ${basename(missing)}` } : 'alone';
  if (!program.runs) return { diagnostics };

  const finished = await runCommand(launchOf(toolchain, toolchain.run ?? [], { ...values, ...namesOf(name) }), seconds);
  if (finished.passed === 'time') return { timeout: `the program did not end within ${seconds} s` };
  if (!isAlone && finished.stderr.includes(otherExitCode)) return 'alone';
  const [stdout, stderr] = [asAlone(member, finished.stdout), asAlone(member, finished.stderr)];
  const ending = readEnding({ ...finished, stdout, stderr }, toolchain.exception);
  return 'crashed' in ending ? ending : { diagnostics, ...ending };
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
