import { type ChildProcessWithoutNullStreams, spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import spawn from 'cross-spawn';
import { environmentOf } from './findCommand.ts';
import type { Launch } from './launch.ts';
import { cannotStart } from './noVerdictError.ts';
import { obstacleOf, obstacleOnDisk } from './obstacle.ts';

export interface ProcessTree {
  readonly child: ChildProcessWithoutNullStreams;
  /**
   * Ends the child and all that it started. On Windows that takes a child that still runs, and macOS loses a process
   * that has left the group.
   */
  kill(): void;
}

const windows = process.platform === 'win32';

/** Starts a process whose tree can be ended, and ends with us. Rejects with a NoVerdictError. */
export async function startTree(launch: Launch): Promise<ProcessTree> {
  const { command, args, cwd } = launch;
  const token = randomUUID();
  // A tree within a tree keeps the outer token, and so ends with it.
  const env = { ...environmentOf(launch), FSCONFORM_TREE: `${process.env.FSCONFORM_TREE ?? ''} ${token}`.trim() };
  // On Windows a command that is not there would be handed to cmd.exe, which does start.
  const obstacle = windows ? obstacleOnDisk(launch) : undefined;
  if (obstacle) throw cannotStart(launch, obstacle);
  try {
    // In a group of its own the tree can be ended at once, and Ctrl-C reaches the harness alone.
    const child = spawn(command, args, { cwd, env, detached: !windows, windowsHide: true });
    await once(child, 'spawn');
    return treeOf(child as ChildProcessWithoutNullStreams, token);
  } catch (error) {
    throw cannotStart(launch, obstacleOf(launch, error as Error));
  }
}

function treeOf(child: ChildProcessWithoutNullStreams, token: string): ProcessTree {
  const pid = child.pid as number;
  // A harness that is killed outright can do nothing more, but this shell then sees its input end.
  const watch = ['-c', 'read -r _ || kill -s KILL -- "-$0"', String(pid)];
  const watchdog = windows
    ? undefined
    : spawn('/bin/sh', watch, { detached: true, stdio: ['pipe', 'ignore', 'ignore'] });
  watchdog?.on('error', () => undefined).stdin?.on('error', () => undefined);
  let killed = false;
  return {
    child,
    kill() {
      // Once is all that is safe, since the number may then go to another process.
      if (killed) return;
      killed = true;
      if (!windows) for (const target of [-pid, ...strays(token)]) killQuietly(target);
      else if (child.exitCode === null) spawnSync('taskkill', ['/pid', String(pid), '/T', '/F'], { windowsHide: true });
      watchdog?.stdin?.end('\n');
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
