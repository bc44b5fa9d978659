import { pathToFileURL } from 'node:url';
import type { Adapter } from './adapter.ts';
import { serve } from './serve.ts';

// The child process that hosts the adapter module whose path it is given.
const path = process.argv[2] as string;

await serve(async () => {
  const module: { default?: unknown } = /\.[cm]?js$/.test(path)
    ? await import(pathToFileURL(path).href)
    : await (await import('jiti')).createJiti(path).import(path);
  // CommonJS that was compiled from `export default` holds the adapter one level down.
  const exported = module.default as (Adapter & { default?: Adapter }) | undefined;
  const adapter = exported?.default ?? exported;
  if (adapter?.check || adapter?.build || adapter?.run || adapter?.checkModel) return adapter;
  throw new Error(`${path} must export as its default an object with name, version, and check, build or run`);
});
