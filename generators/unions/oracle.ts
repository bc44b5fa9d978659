import { constructorsOf } from '../language/constructors.ts';
import type { Constructor, Type } from '../language/types.ts';

export const generatedProposal = 'single-case-is-generated';
export const userDefinedProposal = 'single-case-is-user-defined';

export function isAugmented({ declaration }: Type): boolean {
  return !declaration?.attributes?.includes('DefaultAugmentation(false)');
}

/** The case that an Is property of this name would test. */
export function testedCase(union: Type, property: string): Constructor | undefined {
  return isAugmented(union) ? constructorsOf(union).find(({ name }) => `Is${name}` === property) : undefined;
}

/** Whether only its own members can see its cases. */
export function isHidden({ declaration }: Type): boolean {
  return declaration?.access === 'private' && declaration.secluded === true;
}

/** An error, and the conditions on the claim under which it is due. Without a code, any error will do. */
export interface Refusal {
  readonly when: readonly string[];
  readonly code?: string;
  /** It is allowed, and not required. */
  readonly optional?: boolean;
}

/** Why a program may not name this property, outside the union's members or not. No two hold under one claim. */
export function refusals(union: Type, property: string, outside: boolean): Refusal[] {
  const undefinedWhen = (...when: string[]): Refusal => ({ when, code: 'FS0039' });
  if (!testedCase(union, property)) return [undefinedWhen()];
  const inaccessible = outside && isHidden(union);
  if (constructorsOf(union).length > 1) {
    return [undefinedWhen('<9.0'), ...(inaccessible ? [{ when: ['>=9.0'], code: 'FS0491' }] : [])];
  }
  return [
    undefinedWhen('<9.0'),
    undefinedWhen('>=9.0', `!${generatedProposal}`),
    ...(inaccessible ? [{ when: ['>=9.0', generatedProposal] }] : []),
  ];
}

/** Whether a declared member of this name is FS0023. */
export function clash(union: Type, member: string): 'never' | 'always' | 'unless-user-defined' {
  if (!testedCase(union, member)) return 'never';
  return constructorsOf(union).length > 1 ? 'always' : 'unless-user-defined';
}

/** Where the generated property exists, a clash may also be reported as a duplicate of it, on the member or the case. */
export function clashErrors(union: Type, member: string): { member: Refusal[]; case: Refusal[] } {
  const kind = clash(union, member);
  if (kind === 'never') return { member: [], case: [] };
  const duplicate = { when: kind === 'always' ? [] : [generatedProposal], optional: true };
  const reserved: Refusal[] =
    kind === 'always'
      ? [{ when: [], code: 'FS0023' }]
      : [
          { when: [`!${userDefinedProposal}`], code: 'FS0023' },
          { when: ['<9.0'], code: 'FS0023', optional: true },
        ];
  return { member: [...reserved, duplicate], case: [duplicate] };
}

/** The name that reflection reports for a field. */
export function fieldName({ fields, labels }: Constructor, position: number): string {
  return labels?.[position] ?? (fields.length === 1 ? 'Item' : `Item${position + 1}`);
}
