import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { mainFile, type Project } from '../../../corpus/project.ts';
import { type Compilation, type Compiler, createCompiler } from '../../adapters/fable/compiler.ts';
import { createRuntime, readLibrary } from '../../adapters/fable/runtime.ts';
import type { Answer, Diagnostic } from '../../candidate/adapter.ts';
import { serve } from '../../candidate/serve.ts';
import { digestOf } from '../../plan/suite.ts';
import { replaceFile } from '../../run/replaceFile.ts';
import type { Mutant } from './mutant.ts';
import { mutants } from './mutants.ts';

// The embedded compiler with the mutant that is named, or with none. Its first argument is a folder that keeps what the
// real compiler made of each source and what that did, since most mutants give it the same sources.
const [cache = '', name] = process.argv.slice(2);
const mutant = mutants.find((each) => each.name === name);
let compiler: Compiler | undefined;

async function remembered<T>(inputs: unknown, compute: () => Promise<T>): Promise<T> {
  const file = join(cache, digestOf(inputs));
  if (existsSync(file)) return JSON.parse(readFileSync(file, 'utf8'));
  const value = await compute();
  replaceFile(file, JSON.stringify(value));
  return value;
}

/** A crash is remembered too, or each mutant would start the compiler to meet it again. */
async function compile(source: string, emit: boolean, project?: Project): Promise<Compilation> {
  const result = await remembered<Compilation | { crash: string }>([source, emit, project], () => {
    compiler ??= createCompiler('10.0');
    return compiler.compile(source, emit, project).catch((error) => ({ crash: String(error?.message ?? error) }));
  });
  if ('crash' in result) throw new Error(result.crash);
  return result;
}

const runtime = createRuntime((module) => {
  const patch = mutant?.kind === 'library' && mutant.module === module ? mutant.patch : '';
  return `${readLibrary(module)}\n${patch}`;
});

const execute: typeof runtime = (javascript) =>
  mutant?.kind === 'library' ? runtime(javascript) : remembered(javascript, () => runtime(javascript));

function misread(source: string): string {
  return mutant?.kind === 'input' ? mutant.change(source) : source;
}

async function answer(cmd: 'check' | 'build' | 'run', source: string, project?: Project): Promise<Answer> {
  const read = (files: Project['files']): Project['files'] =>
    files.map((file) => ({ ...file, source: misread(file.source) }));
  const asRead = project && { ...project, files: read(project.files), library: read(project.library) };
  const { diagnostics, javascript } = await compile(misread(source), cmd !== 'check', asRead);
  const files = [...(project?.library ?? []), ...(project?.files ?? []), { name: mainFile, source }];
  const changed = (change: (Mutant & { kind: 'diagnostics' })['change']): Diagnostic[] =>
    files.flatMap(({ name, source }) => {
      const own = diagnostics.filter(
        ({ file }) => name === (files.some((each) => each.name === file) ? file : mainFile),
      );
      const isSigned = files.some((each) => each.name === `${name}i`);
      return change(own, source.split('\n'), { name, isSigned }).map((each) => ({ file: name, ...each }));
    });
  return {
    diagnostics: mutant?.kind === 'diagnostics' ? changed(mutant.change) : diagnostics,
    ...(cmd === 'run' && javascript !== undefined && (await execute(javascript))),
  };
}

await serve(async () => ({
  name: 'fable',
  version: name ?? 'with no mutant',
  capabilities: ['build', 'files', 'library', 'flags'],
  check: (source, project) => answer('check', source, project),
  build: (source, project) => answer('build', source, project),
  run: (source, project) => answer('run', source, project),
}));
