import type { Check } from '../../corpus/case.ts';
import { loadCatalogue } from '../../corpus/catalogue.ts';
import { counted, oneLine } from '../../reports/wording.ts';
import { levelOf, loadSuite } from '../plan/suite.ts';

export function list({ json, corpus = [] }: { readonly json?: boolean; readonly corpus?: readonly string[] }): void {
  const catalogue = loadCatalogue();
  const suite = loadSuite(corpus, catalogue);
  const describe = (check: Check): Check & { level: string } => {
    const { id, title, requirement, language, proposal } = check;
    return { id, title, requirement, level: levelOf(check, catalogue), language, proposal };
  };
  const cases = suite.cases.map((each) => ({ ...describe(each), links: each.links, slow: each.slow }));
  const properties = suite.properties.map((each) => ({ ...describe(each), features: each.features }));
  const under = (checks: readonly Check[], id?: string): Check[] => checks.filter((check) => check.requirement === id);
  const { proposals } = catalogue;
  if (json) {
    const requirements = catalogue.requirements.map(({ id, level, text, basis, portable = true }) => ({
      ...{ id, level, text, basis, portable },
      cases: under(cases, id).map((check) => check.id),
      properties: under(properties, id).map((check) => check.id),
    }));
    process.stdout.write(`${JSON.stringify({ cases, properties, requirements, proposals }, null, 2)}\n`);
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
      `${counted(cases.length, 'case')}, ${properties.length} properties, ${catalogue.requirements.length} requirements, ${proposals.length} proposals`,
    ],
  ];
  process.stdout.write(`${blocks.map((lines) => lines.join('\n')).join('\n\n')}\n`);
}
