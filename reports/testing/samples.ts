import { withVerdict } from '../gate.ts';
import type { Report, Result } from '../report.ts';

/** A passing `must` case. Its requirement is named after the first two parts of its id. */
export function result(id: string, changes: Partial<Result> = {}): Result {
  const requirement = id.split('/').slice(0, 2).join('.');
  return {
    id,
    kind: 'case',
    title: `Title of ${id}`,
    requirement,
    level: 'must',
    status: 'pass',
    mismatches: [],
    ...changes,
  };
}

/** A run of the whole suite, with the requirements that its results name and the verdict that they earn. */
export function report(results: Result[], changes: Partial<Report> = {}): Report {
  const ids = new Set(results.flatMap(({ requirement }) => requirement ?? []));
  const requirements = [...ids].map((id) => {
    const own = results.filter(({ requirement }) => requirement === id);
    return { id, level: own[0].level, text: `Text of ${id}`, basis: 'The specification', checks: own.length };
  });
  return withVerdict({
    format: 1,
    suite: { version: '1.2.3', digest: 'abc123' },
    candidate: { name: 'acme', version: '4.5' },
    claim: { language: '10.0', proposals: [] },
    seed: 7,
    selection: { whole: true, only: [], level: 'should', runs: 40 },
    requirements,
    results,
    ...changes,
  });
}

export const failing: Partial<Result> = {
  status: 'fail',
  source: 'match flag with\n| _ -> 0\n| true -> 1\n',
  mismatches: [{ kind: 'missing-diagnostic', severity: 'warning', code: 'FS0026', line: 3 }],
  replay: 'fsconform run --only it',
};

export const known: Partial<Result> = {
  status: 'known',
  source: 'printfn "%b" (nan = nan)\n',
  mismatches: [{ kind: 'stdout', expected: 'false\n', observed: 'true\n', known: true }],
  known: [{ entry: 1, reason: 'NaN equals itself.', programs: 1 }],
};

export const fixed: Partial<Result> = { status: 'fixed', stale: [2] };

export const skipped: Partial<Result> = { status: 'skip', skipped: { runtime: 1, whole: 0 } };

/** Each status, in two areas, and a property that failed. */
export const mixed = report([
  result('patterns/order/first'),
  result('patterns/order/second'),
  result('patterns/unreachable/after-wildcard', failing),
  result('comparison/floats/nan', { ...known, level: 'should' }),
  result('comparison/lists/prefix', fixed),
  result('comparison/arrays/length', skipped),
  result('generated/patterns/rule-taken', {
    kind: 'property',
    requirement: 'patterns.taken',
    status: 'fail',
    runs: 40,
    failed: 3,
    features: { guard: 12 },
    mismatches: [{ kind: 'stdout', expected: '1\n2\n', observed: '1\n5\n' }],
    counterexample: { source: `let ${'long'.repeat(80)} = 1\n`, program: 9, shrinks: 4, features: [], corpusFile: '' },
  }),
]);

/** A report with `text` in every string that a candidate, a case or a baseline can supply. */
export function saying(text: string): Report {
  const mismatches: Result['mismatches'] = [
    { kind: 'unexpected-diagnostic', severity: 'error', code: text, line: 1, message: text },
    { kind: 'stdout', expected: `a${text}`, observed: text },
    { kind: 'exception', expected: text, observed: text, message: text },
    { kind: 'crash', message: text, stderr: text },
    { kind: 'refused', message: text },
  ];
  const excuse = [{ entry: 1, reason: text, programs: 1 }];
  const said = {
    title: text,
    requirement: text,
    status: 'fail',
    mismatches,
    replay: text,
    links: [text],
    waivers: [text],
  } as const;
  const counterexample = { source: text, program: 1, shrinks: 0, features: [text], corpusFile: text };
  const results = [
    result(`${text}/new`, { ...said, requirement: undefined, source: text, deferred: true }),
    result(text, { ...said, source: text }),
    result(`${text}/known`, { ...known, title: text, requirement: undefined, known: excuse }),
    result(`generated/${text}`, { ...said, kind: 'property', runs: 1, features: { [text]: 1 }, counterexample }),
  ];
  return report(results, {
    suite: { version: text, digest: text, edition: 2 },
    selection: { whole: false, only: [text], without: [text], level: 'should', runs: 1 },
    baseline: text,
    baselineEdition: 1,
    update: text,
    candidate: { name: text, version: text },
    claim: { language: '10.0', proposals: [text] },
    stopped: { kind: 'candidate', message: text },
    requirements: [{ id: text, level: 'must', text, basis: text, checks: 2 }],
  });
}

/** Text that some reader would take for more than text. Each holds the word `planted`. */
export const hostile = [
  '<planted x="1">&amp;</planted>',
  '"\' planted="1',
  '</script></style></title></pre><planted>',
  ']]><!-- planted --><?planted?>',
  '\u001b[2J\u001b]0;planted\u0007\u009b1m\r\u0000\u202e\ud800\uffff',
  '\n::error::planted\n  ::stop-commands::planted\r::notice::planted',
  '##[error]planted ##vso[task.complete]planted',
  'planted%0A::notice::x,line=1',
  '\n```\n# planted\n````\n~~~\n| planted | b |',
  `[planted](x) ![planted](x) **planted** \`planted\` @planted www.planted.invalid ${'`'.repeat(99)}planted\\`,
  'javascript:planted()',
];

/** What steers a terminal, reorders text or is not allowed in XML. */
export const control = /[^\P{Cc}\n\t]|[\p{Cs}\u202e\uffff]/u;

/** What GitHub Actions or Azure Pipelines would obey in a log. */
export const logCommand = /^\s*::|##\w*\[/m;
