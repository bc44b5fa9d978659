import { makeBadge } from 'badge-maker';
import { requirementsOf } from './areas.ts';
import { earned } from './citation.ts';
import type { Report } from './report.ts';
import { casesPassed, diagnosticsFound, outOf, percent, requirementsMet } from './score.ts';
import { counted, describeExtent, describeGate, oneLine } from './wording.ts';

/** An SVG badge. Only a report that conforms is green. */
export function renderBadge(report: Report): string {
  const { suite, claim, gate, conforms } = report;
  const requirements = requirementsMet(requirementsOf(report));
  const cases = casesPassed(report.results);
  const proposals = claim.proposals.length > 0 ? ` + ${counted(claim.proposals.length, 'proposal')}` : '';
  const profile = report.selection.profile ? `, ${report.selection.profile}` : '';
  const extent = describeExtent(report);
  const findings = [
    extent,
    conforms && 'conforms',
    report.selection.allowMissing
      ? `${percent(diagnosticsFound(report.results))} of diagnostics found`
      : cases.whole > 0 && `${percent(cases)} of cases`,
    requirements.whole > 0 && `${outOf(requirements)} met`,
    (gate !== 'passed' || requirements.whole === 0) && describeGate(report),
  ];
  const passed = conforms ? 'brightgreen' : extent ? 'lightgrey' : 'yellow';
  return makeBadge({
    label: earned(`fsconform ${oneLine(suite.version, 40)}, F# ${claim.language}${proposals}${profile}`, report),
    message: findings.filter(Boolean).join(', '),
    color: { passed, failed: 'red', incomplete: 'lightgrey' }[gate],
  });
}
