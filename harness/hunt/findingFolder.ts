import { randomUUID } from 'node:crypto';
import { cpSync, existsSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { z } from 'zod';
import { InputError } from '../../corpus/inputError.ts';
import { readTextFile } from '../../corpus/textFile.ts';
import { replaceFile } from '../run/replaceFile.ts';

const names = z.array(z.string()).readonly();

export const findingSchema = z.object({
  format: z.literal(1),
  title: z.string(),
  candidate: z.string().describe('The name and version of the candidate that is wrong, and its claim'),
  lines: z.int().describe('The length of its program'),
  counts: z.record(z.string(), z.int()).describe("By a hunt's seed: the programs that showed it"),
  cause: z
    .object({ family: z.string(), symptoms: names, features: names, needs: names })
    .describe('What tells it from other findings'),
});

/** What `finding.json` holds. */
export type FindingFields = z.infer<typeof findingSchema>;

export interface Finding extends FindingFields {
  readonly folder: string;
}

export function countOf({ counts }: FindingFields): number {
  return Object.values(counts).reduce((sum, count) => sum + count, 0);
}

/** A folder below `parent` that is named for these words, and does not exist yet. */
export function freeFolder(parent: string, words: string): string {
  const name = (words.toLowerCase().match(/[a-z0-9]+/g) ?? ['finding']).join('-').slice(0, 70).replace(/-$/, '');
  for (let number = 1; ; number++) {
    const folder = join(parent, number === 1 ? name : `${name}-${number}`);
    if (!existsSync(folder)) return folder;
  }
}

/** Fills a draft and then renames it, so that a finding's folder is whole or absent, whatever happens meanwhile. */
function placeFolder(folder: string, fill: (draft: string) => void): void {
  const draft = join(dirname(folder), `.draft-${randomUUID()}`);
  try {
    fill(draft);
    renameSync(draft, folder);
  } catch (error) {
    rmSync(draft, { recursive: true, force: true });
    const cause = error instanceof InputError ? error.problems[0]?.cause : (error as Error).message;
    throw new InputError({
      file: folder,
      cause: String(cause),
      hint: 'the findings that were written before it are whole',
    });
  }
}

export function writeFinding(finding: Finding, files: Readonly<Record<string, string>>): void {
  placeFolder(finding.folder, (draft) => {
    for (const [name, text] of Object.entries(files)) replaceFile(join(draft, name), text);
    updateFinding({ ...finding, folder: draft });
  });
}

export function copyFinding(finding: Finding, folder: string): Finding {
  placeFolder(folder, (draft) => cpSync(finding.folder, draft, { recursive: true }));
  return { ...finding, folder };
}

/** Saves what changes as a hunt goes on: its count, and what is known of its cause. */
export function updateFinding(finding: Finding): void {
  replaceFile(join(finding.folder, 'finding.json'), `${JSON.stringify(findingSchema.parse(finding), null, 2)}\n`);
  const report = join(finding.folder, 'report.md');
  const text = existsSync(report) ? readFileSync(report, 'utf8') : '';
  const counted = text.replace(/(?<=\nPrograms that showed it: )\d+(?=\.\n$)/, String(countOf(finding)));
  if (counted !== text) replaceFile(report, counted);
}

/** The two folders below a hunt's. `unconfirmed` holds the failures that were not seen again in a fresh process. */
export type Shelf = 'findings' | 'unconfirmed';

export function readFindings(out: string, shelf: Shelf = 'findings'): Finding[] {
  const parent = join(out, shelf);
  const folders = (existsSync(parent) ? readdirSync(parent) : []).filter((name) => !name.startsWith('.')).sort();
  return folders.flatMap((name) => {
    const folder = join(parent, name);
    const file = join(folder, 'finding.json');
    if (!existsSync(file)) return [];
    const text = readTextFile(file, 4);
    try {
      return { ...findingSchema.parse(JSON.parse(text)), folder };
    } catch (error) {
      const why = error instanceof z.ZodError ? z.prettifyError(error) : (error as Error).message;
      throw new InputError({ file, cause: `this is not a finding of format 1: ${why}`, hint: 'move its folder away' });
    }
  });
}
