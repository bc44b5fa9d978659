import { once } from 'node:events';
import { sep } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import type { Launch } from '../../candidate/launch.ts';
import { startTree } from '../../candidate/processTree.ts';
import { limits } from '../../candidate/protocol.ts';

/** What a command wrote, and how it ended. It has a code, a signal, or a limit that it passed. */
export interface Finished {
  readonly stdout: string;
  readonly stderr: string;
  readonly code?: number;
  readonly signal?: string;
  readonly passed?: 'time' | 'output';
}

/** Runs a command with no input, and ends whatever it leaves behind. Rejects with a NoVerdictError if it cannot start. */
export async function runCommand(launch: Launch, seconds: number | undefined, abort?: AbortSignal): Promise<Finished> {
  const tree = await startTree(launch);
  const { child } = tree;
  if (abort?.aborted) tree.kill();
  abort?.addEventListener('abort', tree.kill);
  let passed: Finished['passed'];
  const cutOff = (limit: Finished['passed']): void => {
    passed ??= limit;
    tree.kill();
  };
  const timer = seconds === undefined ? undefined : setTimeout(cutOff, seconds * 1000, 'time');
  const chunks: Record<'stdout' | 'stderr', Buffer[]> = { stdout: [], stderr: [] };
  let bytes = 0;
  for (const name of ['stdout', 'stderr'] as const) {
    child[name].on('data', (chunk: Buffer) => {
      bytes += chunk.length;
      if (bytes > limits.replyBytes) cutOff('output');
      else chunks[name].push(chunk);
    });
  }
  child.stdin.on('error', () => undefined).end();
  const closed = new Promise((resolve) => child.on('close', resolve));
  const [code, signal] = await once(child, 'exit').finally(() => clearTimeout(timer));
  abort?.removeEventListener('abort', tree.kill);
  // Its last output may still be in the pipe, which a grandchild may hold open.
  tree.kill();
  await Promise.race([closed, sleep(5000, undefined, { ref: false })]);
  for (const stream of child.stdio) stream?.destroy();
  abort?.throwIfAborted();
  const [stdout = '', stderr = ''] = [chunks.stdout, chunks.stderr].map((each) => Buffer.concat(each).toString());
  return { stdout, stderr, ...(passed ? { passed } : signal ? { signal } : exitOf(code)) };
}

/** A command's words for people and patterns: no colours, and one kind of line end. */
export function plain(output: string): string {
  return stripVTControlCharacters(output).replaceAll('\r\n', '\n');
}

/** The name of a project's folder differs from run to run, and a report should not. */
export function withoutFolder(output: string, folder: string): string {
  return output.replaceAll(`${pathToFileURL(folder).href}/`, '').replaceAll(folder + sep, '');
}

/** Windows has no signals. A process that crashes there exits with the status of the fault, such as 0xC0000005. */
export function exitOf(code: number): Pick<Finished, 'code' | 'signal'> {
  const status = code.toString(16).toUpperCase();
  // Beside the system's own errors: a breakpoint, a fatal error of .NET, and an unhandled exception of .NET or C++.
  return /^(C0[\dA-F]{6}|80000003|8013[\dA-F]{4}|E0434352|E06D7363)$/.test(status)
    ? { signal: `0x${status}` }
    : { code };
}
