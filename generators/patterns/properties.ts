import { views } from '../language/random/views.ts';
import { scripted } from '../language/scripted.ts';
import type { Property } from '../property.ts';
import { binders, type Form, type Place, type Plan, randomScript } from './arbitraries.ts';
import { commonFeatures, featuresOf } from './features.ts';
import { knownShapes, type Rations } from './hazards.ts';
import { type Match, matchesIn } from './matches.ts';
import { isIncomplete, redundantAlternatives, unreachableRules } from './oracle.ts';
import { toModel } from './toModel.ts';
import { hasSettledMatches } from './validity.ts';
import {
  atLeastIncomplete,
  atMostUnreachable,
  exactlyIncomplete,
  exactlyRedundant,
  exactlyUnreachable,
  matchMarkers,
  type Verdicts,
} from './warnings.ts';

const plain: Form[] = ['enum'];
const modelled: Form[] = ['enum', 'guard', 'array', 'null'];
const everything: Form[] = [...modelled, 'and', 'active', 'boxed', 'exceptions'];

const withRules: Place[] = ['match', 'match', 'match', 'function', 'match-bang'];
// A handler is never incomplete, and a place with one pattern has no rule to hide another.
const canBeIncomplete: Place[] = [...withRules, ...withRules, ...binders];
const canHideRules: Place[] = [...withRules, 'try'];

const hidesARule = (match: Match): boolean => unreachableRules(match).length > 0;

interface Definition extends Plan, Verdicts, Pick<Property, 'title' | 'requirement' | 'proposal'> {
  readonly name: string;
}

const definitions: readonly Definition[] = [
  {
    name: 'incomplete-match-plain',
    title: 'FS0025 and FS0104 are exact on plain patterns, and no incomplete match goes without a warning',
    requirement: 'patterns.incomplete-match',
    forms: [[], plain, modelled, everything],
    places: canBeIncomplete,
    rationed: {},
    matches: 1,
    smallMatches: 5,
    isDue: isIncomplete,
    incomplete: atLeastIncomplete,
  },
  {
    name: 'incomplete-match',
    title: 'FS0025 is exact with guards, conjunctions, arrays and active patterns',
    requirement: 'patterns.incomplete-match-guarded',
    forms: [modelled, everything],
    places: [...canBeIncomplete, 'try'],
    rationed: { 'repeated-test': 4, 'array-twice': 1 },
    matches: 1,
    smallMatches: 3,
    isDue: isIncomplete,
    incomplete: exactlyIncomplete,
  },
  {
    name: 'unreachable-rule-plain',
    title: 'FS0026 is exact on plain patterns, and never on a rule that is reachable',
    requirement: 'patterns.unreachable-rule',
    forms: [[], plain, modelled, everything],
    places: canHideRules,
    rationed: {},
    matches: 1,
    smallMatches: 5,
    isDue: hidesARule,
    unreachable: atMostUnreachable,
  },
  {
    name: 'unreachable-rule',
    title: 'FS0026 is exact with guards, also on alternatives, and with arrays',
    requirement: 'patterns.unreachable-rule-guarded',
    forms: [modelled],
    places: canHideRules,
    rationed: { 'guarded-or': 14 },
    matches: 1,
    smallMatches: 3,
    isDue: hidesARule,
    unreachable: exactlyUnreachable,
  },
  {
    name: 'unreachable-rule-active',
    title: 'FS0026 is exact with active patterns and conjunctions',
    requirement: 'patterns.unreachable-rule-guarded',
    forms: [['and', 'active'], everything],
    places: canHideRules,
    rationed: { 'guarded-or': 0, 'partial-before-test': 2, 'repeated-test': 2, 'contradictory-and': 2 },
    matches: 1,
    smallMatches: 3,
    isDue: hidesARule,
    unreachable: exactlyUnreachable,
  },
  {
    name: 'first-matching-rule',
    title: 'Each value takes the first rule that accepts it, with the bindings of that rule',
    requirement: 'patterns.first-matching-rule',
    forms: [modelled, everything, everything],
    places: [...canBeIncomplete, 'try', 'try', 'try'],
    rationed: {
      ...{ 'some-null': 2, 'null-from-partial': 1, 'struct-at-module-level': 1 },
      ...{ 'fields-of-two-cases': 1, 'across-the-sign-bit': 1, 'unaugmented-in-library': 2 },
      // A binding is read with (=), and a fault of that on nested options of decimals is for comparison to show.
      'binds-nested-decimal': 0,
    },
    matches: 2,
    smallMatches: 2,
    inputs: 7,
  },
  {
    name: 'redundant-subpattern',
    title: 'Exactly the alternatives that can never be the one that matches get a warning',
    requirement: 'patterns.redundant-subpattern',
    proposal: 'redundant-subpattern',
    forms: [plain, modelled, everything],
    places: withRules,
    // The proposal is about alternatives that others cover, not those that match nothing by themselves.
    rationed: { 'contradictory-and': 0 },
    matches: 5,
    isDue: (match) => match.rules.some((rule) => redundantAlternatives(match, rule).length > 0),
    redundant: exactlyRedundant,
  },
];

// These can make the compiler report an internal error, which would fail any property. One has them for all.
const elsewhere: Rations = { 'array-twice': 0, 'fields-of-two-cases': 0, 'across-the-sign-bit': 0 };

function toProperty(definition: Definition): Property {
  const { name, title, requirement, proposal, forms, places } = definition;
  // Fable cannot build this one, whatever is asked of the match.
  const rationed = { ...elsewhere, 'struct-in-array': 2, ...definition.rationed };
  const withActive = forms.filter((each) => each.includes('active')).length;
  // Where few programs have any active pattern, some kinds would hardly ever come.
  const kinds = withActive * 2 < forms.length ? [] : views.flatMap(({ tag, isRecent }) => (isRecent ? [] : tag));
  const activeKinds = withActive > 0 ? ['partial', ...kinds] : [];
  const generated = scripted({
    draw: (source) => randomScript(source, { ...definition, rationed }),
    features: [...commonFeatures, ...forms.flat(), ...activeKinds, ...places],
    tags: (script) => matchesIn(script).flatMap(featuresOf),
    markers: (script) => matchMarkers(script, definition),
    isValid: (script) => matchesIn(script).length > 0 && hasSettledMatches(script),
    known: knownShapes(rationed),
    spread: definition.redundant !== undefined,
    finish(script, { flags }, listing) {
      const matches = matchesIn(script);
      // The model does not tell a handler, which is never incomplete, from a match.
      const hasModel =
        !script.start && !flags && !(definition.incomplete && matches.some(({ isHandler }) => isHandler));
      const model = hasModel && toModel(matches, listing);
      return model ? { model } : {};
    },
  });
  return { id: `generated/patterns/${name}`, title, requirement, ...(proposal && { proposal }), ...generated };
}

export const properties: readonly Property[] = definitions.map(toProperty);
