// What a build needs besides the compiled TypeScript.
import { chmodSync, copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { packageRoot } from '../../corpus/packageRoot.ts';
import { grammarFolder } from '../adapters/treeSitter/grammar.ts';

chmodSync(join(packageRoot, 'dist', 'harness', 'cli.js'), 0o755);

// The grammar's own package has an install script and 170 MB of native code. Users need only these files of it.
const manifest = createRequire(import.meta.url).resolve('tree-sitter-fsharp/package.json');
mkdirSync(grammarFolder, { recursive: true });
for (const name of ['LICENSE', 'tree-sitter-fsharp.wasm', 'tree-sitter-fsharp_signature.wasm']) {
  copyFileSync(join(dirname(manifest), name), join(grammarFolder, name));
}
writeFileSync(join(grammarFolder, 'VERSION'), JSON.parse(readFileSync(manifest, 'utf8')).version);
