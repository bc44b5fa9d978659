import type { CollectionOperation, Keys } from './keys.ts';

const ascending = ({ all, order }: Keys): number[] => all.toSorted(order);
const descending = (keys: Keys): number[] => ascending(keys).toReversed();

/** The positions of the values after a stable sort. */
function positions({ all, order }: Keys, direction: 1 | -1): number[] {
  return [...all.keys()].sort((a, b) => direction * order(a, b));
}

function lexicographic({ order }: Keys, left: readonly number[], right: readonly number[]): number {
  const signs = left.slice(0, right.length).map((key, index) => order(key, right[index] as number));
  return signs.find((sign) => sign !== 0) ?? Math.sign(left.length - right.length);
}

/** The functions that `List`, `Array` and `Seq` all have. An array's sort is not stable, so its ties go unobserved. */
function inModule(module: 'List' | 'Array' | 'Seq'): CollectionOperation[] {
  const of = (list: string): string => (module === 'Array' ? `(Array.ofList ${list})` : list);
  const [items, indexed] = [of('all'), of('(List.indexed all)')];
  const operation = (
    name: string,
    code: (call: string) => string,
    result: CollectionOperation['result'],
  ): CollectionOperation => ({
    name: `${module}.${name}`,
    code: code(`${module}.${name}`),
    result,
  });
  const keyed = (name: string, argument: string, direction: 1 | -1): CollectionOperation =>
    module === 'Array'
      ? operation(
          name,
          (call) => `names (Seq.map snd (${call} ${argument} ${indexed}))`,
          direction > 0 ? ascending : descending,
        )
      : operation(
          name,
          (call) => `Seq.map fst (${call} ${argument} ${indexed})`,
          (keys) => positions(keys, direction),
        );
  const compared = (call: string, left: string, right: string): string =>
    `sign (${call} compare ${of(left)} ${of(right)})`;
  return [
    operation('sort', (call) => `names (${call} ${items})`, ascending),
    operation('sortDescending', (call) => `names (${call} ${items})`, descending),
    keyed('sortBy', 'snd', 1),
    keyed('sortByDescending', 'snd', -1),
    keyed('sortWith', '(fun (_, a) (_, b) -> compare b a)', -1),
    operation(
      'min',
      (call) => `[ name (${call} ${items}) ]`,
      (keys) => ascending(keys).slice(0, 1),
    ),
    operation(
      'max',
      (call) => `[ name (${call} ${items}) ]`,
      (keys) => ascending(keys).slice(-1),
    ),
    operation(
      'minBy',
      (call) => `[ name (snd (${call} snd ${indexed})) ]`,
      (keys) => ascending(keys).slice(0, 1),
    ),
    operation(
      'maxBy',
      (call) => `[ name (snd (${call} snd ${indexed})) ]`,
      (keys) => ascending(keys).slice(-1),
    ),
    operation(
      'compareWith',
      (call) => `[ ${compared(call, 'xs', 'ys')}; ${compared(call, 'xs', 'all')}; ${compared(call, 'all', 'xs')} ]`,
      (keys) => [
        lexicographic(keys, keys.xs, keys.ys),
        lexicographic(keys, keys.xs, keys.all),
        lexicographic(keys, keys.all, keys.xs),
      ],
    ),
  ];
}

function inPlace(name: string, argument: string, result: CollectionOperation['result']): CollectionOperation {
  return { name, code: `let items = Array.ofList all in ${name}${argument} items; names items`, result };
}

export const sortOperations: readonly CollectionOperation[] = [
  ...inModule('List'),
  ...inModule('Array'),
  ...inModule('Seq'),
  inPlace('Array.sortInPlace', '', ascending),
  inPlace('Array.sortInPlaceBy', ' id', ascending),
  inPlace('Array.sortInPlaceWith', ' (fun a b -> compare b a)', descending),
  {
    name: 'ResizeArray.Sort',
    code: 'let items = ResizeArray<Key>(all) in items.Sort(ComparisonIdentity.Structural); names items',
    result: ascending,
  },
];
