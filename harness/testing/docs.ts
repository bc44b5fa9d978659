import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageRoot } from '../../corpus/packageRoot.ts';

export const read = (page) => readFileSync(join(packageRoot, page), 'utf8');
export const blocksOf = (page, language) =>
  [...read(page).matchAll(/^```(\w*)\n(.*?)^```/gms)].flatMap(([, name, text]) => (name === language ? text : []));
