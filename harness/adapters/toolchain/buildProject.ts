import { mkdtempSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Diagnostic } from '../../candidate/adapter.ts';
import { account } from './account.ts';
import { removeQuietly, type Settings } from './launch.ts';
import type { Member } from './member.ts';
import { launchOf, mentions, type Values } from './placeholders.ts';
import { readDiagnostics } from './readDiagnostics.ts';
import { plain, runCommand, withoutFolder } from './runCommand.ts';
import type { Toolchain } from './schema.ts';
import { writeProject } from './writeProject.ts';

export interface Job extends Settings {
  readonly language: string;
  /** For each command. Without it, the harness keeps the time. */
  readonly seconds?: number;
}

export type Built =
  { readonly diagnostics: readonly Diagnostic[] } | { readonly crashed: string } | { readonly timeout: string };

export const isError = ({ severity }: Diagnostic): boolean => severity === 'error';

// A build may take the time of one program again for each so many more.
const programsPerTimeout = 25;

/** Fable from npm exits with 0 whatever happens. It says this when it crashed, and not for errors in a program. */
const fableCrash = /^ERROR: (?!Too many errors\.)/m;

/** Builds the members as one project, which is kept for as long as `use` takes. */
export async function withBuild<T>(
  { toolchain, language, scratch, seconds }: Job,
  members: readonly Member[],
  use: (built: Built, values: Values) => Promise<T> | T,
): Promise<T> {
  const folder = mkdtempSync(join(scratch, 'p'));
  try {
    const values = writeProject(folder, members, toolchain, language);
    const allowed = seconds && seconds * Math.ceil(members.length / programsPerTimeout);
    return await use(await buildProject(toolchain, values, allowed), values);
  } finally {
    removeQuietly(folder);
  }
}

/** Runs the steps of the build until one fails. Stored baselines match the words of these crashes. */
async function buildProject(toolchain: Toolchain, values: Values, seconds: number | undefined): Promise<Built> {
  const diagnostics: Diagnostic[] = [];
  const relative = (text: string): string => withoutFolder(plain(text), dirname(values.out));
  let last = '';
  for (const step of toolchain.build) {
    const finished = await runCommand(launchOf(toolchain, step, values), seconds);
    if (finished.passed === 'time') return { timeout: `the build did not end within ${seconds} s` };
    const [stdout, stderr] = [relative(finished.stdout), relative(finished.stderr)];
    last = account({ ...finished, stdout, stderr });
    const output = `${stdout}\n${stderr}`;
    const isFable = /^fable-compiler-js v/m.test(output);
    if (finished.code === undefined || (isFable && fableCrash.test(output))) {
      return { crashed: `the build broke down: it ${last}` };
    }
    diagnostics.push(...readDiagnostics(output, toolchain.diagnostic));
    if (diagnostics.some(isError)) return { diagnostics };
    if (finished.code !== 0 || (isFable && /^ERROR: /m.test(output))) {
      return { crashed: `the build failed with no error that we can read: it ${last}` };
    }
  }
  const isEmpty = mentions(toolchain.build, 'out') && readdirSync(values.out).length === 0;
  return isEmpty
    ? { crashed: `the build left {out} empty, with no error that we can read: it ${last}` }
    : { diagnostics };
}
