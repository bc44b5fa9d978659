import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageRoot } from '../../corpus/packageRoot.ts';
import { compareReports } from '../../reports/compareReports.ts';
import type { Report, Result } from '../../reports/report.ts';
import type { RunOptions } from '../plan/options.ts';
import { planRun } from '../plan/plan.ts';
import { digestOfSuite } from '../plan/suite.ts';
import { drive } from '../run/drive.ts';
import { reportOf } from '../run/report.ts';
import { prepareOutput, readReport, writeOutput } from '../run/reportFolder.ts';

// `npm run results` rewrites the README's table from a default run of each compiler. The reports stay below
// fsconform-report/, and one that is of today's suite is used again.
const columns: readonly (readonly [heading: string, options: RunOptions])[] = [
  ['Fable', { adapter: 'fable' }],
  ['F# 9.0', { adapter: 'dotnet@43.9.100', language: '9.0' }],
  ['F# 10.0', { adapter: 'dotnet@43.10.100' }],
  ["The SDK's", { adapter: 'dotnet' }],
  ['F# 11.0', { adapter: 'dotnet@43.13.101', language: '11.0' }],
];

async function reportFor(options: RunOptions): Promise<Report> {
  const plan = planRun({ ...options, timeout: 120, shrink: false });
  const out = join('fsconform-report', `${options.adapter}-${plan.settings.claim.language}`);
  const stored = existsSync(join(out, 'report.json')) ? readReport(out).report : undefined;
  if (stored?.suite.digest === digestOfSuite(plan.suite) && stored.selection.whole && !stored.stopped) return stored;
  console.error(`running ${out}`);
  const report = reportOf(plan, await drive(plan));
  if (report.stopped) throw new Error(report.stopped.message);
  prepareOutput(out);
  writeOutput(out, report);
  return report;
}

/** The checks that fail on an older release beyond the shipped baseline, and not on the SDK's compiler under its claim. */
async function mended(report: Report, kind: Result['kind']): Promise<string> {
  const { results } = await reportFor({ adapter: 'dotnet', language: report.claim.language as RunOptions['language'] });
  const failing = new Set(
    results.filter((each) => each.status === 'fail' || (kind === 'case' && each.known)).map(({ id }) => id),
  );
  const isWrong = ({ status, known }: Result): boolean => status === 'fail' || (kind === 'case' && known !== undefined);
  return String(report.results.filter((each) => each.kind === kind && isWrong(each) && !failing.has(each.id)).length);
}

const reports: Report[] = [];
for (const [, options] of columns) reports.push(await reportFor(options));
const rows = [
  [
    '',
    ...columns.map(([heading], at) => `${heading} (${/\d+(\.\d+)+/.exec(reports[at]?.candidate.version ?? '')?.[0]})`),
  ],
  ['---', ...columns.map(() => '--:')],
  ...compareReports(reports).matrix.map(({ area, cells }) => [area, ...cells]),
];
for (const [kind, label] of [
  ['case', 'cases'],
  ['property', 'properties'],
] as const) {
  const cells = [`${label} that fail here and not on the SDK's`];
  for (const [at, [, { adapter }]] of columns.entries()) {
    cells.push(adapter?.includes('@') ? await mended(reports[at] as Report, kind) : '');
  }
  rows.push(cells);
}
const table = rows.map((cells) => `| ${cells.join(' | ')} |\n`).join('');
const readme = join(packageRoot, 'README.md');
writeFileSync(
  readme,
  readFileSync(readme, 'utf8').replace(/(?<=<!-- npm run results -->\n)(\|.*\n)*/, () => table),
);
console.log(table);
