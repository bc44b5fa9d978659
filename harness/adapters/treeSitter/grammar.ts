import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { Language, Parser } from 'web-tree-sitter';
import { InputError } from '../../../corpus/inputError.ts';

/** The grammar has one parser for implementation files, and one for signature files. */
export async function loadParser(name: 'fsharp' | 'fsharp_signature' = 'fsharp'): Promise<Parser> {
  await Parser.init();
  return new Parser().setLanguage(await Language.load(grammarFile(`tree-sitter-${name}.wasm`)));
}

export function grammarVersion(): string {
  return JSON.parse(readFileSync(grammarFile('package.json'), 'utf8')).version;
}

function grammarFile(name: string): string {
  try {
    return createRequire(import.meta.url).resolve(`tree-sitter-fsharp/${name}`);
  } catch {
    throw new InputError({
      cause: '--reduce and --adapter tree-sitter need the package tree-sitter-fsharp, which is not installed',
      hint: 'it is an optional dependency: run npm install tree-sitter-fsharp',
    });
  }
}
