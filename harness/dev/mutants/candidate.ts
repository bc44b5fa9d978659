import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Compilation, type Compiler, createCompiler } from '../../adapters/fable/compiler.ts';
import { createRuntime, readLibrary } from '../../adapters/fable/runtime.ts';
import type { Answer } from '../../candidate/adapter.ts';
import { serve } from '../../candidate/serve.ts';
import { digestOf } from '../../plan/suite.ts';
import { replaceFile } from '../../run/replaceFile.ts';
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

function compile(source: string, emit: boolean): Promise<Compilation> {
  return remembered([source, emit], () => {
    compiler ??= createCompiler('10.0');
    return compiler.compile(source, emit);
  });
}

const runtime = createRuntime((module) => {
  const patch = mutant?.kind === 'library' && mutant.module === module ? mutant.patch : '';
  return `${readLibrary(module)}\n${patch}`;
});

const execute: typeof runtime = (javascript) =>
  mutant?.kind === 'library' ? runtime(javascript) : remembered(javascript, () => runtime(javascript));

async function answer(source: string, run: boolean): Promise<Answer> {
  const { diagnostics, javascript } = await compile(mutant?.kind === 'input' ? mutant.change(source) : source, run);
  return {
    diagnostics: mutant?.kind === 'diagnostics' ? mutant.change(diagnostics, source.split('\n')) : diagnostics,
    ...(javascript !== undefined && (await execute(javascript))),
  };
}

await serve(async () => ({
  name: 'fable',
  version: name ?? 'with no mutant',
  check: (source) => answer(source, false),
  run: (source) => answer(source, true),
}));
