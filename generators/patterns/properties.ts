import type { GeneratedProgram, Property } from '../property.ts';
import { matchesOf, type Recipe } from './arbitraries.ts';
import { commonFeatures, featuresOf } from './features.ts';
import { hazardsOf } from './hazards.ts';
import { binders, type Match, type Place } from './model.ts';
import { print } from './printer.ts';
import type { Form } from './randomTypes.ts';
import { running } from './running.ts';
import { toModel } from './toModel.ts';
import {
  atLeastIncomplete,
  atMostUnreachable,
  exactlyIncomplete,
  exactlyRedundant,
  exactlyUnreachable,
  marked,
  type Verdicts,
} from './warnings.ts';

const plain: Form[] = ['enum'];
const modelled: Form[] = ['enum', 'guard', 'array', 'null'];
const everything: Form[] = [...modelled, 'and', 'active'];

const withRules: Place[] = ['match', 'match', 'match', 'function'];
// A handler is never incomplete, and a place with one pattern has no rule to hide another.
const canBeIncomplete: Place[] = [...withRules, ...withRules, ...binders];
const canHideRules: Place[] = [...withRules, 'try'];

interface Definition extends Recipe, Verdicts, Pick<Property, 'title' | 'requirement' | 'proposal'> {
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
    matches: 2,
    smallMatches: 6,
    incomplete: atLeastIncomplete,
  },
  {
    name: 'incomplete-match',
    title: 'FS0025 is exact with guards, conjunctions, arrays and active patterns',
    requirement: 'patterns.incomplete-match-guarded',
    forms: [modelled, everything],
    places: canBeIncomplete,
    rationed: { 'repeated-test': 4 },
    matches: 2,
    smallMatches: 3,
    incomplete: exactlyIncomplete,
  },
  {
    name: 'unreachable-rule-plain',
    title: 'FS0026 is exact on plain patterns, and never on a rule that is reachable',
    requirement: 'patterns.unreachable-rule',
    forms: [[], plain, modelled, everything],
    places: canHideRules,
    rationed: {},
    matches: 2,
    smallMatches: 6,
    unreachable: atMostUnreachable,
  },
  {
    name: 'unreachable-rule',
    title: 'FS0026 is exact with guards, also on alternatives, and with arrays',
    requirement: 'patterns.unreachable-rule-guarded',
    forms: [modelled],
    places: canHideRules,
    rationed: { 'guarded-or': 14 },
    matches: 2,
    smallMatches: 3,
    unreachable: exactlyUnreachable,
  },
  {
    name: 'unreachable-rule-active',
    title: 'FS0026 is exact with active patterns and conjunctions',
    requirement: 'patterns.unreachable-rule-guarded',
    forms: [['and', 'active'], everything],
    places: canHideRules,
    rationed: { 'guarded-or': 0, 'partial-before-test': 2, 'repeated-test': 2, 'contradictory-and': 2 },
    matches: 2,
    smallMatches: 3,
    unreachable: exactlyUnreachable,
  },
  {
    name: 'first-matching-rule',
    title: 'Each value takes the first rule that accepts it, with the bindings of that rule',
    requirement: 'patterns.first-matching-rule',
    forms: [modelled, everything, everything],
    places: [...canBeIncomplete, 'try'],
    // A binding is read with (=), and a fault of that on nested options of decimals is for comparison to show.
    rationed: { 'some-null': 2, 'struct-in-array': 2, 'binds-nested-decimal': 0, 'null-from-partial': 0 },
    matches: 2,
    smallMatches: 3,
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
    redundant: exactlyRedundant,
  },
];

// These can make the compiler report an internal error, which fails any property.
const never = { 'array-twice': 0, 'fields-of-two-cases': 0 };

function toProperty(definition: Definition): Property {
  const { name, title, requirement, proposal, forms, places, rationed } = definition;
  const hazards = Object.entries(rationed).flatMap(([hazard, percent]) => (percent > 0 ? [hazard] : []));
  const partial = forms.flat().includes('active') ? ['partial'] : [];
  const features = [...new Set([...commonFeatures, ...forms.flat(), ...partial, ...places, ...hazards])];
  const programs = matchesOf({ ...definition, rationed: { ...rationed, ...never } }).map((matches) => {
    const present = matches.flatMap((match) => [...featuresOf(match), ...hazardsOf(match, rationed)]);
    return { ...toProgram(matches, definition), features: features.filter((tag) => present.includes(tag)) };
  });
  return { id: `generated/patterns/${name}`, title, requirement, ...(proposal && { proposal }), features, programs };
}

function toProgram(matches: readonly Match[], definition: Definition): Omit<GeneratedProgram, 'features'> {
  const run = definition.inputs ? running(matches) : undefined;
  const listing = print(matches, run ?? { spread: definition.redundant !== undefined });
  const source = `${[...marked(listing, matches, definition), ...(run?.calls ?? [])].join('\n')}\n`;
  if (run) return { source, stdout: run.stdout };
  const model = toModel(matches, listing);
  return { source, ...(model && { model }) };
}

export const properties: readonly Property[] = definitions.map(toProperty);
