import type { Case, Check } from '../../corpus/case.ts';
import { loadCatalogue } from '../../corpus/catalogue.ts';
import { languageFeatures } from '../../corpus/languageFeatures.ts';
import { usesOf } from '../../corpus/usesOf.ts';
import type { Property } from '../../generators/property.ts';
import { counted, oneLine } from '../../reports/wording.ts';
import { currentEdition, indexedUses } from '../plan/editions.ts';
import { editionIn, levelOf, loadSuite } from '../plan/suite.ts';

export function list({ json, corpus = [] }: { readonly json?: boolean; readonly corpus?: readonly string[] }): void {
  const catalogue = loadCatalogue();
  const suite = loadSuite(corpus, catalogue);
  const describe = (check: Case | Property): Check & { level: string; edition?: number } => {
    const { id, title, requirement, language, proposal } = check;
    const edition = editionIn({ corpus }, check);
    return { id, title, requirement, level: levelOf(check, catalogue), language, proposal, edition };
  };
  const cases = suite.cases.map((each) => {
    const { links, slow, backEnd } = each;
    return { ...describe(each), links, slow, backEnd, uses: json ? usesOf(each) : undefined };
  });
  const properties = suite.properties.map((each) => ({
    ...describe(each),
    features: each.features,
    uses: indexedUses(each.id),
  }));
  const under = (checks: readonly Check[], id?: string): Check[] => checks.filter((check) => check.requirement === id);
  const { proposals } = catalogue;
  if (json) {
    const requirements = catalogue.requirements.map(({ id, level, text, basis, portable = true }) => ({
      ...{ id, level, text, basis, portable },
      cases: under(cases, id).map((check) => check.id),
      properties: under(properties, id).map((check) => check.id),
    }));
    process.stdout.write(
      `${JSON.stringify({ edition: currentEdition, cases, properties, requirements, proposals, languageFeatures }, null, 2)}\n`,
    );
    return;
  }
  const linesOf = (requirement?: string): string[] =>
    under([...cases, ...properties], requirement).map(({ id, language, proposal }) => {
      const scope = [language, proposal].filter(Boolean).join(', ');
      return `    ${oneLine(scope ? `${id} [${scope}]` : id)}`;
    });
  const blocks = [
    ...catalogue.requirements
      .filter(({ id }) => linesOf(id).length > 0)
      .map(({ id, level, text, basis, portable = true }) => [
        `${id} (${level}${portable ? '' : ', not portable'})`,
        `  ${text}`,
        `  ${basis}`,
        ...linesOf(id),
      ]),
    ...(linesOf().length > 0 ? [['With no requirement (must)', ...linesOf()]] : []),
    ...proposals.map(({ id, text, source }) => [`proposal ${id}`, `  ${text}`, `  ${source}`]),
    [
      'Language features, for --without',
      ...languageFeatures.map(({ name, description }) => `  ${name}: ${description}`),
    ],
    [
      `Edition ${currentEdition}: ${counted(cases.length, 'case')}, ${properties.length} properties, ${catalogue.requirements.length} requirements, ${proposals.length} proposals`,
    ],
  ];
  process.stdout.write(`${blocks.map((lines) => lines.join('\n')).join('\n\n')}\n`);
}
