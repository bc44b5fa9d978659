import { runSuite } from '../run/runSuite.ts';
import { announce } from './announce.ts';
import { type Flags, interruption, optionsOf } from './flags.ts';

export async function run(flags: Flags & { readonly out: string; readonly verbose?: boolean }): Promise<void> {
  const report = await runSuite({ ...optionsOf(flags), signal: interruption(), onProgress: progress() });
  if (process.stderr.isTTY) process.stderr.write('\r\x1b[K');
  announce(report, flags);
}

/** One line that rewrites itself on a terminal, and a line every ten seconds in a log. */
function progress(): (done: number, total: number) => void {
  const { isTTY } = process.stderr;
  let last = 0;
  return (done, total) => {
    if (done < total && Date.now() - last < (isTTY ? 100 : 10_000)) return;
    last = Date.now();
    const text = `${done} of ${total} programs`;
    process.stderr.write(isTTY ? `\r\x1b[K${text}` : `${text}\n`);
  };
}
