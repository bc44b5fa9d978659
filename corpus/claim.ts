/** A numbered version from 8.0, or `preview`, which is above every number. */
export type Language = `${number}.${number}` | 'preview';
export const languagePattern = /^(?:(?:[89]|[1-9]\d+)\.\d+|preview)$/;
export const defaultLanguage: Language = '10.0';

export function isLanguage(text: string): text is Language {
  return languagePattern.test(text);
}

function rankOf(language: Language): number {
  return language === 'preview' ? Infinity : Number(language);
}

/** What a candidate says that it implements. */
export interface Claim {
  readonly language: Language;
  readonly proposals: readonly string[];
}

/** A test of a claim: `>=9.0`, `<9.0`, `measure-module` or `!measure-module`. */
export type Condition =
  | { readonly kind: 'language'; readonly atLeast: boolean; readonly version: Language }
  | { readonly kind: 'proposal'; readonly claimed: boolean; readonly id: string };

/** Reads conditions joined by commas, all of which must hold. Undefined when one is malformed. */
export function parseConditions(text: string): Condition[] | undefined {
  const conditions = text.split(',').map((part) => parseCondition(part.trim().toLowerCase()));
  return conditions.every((condition) => condition !== undefined) ? conditions : undefined;
}

function parseCondition(text: string): Condition | undefined {
  const [, relation, written = ''] = /^(>=|<)\s*(\S+)$/.exec(text) ?? [];
  const version = written.replace(/^\d+$/, '$&.0');
  if (isLanguage(version)) return { kind: 'language', atLeast: relation === '>=', version };
  const [, not, id] = /^(!?)\s*([a-z][a-z0-9-]*)$/.exec(text) ?? [];
  return id === undefined ? undefined : { kind: 'proposal', claimed: not === '', id };
}

export function holds(conditions: readonly Condition[], claim: Claim): boolean {
  return conditions.every((condition) =>
    condition.kind === 'language'
      ? rankOf(claim.language) >= rankOf(condition.version) === condition.atLeast
      : claim.proposals.includes(condition.id) === condition.claimed,
  );
}

/** The claims under which a case or a property applies. */
export interface Scope {
  /** A range such as `>=9.0` or `<9.0`. */
  readonly language?: string;
  readonly proposal?: string;
}

export function applies({ language, proposal }: Scope, claim: Claim): boolean {
  return [language, proposal].every((text) => {
    if (text === undefined) return true;
    const conditions = parseConditions(text);
    if (!conditions) throw new Error(`"${text}" is neither a language range nor a proposal`);
    return holds(conditions, claim);
  });
}
