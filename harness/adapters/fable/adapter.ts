import type { Adapter } from '../../candidate/adapter.ts';
import { hostedSettings } from '../hosted.ts';
import { embedded, type FableBuild } from './build.ts';
import { type Compiler, createCompiler } from './compiler.ts';
import { createRuntime, readLibrary } from './runtime.ts';

const build = hostedSettings<FableBuild>() ?? embedded;
const execute = createRuntime((name) => readLibrary(name, build));
let compiler: Compiler;

/** Fable's JavaScript target. It implements no proposal, whatever is claimed. */
const adapter: Adapter = {
  name: 'fable',
  get version() {
    return compiler.version;
  },
  capabilities: ['build', 'files', 'library', 'flags'],
  start({ language }) {
    compiler = createCompiler(language, build);
  },
  check: (source, project) => compiler.compile(source, false, project),
  async build(source, project) {
    const { diagnostics } = await compiler.compile(source, true, project);
    return { diagnostics };
  },
  async run(source, project) {
    const { diagnostics, javascript } = await compiler.compile(source, true, project);
    return { diagnostics, ...(javascript !== undefined && (await execute(javascript))) };
  },
};

export default adapter;
