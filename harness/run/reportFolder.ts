import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../corpus/inputError.ts';
import { readTextFile } from '../../corpus/textFile.ts';
import { renderBadge } from '../../reports/badge.ts';
import { renderJunit } from '../../reports/junit.ts';
import type { NamedReport } from '../../reports/mergeShards.ts';
import { renderPage } from '../../reports/page/page.ts';
import { type Report, reportSchema } from '../../reports/report.ts';
import { renderSummary } from '../../reports/summary.ts';
import { saveCounterexamples } from './counterexamples.ts';
import { ensureWritable, replaceFile } from './replaceFile.ts';

const renderers: Readonly<Record<string, (report: Report) => string>> = {
  'report.json': (report) => `${JSON.stringify(reportSchema.parse(report), null, 2)}\n`,
  'junit.xml': renderJunit,
  'summary.md': renderSummary,
  'index.html': renderPage,
  'badge.svg': renderBadge,
};

const maxReportMebibytes = 256;

export function prepareOutput(out: string): void {
  if (out === '') throw new InputError({ cause: '--out is empty', hint: 'give it a folder' });
  const files = Object.keys(renderers).map((name) => join(out, name));
  ensureWritable(out, files, '--out');
}

export function writeOutput(out: string, report: Report, corpus: readonly string[] = []): void {
  for (const [name, render] of Object.entries(renderers)) replaceFile(join(out, name), render(report));
  saveCounterexamples(out, report, corpus);
}

/** Reads a report.json, or the one in a folder. */
export function readReport(path: string): NamedReport {
  const file = existsSync(path) && statSync(path).isDirectory() ? join(path, 'report.json') : path;
  const text = readTextFile(file, maxReportMebibytes);
  const hint = 'give the report.json that `fsconform run` wrote';
  let json: { format?: unknown } | null;
  try {
    json = JSON.parse(text);
  } catch (error) {
    throw new InputError({ file, cause: `this is not JSON: ${(error as Error).message}`, hint });
  }
  if (typeof json?.format === 'number' && json.format > 1) {
    throw new InputError({
      file,
      cause: `this report has format ${json.format}`,
      hint: 'upgrade fsconform, which reads format 1',
    });
  }
  const { data, error } = reportSchema.safeParse(json);
  if (data) return { file, report: data };
  const [issue] = error.issues;
  throw new InputError({ file, cause: `this is not a report: at "${issue?.path.join('.')}": ${issue?.message}`, hint });
}
