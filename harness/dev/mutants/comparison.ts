import { library, lose, type Mutant, misread } from './mutant.ts';

const sameCase = 'sameConstructor(this, y) && this.tag === y.tag';
const otherCase = 'sameConstructor(this, y) && this.tag !== y.tag';

export const comparison: readonly Mutant[] = [
  library(
    'cases order by name',
    'Types.js',
    'Union.prototype.CompareTo',
    `function (y) { return ${otherCase} ? compare(this.name, y.name) : old.call(this, y); }`,
  ),
  library(
    'case indexes order as text',
    'Types.js',
    'Union.prototype.CompareTo',
    `function (y) { return ${otherCase} ? compare('' + this.tag, '' + y.tag) : old.call(this, y); }`,
  ),
  library(
    'union equality reads three fields at most',
    'Types.js',
    'Union.prototype.Equals',
    `function (y) { return ${sameCase} && equalArrays(this.fields.slice(0, 3), y.fields.slice(0, 3)); }`,
  ),
  library(
    'record fields order by name',
    'Types.js',
    'recordCompareTo',
    '(x, y) => (sameConstructor(x, y) ? Object.keys(x).sort().map((k) => compare(x[k], y[k])).find((c) => c !== 0) ?? 0 : old(x, y))',
  ),
  library(
    'record equality reads eight fields at most',
    'Types.js',
    'recordEquals',
    '(x, y) => sameConstructor(x, y) && Object.keys(x).slice(0, 8).every((k) => equals(x[k], y[k]))',
  ),
  library(
    'records of different types with equal fields are equal',
    'Types.js',
    'recordEquals',
    '(x, y) => y instanceof Record && equalArrays(Object.values(x), Object.values(y))',
  ),
  library(
    'arrays order by element before length',
    'Array.js',
    'compareTo',
    '(c, x, y) => { const n = Math.min(x?.length, y?.length); return (n > 0 && old(c, x.slice(0, n), y.slice(0, n))) || old(c, x, y); }',
  ),
  library(
    'a nested array equals a longer one that it begins',
    'Util.js',
    'equalArraysWith',
    '(x, y, eq) => old(x, x && y ? y.slice(0, x.length) : y, eq)',
  ),
  library(
    'tuples order by seven elements at most',
    'Util.js',
    'compareArrays',
    '(x, y) => (x?.length === y?.length ? old(x?.slice(0, 7), y?.slice(0, 7)) : old(x, y))',
  ),
  library(
    'lists order by length first',
    'List.js',
    'FSharpList.prototype.CompareTo',
    'function (y) { return (y instanceof FSharpList && Math.sign([...this].length - [...y].length)) || old.call(this, y); }',
  ),
  library(
    'strings order by locale',
    'Util.js',
    'comparePrimitives',
    "(x, y) => (typeof x === 'string' ? x.localeCompare(y) : old(x, y))",
  ),
  library(
    'strings order by code point',
    'Util.js',
    'comparePrimitives',
    "(x, y) => (typeof x === 'string' && typeof y === 'string' && x && y && old(x.codePointAt(0), y.codePointAt(0))) || old(x, y)",
  ),
  library(
    'integers order by a subtraction that overflows',
    'Util.js',
    'comparePrimitives',
    '(x, y) => (x === (x | 0) && y === (y | 0) ? Math.sign((x - y) | 0) : old(x, y))',
  ),
  library(
    'nested 64-bit integers order as doubles',
    'Util.js',
    'comparePrimitives',
    "(x, y) => (typeof x === 'bigint' ? old(Number(x), Number(y)) : old(x, y))",
  ),
  library(
    'NaN orders last',
    'Util.js',
    'comparePrimitives',
    '(x, y) => (x !== x || y !== y ? -old(x, y) || 0 : old(x, y))',
  ),
  library(
    'nested negative zero differs from zero',
    'Util.js',
    'equals',
    '(x, y) => (x === 0 && y === 0 ? Object.is(x, y) : old(x, y))',
  ),
  library(
    'None orders after Some',
    'Util.js',
    'compare',
    '(x, y) => (x === undefined || y === undefined ? -old(x, y) || 0 : old(x, y))',
  ),
  library('None equals Some 0 and Some false', 'Util.js', 'equals', '(x, y) => (x == null ? !y : old(x, y))'),
  library('negative zero has a hash of its own', 'Util.js', 'numberHash', '(x) => (Object.is(x, -0) ? 1 : old(x))'),
  library(
    'a nested option hashes by identity',
    'Option.js',
    'Some.prototype.GetHashCode',
    '(() => { let next = 0; return function () { return (this.id ??= ++next); }; })()',
  ),
  library(
    'a typed array in a field hashes by identity',
    'Util.js',
    'structuralHash',
    '(x) => (ArrayBuffer.isView(x) ? physicalHash(x) : old(x))',
  ),
  library(
    'nested decimals order as doubles',
    'Decimal.js',
    'Decimal.prototype.CompareTo',
    'function (y) { return Math.sign(Number(this) - Number(y)); }',
  ),
  library(
    'sets order by size first',
    'Set.js',
    'FSharpSet.prototype.CompareTo',
    'function (y) { return Math.sign(this.size - y.size) || old.call(this, y); }',
  ),
  library(
    'maps are equal when their keys are',
    'Map.js',
    'FSharpMap.prototype.Equals',
    'function (y) { return y instanceof FSharpMap && equals([...this.keys()], [...y.keys()]); }',
  ),
  library('List.sortBy is not stable', 'List.js', 'sortBy', '(key, xs, c) => old(key, reverse(xs), c)'),
  library(
    'Array.sort orders numbers as text',
    'Array.js',
    'sort',
    "(xs, c) => (typeof xs[0] === 'number' ? Array.from(xs).sort() : old(xs, c))",
  ),
  library(
    'max of two arrays or tuples looks at their first elements only',
    'Util.js',
    'max',
    '(c, x, y) => (Array.isArray(x) ? (compare(x[0], y[0]) > 0 ? x : y) : old(c, x, y))',
  ),
  lose('a field without comparison does not stop comparison', 'FS0001', ({ message }) =>
    /'comparison' constraint.*record, union or struct/s.test(message),
  ),
  misread('NoEquality is ignored', /\bNoEquality; NoComparison\b/g, 'NoComparison'),
  misread('ReferenceEquality is ignored', /\[<ReferenceEquality>\]/g, '[<NoComparison>]'),
];
