import type { Report, ReportedRequirement, Result } from './report.ts';

type Run = Omit<Report, 'gate' | 'conforms'>;

/** Adds the two claims that a report makes. Both follow from the rest of it, for a run and for merged shards alike. */
export function withVerdict(run: Run): Report {
  const { requirements, results, ...head } = run;
  const musts = results.filter(({ level }) => level === 'must');
  const gate = gateOf(run);
  const conforms = isWhole(run) && !run.selection.allowMissing && gate !== 'incomplete' && musts.every(isSatisfied);
  return { ...head, gate, conforms, requirements, results };
}

/** Whether the report speaks for the whole built-in suite. */
export function isWhole({ selection, shard, stopped }: Run): boolean {
  return selection.whole && !shard && !stopped;
}

export function failsGate({ status, deferred }: Result): boolean {
  return (status === 'fail' || status === 'fixed') && !deferred;
}

/** Whether the candidate did something wrong, whatever a baseline or a waiver makes of it. */
export function isFaulty({ status, known }: Result): boolean {
  return status === 'fail' || known !== undefined;
}

export function passed(result: Result): boolean {
  return result.status !== 'skip' && !isFaulty(result) && !result.skipped && !result.diagnostics?.missing;
}

/** Nothing is required in a waived case. In a property only the known bug is waived, so the rest must have been run. */
function isSatisfied(result: Result): boolean {
  return result.waived ? result.kind === 'case' || !(result.skipped || result.diagnostics?.missing) : passed(result);
}

function gateOf({ results, stopped }: Run): Report['gate'] {
  if (stopped && stopped.kind !== 'bail') return 'incomplete';
  if (results.some(failsGate)) return 'failed';
  const judged = results.some(({ runs = 1, skipped }) => runs > (skipped?.whole ?? 0));
  return judged && !stopped ? 'passed' : 'incomplete';
}

/** `unchecked`: nothing of it failed, but some check of it was skipped or cut short, or it needs a run. */
export type Standing = 'met' | 'unmet' | 'unchecked';

export function standingOf(requirement: ReportedRequirement, report: Report): Standing {
  const results = report.results.filter((result) => result.requirement === requirement.id);
  const isWrong = (result: Result): boolean => isFaulty(result) || Boolean(result.diagnostics?.missing);
  if (results.some((result) => isWrong(result) && !result.waived)) return 'unmet';
  const isComplete = (result: Result): boolean => {
    const { runs = Infinity, leftOut = {} } = result;
    const drawn = Object.values(leftOut).reduce((sum, count) => sum + count, runs);
    return drawn >= report.selection.runs && (runs === 0 || isSatisfied(result));
  };
  const isShown = !requirement.runtime && results.some(({ runs }) => runs !== 0);
  return isShown && results.filter(isComplete).length === (requirement.selected ?? requirement.checks)
    ? 'met'
    : 'unchecked';
}
