import { createRequire, isBuiltin } from 'node:module';
import { posix } from 'node:path';
import { Script } from 'node:vm';
import { transform } from 'sucrase';
import { mainFile } from '../../../corpus/project.ts';

/** The module that Fable made of each file, by the name of the F# file. */
export type JavaScript = Readonly<Record<string, string>>;

export const libraryFolder = 'fable-library-js';

type Factory = (exports: object, require: (specifier: string) => object) => void;

const requireBuiltin = createRequire(import.meta.url);

/**
 * Makes a function that runs a program's last module in a context, with what it imports. Node's own loader and
 * `vm.SourceTextModule` never free a module, so each becomes a function, and we enforce the rules of ES modules that
 * this loses: a compiler's fault often shows only as a breach of one.
 */
export function createLoader(read: (name: string) => string): (javascript: JavaScript, context: object) => void {
  const library = new Map<string, Script>();
  const libraryScript = (path: string): Script => {
    if (!library.has(path)) library.set(path, scriptOf(path, read(posix.relative(libraryFolder, path))));
    return library.get(path) as Script;
  };

  return (javascript, context) => {
    const modules = new Map<string, object>();

    function load(specifier: string, from: string): object {
      if (isBuiltin(specifier)) return requireBuiltin(specifier);
      const path = posix.join(posix.dirname(from), specifier);
      const loaded = modules.get(path);
      if (loaded) return loaded;
      const text = Object.hasOwn(javascript, path) ? javascript[path] : undefined;
      if (text === undefined && !path.startsWith(`${libraryFolder}/`)) {
        throw new Error(`Cannot find module '${specifier}' imported from ${from}`);
      }
      const exports = text === undefined ? {} : strictExports(text);
      modules.set(path, exports);
      const factory: Factory = (text === undefined ? libraryScript(path) : scriptOf(path, text)).runInContext(context);
      if (text !== undefined) link(text, (each) => load(each, path));
      factory(exports, (each) =>
        text === undefined || isBuiltin(each) ? load(each, path) : readOnly(load(each, path)),
      );
      return exports;
    }

    load(mainFile, '');
  };
}

function scriptOf(filename: string, module: string): Script {
  const { code } = transform(module, { transforms: ['imports'], disableESTransforms: true });
  // In a block, as in a module, two functions cannot have one name.
  return new Script(`(function (exports, require) {'use strict'; {${code}\n}})`, { filename });
}

/** An import of a name that is not exported is an error even if it is never used. Fable writes its imports first. */
function link(module: string, load: (specifier: string) => object): void {
  const [head = ''] = /^(?:\s*import .*\n)*/.exec(module) ?? [];
  for (const [, names = '', specifier = ''] of head.matchAll(/^import (?:.*\{(.*)\})?.*"(.*)";$/gm)) {
    const exports = load(specifier);
    const missing = names.match(/(?<=^ *|, *)[^ ,]+/g)?.find((name) => !Object.hasOwn(exports, name));
    if (missing) {
      throw new SyntaxError(`The requested module '${specifier}' does not provide an export named '${missing}'`);
    }
  }
}

/** The module reads its exported variables here. None can be read before it is set, and no constant set twice. */
function strictExports(module: string): object {
  const constants = new Set(module.match(/(?<=^export const )[^ ]+/gm));
  const notYetSet: ProxyHandler<object> = {
    get(_, name) {
      if (typeof name === 'symbol' || name === '__esModule') return undefined;
      throw new ReferenceError(`Cannot access '${name}' before initialization`);
    },
    set: (_, name, value, exports) =>
      Reflect.defineProperty(exports, name, { value, enumerable: true, writable: !constants.has(String(name)) }),
  };
  return Object.create(new Proxy({}, notYetSet));
}

/** An importer cannot assign. The view inherits from the module, so that reading stays quick and live. */
function readOnly(exports: object): object {
  return Object.preventExtensions(Object.create(exports));
}
