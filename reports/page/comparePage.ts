import { renderCitation } from '../citation.ts';
import { type ComparedCheck, type Comparison, compareReports } from '../compareReports.ts';
import { type Content, type Markup, markup } from '../markup.ts';
import type { Report } from '../report.ts';
import { oneLine } from '../wording.ts';
import { documentOf } from './document.ts';
import { evidenceOf, pill } from './evidence.ts';
import { filterBar } from './filters.ts';

/** What differs between reports, in one HTML file that needs no network. */
export function renderComparisonPage(reports: readonly Report[]): string {
  const { cautions, matrix, groups } = compareReports(reports);
  const names = reports.map(({ candidate }, index) => `${index + 1} ${oneLine(candidate.name, 80)}`);
  const title = reports.map(({ candidate }) => oneLine(candidate.name, 80)).join(' · ');
  const sections = groups.map(
    ({ heading, checks }) => markup`<section class="group"><h2>${heading} (${checks.length})</h2>
<div class="card">${checks.map((check) => difference(check, names))}</div></section>\n`,
  );
  return documentOf(
    `${title} · fsconform`,
    markup`<header>
<p class="brand">fsconform · comparison</p>
<h1>${title}</h1>
<ol class="runs">${reports.map((report) => markup`<li>${renderCitation(report)}</li>`)}</ol>
${cautions.length > 0 && markup`<div class="verdict incomplete">${cautions.map((caution) => markup`<p>${caution}</p>`)}</div>`}
${table(matrix, names)}
</header>
<main>
${filterBar(undefined)}
${groups.length > 0 ? sections : markup`<p>No check differs.</p>`}
</main>`,
  );
}

function table(matrix: Comparison['matrix'], names: readonly string[]): Markup {
  const rows = matrix.map(
    ({ area, cells }) => markup`<tr><th scope="row">${area}</th>${cells.map((cell) => markup`<td>${cell}</td>`)}</tr>`,
  );
  return markup`<div class="card matrix" role="group" aria-label="Cases passed" tabindex="0"><table>
<thead><tr><th scope="col">Cases passed</th>${names.map((name) => markup`<th scope="col">${name}</th>`)}</tr></thead>
<tbody>${rows}</tbody></table></div>`;
}

function difference({ id, title, results }: ComparedCheck, names: readonly string[]): Markup {
  const pills = results.map((result, index) => markup`<span>${index + 1} ${pill(result?.status ?? 'absent')}</span> `);
  const runs = results.map(
    (result, index): Content => [
      markup`<h3>${names[index]}: ${result?.status ?? 'absent'}</h3> `,
      result && result.status !== 'pass' && evidenceOf(result),
    ],
  );
  return markup`<details class="check"><summary><span class="text">${title} <small>${id}</small></span> <span class="pills">${pills}</span></summary>
<div class="inside">${runs}</div></details>\n`;
}
