import type { Expectation } from './expectation.ts';
import { mainFile } from './project.ts';

/** What a program must do, as plain text. Escape it where it is written. */
export function describeExpectation({ markers, isValid, outcome }: Expectation): string[] {
  const diagnostics = markers
    .filter(({ required }) => required)
    .map(({ file = mainFile, line, severity, code = '' }) => `${file}(${line}): ${severity} ${code}`.trim());
  if (!isValid) return diagnostics;
  if (!outcome) return [...diagnostics, 'It compiles.'];
  const { stdout, throws, exit } = outcome;
  return [
    ...diagnostics,
    ...(stdout ? ['It compiles, and prints:', stdout.trimEnd().replace(/^/gm, '  ')] : ['It compiles, and runs.']),
    ...(throws ? [`It ends with ${throws === 'any' ? 'an exception' : throws}.`] : []),
    ...(exit ? [`It ends with exit code ${exit}.`] : []),
  ];
}
