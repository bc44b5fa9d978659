import { existsSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import type { Diagnostic } from '../../candidate/adapter.ts';
import type { BatchAnswer } from '../../candidate/serve.ts';
import { isError, type Job } from './buildProject.ts';
import { otherExitCode } from './entryPoint.ts';
import { asAlone, type Member, type Program } from './member.ts';
import { fill, launchOf, mentions, type Values } from './placeholders.ts';
import { readEnding } from './readEnding.ts';
import { runCommand, withoutFolder } from './runCommand.ts';
import { namesOf } from './writeProject.ts';

/** What a member's own diagnostics, and then a run, show of it. Undefined if only a build alone can show how it ends. */
export async function settle(
  job: Job,
  member: Member,
  values: Values,
  own: readonly Diagnostic[],
): Promise<BatchAnswer | undefined> {
  const { toolchain, seconds } = job;
  const { program, name, callLine } = member;
  const internal = own.find(isInternalError);
  if (internal) return { crashed: `the compiler broke down: ${internal.message}` };
  const diagnostics = withoutSequels(program, own);
  if (own.some(isError)) return { diagnostics };

  const missing = outputsOf(job, member, values).find((path) => !existsSync(path) && !existsSync(`${path}.exe`));
  if (missing) return { crashed: `the build gave no error, and did not make ${asAlone(member, basename(missing))}` };
  if (!program.runs) return { diagnostics };

  const finished = await runCommand(launchOf(toolchain, toolchain.run ?? [], { ...values, ...namesOf(name) }), seconds);
  if (finished.passed === 'time') return { timeout: `the program did not end within ${seconds} s` };
  if (callLine !== undefined && `${finished.stdout}${finished.stderr}`.includes(otherExitCode)) return undefined;
  const stdout = asAlone(member, finished.stdout);
  const stderr = asAlone(member, withoutFolder(finished.stderr, dirname(values.out)));
  const ending = readEnding({ ...finished, stdout, stderr }, toolchain.exception);
  return 'crashed' in ending ? ending : { diagnostics, ...ending };
}

/** As the built-in adapters have it, so that their baselines fit. */
function isInternalError({ code, message = '' }: Diagnostic): boolean {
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
