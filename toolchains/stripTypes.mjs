// The second step of fable-typescript.yaml: writes a .js file beside each .ts file of a folder. It checks no types,
// because Fable's npm package has its library only as JavaScript.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { transform } from 'sucrase';

const [folder] = process.argv.slice(2);
for (const name of readdirSync(folder, { recursive: true }).filter((each) => each.endsWith('.ts'))) {
  const file = join(folder, name);
  const { code } = transform(readFileSync(file, 'utf8'), { transforms: ['typescript'], disableESTransforms: true });
  writeFileSync(file.replace(/ts$/, 'js'), code.replace(/^(import .*)\.ts(";?)$/gm, '$1.js$2'));
}
