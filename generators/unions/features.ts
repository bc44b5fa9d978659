import { constructorsOf } from '../language/constructors.ts';
import type { Recipe } from '../language/scripted.ts';
import { redeclared } from '../language/shrink/retype.ts';
import type { Script } from '../language/terms.ts';
import { identifier } from '../language/text.ts';
import { hasAttribute, type Type, typesIn } from '../language/types.ts';
import { nodesIn, typesOfScript } from '../language/walk.ts';
import { isAugmented } from './oracle.ts';
import { subjectOfNode } from './reads.ts';

/** Feature tags, each with the test for it. */
export type Features = Readonly<Record<string, (union: Type) => boolean>>;

const caseNames = (union: Type): string[] => constructorsOf(union).map(({ name }) => name);
const countOf = (union: Type): number => constructorsOf(union).length;
export const hasNullCase = (union: Type): boolean => hasAttribute(union, 'UseNullAsTrueValue');

export const shapeFeatures: Features = {
  struct: (union) => hasAttribute(union, 'Struct'),
  generic: ({ declaration }) => (declaration?.parameters?.length ?? 0) > 0,
  'unit-parameter': ({ arguments: [first] }) => first?.kind === 'measure',
  recursive: (union) => [...typesIn(union)].some(({ kind }) => kind === 'recursive'),
  'in-a-group': ({ group }) => group !== undefined,
  qualified: (union) => hasAttribute(union, 'RequireQualifiedAccess'),
  private: ({ declaration }) => declaration?.access === 'private',
  internal: ({ declaration }) => declaration?.access === 'internal',
  'quoted-name': (union) => caseNames(union).some((name) => identifier(name) !== name),
  'lower-case-name': (union) => caseNames(union).some((name) => /^[a-z]/.test(name)),
  'no-equality': (union) => hasAttribute(union, 'NoEquality'),
  'reference-equality': (union) => hasAttribute(union, 'ReferenceEquality'),
  'static-state': ({ declaration }) => declaration?.verbatim !== undefined,
};

export const severalCaseFeatures: Features = {
  wide: (union) => countOf(union) > 8,
  'null-case': hasNullCase,
  'null-among-many': (union) => hasNullCase(union) && countOf(union) > 3,
};

export const singleCaseFeatures: Features = { 'single-case': (union) => countOf(union) === 1 };

export const optionalFeatures: Features = { ...singleCaseFeatures, 'no-augmentation': (union) => !isAugmented(union) };

export const coreFeatures: Features = {
  option: ({ name }) => name === 'option',
  result: ({ name }) => name === 'Result',
  choice: ({ name }) => name === 'Choice',
};

/** The union that a script is about, unless shrinking has left none. */
export function subjectOf(script: Script): Type | undefined {
  const declared = typesOfScript(script).find(({ kind, name }) => kind === 'declared' && name === 'Subject');
  return declared ?? nodesIn(script).map(subjectOfNode).find(Boolean);
}

/** What every recipe about one union has. Its tags say what that union is, whatever else the program holds. */
export function aboutSubject(features: Features): Pick<Recipe, 'finish' | 'smaller'> {
  return {
    finish(script, program) {
      const union = subjectOf(script);
      const own = Object.keys(features).filter((tag) => union && features[tag]?.(union));
      return { features: [...program.features.filter((tag) => !(tag in features)), ...own] };
    },
    *smaller(script) {
      const declaration = subjectOf(script)?.declaration;
      const stateless = declaration?.verbatim && redeclared(script, { ...declaration, verbatim: undefined });
      if (stateless) yield stateless;
    },
  };
}
