import type { Parser } from 'web-tree-sitter';
import type { Adapter, Diagnostic } from '../../candidate/adapter.ts';
import { limits } from '../../candidate/protocol.ts';
import { grammarVersion, loadParser } from './grammar.ts';
import { syntaxErrors } from './syntaxErrors.ts';

let parsers: { readonly implementation: Parser; readonly signature: Parser };

/** The tree-sitter grammar of F# as a checker that knows only syntax. It has no options, so it takes no flags. */
const adapter: Adapter = {
  name: 'tree-sitter',
  version: grammarVersion(),
  capabilities: ['files', 'library'],
  async start() {
    parsers = { implementation: await loadParser(), signature: await loadParser('fsharp_signature') };
  },
  check(source, { library, files }) {
    const earlier = [...library, ...files].flatMap(({ name, source }) =>
      syntaxErrors(name.endsWith('.fsi') ? parsers.signature : parsers.implementation, source).map(
        (error): Diagnostic => ({ ...error, file: name }),
      ),
    );
    return { diagnostics: [...earlier, ...syntaxErrors(parsers.implementation, source)].slice(0, limits.diagnostics) };
  },
};

export default adapter;
