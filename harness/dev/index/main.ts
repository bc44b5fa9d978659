// `npm run index`: brings corpus/index.json up to date with the cases and the generators.
import { writeFileSync } from 'node:fs';
import { stringify } from 'yaml';
import { loadCatalogue } from '../../../corpus/catalogue.ts';
import { loadRetired } from '../../../corpus/retired.ts';
import { checkIndex, currentEdition, indexFile } from '../../plan/editions.ts';
import { loadSuite } from '../../plan/suite.ts';
import { describeCase, describeProperty } from './describe.ts';
import { droppedNames, droppedRequirements, indexText, updated } from './update.ts';

const { catalogue, cases, properties } = loadSuite([], loadCatalogue());
const requirements = catalogue.requirements.map(({ id }) => id);

const missing = droppedRequirements(checkIndex, requirements);
if (missing.length > 0) {
  console.error(
    `A release had these requirements, and users' cases may name them. Restore them: ${missing.join(', ')}`,
  );
  process.exit(1);
}

const dropped = droppedNames(checkIndex, [...cases, ...properties], loadRetired());
if (dropped.ids.length + dropped.tags.length > 0) {
  console.error(
    'A release had these names, and baselines may use them. Restore them, or add them to corpus/retired.yaml:',
  );
  console.error(stringify(dropped));
  process.exit(1);
}

const index = updated(
  checkIndex,
  new Map([
    ...cases.map((each) => [each.id, describeCase(each)] as const),
    ...properties.map((each) => [each.id, describeProperty(each)] as const),
  ]),
  requirements,
);
writeFileSync(indexFile, indexText(index));

for (const [kind, checks] of Object.entries({ cases, properties })) {
  const current = checks.flatMap(({ id }) => index.checks[id] ?? []).filter((each) => each.edition === currentEdition);
  const changed = current.filter(({ released }) => released).length;
  console.log(
    `${checks.length} ${kind}: edition ${currentEdition} adds ${current.length - changed} and changes ${changed}`,
  );
}
