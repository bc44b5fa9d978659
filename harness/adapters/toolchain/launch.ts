import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { packageRoot } from '../../../corpus/packageRoot.ts';
import type { Launch } from '../../candidate/launch.ts';
import { cannotStart, NoVerdictError } from '../../candidate/noVerdictError.ts';
import { obstacleOnDisk } from '../../candidate/obstacle.ts';
import { account } from './account.ts';
import { launchOf, placeholdersIn } from './placeholders.ts';
import { plain, runCommand } from './runCommand.ts';
import type { Toolchain } from './schema.ts';

/** What each process of the adapter is told. */
export interface Settings {
  readonly toolchain: Toolchain;
  readonly version: string;
  /** Where it writes projects. */
  readonly scratch: string;
}

const versionSeconds = 120;

/** Makes sure that the commands are there, and asks for the version. Rejects with a NoVerdictError. */
export async function launchToolchain(toolchain: Toolchain, signal?: AbortSignal): Promise<Launch> {
  for (const words of [...toolchain.build, ...(toolchain.run ? [toolchain.run] : [])]) {
    const launch = launchOf(toolchain, words, {});
    // A program with a placeholder in its name is yet to be built.
    const obstacle = placeholdersIn(words[0] ?? '').length === 0 && obstacleOnDisk(launch);
    if (obstacle) throw cannotStart(launch, obstacle);
  }
  const settings: Settings = { toolchain, version: await versionOf(toolchain, signal), scratch: scratchFolder() };
  const main = join(packageRoot, 'dist', 'harness', 'adapters', 'toolchain', 'main.js');
  return { command: process.execPath, args: [main, JSON.stringify(settings)] };
}

async function versionOf(toolchain: Toolchain, signal: AbortSignal | undefined): Promise<string> {
  const { version } = toolchain;
  if (typeof version === 'string') return version;
  const finished = await runCommand(launchOf(toolchain, version, {}), versionSeconds, signal);
  const [line] = /\S.*/.exec(plain(`${finished.stdout}\n${finished.stderr}`)) ?? [];
  if (finished.code === 0 && line) return line.trim().slice(0, 200);
  throw new NoVerdictError(
    `the candidate did not start: "${version.join(' ')}" gave no version: it ${account(finished)}`,
    `try that command in ${toolchain.folder}`,
  );
}

/** It is ours to remove, since the adapter's processes may be killed. */
function scratchFolder(): string {
  try {
    // Fable imports its library by a relative path, which must not pass through a link, as /var is on macOS.
    const folder = realpathSync.native(mkdtempSync(join(tmpdir(), 'fsconform-')));
    process.once('exit', () => removeQuietly(folder));
    return folder;
  } catch (error) {
    throw new NoVerdictError(`cannot write a project: ${(error as Error).message}`, 'set TMPDIR to another folder');
  }
}

export function removeQuietly(folder: string): void {
  try {
    rmSync(folder, { recursive: true, force: true, maxRetries: 2 });
  } catch {
    // Windows keeps the files of a process that has only just ended. That is no reason to lose a verdict.
  }
}
