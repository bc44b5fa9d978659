import { runSuite } from '../run/runSuite.ts';
import { announce } from './announce.ts';
import { type Flags, interruption, optionsOf } from './flags.ts';
import { clearProgress, progressLine } from './progress.ts';

export async function run(flags: Flags & { readonly out: string; readonly verbose?: boolean }): Promise<void> {
  const show = progressLine();
  const onProgress = (done: number, total: number): void => show(`${done} of ${total} programs`, done === total);
  const report = await runSuite({ ...optionsOf(flags), signal: interruption(), onProgress });
  clearProgress();
  announce(report, flags);
}
