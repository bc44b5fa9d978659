import { expect, test } from 'vitest';
import { loadCatalogue } from '../../../corpus/catalogue.ts';
import { applies } from '../../../corpus/claim.ts';
import { expectationOf } from '../../../corpus/expectation.ts';
import { builtInCorpus, loadCorpus } from '../../../corpus/loadCorpus.ts';
import { folderWith } from '../../../corpus/testing/folder.ts';
import { times } from '../../../generators/dice.ts';
import { properties } from '../../../generators/properties.ts';
import { programAt } from '../../../generators/property.ts';
import { fsconform } from '../../testing/cli.ts';
import { describeWith } from '../../testing/needs.ts';

const catalogue = loadCatalogue();
const cases = loadCorpus([builtInCorpus], catalogue);
const runs = 10;
/** By property: the proposals that change the outcome of a program that is run here. */
const changedBy = new Map(
  properties.map((each) => [each, times(runs, (at) => Object.keys(programAt(each, 1, at + 1).under ?? {})).flat()]),
);

describeWith('dotnet', 'each proposal', () => {
  test.each(catalogue.proposals.map(({ id }) => id))(
    '%s fails the stock compiler and passes its witness',
    async (id) => {
      const claim = { language: '10.0', proposals: [id] };
      const demands = (each, proposals) =>
        JSON.stringify({ ...expectationOf(each, { ...claim, proposals }), judgedCodes: [] });
      const about = cases.filter(
        (each) => applies(each, claim) && (each.proposal || demands(each, [id]) !== demands(each, [])),
      );
      const generated = properties.filter((each) => each.proposal === id || changedBy.get(each).includes(id));
      const run = (adapter, checks) =>
        fsconform(folderWith(), [
          ...['run', '--adapter', adapter, '--proposal', id, '--jobs', '1', '--timeout', '120', '--runs', String(runs)],
          ...['--only', ...checks.map((check) => check.id)],
        ]);
      const stock = await run('dotnet', about);
      expect(stock.report.results.filter(({ status }) => status === 'fail').length).toBeGreaterThanOrEqual(5);
      expect(stock.status).toBe(1);
      const witness = await run('witness', [...about, ...generated]);
      expect(witness.status, witness.stdout).toBe(0);
      expect(generated.length).toBeGreaterThan(0);
    },
  );
});
