import { execFileSync, spawn } from 'node:child_process';

export interface Measurement {
  readonly seconds: number;
  /** The most that the process and all below it held at once. */
  readonly mebibytes: number;
}

/** Runs a command to its end, which must be one of these exit codes. Its memory is sampled every second. */
export function measure(
  command: string,
  args: readonly string[],
  codes: readonly unknown[] = [0],
): Promise<Measurement> {
  const start = performance.now();
  const child = spawn(command, args, { stdio: ['ignore', 'pipe', 'ignore'] });
  let output = '';
  child.stdout.setEncoding('utf8').on('data', (text: string) => {
    output = (output + text).slice(-4000);
  });
  let mebibytes = 0;
  const sampler = setInterval(() => {
    mebibytes = Math.max(mebibytes, residentBelow(child.pid));
  }, 1000);
  return new Promise<Measurement>((resolve, reject) => {
    child.on('error', reject).on('close', (code) => {
      if (codes.includes(code)) resolve({ seconds: (performance.now() - start) / 1000, mebibytes });
      else reject(new Error(`${command} ${args.join(' ')} exited with ${code}:\n${output}`));
    });
  }).finally(() => clearInterval(sampler));
}

function residentBelow(root: number | undefined): number {
  const table = execFileSync('ps', ['-A', '-o', 'pid=,ppid=,rss='], { encoding: 'utf8' });
  const rows = [...table.matchAll(/(\d+) +(\d+) +(\d+)/g)].map((row) => row.slice(1).map(Number));
  const below = (pid: number | undefined): number =>
    rows.reduce(
      (sum, [own, parent, kibibytes = 0]) => sum + (own === pid ? kibibytes : parent === pid ? below(own) : 0),
      0,
    );
  return below(root) / 1024;
}
