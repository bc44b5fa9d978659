import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { globbySync } from 'globby';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { packageRoot } from './packageRoot.ts';
import { corpusText } from './writeCorpus.ts';
import { readYamlFile } from './yamlFile.ts';

const read = (text, version) => parse(text, { version, maxAliasCount: -1 });
const shipped = globbySync(['corpus/**/*.yaml', 'reports/baselines/*.yaml', 'toolchains/*.yaml'], { cwd: packageRoot });

test('every shipped file reads the same under YAML 1.1 and 1.2', () => {
  expect(shipped).toContain('reports/baselines/dotnet.yaml');
  for (const name of shipped) {
    const file = join(packageRoot, name);
    const text = readFileSync(file, 'utf8');
    const data = read(text, '1.2');
    expect(read(text, '1.1'), name).toEqual(data);
    // Our own reader takes a bare Null or 1.10 for text, which would hide that other readers do not.
    if (!name.startsWith('toolchains/')) expect(readYamlFile(file).data, name).toEqual(data);
  }
});

test.each(['on', 'No', 'y', 'Null', '1_000', '0o7', '1:30', '2001-01-01'])(
  'a written corpus keeps %s as text for both',
  (word) => {
    const file = { title: word, cases: [{ id: word, source: word, stdout: word }] };
    const text = corpusText(word, file.cases);
    expect([read(text, '1.1'), read(text, '1.2')]).toEqual([file, file]);
  },
);
