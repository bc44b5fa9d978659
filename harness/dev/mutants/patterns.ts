import { library, lose, type Mutant, misreadRules } from './mutant.ts';

export const patterns: readonly Mutant[] = [
  lose('a guarded rule counts towards completeness', 'FS0025', ({ rules }) => / when /.test(rules)),
  lose('function is never incomplete', 'FS0025', ({ line }) => /\bfunction\b/.test(line)),
  lose('a pattern in for is never incomplete', 'FS0025', ({ line }) => /\bfor .* in /.test(line)),
  lose('a match on arrays is never incomplete', 'FS0025', ({ rules }) => rules.includes('[|')),
  lose('a match on chars is never incomplete', 'FS0025', ({ rules }) => /'.'/.test(rules)),
  lose('a match on struct tuples is never incomplete', 'FS0025', ({ rules }) => /struct ?\(/.test(rules)),
  lose('a rule with as is never unreachable', 'FS0026', ({ line }) => / as /.test(line)),
  lose('a rule with a record pattern is never unreachable', 'FS0026', ({ line }) => line.includes('{')),
  lose('only the first six rules are checked for reachability', 'FS0026', ({ rulesAbove }) => rulesAbove >= 6),
  {
    name: 'FS0104 is reported as FS0025',
    kind: 'diagnostics',
    change: (diagnostics) => diagnostics.map((each) => (each.code === 'FS0104' ? { ...each, code: 'FS0025' } : each)),
  },
  {
    name: 'a guarded wildcard makes the next rule unreachable',
    kind: 'diagnostics',
    change: (diagnostics, lines) => [
      ...diagnostics,
      ...lines.flatMap((line, at) =>
        /^ *\| _ when /.test(line) && /^ *\|/.test(lines[at + 1] ?? '')
          ? { severity: 'warning' as const, code: 'FS0026', line: at + 2 }
          : [],
      ),
    ],
  },
  misreadRules('a negative constant pattern loses its sign', /(?<![\w.)] ?)-(?=\d+\b)/g, ''),
  misreadRules('a list pattern of two elements also takes longer lists', /\[ ?(\w+); (\w+) ?\]/g, '($1 :: $2 :: _)'),
  misreadRules('the empty string pattern takes any string', /(?<!when .*|["@])""(?!")/g, '_'),
  misreadRules('a constant to the right of & is not tested', / & (\d+|true|false|None|\[\])(?![\w.])/g, ' & _'),
  misreadRules(
    'two alternatives are tried from the right',
    /^([^|()[\]{}&]*|\([^|()]*\)) \| ([^|()[\]{}&]*|\([^|()]*\))$(?<! (?:when|as) .*)/,
    '$2 | $1',
  ),
  library('Some None is None', 'Option.js', 'some', '(x) => x'),
  library(
    'Some (Some None) unwraps twice',
    'Option.js',
    'value',
    '(x) => { const v = old(x); return v instanceof Some ? v.value : v; }',
  ),
];
