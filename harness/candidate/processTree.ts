import { type ChildProcessWithoutNullStreams, spawn, spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import type { Launch } from './launch.ts';

export interface ProcessTree {
  readonly child: ChildProcessWithoutNullStreams;
  /** Ends the child and all that it started. */
  kill(): void;
}

/** Starts a process so that neither it nor anything that it starts outlives the harness. */
export function spawnTree({ command, args, env }: Launch): ProcessTree {
  const windows = process.platform === 'win32';
  const token = randomUUID();
  // In a group of its own the tree can be ended at once, and Ctrl-C reaches the harness alone.
  const child = spawn(command, args, { detached: !windows, env: { ...process.env, ...env, FSCONFORM_TREE: token } });
  const { pid } = child;
  if (pid === undefined) return { child, kill: () => undefined };
  // A harness that is killed outright can do nothing more, but this shell then sees its input end.
  const watch = ['-c', 'read -r _ || kill -s KILL -- "-$0"', String(pid)];
  const watchdog = windows
    ? undefined
    : spawn('/bin/sh', watch, { detached: true, stdio: ['pipe', 'ignore', 'ignore'] });
  watchdog?.on('error', () => undefined).stdin.on('error', () => undefined);
  let killed = false;
  return {
    child,
    kill() {
      // Once is all that is safe, since the number may then go to another process.
      if (killed) return;
      killed = true;
      if (!windows) for (const target of [-pid, ...strays(token)]) killQuietly(target);
      else if (child.exitCode === null) spawnSync('taskkill', ['/pid', String(pid), '/T', '/F']);
      watchdog?.stdin.end('\n');
    },
  };
}

/** On Linux, descendants that left the group are found by the variable that they inherited. */
function strays(token: string): number[] {
  const hasToken = (pid: string): boolean => {
    try {
      return readFileSync(`/proc/${pid}/environ`).includes(token);
    } catch {
      return false;
    }
  };
  const pids = process.platform === 'linux' ? readdirSync('/proc').filter((name) => /^\d+$/.test(name)) : [];
  return pids.filter(hasToken).map(Number);
}

function killQuietly(target: number): void {
  try {
    process.kill(target, 'SIGKILL');
  } catch {
    // It has ended already.
  }
}
