import { readFileSync } from 'node:fs';
import type { PlainProgram } from '../../../corpus/project.ts';
import { createCompiler } from '../../adapters/fable/compiler.ts';
import { createRuntime } from '../../adapters/fable/runtime.ts';

export interface BareProgram extends PlainProgram {
  readonly runs: boolean;
}

// The embedded compiler called once for each program of a file, with no protocol, judge, generator or report.
const programs: BareProgram[] = JSON.parse(readFileSync(process.argv[2] as string, 'utf8'));
const compiler = createCompiler('10.0');
const execute = createRuntime();
for (const { source, runs, library = [], files = [], flags = [] } of programs) {
  // The suite holds programs that the compiler is known to crash on.
  await compiler
    .compile(source, true, { library, files, flags })
    .then(({ javascript }) => (javascript === undefined || !runs ? undefined : execute(javascript)))
    .catch(() => undefined);
}
