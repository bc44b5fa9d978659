import { hasAttribute, type Type } from '../language/types.ts';
import {
  type CollectionOperation,
  isProperSubset,
  isSubset,
  type Keys,
  type Names,
  operation,
  within,
  without,
} from './keys.ts';
import type { Sample } from './samples.ts';
import { isNullString } from './values.ts';

const distinct = (names: Names): number[] => [...new Set(names)];

/** The order of a hash table is not defined, so the programs list its keys by name. */
const byName = (names: Names): number[] => distinct(names).sort((a, b) => a - b);

function inModule(module: 'List' | 'Array' | 'Seq'): CollectionOperation[] {
  const of = (list: string): string => (module === 'Array' ? `(Array.ofList ${list})` : list);
  const indexed = of('(List.indexed all)');
  const positionsOf = (all: Names, key: number): number[] => [...all.keys()].filter((index) => all[index] === key);
  return [
    operation(`${module}.distinct`, `names (${module}.distinct ${of('all')})`, ({ all }) => distinct(all)),
    operation(`${module}.distinctBy`, `Seq.map fst (${module}.distinctBy snd ${indexed})`, ({ all }) => distinct(all)),
    operation(
      `${module}.countBy`,
      `Seq.map snd (Seq.sortBy (fst >> name) (${module}.countBy snd ${indexed}))`,
      ({ all }) => byName(all).map((key) => positionsOf(all, key).length),
    ),
    operation(
      `${module}.groupBy`,
      `Seq.map fst (Seq.collect snd (Seq.sortBy (fst >> name) (${module}.groupBy snd ${indexed})))`,
      ({ all }) => byName(all).flatMap((key) => positionsOf(all, key)),
    ),
    operation(`${module}.except`, `names (${module}.except ys ${of('xs')})`, ({ xs, ys }) => distinct(without(xs, ys))),
    operation(
      `${module}.contains`,
      `List.map (fun key -> bit (${module}.contains key ${of('xs')})) all`,
      ({ all, xs }) => all.map((key) => xs.includes(key)),
    ),
  ];
}

/** Without a comparer, .NET goes by `Equals`, which is by reference for an array, even in a tuple. */
function equalsIsStructural(type: Type): boolean {
  return type.name !== 'array' && (type.kind !== 'tuple' || type.arguments.every(equalsIsStructural));
}

/** A dictionary takes no null key, and `None` and `()` are null. */
function hasNoNull({ type, values }: Sample): boolean {
  const mayBeNull =
    ['option', 'unit', 'System.Nullable'].includes(type.name) || hasAttribute(type, 'UseNullAsTrueValue');
  return !mayBeNull && !values.some(isNullString);
}

/** Each operation twice: on a table with the default comparer, and on one with `HashIdentity.Structural`. */
function onTables(table: 'HashSet' | 'Dictionary', operations: readonly CollectionOperation[]): CollectionOperation[] {
  const type = `System.Collections.Generic.${table}<${table === 'HashSet' ? 'Key' : 'Key, int'}>`;
  return operations.flatMap(({ name, code, result, hazard }) =>
    ['', 'HashIdentity.Structural'].map((comparer) => ({
      name: `${comparer === '' ? '' : 'structural-'}${table}.${name}`,
      code: `let table = ${type}(${comparer}) in ${code}`,
      result,
      hazard,
      appliesTo: (sample) =>
        (comparer !== '' || equalsIsStructural(sample.type)) && (table === 'HashSet' || hasNoNull(sample)),
    })),
  );
}

const firsts = (names: Names): boolean[] => names.map((name, position) => names.indexOf(name) === position);
const removals = ({ xs, ys }: Keys): boolean[] =>
  ys.map((name, position) => xs.includes(name) && ys.indexOf(name) === position);

const filledSet = 'List.iter (table.Add >> ignore) xs';

function setUpdate(method: string, members: (keys: Keys) => Names): CollectionOperation {
  return operation(method, `${filledSet}; table.${method} ys; Seq.sort (names table)`, (keys) => byName(members(keys)));
}

function setTest(method: string, holds: (left: Names, right: Names) => boolean): CollectionOperation {
  const code = `${filledSet}; List.map (fun others -> bit (table.${method} others)) [ List.tail xs; xs; ys; all ]`;
  return operation(method, code, ({ xs, ys, all }) => [xs.slice(1), xs, ys, all].map((others) => holds(xs, others)));
}

const hashSetOperations = onTables('HashSet', [
  operation(
    'Add',
    'let added = List.map (table.Add >> bit) xs in table.Count :: added @ List.map (table.Contains >> bit) all',
    ({ all, xs }) => [distinct(xs).length, ...firsts(xs), ...all.map((key) => xs.includes(key))],
  ),
  operation(
    'Remove',
    `${filledSet}; let removed = List.map (table.Remove >> bit) ys in Seq.append (table.Count :: removed) (Seq.sort (names table))`,
    (keys) => {
      const left = byName(without(keys.xs, keys.ys));
      return [left.length, ...removals(keys), ...left];
    },
  ),
  setUpdate('UnionWith', ({ all }) => all),
  setUpdate('ExceptWith', ({ xs, ys }) => without(xs, ys)),
  { ...setUpdate('IntersectWith', ({ xs, ys }) => within(xs, ys)), hazard: 'in-place-intersection' },
  setTest('IsSubsetOf', isSubset),
  setTest('IsProperSupersetOf', (a, b) => isProperSubset(b, a)),
]);

const filledDictionary = 'List.iteri (fun position key -> table.[key] <- position) xs';
const lookups = 'List.map (fun key -> match table.TryGetValue key with true, value -> value | _ -> -1) all';

const dictionaryOperations = onTables('Dictionary', [
  operation('Item', `${filledDictionary}; table.Count :: ${lookups}`, ({ all, xs }) => [
    distinct(xs).length,
    ...all.map((key) => xs.lastIndexOf(key)),
  ]),
  operation(
    'Add',
    'List.mapi (fun position key -> (if not (table.ContainsKey key) then table.Add(key, position)); table.[key]) all',
    ({ all }) => all,
  ),
  operation(
    'Remove',
    `${filledDictionary}; let removed = List.map (fun key -> bit (table.Remove key)) ys in table.Count :: removed @ ${lookups}`,
    (keys) => [
      distinct(without(keys.xs, keys.ys)).length,
      ...removals(keys),
      ...keys.all.map((key) => (keys.ys.includes(key) ? -1 : keys.xs.lastIndexOf(key))),
    ],
  ),
  operation(
    'Keys',
    `${filledDictionary}; Seq.append (Seq.sort (names table.Keys)) (Seq.sort table.Values)`,
    ({ xs }) => [...byName(xs), ...byName(xs.map((key) => xs.lastIndexOf(key)))],
  ),
]);

export const hashedOperations: readonly CollectionOperation[] = [
  ...inModule('List'),
  ...inModule('Array'),
  ...inModule('Seq'),
  ...hashSetOperations,
  ...dictionaryOperations,
  {
    ...operation(
      'dict-of-all',
      `let table = dict (List.mapi (fun position key -> key, position) xs) in ${lookups}`,
      ({ all, xs }) => all.map((key) => xs.lastIndexOf(key)),
    ),
    hazard: 'repeated-key',
  },
  {
    name: 'ResizeArray.IndexOf',
    code: 'let items = ResizeArray<Key>(xs) in List.map (fun key -> items.IndexOf key) all',
    result: ({ all, xs }) => all.map((key) => xs.indexOf(key)),
    appliesTo: ({ type }) => equalsIsStructural(type),
  },
  operation(
    'dict',
    `let table = dict (List.map (fun key -> key, name key) (List.distinct xs)) in table.Count :: ${lookups}`,
    ({ all, xs }) => [distinct(xs).length, ...all.map((key) => (xs.includes(key) ? key : -1))],
  ),
];
