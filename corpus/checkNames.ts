import type { Check, Program } from './case.ts';
import type { Catalogue } from './catalogue.ts';
import { projectFaults } from './checkProject.ts';
import { parseConditions } from './claim.ts';
import type { Problem } from './inputError.ts';
import { canonicalCode, isAlternativeTo, isNumbered, parseMarkers } from './markers.ts';
import { suggest } from './suggest.ts';
import type { Path, YamlFile } from './yamlFile.ts';

const markerHint = 'write //~ warning FS0025, //~ error, //~? error or //~ [>=9.0, !a-proposal] error FS0039';

/** What a schema cannot tell of the program at this path: its markers, its range and the names that it uses. */
export function checkNames(
  entry: Program & Partial<Check>,
  catalogue: Catalogue,
  yaml: YamlFile,
  path: Path,
): Problem[] {
  const problems: Problem[] = [];
  const check = (kind: 'proposal' | 'requirement', name: string | undefined, at: Path, textLine?: number): void => {
    const known = catalogue[`${kind}s`].map(({ id }) => id);
    if (name === undefined || known.includes(name)) return;
    problems.push(yaml.problemAt([...path, ...at], `unknown ${kind} "${name}"`, suggest(name, known), textLine));
  };
  check('requirement', entry.requirement, ['requirement']);
  check('proposal', entry.proposal, ['proposal']);
  for (const id of Object.keys(entry.under ?? {})) check('proposal', id, ['under', id]);
  if (entry.language !== undefined && !parseConditions(entry.language)?.every(({ kind }) => kind === 'language')) {
    const cause = `"${entry.language}" is not a range of languages`;
    problems.push(yaml.problemAt([...path, 'language'], cause, 'write ">=9.0", "<9.0" or ">=9.0, <10.0"'));
  }
  for (const [at, cause, hint] of projectFaults(entry)) problems.push(yaml.problemAt([...path, ...at], cause, hint));
  entry.absent?.forEach((code, index) => {
    if (isNumbered(canonicalCode(code)) || catalogue.proposals.some(({ id }) => id === code)) return;
    problems.push(yaml.problemAt([...path, 'absent', index], `"${code}" is not a code`, 'write it as FS3261'));
  });

  const texts = [...Object.values({ ...entry.library, ...entry.files }), entry.source];
  const allMarkers = texts.flatMap((text) => parseMarkers(text).markers);

  function checkMarkers(marked: string, at: Path): void {
    const { markers, malformed, source } = parseMarkers(marked);
    for (const { line, text } of malformed) {
      problems.push(yaml.problemAt([...path, ...at], `malformed marker "${text}"`, markerHint, line));
    }
    const lines = source.split('\n');
    for (const marker of markers) {
      const { line, code, conditions } = marker;
      if (marker.alternative && allMarkers.filter((each) => isAlternativeTo(each, marker)).length !== 1) {
        const hint = 'the case needs exactly one //~ marker with its severity and code';
        problems.push(yaml.problemAt([...path, ...at], 'this //~| marker stands for no single marker', hint, line));
      }
      if (code !== undefined && !isNumbered(code)) check('proposal', code, at, line);
      for (const condition of conditions) if (condition.kind === 'proposal') check('proposal', condition.id, at, line);
      if (lines[line - 1] === '') {
        const hint = 'put it at the end of the line on which the diagnostic starts';
        problems.push(yaml.problemAt([...path, ...at], 'this marker is alone on its line', hint, line));
      }
    }
  }
  for (const part of ['library', 'files'] as const) {
    for (const [name, text] of Object.entries(entry[part] ?? {})) checkMarkers(text, [part, name]);
  }
  checkMarkers(entry.source, ['source']);
  return problems;
}
