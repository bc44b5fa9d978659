import { appendFileSync } from 'node:fs';
import { renderAnnotations } from '../../reports/annotations.ts';
import { logSafe } from '../../reports/printable.ts';
import type { Report } from '../../reports/report.ts';
import { renderSummary } from '../../reports/summary.ts';
import { renderTerminal, type TerminalOptions } from '../../reports/terminal.ts';
import { describeShortfall } from '../../reports/wording.ts';

/** Gives the verdict to the terminal, to GitHub Actions when it runs there, and as the exit code. */
export function announce(report: Report, { out, verbose }: Omit<TerminalOptions, 'colored'>): void {
  const { GITHUB_ACTIONS, GITHUB_STEP_SUMMARY, NO_COLOR } = process.env;
  process.stdout.write(renderTerminal(report, { out, verbose, colored: process.stdout.isTTY === true && !NO_COLOR }));
  const shortfall = describeShortfall(report);
  if (shortfall) process.stderr.write(`${logSafe(shortfall)}\n`);
  process.exitCode = { passed: 0, failed: 1, incomplete: 3 }[report.gate];
  if (GITHUB_ACTIONS !== 'true') return;
  process.stdout.write(renderAnnotations(report));
  try {
    if (GITHUB_STEP_SUMMARY) appendFileSync(GITHUB_STEP_SUMMARY, renderSummary(report));
  } catch (error) {
    process.stderr.write(`the job summary was not written: ${logSafe((error as Error).message)}\n`);
  }
}
