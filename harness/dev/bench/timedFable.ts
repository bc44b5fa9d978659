import { appendFileSync } from 'node:fs';
import fable from '../../adapters/fable/adapter.ts';
import type { Adapter } from '../../candidate/adapter.ts';

// The embedded compiler, which adds the milliseconds of each answer to the file that the environment names.
const timed =
  (method: 'build' | 'run'): Adapter['run'] =>
  async (source, project) => {
    const start = performance.now();
    try {
      return await (fable[method] as NonNullable<Adapter['run']>)(source, project);
    } finally {
      appendFileSync(process.env.FSCONFORM_BENCH_LOG as string, `${performance.now() - start}\n`);
    }
  };

export default Object.create(fable, { build: { value: timed('build') }, run: { value: timed('run') } }) as Adapter;
