import type { FailureGroup } from '../causes.ts';
import { describeUpgrade } from '../citation.ts';
import { describeLeftOut, missingFeatureRows } from '../leftOut.ts';
import { headlineOf } from '../listing.ts';
import { type Content, type Markup, markup } from '../markup.ts';
import type { Report, Result } from '../report.ts';
import { counted, oneLine } from '../wording.ts';
import { evidenceOf, pill } from './evidence.ts';

/** What to do next: the causes of many failures, the checks that an upgrade brought, and the features to add. */
export function adviceOn(report: Report, groups: readonly FailureGroup[]): Content {
  return [
    groups.length > 0 &&
      markup`<section><h2>What to fix first</h2><div class="card">${groups.map(cause)}</div></section>`,
    upgrade(report),
    report.selection.without && missingFeatures(report),
  ];
}

function cause({ cause, results: [smallest, ...others] }: FailureGroup, index: number): Markup {
  return markup`<details class="cause"${index === 0 && markup` open`}><summary>${pill(counted(others.length + 1, 'check'), 'fail')}<span class="text">${oneLine(cause)} <small>${smallest.id}</small></span></summary>
<div class="inside">${evidenceOf(smallest)}${others.length > 0 && markup`<p class="caption">Also</p>${list(others)}`}</div></details>\n`;
}

function list(results: readonly Result[]): Markup {
  return markup`<ul>${results.map((result) => markup`<li>${oneLine(result.id)} <small>${oneLine(headlineOf(result), 120)}</small></li>`)}</ul>`;
}

function upgrade(report: Report): Content {
  const { text, command } = describeUpgrade(report) ?? {};
  if (!text) return undefined;
  return markup`<section><h2>New checks</h2><p>${text}</p>${list(report.results.filter(({ deferred }) => deferred))}
${command && markup`<p class="caption">To take them on</p><pre class="copy">${command}</pre>`}</section>`;
}

function missingFeatures(report: Report): Markup {
  const [headings = [], ...rows] = missingFeatureRows(report);
  const row = ([feature, ...cells]: readonly string[]): Markup =>
    markup`<tr><th scope="row">${feature}</th>${cells.map((cell) => markup`<td>${cell}</td>`)}</tr>`;
  return markup`<section><h2>Missing features</h2><p>${describeLeftOut(report)}.</p>
<div class="card matrix" role="group" aria-label="Missing features" tabindex="0"><table>
<thead><tr>${headings.map((heading) => markup`<th scope="col">${heading}</th>`)}</tr></thead>
<tbody>${rows.map(row)}</tbody></table></div></section>`;
}
