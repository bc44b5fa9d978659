import { type Pattern, patternsIn, type Test } from '../language/patterns.ts';
import { isStruct, typesIn } from '../language/types.ts';
import { isPartial, type Match } from './matches.ts';

/** The tags that any property's programs can carry, whatever their forms and places. */
export const commonFeatures: readonly string[] = [
  ...['constant', 'tuple', 'record', 'union', 'list', 'option', 'voption', 'Result', 'Choice', 'nested-option'],
  ...['struct', 'generic', 'recursive', 'wide', 'or', 'nested-or', 'as', 'match-items', 'named-constant', 'measure'],
];

/** What the patterns of a match ask for. */
export function featuresOf({ rules }: Match): string[] {
  const nodes = rules.flatMap(({ pattern }) => patternsIn(pattern));
  const nested = nodes.some(({ parts }) => parts.some(({ kind }) => kind === 'or'));
  return [...nodes.flatMap(nodeFeatures), ...tags({ 'nested-or': nested, guard: rules.some(({ guard }) => guard) })];
}

export function isPlain(match: Match): boolean {
  return !featuresOf(match).some((tag) =>
    ['guard', 'and', 'array', 'active', 'null', 'boxed', 'exceptions'].includes(tag),
  );
}

function nodeFeatures(node: Pattern): string[] {
  if (node.kind !== 'test') return node.kind === 'any' ? [] : [node.kind];
  return node.view === undefined ? testFeatures(node) : tags({ active: true, partial: isPartial(node) });
}

function testFeatures({ type, name, parts }: Test): string[] {
  if (type.kind === 'scalar') return [name === 'null' ? 'null' : 'constant', ...(type.unit ? ['measure'] : [])];
  const { declaration } = type;
  const optional = (name?: string): boolean => name === 'option' || name === 'voption';
  return tags({
    [declaration?.kind ?? (type.kind === 'core' ? type.name : type.kind)]: true,
    struct: isStruct(type),
    generic: declaration !== undefined && type.arguments.length > 0,
    recursive: [...typesIn(type)].some((each) => each.kind === 'recursive' && each.name === type.name),
    wide: parts.length > 7 || (declaration?.cases.length ?? 0) > 10,
    'nested-option': optional(type.name) && optional(parts[0]?.type.name),
  });
}

function tags(conditions: Readonly<Record<string, boolean>>): string[] {
  return Object.keys(conditions).filter((tag) => conditions[tag]);
}
