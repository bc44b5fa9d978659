import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageRoot } from '../../corpus/packageRoot.ts';
import { areasOf, requirementsOf } from '../../reports/areas.ts';
import type { Report } from '../../reports/report.ts';
import { casesPassed, describeShare, outOf, percent, requirementsMet } from '../../reports/score.ts';
import type { RunOptions } from '../plan/options.ts';
import { planRun } from '../plan/plan.ts';
import { digestOfSuite } from '../plan/suite.ts';
import { drive } from '../run/drive.ts';
import { reportOf } from '../run/report.ts';
import { prepareOutput, readReport, writeOutput } from '../run/reportFolder.ts';

// `npm run results` rewrites the README's table from a default run of each compiler. The reports stay below
// fsconform-report/, and one that is of today's suite is used again.
const columns: readonly (readonly [heading: string, folder: string, options: RunOptions])[] = [
  ['F# 11', 'dotnet@43.13.101-11.0', { adapter: 'dotnet@43.13.101', language: '11.0' }],
  ["F# 10, the SDK's", 'dotnet-10.0', { adapter: 'dotnet' }],
  ['Its type checker alone', 'dotnet-checker', { adapter: 'dotnet', profile: 'checker' }],
  ['F# 10, as first released', 'dotnet@43.10.100-10.0', { adapter: 'dotnet@43.10.100' }],
  ['Fable', 'fable-10.0', { adapter: 'fable' }],
];

async function reportFor(folder: string, options: RunOptions): Promise<Report> {
  const plan = planRun({ ...options, timeout: 120, shrink: false });
  const out = join('fsconform-report', folder);
  const stored = existsSync(join(out, 'report.json')) ? readReport(out).report : undefined;
  if (stored?.suite.digest === digestOfSuite(plan.suite) && stored.selection.whole && !stored.stopped) return stored;
  console.error(`running ${out}`);
  const report = reportOf(plan, await drive(plan));
  if (report.stopped) throw new Error(report.stopped.message);
  prepareOutput(out);
  writeOutput(out, report);
  return report;
}

const reports: Report[] = [];
for (const [, folder, options] of columns) reports.push(await reportFor(folder, options));
const row = (name: string, cell: (report: Report, at: number) => string): string[] => [name, ...reports.map(cell)];
const areaIn = (report: Report, area: string): Report['results'] => [
  ...(areasOf(report).find(({ name }) => name === area)?.results ?? []),
];
const rows = [
  row('', ({ candidate }, at) => `${columns[at]?.[0]} (${/\d+(\.\d+)+/.exec(candidate.version)?.[0]})`),
  row('---', () => '--:'),
  row('**Cases passed**', ({ results }) => describeShare(casesPassed(results))),
  row('**Conforms**', ({ conforms, selection }) =>
    conforms ? `yes${selection.profile ? `, as a ${selection.profile}` : ''}` : 'no',
  ),
  ...areasOf(reports[0] as Report).map(({ name }) => row(name, (report) => percent(casesPassed(areaIn(report, name))))),
  row('Requirements met', (report) => outOf(requirementsMet(requirementsOf(report)))),
];
const table = rows.map((cells) => `| ${cells.join(' | ')} |\n`).join('');
const readme = join(packageRoot, 'README.md');
writeFileSync(
  readme,
  readFileSync(readme, 'utf8').replace(/(?<=<!-- npm run results -->\n)(\|.*\n)*/, () => table),
);
console.log(table);
