import { readdirSync } from 'node:fs';
import { dirname, sep } from 'node:path';
import { mainFile } from '../../../corpus/project.ts';
import type { Diagnostic } from '../../candidate/adapter.ts';
import { asAlone, type Member } from './member.ts';
import { launchOf, mentions, type Values } from './placeholders.ts';
import { readDiagnostics } from './readDiagnostics.ts';
import { account, plain, runCommand } from './runCommand.ts';
import type { Toolchain } from './schema.ts';

export type Built =
  { readonly diagnostics: readonly Diagnostic[] } | { readonly crashed: string } | { readonly timeout: string };

export const isError = ({ severity }: Diagnostic): boolean => severity === 'error';

/** Fable from npm exits with 0 whatever happens. It says this when it broke down, and not for errors in a program. */
const fableBreakdown = /^ERROR: (?!Too many errors\.)/m;

/** Runs the steps of the build until one fails. */
export async function buildProject(toolchain: Toolchain, values: Values, seconds: number | undefined): Promise<Built> {
  const diagnostics: Diagnostic[] = [];
  let last = '';
  for (const step of toolchain.build) {
    const finished = await runCommand(launchOf(toolchain, step, values), seconds);
    last = account(finished);
    if (finished.passed === 'time') return { timeout: `the build did not end within ${seconds} s` };
    // The folder's name differs from run to run, and a report should not.
    const output = plain(`${finished.stdout}\n${finished.stderr}`).replaceAll(dirname(values.out) + sep, '');
    const isFable = /^fable-compiler-js v/m.test(output);
    if (finished.code === undefined || (isFable && fableBreakdown.test(output))) {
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

export function owns({ program, main }: Member, { file }: Diagnostic): boolean {
  return [...program.library, ...program.files, main].some(({ name }) => name === file);
}

/** A diagnostic as the member would have got it alone. One in a file that is not its own has no place. */
export function placed(member: Member, diagnostic: Diagnostic): Diagnostic {
  const { file, line } = diagnostic;
  const message = diagnostic.message && asAlone(member, diagnostic.message);
  if (file === member.main.name)
    return { ...diagnostic, message, file: mainFile, line: Math.max(line - member.addedLines, 0) };
  if (file === undefined || owns(member, diagnostic)) return { ...diagnostic, message };
  return { ...diagnostic, message: `${file}: ${message ?? ''}`, file: undefined, line: 0 };
}
