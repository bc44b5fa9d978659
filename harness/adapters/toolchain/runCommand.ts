import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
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
export async function runCommand(launch: Launch, seconds: number | undefined): Promise<Finished> {
  const tree = await startTree(launch);
  const { child } = tree;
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
  // Its last output may still be in the pipe, which a grandchild may hold open.
  tree.kill();
  await Promise.race([closed, sleep(5000, undefined, { ref: false })]);
  for (const stream of child.stdio) stream?.destroy();
  const [stdout = '', stderr = ''] = [chunks.stdout, chunks.stderr].map((each) => Buffer.concat(each).toString());
  return { stdout, stderr, ...(passed ? { passed } : signal ? { signal } : { code }) };
}

/** A command's words for people and patterns: no colours, and one kind of line end. */
export function plain(output: string): string {
  return stripVTControlCharacters(output).replaceAll('\r\n', '\n');
}

/** How a command ended, with the last of what it wrote. */
export function account({ stdout, stderr, code, signal, passed }: Finished): string {
  const limit = passed === 'time' ? 'did not end in time' : `wrote more than ${limits.replyBytes / 2 ** 20} MiB`;
  const ending = passed ? limit : signal ? `was ended by ${signal}` : `exited with code ${code}`;
  const [first, last] = [stdout, stderr].map((text) => plain(text.slice(-700)).trim());
  return [ending, first, last].filter(Boolean).join('\n');
}
