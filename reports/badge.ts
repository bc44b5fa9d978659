import { makeBadge } from 'badge-maker';
import { metOf, requirementsOf } from './areas.ts';
import { earned } from './citation.ts';
import type { Report } from './report.ts';
import { counted, describeExtent, describeGate, oneLine } from './wording.ts';

/** An SVG badge. Only a report that conforms is green. */
export function renderBadge(report: Report): string {
  const { suite, claim, gate, conforms } = report;
  const requirements = requirementsOf(report);
  const proposals = claim.proposals.length > 0 ? ` + ${counted(claim.proposals.length, 'proposal')}` : '';
  const profile = report.selection.profile ? `, ${report.selection.profile}` : '';
  const extent = describeExtent(report);
  const findings = [
    extent,
    conforms && 'conforms',
    requirements.length > 0 && `${metOf(requirements)} met`,
    (gate !== 'passed' || requirements.length === 0) && describeGate(report),
  ];
  const passed = conforms ? 'brightgreen' : extent ? 'lightgrey' : 'yellow';
  return makeBadge({
    label: earned(`fsconform ${oneLine(suite.version, 40)}, F# ${claim.language}${proposals}${profile}`, report),
    message: findings.filter(Boolean).join(', '),
    color: { passed, failed: 'red', incomplete: 'lightgrey' }[gate],
  });
}
