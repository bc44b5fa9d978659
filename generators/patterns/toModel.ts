import { constructorsOf, isOpen } from '../language/constructors.ts';
import type { Pattern } from '../language/patterns.ts';
import type { Listing } from '../language/print/layout.ts';
import { type Type, typeKey } from '../language/types.ts';
import { featuresOf } from './features.ts';
import type { PlacedMatch } from './matches.ts';
import type { MatchModel, ModelPattern } from './matchModel.ts';

/** The matches as data, unless they hold a form that the model cannot express, or stand in several files. */
export function toModel(matches: readonly PlacedMatch[], { lineOf, files, library }: Listing): MatchModel | undefined {
  if (files || library || matches.flatMap(featuresOf).some((tag) => tag === 'and' || tag === 'active'))
    return undefined;
  const types: MatchModel['types'] = {};

  const define = (type: Type): string => {
    const key = typeKey(type);
    if (key in types) return key;
    // Entered before its fields are, so that a recursive type finds itself.
    types[key] = { kind: 'constants' };
    const all = constructorsOf(type);
    if (type.name === 'array') types[key] = { kind: 'array', item: define(type.arguments[0] as Type) };
    else if (type.declaration?.kind === 'enum') types[key] = { kind: 'enum', members: all.map(({ name }) => name) };
    else if (all.length > 0) {
      const cases = all.map(({ name, fields }) => ({ name, fields: fields.map(define) }));
      types[key] = { kind: 'cases', cases: isOpen(type) ? [...cases, { name: 'any other', fields: [] }] : cases };
    }
    return key;
  };

  const convert = (pattern: Pattern): ModelPattern => {
    if (pattern.kind === 'test') return { kind: 'case', name: pattern.name, fields: pattern.parts.map(convert) };
    if (pattern.kind === 'as') return convert(pattern.parts[0] as Pattern);
    if (pattern.kind !== 'or') return { kind: 'any' };
    return { kind: 'or', alternatives: pattern.parts.map((part) => ({ line: lineOf(part), pattern: convert(part) })) };
  };

  return {
    types,
    matches: matches.map((match) => ({
      line: lineOf(match.node),
      type: define(match.type),
      rules: match.rules.map((rule) => ({
        line: lineOf(rule),
        guarded: rule.guard !== undefined,
        pattern: convert(rule.pattern),
      })),
    })),
  };
}
