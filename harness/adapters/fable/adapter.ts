import type { Adapter } from '../../candidate/adapter.ts';
import { type Compiler, createCompiler } from './compiler.ts';
import { createRuntime } from './runtime.ts';

const execute = createRuntime();
let compiler: Compiler;

/** The embedded compiler. It implements no proposal, whatever is claimed. */
const adapter: Adapter = {
  name: 'fable',
  get version() {
    return compiler.version;
  },
  start({ language }) {
    compiler = createCompiler(language);
  },
  check: (source) => compiler.compile(source, false),
  async run(source) {
    const { diagnostics, javascript } = await compiler.compile(source, true);
    return { diagnostics, ...(javascript !== undefined && (await execute(javascript))) };
  },
};

export default adapter;
