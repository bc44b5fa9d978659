import { expect, test } from 'vitest';
import { mixed } from '../testing/samples.ts';
import { renderPage } from './page.ts';

test('requirements of which nothing was run are counted, not listed', () => {
  const partial = renderPage({ ...mixed, results: mixed.results.slice(0, 1) });
  expect(partial).toContain('No check was run for 2 requirements.');
  expect(partial).toContain('1 of its 2 checks not run');
  expect(partial).not.toContain('Text of patterns.unreachable');
});

test.each([
  ['https://github.com/fsharp/fslang-spec/blob/main/spec/patterns.md#as-patterns', true],
  ['https://github.com/fsharp/../someone/else', false],
  ['https://github.com.example.invalid/fsharp/x', false],
  ['javascript:void 0', false],
])('the basis %s is a link: %s', (basis, linked) => {
  const requirements = mixed.requirements.map((requirement) => ({ ...requirement, basis }));
  expect(renderPage({ ...mixed, requirements }).includes(`href="${basis}"`)).toBe(linked);
});
