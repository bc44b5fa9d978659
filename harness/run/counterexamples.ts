import { existsSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';
import type { Report } from '../../reports/report.ts';
import { counterexampleFile } from '../../reports/terminalFailure.ts';
import { keepCopy, replaceFile } from './replaceFile.ts';

/**
 * Leaves this run's counter-examples in `counterexamples/`, and moves what was there to `counterexamples/earlier/`.
 * A file that the run read as its corpus stays, so that the same command can be given again.
 */
export function saveCounterexamples(out: string, { results }: Report, corpus: readonly string[]): void {
  const folder = join(out, 'counterexamples');
  const fresh = new Map(
    results.flatMap(({ id, counterexample }) =>
      counterexample ? [[join(out, counterexampleFile(id)), counterexample.corpusFile]] : [],
    ),
  );
  const wasRead = (file: string): boolean =>
    corpus.some((root) => `${resolve(file)}${sep}`.startsWith(`${resolve(root)}${sep}`));
  const entries =
    existsSync(folder) && statSync(folder).isDirectory() ? readdirSync(folder, { withFileTypes: true }) : [];
  for (const { name } of entries.filter((entry) => entry.isFile() && entry.name.endsWith('.yaml'))) {
    const file = join(folder, name);
    const content = readFileSync(file);
    if (fresh.has(file) ? fresh.get(file) === content.toString() : wasRead(file)) continue;
    keepCopy(join(folder, 'earlier', name), content);
    rmSync(file);
  }
  for (const [file, text] of fresh) replaceFile(file, text);
}
