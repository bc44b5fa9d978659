import { views } from '../language/random/views.ts';

const typeKinds = ['union', 'record', 'tuple', 'list', 'array', 'option', 'voption', 'enum', 'exception', 'boxed'];
const structs = ['struct-union', 'struct-record', 'struct-tuple'];

/** The tags of the forms that a whole program is made of. */
// biome-ignore format: a table
export const wholeFeatures: readonly string[] = [
  ...[...typeKinds, ...structs].flatMap((kind) => [kind, `${kind}-pattern`]),
  'class', 'ref', 'anonymous-record', 'field', 'copy-and-update', 'fst', 'unbox',
  'constant-pattern', 'named-constant', 'or', 'and', 'as', 'guard', ...new Set(views.map(({ tag }) => tag)),
  'match', 'match-items', 'match-bang', 'function', 'let', 'let-bang', 'fun', 'parameter', 'for',
  'mutable', 'static-state', 'assignment', 'field-assignment', 'global-assignment', 'item-assignment',
  'if', 'short-circuit', 'try', 'finally', 'raise', 'use', 'while', 'range-loop', 'counting-loop',
  'list-comprehension', 'array-comprehension', 'seq-comprehension', 'abandoned-seq', 'yield', 'yield-bang',
  'lambda', 'thunk', 'application', 'pipe', 'composition', 'upcast', 'interface-call', 'object-expression',
  ...['function', 'inline', 'value', 'mutable', 'method', 'property', 'static-method', 'static-property'].map((kind) => `${kind}-call`),
  'add', 'subtract', 'multiply', 'divide', 'remainder', 'convert', 'not', 'concatenation', 'string-of-number',
  'equal', 'unequal', 'less', 'at-most', 'greater', 'at-least', 'compare',
  ...['List', 'Array'].flatMap((module) => ['map', 'filter', 'append', 'fold', 'exists', 'length', 'iter'].map((name) => `${module}.${name}`)),
  'List.tryHead', 'Option.map', 'defaultArg',
];
