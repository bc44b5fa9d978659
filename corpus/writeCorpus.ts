import { stringify } from 'yaml';
import type { Case, Program } from './case.ts';

/** With no folding, so that every line of a program is one line of the file. */
export const yamlStyle = { lineWidth: 0, blockQuote: 'literal', doubleQuotedMinMultiLineLength: Infinity } as const;

/** Quotes text such as `on` and `1_000`, which a reader of YAML 1.1 would take for a boolean or a number. */
export const yamlSchema = { compat: 'yaml-1.1' } as const;

/** The text of a corpus file that loads as these cases. Their ids are the short ones. */
export function corpusText(fileTitle: string, cases: readonly Case[]): string {
  const entries = cases.map(({ id, title, requirement, links, language, proposal, slow, backEnd, ...program }) => {
    return { id, title, requirement, links, language, proposal, slow, backEnd, ...storedFields(program) };
  });
  return stringify({ title: fileTitle, cases: entries }, { ...yamlStyle, ...yamlSchema, aliasDuplicateObjects: false });
}

/** What a file holds of a program, in the order in which it is written. */
export function storedFields({ flags, absent, library, files, source, stdout, throws, exit, under }: Program): Program {
  const parts = Object.entries({ flags, absent, library, files }).filter(
    ([, part = []]) => Object.keys(part).length > 0,
  );
  return { ...Object.fromEntries(parts), source, stdout, throws, exit, under };
}
