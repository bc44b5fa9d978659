import { InputError, type Problem } from '../corpus/inputError.ts';
import { withVerdict } from './gate.ts';
import type { Report } from './report.ts';
import { sumResults } from './sumResults.ts';

export interface NamedReport {
  readonly file: string;
  readonly report: Report;
}

const shared = ['suite', 'candidate', 'claim', 'seed', 'selection', 'baseline', 'baselineEdition'] as const;

/** The report that the run would have given unsharded. */
export function mergeShards(shards: readonly NamedReport[]): Report {
  const problems = [...problemsOf(shards)];
  if (problems.length > 0) throw new InputError(problems);
  const reports = shards.map(({ report }) => report).sort((a, b) => (a.shard?.index ?? 0) - (b.shard?.index ?? 0));
  const stops = reports.flatMap(({ stopped }) => stopped ?? []);
  const { gate, conforms, shard, ...run } = reports[0] as Report;
  return withVerdict({
    ...run,
    stopped: stops.find(({ kind }) => kind !== 'bail') ?? stops[0],
    results: sumResults(reports.flatMap(({ results }) => results)),
  });
}

function* problemsOf(shards: readonly NamedReport[]): Generator<Problem> {
  const first = shards.find(({ report }) => report.shard);
  const count = first?.report.shard?.count ?? 0;
  const seen = new Map<number, string>();
  for (const { file, report } of shards) {
    if (!first || !report.shard) {
      yield { file, cause: 'this report is not of a shard', hint: 'merge takes the reports of runs with --shard I/N' };
      continue;
    }
    const differing: string[] = shared.filter(
      (key) => JSON.stringify(report[key]) !== JSON.stringify(first.report[key]),
    );
    if (report.shard.count !== count) differing.push('number of shards');
    if (differing.length > 0) {
      const cause = `this is a shard of a different run than ${first.file}: they differ in ${differing.join(', ')}`;
      yield {
        file,
        cause,
        hint: report.stopped?.message ?? 'give every shard the same flags, and a seed that is not random',
      };
    }
    const { index } = report.shard;
    if (seen.has(index)) yield { file, cause: `shard ${index}/${count} is repeated: it is also in ${seen.get(index)}` };
    seen.set(index, file);
  }
  const missing = Array.from({ length: count }, (_, at) => at + 1).filter((index) => !seen.has(index));
  for (const index of missing)
    yield { cause: `shard ${index}/${count} is missing`, hint: 'give merge the report of every shard' };
}
