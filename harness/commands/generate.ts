import { join } from 'node:path';
import { loadCatalogue } from '../../corpus/catalogue.ts';
import { InputError } from '../../corpus/inputError.ts';
import { corpusText } from '../../corpus/writeCorpus.ts';
import { properties } from '../../generators/properties.ts';
import { programAt } from '../../generators/property.ts';
import { counted, oneLine } from '../../reports/wording.ts';
import { type RunOptions, settingsOf } from '../plan/options.ts';
import { matcherOf } from '../plan/selection.ts';
import { lackedBy } from '../plan/without.ts';
import { generatedCase } from '../run/generatedCase.ts';
import { ensureWritable, replaceFile } from '../run/replaceFile.ts';

/** Keeps each file well within the limits of the corpus reader. */
const programsPerFile = 100;

/** Writes the programs of every property, whatever its claim: each case carries its own range and proposal. */
export function generate(options: RunOptions & { readonly out: string }): void {
  const settings = settingsOf(options, loadCatalogue());
  const { only, runs, seed } = settings;
  const takes = (glob: string): typeof properties => properties.filter(({ id }) => matcherOf(glob)(id));
  const hint = 'the id of a property is generated/<area>/<name>, as `fsconform list` shows';
  const unmatched = only.filter((glob) => takes(glob).length === 0);
  if (unmatched[0] !== undefined)
    throw new InputError(unmatched.map((glob) => ({ cause: `--only "${glob}" matches no property`, hint })));
  if (runs === 0) throw new InputError({ cause: '--runs 0 leaves nothing to generate' });
  ensureWritable(options.out, [], '--out');
  const chosen = new Set(only.length > 0 ? only.flatMap(takes) : properties);
  let written = 0;
  for (const property of chosen) {
    for (let first = 1; first <= runs; first += programsPerFile) {
      const indexes = Array.from({ length: Math.min(programsPerFile, runs - first + 1) }, (_, at) => first + at);
      const cases = indexes
        .map((index) => generatedCase(property, seed, index, programAt(property, seed, index)))
        .filter((each) => lackedBy(each, settings).length === 0);
      if (cases.length === 0) continue;
      written += cases.length;
      const name = `${property.id.replace('generated/', '')}${first > 1 ? `-from-${first}` : ''}.yaml`;
      replaceFile(join(options.out, name), corpusText(`Programs of ${property.id}`, cases));
    }
  }
  const leftOut = settings.without.length > 0 ? `, and left out ${chosen.size * runs - written}` : '';
  process.stdout.write(`wrote ${counted(written, 'program')} of seed ${seed} to ${oneLine(options.out)}${leftOut}\n`);
}
