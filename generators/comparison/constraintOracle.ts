import { type Declaration, hasAttribute, type Type } from '../language/types.ts';

export type Constraint = 'equality' | 'comparison';

/** What each allowed set of attributes says of the constraints. What it leaves out is inferred from the fields. */
export const attributeSets: Readonly<Record<string, Partial<Record<Constraint, boolean>>>> = {
  NoComparison: { comparison: false },
  'NoEquality; NoComparison': { equality: false, comparison: false },
  ReferenceEquality: { equality: true, comparison: false },
  'CustomEquality; NoComparison': { equality: true, comparison: false },
  'CustomEquality; CustomComparison': { equality: true, comparison: true },
  'StructuralEquality; NoComparison': { comparison: false },
  'StructuralEquality; StructuralComparison': {},
};

/** Classes of .NET, which have equality whatever their arguments are, and no order. */
export const unorderedClasses: readonly string[] = [
  'obj',
  'exn',
  'System.Type',
  'System.Action',
  'ResizeArray',
  'Lazy',
];

/** All the interfaces here inherit IComparable. */
export function isInterface({ name, declaration }: Type): boolean {
  return name === 'System.IComparable' || declaration?.kind === 'interface';
}

export function statedBy({ kind, attributes = [] }: Declaration, constraint: Constraint): boolean | undefined {
  const stated = attributes.map((set) => attributeSets[set]?.[constraint]).find((each) => each !== undefined);
  return stated ?? (kind === 'class' ? constraint === 'equality' : undefined);
}

export const groupOf = ({ group, declaration }: Type): readonly Declaration[] =>
  group ?? (declaration ? [declaration] : []);

/** Whether the type meets the constraint. A type parameter counts as meeting it, since a user must then supply one that does. */
export function meets(type: Type, constraint: Constraint, around: readonly Declaration[] = []): boolean {
  // A declaration that is met again on the way is taken to qualify: only a field can rule a recursive type out.
  const check = (
    part: Type,
    scope: readonly Declaration[],
    parameterMeets: boolean,
    assumed: readonly string[],
  ): boolean => {
    if (part.kind === 'parameter') return parameterMeets;
    if (part.kind === 'function') return false;
    if (isInterface(part)) return true;
    if (unorderedClasses.includes(part.name)) return constraint === 'equality';
    const argumentsMeet = part.arguments.every((each) => check(each, scope, parameterMeets, assumed));
    const group = part.kind === 'recursive' ? scope : groupOf(part);
    const declaration = group.find(({ name }) => name === part.name);
    if (!declaration) return argumentsMeet;
    if (declaration.parameterAttributes && !argumentsMeet) return false;
    const goal = `${part.name} ${argumentsMeet}`;
    const holds = (field: Type): boolean => check(field, group, argumentsMeet, [...assumed, goal]);
    return statedBy(declaration, constraint) ?? (assumed.includes(goal) || fieldsIn(declaration).every(holds));
  };
  return check(type, around, true, []);
}

export const fieldsIn = ({ cases }: Declaration): Type[] => cases.flatMap(({ fields }) => fields);

/** The structural attributes are errors on a type whose fields do not bear them out. */
export function keepsItsPromises(type: Type): boolean {
  const promised = (constraint: Constraint, attribute: string): boolean =>
    !hasAttribute(type, attribute) ||
    fieldsIn(type.declaration as Declaration).every((field) => meets(field, constraint, groupOf(type)));
  return promised('equality', 'StructuralEquality') && promised('comparison', 'StructuralComparison');
}
