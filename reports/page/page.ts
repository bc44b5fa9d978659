import { type Area, areasOf, countOf, type JudgedRequirement, statuses } from '../areas.ts';
import { groupByCause, screenful } from '../causes.ts';
import { failsGate } from '../gate.ts';
import { type Content, type Markup, markup } from '../markup.ts';
import type { Report, Result } from '../report.ts';
import { counted, describeCandidate } from '../wording.ts';
import { adviceOn } from './advice.ts';
import { documentOf } from './document.ts';
import { evidenceOf, linked, pill } from './evidence.ts';
import { choice, filterBar } from './filters.ts';
import { headerOf } from './header.ts';

// As many failures as leave the rest of the header on the first screen.
const mostFeatured = 5;

/** index.html: the whole report in one file that needs no network. */
export function renderPage(report: Report): string {
  const areas = areasOf(report);
  const failures = report.results.filter(failsGate);
  const groups = failures.length > screenful ? groupByCause(failures) : [];
  const featured = groups.length > 0 ? [] : failures.slice(0, mostFeatured);
  const byStatus = statuses.map((value) => ({ value, label: `${value} (${countOf(value, report.results)})` }));
  const byLevel = ['must', 'should'].map((value) => ({ value, label: value }));
  const byKind = ['case', 'property'].map((value) => ({ value, label: value }));
  return documentOf(
    `${describeCandidate(report)} · fsconform`,
    markup`${headerOf(report, areas, featured)}
<main>
${adviceOn(report, groups)}
${filterBar([choice('status', 'Any status', byStatus), choice('level', 'Any level', byLevel), choice('kind', 'Any kind', byKind)])}
${areas.map((area, index) => section(area, index, featured))}
</main>`,
  );
}

function section({ name, requirements, withoutRequirement }: Area, index: number, featured: readonly Result[]): Markup {
  const ran = requirements.filter(({ results }) => results.length > 0);
  const groups = [
    ran
      .toSorted((a, b) => urgencyOf(b.results) - urgencyOf(a.results))
      .map((each) => group(headingOf(each), basisOf(each), each.results, featured)),
    withoutRequirement.length > 0 &&
      group(markup`<span class="text">Without a requirement</span>`, undefined, withoutRequirement, featured),
    ran.length < requirements.length &&
      markup`<p class="rest">No check was run for ${counted(requirements.length - ran.length, 'requirement')}.</p>`,
  ];
  return markup`<section class="group" id="area-${index}"><h2>${name}</h2>
<div class="card">${groups}</div></section>\n`;
}

/** What fails the gate is listed first, then what is known or skipped, then what passed. */
function urgencyOf(results: readonly Result[]): number {
  if (results.some(failsGate)) return 2;
  return results.some(({ status }) => status !== 'pass') ? 1 : 0;
}

function headingOf({ id, level, text, standing, results }: JudgedRequirement): Markup {
  const excused = standing === 'unmet' && countOf('fail', results) === 0;
  return markup`${pill(standing, excused ? 'known' : standing)}<span class="text">${text} <small>${level} · ${id}</small></span>`;
}

function basisOf({ basis, checks, results }: JudgedRequirement): Markup {
  const missing = checks > results.length && ` · ${checks - results.length} of its ${counted(checks, 'check')} not run`;
  return markup`<p class="basis">Basis: ${linked(basis)}${missing}</p>`;
}

function group(summary: Markup, preface: Content, results: readonly Result[], featured: readonly Result[]): Markup {
  const count = `${countOf('pass', results)}/${results.length}`;
  const checks = results
    .toSorted((a, b) => urgencyOf([b]) - urgencyOf([a]))
    .map((result) => check(result, featured.indexOf(result)));
  return markup`<details class="group"${results.some(failsGate) && markup` open`}><summary>${summary}<span class="count" title="Checks that pass">${count}</span></summary>
<div class="inside">${preface}${checks}</div></details>\n`;
}

/** `place` is its index among the failures that the header links to, or -1. Those start open. */
function check(result: Result, place: number): Markup {
  const { id, title, status, level, kind } = result;
  const attributes = markup`class="check" data-status="${status}" data-level="${level}" data-kind="${kind}"`;
  const summary = markup`${pill(status)}${result.waived && pill('waived', 'skip')} <span class="text">${title} <small>${id}</small></span>`;
  const evidence = evidenceOf(result);
  if (evidence.raw === '') return markup`<div ${attributes}><div class="summary">${summary}</div></div>\n`;
  const target = place >= 0 && markup` id="failure-${place}" open`;
  return markup`<details ${attributes}${target}><summary>${summary}</summary> <div class="inside">${evidence}</div></details>\n`;
}
