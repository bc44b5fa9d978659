import { metOf, requirementsOf } from './areas.ts';
import type { Report } from './report.ts';
import { counted, describeCandidate, describeClaim, describeExtent, describeGate, describeSuite } from './wording.ts';

/** One line that says what was run and what it showed. */
export function renderCitation(report: Report): string {
  const requirements = requirementsOf(report);
  const musts = requirements.filter(({ level }) => level === 'must');
  const unnumbered = report.results.reduce((sum, result) => sum + (result.unnumbered ?? 0), 0);
  const findings = [
    describeExtent(report),
    report.conforms && 'conforms',
    requirements.length === 0
      ? 'no requirement checked'
      : `${metOf(requirements)} requirements met (${metOf(musts)} musts)`,
    unnumbered > 0 && `${counted(unnumbered, 'marker')} met with no number`,
    describeGate(report),
  ];
  const run = `${describeSuite(report)}: ${describeCandidate(report)}, ${describeClaim(report)}, seed ${report.seed}`;
  return earned(`${run}: ${findings.filter(Boolean).join(', ')}`, report);
}

export function describeVerdict({ gate }: Report): string {
  return { passed: 'The gate passed', failed: 'The gate failed', incomplete: 'No verdict' }[gate];
}

export function describeConformance(report: Report): string {
  if (report.conforms) return 'The candidate conforms: the whole suite ran, and every must passed.';
  const extent = describeExtent(report);
  if (extent) return `This is not the whole suite (${extent}), so it does not show conformance.`;
  const musts = requirementsOf(report).filter(({ level }) => level === 'must');
  return `Conformance needs every must, and the candidate meets ${metOf(musts)}.`;
}

/** Scripts search for the word "conforms", so a candidate must not get it by naming itself that. */
export function earned(text: string, { conforms }: Report): string {
  return conforms ? text : text.replace(/(conform)s/gi, '$1…');
}
