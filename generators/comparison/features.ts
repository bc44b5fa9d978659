import { constructorsOf } from '../language/constructors.ts';
import { hasAttribute, type Type, typesIn, typeTag } from '../language/types.ts';
import { declaredForms } from './declarations.ts';
import { heldTypes, partsOf, type Sample } from './samples.ts';
import { scalarWeights } from './scalars.ts';
import { isNaNValue, isNullString } from './values.ts';

export const anonymousForms: readonly string[] = [
  'tuple',
  'struct-tuple',
  'anonymous-record',
  'struct-anonymous-record',
];

const plainName = (name: string): string => name.replace('System.', '');

/** The tags of types that have equality but no order. */
export const unorderedFeatures: readonly string[] = [
  'exception',
  'class',
  'reference-record',
  'reference-union',
  'Nullable',
];

/** The tags that the samples of every property can have. */
export const sampleFeatures: readonly string[] = [
  ...declaredForms,
  ...anonymousForms,
  ...['option', 'voption', 'Result', 'Choice', 'ref', 'list', 'array', 'Set', 'Map'],
  ...Object.keys(scalarWeights).map(plainName),
  ...['enum', 'custom', 'recursive', 'generic', 'wide', 'long', 'null-string'],
  ...['measure', 'null-case', 'with-members', 'limited-access'],
];

export function tagOf(type: Type): string {
  if (type.declaration?.key) return 'custom';
  return `${hasAttribute(type, 'ReferenceEquality') ? 'reference-' : ''}${plainName(typeTag(type))}`;
}

export function featuresOf(sample: Sample): string[] {
  const [types, values] = [heldTypes(sample.type), partsOf(sample)];
  const declarations = types.flatMap(({ declaration }) => declaration ?? []);
  const present = {
    recursive: [...typesIn(sample.type)].some(({ kind }) => kind === 'recursive'),
    generic: declarations.some(({ parameters = [] }) => parameters.length > 0),
    wide: types.map(constructorsOf).some((all) => all.length > 10 || all.some(({ fields }) => fields.length > 10)),
    long: values.some(({ parts }) => parts.length > 18),
    nan: values.some(isNaNValue),
    'null-string': values.some(isNullString),
    measure: types.some(({ unit }) => unit),
    'null-case': types.some((type) => hasAttribute(type, 'UseNullAsTrueValue')),
    'with-members': declarations.some(({ verbatim, key }) => verbatim && !key),
    'limited-access': declarations.some(({ access }) => access),
  };
  return [...types.map(tagOf), ...Object.entries(present).flatMap(([tag, holds]) => (holds ? [tag] : []))];
}
