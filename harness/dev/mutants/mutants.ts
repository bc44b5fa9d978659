import { comparison } from './comparison.ts';
import { measures } from './measures.ts';
import type { Mutant } from './mutant.ts';
import { patterns } from './patterns.ts';
import { settings } from './settings.ts';
import { unions } from './unions.ts';

export const mutants: readonly (Mutant & { readonly area: string })[] = Object.entries({
  patterns,
  unions,
  comparison,
  measures,
  settings,
}).flatMap(([area, all]) => all.map((mutant) => ({ ...mutant, area })));
