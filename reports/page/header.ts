import { type Area, countOf, statuses } from '../areas.ts';
import { describeConformance, describeVerdict, renderCitation } from '../citation.ts';
import { failsGate } from '../gate.ts';
import { headlineOf } from '../listing.ts';
import { type Content, type Markup, markup } from '../markup.ts';
import type { Report, Result } from '../report.ts';
import { casesPassed, describeShare, outOf, requirementsMet } from '../score.ts';
import { counted, describeCandidate, describeClaim, describeShortfall, oneLine } from '../wording.ts';

/** The first screen: the verdict, a link to each `featured` failure, the citation and a tile for each area. */
export function headerOf(report: Report, areas: readonly Area[], featured: readonly Result[]): Markup {
  return markup`<header>
<p class="brand">fsconform · ${describeClaim(report)}</p>
<h1>${describeCandidate(report)}</h1>
${verdict(report, featured)}
<p class="caption">To cite this run</p>
<pre class="copy">${renderCitation(report)}</pre>
<nav aria-label="Areas">${areas.map(tile)}</nav>
</header>`;
}

function verdict(report: Report, featured: readonly Result[]): Markup {
  const { gate, results } = report;
  const tally = statuses.flatMap((status) => {
    const count = countOf(status, results);
    return count > 0 ? `${count} ${status}` : [];
  });
  const shortfall = describeShortfall(report);
  return markup`<div class="verdict ${gate}"><h2>${describeVerdict(report)}</h2>
${shortfall && markup`<p>${shortfall}</p>`}
<p>${[counted(results.length, 'check'), ...tally].join(' · ')}</p>
<p>${describeConformance(report)}</p>
${failures(featured, results.filter(failsGate).length)}</div>`;
}

function failures(featured: readonly Result[], total: number): Content {
  const links = featured.map(
    (result, index) =>
      markup`<li><a href="#failure-${index}">${oneLine(result.id)}</a> <small>${oneLine(headlineOf(result), 120)}</small></li>`,
  );
  const rest = total > featured.length && markup`<li>and ${total - featured.length} more below</li>`;
  return featured.length > 0 && markup`<ul aria-label="What fails the gate">${links}${rest}</ul>`;
}

function tile({ name, requirements, results }: Area, index: number): Markup {
  const [cases, met] = [casesPassed(results), requirementsMet(requirements)];
  const failing = results.filter(failsGate).length;
  const figure =
    cases.whole > 0
      ? markup`<span>${describeShare(cases, 'cases')}</span><meter aria-hidden="true" max="${cases.whole}" value="${cases.part}"></meter>`
      : markup`<span>${counted(results.length, 'check')} run</span>`;
  return markup`<a href="#area-${index}"><b>${name}</b>${figure}${met.whole > 0 && markup`<span>${outOf(met)} requirements</span>`}${failing > 0 && markup`<em>${failing} failing</em>`}</a>`;
}
