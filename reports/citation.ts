import { createHash } from 'node:crypto';
import { requirementsOf } from './areas.ts';
import { failsGate, isFaulty, passed } from './gate.ts';
import { describeLeftOut } from './leftOut.ts';
import type { Report, Result } from './report.ts';
import { casesPassed, describeShare, diagnosticsFound, outOf, requirementsMet } from './score.ts';
import {
  counted,
  describeCandidate,
  describeClaim,
  describeExtent,
  describeGate,
  describeSuite,
  oneLine,
} from './wording.ts';

/** One line that says what was run and what it showed. */
export function renderCitation(report: Report): string {
  const { results, selection } = report;
  const requirements = requirementsOf(report);
  const [all, musts] = [requirements, requirements.filter(({ level }) => level === 'must')].map(requirementsMet);
  const cases = casesPassed(results);
  const waived = results.filter((result) => result.waived && !passed(result)).length;
  const unnumbered = results.reduce((sum, result) => sum + (result.unnumbered ?? 0), 0);
  const findings = [
    describeExtent(report),
    report.conforms && 'conforms',
    selection.allowMissing && describeDiagnostics(report),
    cases.whole > 0 && describeShare(cases, 'cases passed'),
    waived > 0 && `${counted(waived, 'failure')} waived`,
    selection.without && describeLeftOut(report),
    all?.whole && musts ? `${outOf(all)} requirements met (${outOf(musts)} musts)` : 'no requirement checked',
    unnumbered > 0 && `${counted(unnumbered, 'marker')} met with no number`,
    describeBaselineGate(report),
  ];
  const run = [describeCandidate(report), describeClaim(report), `seed ${report.seed}`, ...describeSelection(report)];
  return earned(
    `${unearned(`${describeSuite(report)}: ${run.join(', ')}`)}: ${findings.filter(Boolean).join(', ')}`,
    report,
  );
}

/** Every other option that bears on the result, so that two different runs never share a line. */
function describeSelection({ selection, claim }: Report): string[] {
  const { corpus, only, without, level, runs, slow, allowMissing } = selection;
  const codes = Object.entries(claim.codes ?? {}).map((pair) => pair.join('='));
  return [
    `${counted(runs, 'program')} per property`,
    corpus && 'own corpus',
    only.length > 0 && `only ${listed(only)}`,
    without && `without ${listed(without)}`,
    level === 'must' && 'musts only',
    slow && 'with slow cases',
    allowMissing && 'missing diagnostics allowed',
    codes.length > 0 && `codes ${listed(codes)}`,
  ].filter((part) => typeof part === 'string');
}

/** A list that is too long to give is still told from any other, by its hash. */
function listed(items: readonly string[]): string {
  const text = items.join(' ');
  const line = oneLine(text, 300);
  return line === text ? line : `${line} #${createHash('sha256').update(text).digest('hex').slice(0, 8)}`;
}

const noFalseDiagnostics = 'no false diagnostics';

/** A baseline does not make a diagnostic true, and a candidate that crashed has not shown what it would have said. */
function describeDiagnostics({ results, gate }: Report): string {
  const faulty = results.filter(isFaulty);
  const unwaived = faulty.filter(({ waived }) => !waived).length;
  const found = describeShare(diagnosticsFound(results), 'expected diagnostics found');
  if (unwaived > 0) return `${counted(unwaived, 'check')} with a false diagnostic or another failure, ${found}`;
  if (gate === 'incomplete') return found;
  return `${noFalseDiagnostics}${faulty.length > 0 ? ' outside waived checks' : ''}, ${found}`;
}

function describeBaselineGate(report: Report): string {
  const baseline = report.baseline && ` with baseline ${oneLine(report.baseline, 16)}`;
  const deferred = report.results.filter((result) => result.deferred).length;
  const edition =
    isBehind(report) &&
    ` on the checks of edition ${report.baselineEdition} (${deferred} newer would fail it; --update-baseline takes them on)`;
  return [describeGate(report), baseline, edition].filter(Boolean).join('');
}

function isBehind({ baselineEdition = Infinity, suite }: Report): boolean {
  return baselineEdition < (suite.edition ?? 1);
}

/** What an upgrade of the suite means for this run's baseline. `command` takes the new checks on. */
export function describeUpgrade(report: Report): { text: string; command?: string } | undefined {
  const { baseline, baselineEdition, suite, results, update: command } = report;
  if (isBehind(report)) {
    const text = `The baseline is of edition ${baselineEdition}, so checks that are new or changed in edition ${suite.edition} do not fail the gate.`;
    return { text, command };
  }
  const fresh = results.filter((result) => failsGate(result) && isUnseen(result, report)).length;
  if (baseline === undefined || fresh === 0) return undefined;
  return {
    text: `The baseline names no edition, and ${fresh} of the failures ${fresh === 1 ? 'is in a check' : 'are in checks'} added or changed since edition 1. To keep those out of the gate, add "edition: 1" to the baseline.`,
    command,
  };
}

/** A baseline without the key may be from edition 1, which wrote none. */
export function isUnseen({ edition = 1 }: Result, { baseline, baselineEdition }: Report): boolean {
  return baseline !== undefined && baselineEdition === undefined && edition > 1;
}

export function describeVerdict({ gate }: Report): string {
  return { passed: 'The gate passed', failed: 'The gate failed', incomplete: 'No verdict' }[gate];
}

export function describeConformance(report: Report): string {
  const { conforms, selection, results } = report;
  const profile = selection.profile ? ` under the ${selection.profile} profile` : '';
  if (conforms) return `The candidate conforms${profile}: the whole suite ran, and every must passed or is waived.`;
  const extent = describeExtent(report);
  if (extent) return `This is not the whole suite (${extent}), so it does not show conformance.`;
  if (selection.allowMissing) return 'With --allow-missing a run does not show conformance.';
  const musts = requirementsMet(requirementsOf(report).filter(({ level }) => level === 'must'));
  const isChecker = !selection.profile && results.some(({ skipped }) => skipped?.runtime);
  const hint = isChecker ? ' It runs no programs, which --profile checker does not ask of it.' : '';
  return `Conformance needs every must, and the candidate meets ${outOf(musts)}.${hint}`;
}

/** Scripts search for the word "conforms", so a candidate must not get it by naming itself that. */
export function earned(text: string, { conforms }: Report): string {
  return conforms ? text : text.replace(/(conform)s/gi, '$1…');
}

function unearned(text: string): string {
  return text.replace(new RegExp(noFalseDiagnostics, 'gi'), 'no false…');
}
