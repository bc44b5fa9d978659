import type { View } from '../patterns.ts';
import { type Constructor, int, sameType, type Type } from '../types.ts';
import { intValue, type Value } from '../values.ts';

type Result = ReturnType<View['apply']>;
const result = (name: string, ...parts: Value[]): Result => ({ name, parts });
const of = (name: string, ...fields: Type[]): Constructor => ({ name, fields });
const number = ({ atom }: Value): bigint => atom as bigint;

/** The cases on one kind of type, given the type's first argument. */
function on(name: string, cases: (item: Type) => Constructor[]): View['cases'] {
  return (type) => (type.name === name && !type.unit ? cases(type.arguments[0] as Type) : []);
}

function above(limit: bigint): View {
  return {
    name: `above ${limit}`,
    tag: 'parameterised-active-pattern',
    definition: 'let (|Above|_|) (limit: int) (n: int) = if n > limit then Some (n - limit) else None',
    partial: true,
    cases: on('int', () => [of(`Above ${limit}`, int)]),
    apply: (n) => (number(n) > limit ? result(`Above ${limit}`, intValue(number(n) - limit)) : undefined),
  };
}

export const views: readonly View[] = [
  {
    name: 'parity',
    tag: 'multi-case-active-pattern',
    definition: 'let (|Even|Odd|) (n: int) = if n % 2 = 0 then Even (n / 2) else Odd',
    partial: false,
    cases: on('int', () => [of('Even', int), of('Odd')]),
    apply: (n) => (number(n) % 2n === 0n ? result('Even', intValue(number(n) / 2n)) : result('Odd')),
  },
  {
    name: 'size',
    tag: 'multi-case-active-pattern',
    definition: 'let (|Zero|One|Many|) xs = match xs with [] -> Zero | [ x ] -> One x | _ -> Many (List.length xs)',
    partial: false,
    cases: on('list', (item) => [of('Zero'), of('One', item), of('Many', int)]),
    apply: ({ parts }) =>
      parts.length > 1 ? result('Many', intValue(parts.length)) : result(parts[0] ? 'One' : 'Zero', ...parts),
  },
  {
    name: 'same',
    tag: 'single-case-active-pattern',
    definition: 'let (|Same|) x = x',
    partial: false,
    cases: (type) => [of('Same', type)],
    apply: (value) => result('Same', value),
  },
  {
    name: 'halves',
    tag: 'inline-active-pattern',
    definition: 'let inline (|Halves|) (n: int) = (n / 2, n % 2)',
    partial: false,
    cases: (type) => (sameType(type, int) ? [of('Halves', int, int)] : []),
    apply: (n) => result('Halves', intValue(number(n) / 2n), intValue(number(n) % 2n)),
  },
  {
    name: 'passed',
    tag: 'partial-active-pattern',
    definition: 'let (|Passed|_|) x = Some x',
    partial: true,
    cases: (type) => [of('Passed', type)],
    apply: (value) => result('Passed', value),
  },
  {
    name: 'last',
    tag: 'partial-active-pattern',
    definition: 'let (|Last|_|) xs = List.tryLast xs',
    partial: true,
    cases: on('list', (item) => [of('Last', item)]),
    apply: ({ parts }) => (parts.length === 0 ? undefined : result('Last', ...parts.slice(-1))),
  },
  {
    name: 'held',
    tag: 'struct-active-pattern',
    definition: '[<return: Struct>]\nlet (|Held|_|) x = match x with Some y -> ValueSome y | None -> ValueNone',
    partial: true,
    cases: on('option', (item) => [of('Held', item)]),
    apply: ({ name, parts }) => (name === 'Some' ? result('Held', ...parts) : undefined),
  },
  {
    name: 'yes',
    tag: 'partial-active-pattern',
    definition: 'let (|Yes|_|) (b: bool) = if b then Some () else None',
    partial: true,
    cases: on('bool', () => [of('Yes')]),
    apply: ({ atom }) => (atom ? result('Yes') : undefined),
  },
  {
    name: 'small',
    tag: 'bool-active-pattern',
    definition: 'let (|Small|_|) (n: int) = n < 2',
    partial: true,
    isRecent: true,
    cases: on('int', () => [of('Small')]),
    apply: (n) => (number(n) < 2n ? result('Small') : undefined),
  },
  above(0n),
  above(1n),
];

export function viewsOn(type: Type): View[] {
  return views.filter((view) => view.cases(type).length > 0);
}
