// A compiler for testing toolchain files. A line of a source that starts with "build:" is JavaScript that it runs, and
// one that starts with "run:" goes into the output. As Fable from npm does, it stops at the first file with an error.
import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';

const [out, ...files] = process.argv.slice(2);
appendFileSync('builds', `${files.length}\n`);
for (const file of files) {
  const lines = readFileSync(file, 'utf8').split('\n');
  for (const [index, line] of lines.entries()) {
    const say = (severity, code) => {
      console.log(`${file}(${index + 1},1): ${severity} ${code}: text\r`);
      if (severity === 'error') process.exit(1);
    };
    new Function('say', 'require', /^build:(.*)/.exec(line)?.[1] ?? '')(say, createRequire(import.meta.url));
  }
  const code = lines.flatMap((line) => /^run:(.*)/.exec(line)?.[1] ?? []).join('\n');
  if (!lines.includes('no output')) writeFileSync(join(out, basename(file).replace('.fs', '.cjs')), code);
}
