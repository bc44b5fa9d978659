import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Language, Parser } from 'web-tree-sitter';
import { packageRoot } from '../../../corpus/packageRoot.ts';

/** The build fills this folder from the package tree-sitter-fsharp. */
export const grammarFolder: string = join(packageRoot, 'dist', 'tree-sitter-fsharp');

/** The grammar has one parser for implementation files, and one for signature files. */
export async function loadParser(name: 'fsharp' | 'fsharp_signature' = 'fsharp'): Promise<Parser> {
  await Parser.init();
  return new Parser().setLanguage(await Language.load(join(grammarFolder, `tree-sitter-${name}.wasm`)));
}

export function grammarVersion(): string {
  return readFileSync(join(grammarFolder, 'VERSION'), 'utf8');
}
