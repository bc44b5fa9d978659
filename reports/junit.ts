import { areasOf } from './areas.ts';
import { renderCitation } from './citation.ts';
import { failsGate, passed } from './gate.ts';
import { detailsOf, headlineOf } from './listing.ts';
import { type Markup, markup } from './markup.ts';
import type { Report, Result } from './report.ts';
import { clipped, describeShortfall, oneLine } from './wording.ts';

interface Test {
  readonly classname: string;
  readonly name: string;
  readonly ending?: {
    readonly element: 'failure' | 'error' | 'skipped';
    readonly message: string;
    readonly details: string;
  };
}

// Jenkins keeps this much of a failure, and XML parsers limit the size of one text.
const detailsLimit = 100_000;

/** JUnit XML with a suite for each area. A report holds no times, so each is 0: some readers need the attribute. */
export function renderJunit(report: Report): string {
  const suites = areasOf(report)
    .filter(({ results }) => results.length > 0)
    .map(({ name, results }) => ({ name, tests: results.map(testOf) }));
  const shortfall = describeShortfall(report);
  if (shortfall) {
    const ending = { element: 'error', message: shortfall, details: shortfall } as const;
    suites.push({ name: 'fsconform', tests: [{ classname: 'fsconform', name: 'the run is complete', ending }] });
  }
  const citation = renderCitation(report);
  return markup`<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="fsconform" ${totals(suites.flatMap(({ tests }) => tests))}>${suites.map(
    ({ name, tests }) => markup`
  <testsuite name="${oneLine(name)}" ${totals(tests)}>
    <properties><property name="citation" value="${citation}"/></properties>${tests.map(testcase)}
  </testsuite>`,
  )}
</testsuites>
`.raw;
}

function testOf(result: Result): Test {
  const test = { classname: result.id.split('/').slice(0, -1).join('.'), name: result.id };
  if (result.status === 'pass' && passed(result)) return test;
  const element = failsGate(result) ? 'failure' : 'skipped';
  return { ...test, ending: { element, message: headlineOf(result), details: detailsOf(result) } };
}

function totals(tests: readonly Test[]): Markup {
  const count = (element: string): number => tests.filter(({ ending }) => ending?.element === element).length;
  return markup`tests="${tests.length}" failures="${count('failure')}" errors="${count('error')}" skipped="${count('skipped')}" time="0"`;
}

function testcase({ classname, name, ending }: Test): Markup {
  const inside =
    ending &&
    markup`<${ending.element} message="${oneLine(ending.message, 1000)}">${clipped(ending.details, detailsLimit)}</${ending.element}>`;
  return markup`
    <testcase classname="${oneLine(classname, 1000)}" name="${oneLine(name, 1000)}" time="0">${inside}</testcase>`;
}
