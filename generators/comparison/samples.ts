import { constructorsOf, itemType } from '../language/constructors.ts';
import { interpret, settled } from '../language/interpreter.ts';
import type { Expression, Form, Script, Statement } from '../language/terms.ts';
import { type Type, typeKey } from '../language/types.ts';
import type { Value } from '../language/values.ts';
import { part } from '../language/walk.ts';

/** Values of one type that are compared with each other. */
export interface Sample {
  readonly type: Type;
  readonly values: readonly Value[];
}

/** A way to compare values. Its parts are two operands, or lists of keys. */
export interface Operation extends Form {
  readonly tag: string;
  /** The first word of the line that shows its result. */
  readonly label: string;
  readonly takes: 'operands' | 'keys';
  /** The known shape that any use of it has. */
  readonly hazard?: string;
  /** Whether it is valid on these values, and its result is settled. */
  appliesTo(sample: Sample): boolean;
}

/** An operation with all the values that it gets in one place. */
export interface Use extends Sample {
  readonly operation: Pick<Operation, 'tag' | 'hazard'>;
}

export function sampleOf(takes: Operation['takes'], node: Expression, given: readonly Value[] = []): Sample {
  const { type } = part(node);
  if (takes === 'operands') return { type, values: given };
  return { type: itemType(type) ?? type, values: given.flatMap(({ parts }) => parts) };
}

const cache = new WeakMap<Statement, readonly Use[]>();

/** No statement of a trial depends on another, so each is run once, whatever scripts it is in. */
export function usesIn({ statements, definitions }: Script): Use[] {
  return statements.flatMap((statement) => {
    const uses = cache.get(statement) ?? usesWhenRun({ statements: [statement], definitions });
    cache.set(statement, uses);
    return uses;
  });
}

function usesWhenRun(script: Script): Use[] {
  const values = settled(() => interpret(script))?.values ?? new Map<Expression, Value[]>();
  return [...values.keys()].flatMap((node): Use[] => {
    if (!('appliesTo' in node.form)) return [];
    const operation = node.form as Operation;
    const given = node.parts.flatMap((each) => values.get(each) ?? []);
    return [{ ...sampleOf(operation.takes, node, [...new Set(given)]), operation }];
  });
}

const parts = new WeakMap<Sample, readonly Value[]>();

/** The values of a sample and all values inside them. */
export function partsOf(sample: Sample): readonly Value[] {
  const known = parts.get(sample);
  if (known) return known;
  const found = [...sample.values];
  for (const value of found) found.push(...value.parts);
  parts.set(sample, found);
  return found;
}

/** The type and those of all that its values can hold, with type arguments filled in. */
export function heldTypes(type: Type, found: Map<string, Type> = new Map()): Type[] {
  if (found.has(typeKey(type))) return [];
  found.set(typeKey(type), type);
  const item = itemType(type);
  const inner = item ? [item] : constructorsOf(type).flatMap(({ fields }) => fields);
  return [type, ...inner.flatMap((each) => heldTypes(each, found))];
}
