import { constructorsOf } from '../language/constructors.ts';
import { type Pattern, type Test, testsIn, type View } from '../language/patterns.ts';
import type { Script } from '../language/terms.ts';
import { hasAttribute, isGeneric, type Type } from '../language/types.ts';
import { nodesIn } from '../language/walk.ts';

interface PatternFault {
  readonly tag: string;
  readonly marker: string;
  /** The pattern, on a type that it is a fault of. */
  text(type: Type): string | undefined;
}

function onCase(has: (fields: number) => boolean, write: (name: string, labels: readonly unknown[]) => string) {
  return (type: Type): string | undefined => {
    const found = type.declaration?.kind === 'union' && constructorsOf(type).find(({ fields }) => has(fields.length));
    return found ? write(`${type.name}.${found.name}`, found.labels ?? []) : undefined;
  };
}

const isSettledType = (type: Type): boolean => !isGeneric(type) && type.kind !== 'boxed';

// biome-ignore format: a table
export const patternFaults: readonly PatternFault[] = [
  { tag: 'bound-twice', marker: 'error FS0038', text: () => '(twice & twice)' },
  { tag: 'bound-twice-by-as', marker: 'error FS0038', text: () => '(twice as twice)' },
  { tag: 'unequal-alternatives', marker: 'error FS0018', text: () => '(once | _)' },
  { tag: 'undefined-case', marker: 'error FS0039', text: () => '(Missing _)' },
  { tag: 'wrong-constant', marker: 'error FS0001',
    text: (type) => (isSettledType(type) ? (type.name === 'char' ? '"a"' : "'a'") : undefined) },
  { tag: 'wrong-annotation', marker: 'error FS0001',
    text: (type) => (isSettledType(type) ? '(_: System.TimeSpan)' : undefined) },
  { tag: 'wrong-unit-in-pattern', marker: 'error FS0001',
    text: ({ name, unit }) => (unit && { int: '1', int64: '1L', float: '1.0' }[name]) || undefined },
  { tag: 'wrong-tuple-length', marker: 'error FS0001',
    text: (type) => (type.kind === 'tuple' && !type.struct ? `(${'_, '.repeat(type.arguments.length)}_)` : undefined) },
  { tag: 'test-of-a-sealed-type', marker: 'error FS0016',
    text: (type) => (['union', 'record'].includes(type.declaration?.kind ?? '') ? '(:? string)' : undefined) },
  { tag: 'too-many-fields', marker: 'error',
    text: onCase((count) => count > 1, (name, labels) => `${name} (${'_, '.repeat(labels.length)}_)`) },
  { tag: 'too-few-fields', marker: 'error', text: onCase((count) => count > 2, (name) => `${name} (_, _)`) },
  { tag: 'field-of-a-bare-case', marker: 'error FS0725', text: onCase((count) => count === 0, (name) => `${name} 1`) },
  { tag: 'undefined-field', marker: 'error FS3174', text: onCase((count) => count > 0, (name) => `${name} (missing = _)`) },
  { tag: 'field-named-twice', marker: 'error FS3175',
    text: onCase((count) => count > 0, (name, [label]) => `${name} (${label} = _; ${label} = _)`) },
  { tag: 'unqualified-case', marker: 'error FS0039',
    text: (type) => (hasAttribute(type, 'RequireQualifiedAccess')
      ? onCase((count) => count > 0, (name) => `${name.split('.')[1]} _`)(type) : undefined) },
];

const faults = new Map<View, PatternFault>();

/** To the model a faulty pattern is a test that no value passes, and that is written as its name. */
const views = patternFaults.map((fault): View => {
  const view: View = {
    name: fault.tag,
    tag: fault.tag,
    definition: '',
    partial: true,
    cases: (type) => [fault.text(type)].flatMap((name) => (name ? [{ name, fields: [] }] : [])),
    apply: () => undefined,
  };
  faults.set(view, fault);
  return view;
});

export function faultOf(pattern: Pattern): PatternFault | undefined {
  return pattern.kind === 'test' && pattern.view ? faults.get(pattern.view) : undefined;
}

/** Each faulty pattern that the type can have. */
export function faultyPatterns(type: Type): Test[] {
  return views.flatMap((view) =>
    view.cases(type).map(({ name }): Test => ({ kind: 'test', type, view, name, parts: [] })),
  );
}

export function faultyPatternsIn(script: Script): Test[] {
  return nodesIn(script).flatMap(({ rules = [] }) => rules.flatMap(({ pattern }) => testsIn(pattern).filter(faultOf)));
}
