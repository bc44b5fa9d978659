import { spawnSync } from 'node:child_process';
import { createContext } from 'node:vm';
import { expect, test } from 'vitest';
import { folderWith } from '../../../corpus/testing/folder.ts';
import { createLoader } from './modules.ts';

const other = 'export let count = 0;\nexport function bump() { count++; }\n';
const imports = (names) => `\nimport { ${names} } from "./Other.fs";\n`;

test.each([
  ['a live binding', `${imports('count as n, bump')}bump(); if (n !== 1) throw new RangeError();`, undefined],
  ['a missing export that is never used', `${imports('bump, lost as gone')}() => gone;`, 'SyntaxError'],
  ['a missing module', 'import "./Lost.fs";\n', 'Error'],
  ['an assignment to an import', `${imports('count')}count = 1;`, 'TypeError'],
  ['an assignment to a constant', 'export const a = 1;\na = 2;', 'TypeError'],
  ['a read before the definition', 'const f = () => a;\nf();\nexport const a = 1;', 'ReferenceError'],
  ['two functions of one name', 'function f() {}\nfunction f() {}', 'SyntaxError'],
  ['an undeclared variable', 'a = 1;', 'ReferenceError'],
])('%s ends as it does under Node', (_, program, thrown) => {
  const cwd = folderWith({ 'Program.mjs': program.replaceAll('.fs', '.mjs'), 'Other.mjs': other });
  const { stderr } = spawnSync(process.execPath, ['Program.mjs'], { cwd, encoding: 'utf8' });
  expect(/^\w*Error\b/m.exec(stderr)?.[0]).toBe(thrown);
  const load = () => createLoader(() => '')({ 'Program.fs': program, 'Other.fs': other }, createContext({}));
  if (thrown) expect(load).toThrow(expect.objectContaining({ name: thrown }));
  else load();
});
