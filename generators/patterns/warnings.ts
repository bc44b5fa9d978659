import { type Pattern, patternsIn } from '../language/patterns.ts';
import type { Script } from '../language/terms.ts';
import { isPlain } from './features.ts';
import { type Match, matchesIn, type PlacedMatch, testsOf } from './matches.ts';
import { isIncomplete, missesNamedValue, redundantAlternatives, unreachableRules } from './oracle.ts';

type Rule = Match['rules'][number];

/** A warning that must, or may, be on a match, a rule or an alternative. */
export interface Warning {
  readonly on: Match | Rule | Pattern;
  readonly code: string;
  readonly required: boolean;
}

type Verdict = (match: PlacedMatch) => Warning[];

/** What a property expects of each of the three kinds of warning. One that it leaves out is allowed anywhere. */
export interface Verdicts {
  readonly incomplete?: Verdict;
  readonly unreachable?: Verdict;
  readonly redundant?: Verdict;
}

const redundantCode = 'redundant-subpattern';
const must = (on: Warning['on'], code: string): Warning => ({ on, code, required: true });
const may = (on: Warning['on'], code: string): Warning => ({ on, code, required: false });

function alternativesOf({ pattern }: Rule): Pattern[] {
  return patternsIn(pattern).flatMap(({ kind, parts }) => (kind === 'or' ? parts : []));
}

function testsEnum(match: Match): boolean {
  return testsOf(match).some(({ type }) => type.declaration?.kind === 'enum');
}

const mayBeIncomplete: Verdict = (match) => [may(match, 'FS0025'), ...(testsEnum(match) ? [may(match, 'FS0104')] : [])];

export const exactlyIncomplete: Verdict = (match) => {
  if (!isIncomplete(match)) return [];
  if (missesNamedValue(match)) return [must(match, 'FS0025'), ...mayBeIncomplete(match).slice(1)];
  // Beyond plain patterns a compiler may be unable to tell that only unnamed values are missing.
  return isPlain(match) ? [must(match, 'FS0104')] : mayBeIncomplete(match);
};

/** Exact on plain patterns. Beyond them, a complete match may be warned of too. */
export const atLeastIncomplete: Verdict = (match) =>
  isPlain(match) || isIncomplete(match) ? exactlyIncomplete(match) : mayBeIncomplete(match);

export const exactlyUnreachable: Verdict = (match) => unreachableRules(match).map((rule) => must(rule, 'FS0026'));

/** Exact on plain patterns. Beyond them, an unreachable rule may go unreported. */
export const atMostUnreachable: Verdict = (match) =>
  isPlain(match) ? exactlyUnreachable(match) : unreachableRules(match).map((rule) => may(rule, 'FS0026'));

function mayBeRedundant(rule: Rule): Warning[] {
  const alternatives = alternativesOf(rule);
  return alternatives.length === 0 ? [] : [rule, ...alternatives].map((part) => may(part, redundantCode));
}

export const exactlyRedundant: Verdict = (match) => {
  const unreachable = unreachableRules(match);
  return match.rules.flatMap((rule) =>
    unreachable.includes(rule)
      ? mayBeRedundant(rule)
      : redundantAlternatives(match, rule).map(({ alternative, certain }) =>
          (certain ? must : may)(alternative, redundantCode),
        ),
  );
};

/** The markers of every match of a script, by the node that they are on. */
export function matchMarkers(script: Script, verdicts: Verdicts): (node: object) => readonly string[] | undefined {
  const {
    incomplete = mayBeIncomplete,
    // Where alternatives have lines of their own, the first is not on the line of its rule.
    unreachable = ({ rules }) =>
      rules.flatMap((rule) => [rule, ...alternativesOf(rule)]).map((part) => may(part, 'FS0026')),
    redundant = ({ rules }) => rules.flatMap(mayBeRedundant),
  } = verdicts;
  const markers = new Map<object, string[]>();
  for (const match of matchesIn(script)) {
    // A checker that is given the model cannot tell a handler from a match.
    const whole = match.isHandler && verdicts.incomplete ? [] : incomplete(match);
    for (const { on, code, required } of [...whole, ...unreachable(match), ...redundant(match)]) {
      const node = on === match ? match.node : on;
      markers.set(node, [...(markers.get(node) ?? []), `${required ? '' : '? '}warning ${code}`]);
    }
  }
  return (node) => markers.get(node);
}
