import type { Report, ReportedRequirement, Result } from './report.ts';

type Run = Omit<Report, 'gate' | 'conforms'>;

/** Adds the two claims that a report makes. Both follow from the rest of it, for a run and for merged shards alike. */
export function withVerdict(run: Run): Report {
  const { requirements, results, ...head } = run;
  const musts = results.filter(({ level }) => level === 'must');
  const gate = gateOf(run);
  const conforms = isWhole(run) && gate !== 'incomplete' && musts.every(passed);
  return { ...head, gate, conforms, requirements, results };
}

/** Whether the report speaks for the whole built-in suite. */
export function isWhole({ selection, shard, stopped }: Run): boolean {
  return selection.whole && !shard && !stopped;
}

export function failsGate({ status }: Result): boolean {
  return status === 'fail' || status === 'fixed';
}

function passed({ status, skipped, known }: Result): boolean {
  return (status === 'pass' || status === 'fixed') && !skipped && !known;
}

function gateOf({ results, stopped }: Run): Report['gate'] {
  if (stopped && stopped.kind !== 'bail') return 'incomplete';
  if (results.some(failsGate)) return 'failed';
  const judged = results.some(({ runs = 1, skipped }) => runs > (skipped?.whole ?? 0));
  return judged && !stopped ? 'passed' : 'incomplete';
}

/** `unchecked`: nothing of it failed, but some check of it was skipped, cut short or not selected. */
export type Standing = 'met' | 'unmet' | 'unchecked';

export function standingOf(requirement: ReportedRequirement, report: Report): Standing {
  const results = report.results.filter((result) => result.requirement === requirement.id);
  if (results.some(({ status, known }) => status === 'fail' || known)) return 'unmet';
  const complete = results.filter((result) => passed(result) && (result.runs ?? Infinity) >= report.selection.runs);
  return complete.length === requirement.checks ? 'met' : 'unchecked';
}
