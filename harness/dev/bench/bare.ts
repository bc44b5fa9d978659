import { readFileSync } from 'node:fs';
import { createCompiler } from '../../adapters/fable/compiler.ts';
import { createRuntime } from '../../adapters/fable/runtime.ts';

export interface BareProgram {
  readonly source: string;
  readonly runs: boolean;
}

// The embedded compiler called once for each program of a file, with no protocol, judge, generator or report.
const programs: BareProgram[] = JSON.parse(readFileSync(process.argv[2] as string, 'utf8'));
const compiler = createCompiler('10.0');
const execute = createRuntime();
for (const { source, runs } of programs) {
  // The suite holds programs that the compiler is known to crash on.
  await compiler
    .compile(source, runs)
    .then(({ javascript }) => (javascript === undefined ? undefined : execute(javascript)))
    .catch(() => undefined);
}
