import { type Document, isAlias, isMap, isNode, isScalar, isSeq, type Node, type Pair, visit } from 'yaml';
import type { z } from 'zod';
import { InputError, type Problem } from './inputError.ts';
import { suggest } from './suggest.ts';
import { readTextFile } from './textFile.ts';
import { dataOf, type ParsedYaml, parseYaml } from './yamlDocument.ts';

export type Path = readonly PropertyKey[];

export interface YamlFile {
  readonly document: Document;
  readonly data: unknown;
  /** What is wrong with the file that did not stop it from being read. */
  readonly problems: readonly Problem[];
  /** Places a problem at the key or item that the path leads to, or `textLine` lines into its block of text. */
  problemAt(path: Path, cause: string, hint?: string, textLine?: number): Problem;
}

const maxMebibytes = 4;

/** Every other value is text as it was typed, so that `stdout: 1.10` keeps its zero. */
const typedKeys = new Set<unknown>(['format', 'edition', 'backEnd', 'line', 'rejects', 'portable', 'exit', 'slow']);
const fileKey = /\.fsi?$/;
const exactKey = /^(source|stdout|observed)$|\.fsi?$/;

export function readYamlFile(file: string): YamlFile {
  const parsed = parseYaml(file, readTextFile(file, maxMebibytes));
  const { document, lineAt } = parsed;
  const problems = normalise(file, parsed);
  return {
    document,
    data: dataOf(file, document),
    problems,
    problemAt(path, cause, hint, textLine = 0) {
      let node: unknown = document.contents;
      let offset = document.contents?.range[0] ?? 0;
      for (const step of path) {
        const pair = isMap(node) ? node.items.find(({ key }) => isScalar(key) && key.value === step) : undefined;
        const place = isSeq(node) ? node.items[step as number] : pair?.key;
        if (isNode(place)) offset = place.range?.[0] ?? offset;
        node = pair ? pair.value : place;
      }
      const inBlock = isScalar(node) && node.type === 'BLOCK_LITERAL';
      return { file, line: lineAt(offset) + (inBlock ? textLine : 0), cause, hint };
    },
  };
}

function normalise(file: string, { document, lineAt }: ParsedYaml): Problem[] {
  const problems: Problem[] = [];
  const at = (node: unknown, cause: string, hint: string): Problem => {
    return { file, line: lineAt((node as Node | null)?.range?.[0] ?? 0), cause, hint };
  };
  const anchors = new Set<string>();
  visit(document, {
    Node(_, node) {
      if (isAlias(node) && !anchors.has(node.source)) {
        throw new InputError(at(node, `the alias *${node.source} has no anchor above it`, 'quote it if it is text'));
      }
      if (node.anchor) anchors.add(node.anchor);
      const keys = new Set<unknown>();
      for (const { key } of isMap(node) ? node.items : []) {
        if (!isScalar(key))
          throw new InputError(at(key ?? node, 'a key must be a word', 'quote the value if it is text'));
        const hint = fileKey.test(String(key.value)) ? 'rename one of the files' : 'a new item starts with "- "';
        if (keys.has(key.value)) problems.push(at(key, `the key "${key.value}" is repeated`, hint));
        keys.add(key.value);
      }
    },
    Pair(_, { key, value }: Pair) {
      if (!isScalar(key) || !isScalar(value) || typedKeys.has(key.value)) return;
      if (typeof value.value !== 'string' && value.source) value.value = value.source;
      const [start = 0, end = 0] = value.range ?? [];
      const folded = value.type === 'BLOCK_FOLDED' || value.type === 'PLAIN';
      const lines = lineAt(end - 1) - lineAt(start) + (value.type === 'PLAIN' ? 1 : 0);
      if (exactKey.test(String(key.value)) && folded && lines > 1) {
        problems.push(at(key, `YAML would join the lines of this ${key.value}`, `write "${key.value}: |"`));
      }
    },
  });
  return problems;
}

/** Checks the value at a path of the file against a schema. What is wrong is added to `problems`. */
export function validate<T>(yaml: YamlFile, schema: z.ZodType<T>, path: Path, problems: Problem[]): T | undefined {
  const value = path.reduce((parent, step) => (parent as Record<PropertyKey, unknown>)[step], yaml.data);
  const { data, error } = schema.safeParse(value, { reportInput: true });
  for (const issue of error?.issues ?? []) {
    const place = [...path, ...issue.path];
    const last = place.at(-1);
    const name = typeof last === 'string' ? `"${last}"` : last === undefined ? 'the file' : 'this item';
    if (issue.code === 'unrecognized_keys') {
      for (const key of issue.keys) {
        problems.push(yaml.problemAt([...place, key], `unknown key "${key}"`, suggest(key, issue.message.split(' '))));
      }
    } else if (issue.code !== 'invalid_type') problems.push(yaml.problemAt(place, `${name}: ${issue.message}`));
    else if (issue.input === undefined) problems.push(yaml.problemAt(place, `${name} is missing`));
    else {
      const [wanted, hint] = shapes[issue.expected] ?? [`a ${issue.expected}`];
      problems.push(
        yaml.problemAt(place, `${name} ${issue.input === null ? 'is empty, but ' : ''}must be ${wanted}`, hint),
      );
    }
  }
  return data;
}

const shapes: Readonly<Record<string, readonly [wanted: string, hint?: string]>> = {
  string: ['text', 'put it in quotes; no text at all is ""'],
  array: ['a list', 'write [a, b], or start each item with "- "'],
  int: ['an integer'],
  boolean: ['true or false'],
  object: ['a set of keys with values'],
  record: ['a set of keys with values'],
};
