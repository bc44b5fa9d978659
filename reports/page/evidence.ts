import { describeWithLine, type ListedLine, listingOf } from '../listing.ts';
import { type Content, type Markup, markup } from '../markup.ts';
import { describeMismatch, type Mismatch } from '../mismatch.ts';
import type { Result } from '../report.ts';
import {
  counted,
  describeAllowances,
  describeKnown,
  describeShrinking,
  describeSkip,
  describeStale,
} from '../wording.ts';
import { type DiffLine, diffOf } from './diff.ts';

// A candidate may send megabytes on one line. report.json has all of it.
const longestText = 4000;

/** What a result opens to. Empty for a case that simply passed. */
export function evidenceOf(result: Result): Markup {
  const { files, flags, elsewhere } = listingOf(result);
  const notes = [
    ...describeStale(result),
    ...describeKnown(result),
    ...describeAllowances(result),
    describeSkip(result),
    describeShrinking(result),
  ];
  return markup`${[
    notes.map((note) => note && markup`<p class="note">${note}</p>`),
    flags.length > 0 && markup`<p class="caption">Flags: ${flags.join(' ')}</p>`,
    files.map(({ heading, lines }) => [
      heading && markup`<p class="caption">${heading}</p>`,
      scrolling(heading ?? 'Program', 'listing', lines.map(sourceLine)),
    ]),
    elsewhere.map(apart),
    result.links?.map((link) => markup`<p class="caption">See ${linked(link)}</p>`),
    result.replay && markup`<p class="caption">Replay</p><pre class="copy">${result.replay}</pre>`,
    result.runs !== undefined && programsOf(result, result.runs),
  ]}`;
}

/** A report may come from anyone, so only an address within the language's own organisations becomes a link. */
export function linked(address: string): Content {
  const official = /^https:\/\/github\.com\/(?:fsharp|dotnet|fable-compiler)(?:\/\w[\w.-]*)+(?:#[\w-]+)?$/.test(
    address,
  );
  return official ? markup`<a href="${address}">${address}</a>` : address;
}

export function pill(state: string, tone = state): Markup {
  return markup`<span class="pill ${tone}">${state}</span>`;
}

function sourceLine({ number, text, mismatches }: ListedLine): Content {
  return [
    row(mismatches.length > 0 ? 'marked' : '', number, text),
    mismatches.map((mismatch) => row(`remark ${toneOf(mismatch)}`, '', remarkOn(mismatch, describeMismatch))),
  ];
}

function apart(mismatch: Mismatch): Content {
  return [
    markup`<p class="remark ${toneOf(mismatch)}">${remarkOn(mismatch, describeWithLine)}</p>`,
    mismatch.kind === 'stdout' && [
      markup`<p class="caption">Output: − expected, + observed</p>`,
      scrolling('Output', 'diff', diffOf(mismatch.expected, mismatch.observed).map(diffLine)),
    ],
    'stderr' in mismatch &&
      mismatch.stderr &&
      markup`<p class="caption">Standard error</p><pre>${mismatch.stderr.slice(-longestText)}</pre>`,
  ];
}

function diffLine({ kind, number, text }: DiffLine): Markup {
  if (kind === 'gap') return row(kind, '', text);
  const sign = { same: ' ', expected: '−', observed: '+' }[kind];
  const shown = text.endsWith('\n') ? text.slice(0, -1) : `${text} (no line break)`;
  return row(kind, number, `${sign} ${shortened(shown)}`);
}

function programsOf({ features = {}, known = [], failed = 0 }: Result, runs: number): Markup {
  const excused = known.map(({ entry, programs }) => `, ${programs} excused by baseline entry ${entry}`);
  const counts = Object.entries(features).map(
    ([feature, count]) =>
      markup`<li><span>${feature}</span><meter aria-hidden="true" max="${runs}" value="${count}"></meter><b>${count}</b></li>`,
  );
  return markup`<p class="caption">${counted(runs, 'program')}, ${failed} failed${excused}</p>
<ul class="features" aria-label="Programs with each feature">${counts}</ul>`;
}

/** It takes focus so that the arrow keys can scroll it. */
function scrolling(label: string, kind: string, rows: Content): Markup {
  return markup`<div class="code ${kind}" role="group" aria-label="${label}" tabindex="0"><div>${rows}</div></div>`;
}

function row(kind: string, number: Content, text: string): Markup {
  return markup`<div class="row ${kind}"><i>${number}</i><span>${text}</span></div>`;
}

function remarkOn(mismatch: Mismatch, describe: (mismatch: Mismatch) => string): string {
  return `${shortened(describe(mismatch))}${mismatch.known ? ' (known)' : ''}`;
}

function toneOf({ known }: Mismatch): string {
  return known ? 'known' : 'fail';
}

function shortened(text: string): string {
  return text.length > longestText ? `${text.slice(0, longestText)}…` : text;
}
