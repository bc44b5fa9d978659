import { dirname, resolve } from 'node:path';
import { z } from 'zod';
import { InputError, type Problem } from '../../../corpus/inputError.ts';
import { suggest } from '../../../corpus/suggest.ts';
import { type Path, readYamlFile, validate } from '../../../corpus/yamlFile.ts';
import { listPlaceholders, mentions, placeholdersIn, textPlaceholders } from './placeholders.ts';
import { commandSchema, type Toolchain, toolchainSchema } from './schema.ts';

type Fault = readonly [path: Path, cause: string, hint?: string];

/** Reads and checks a toolchain file, and starts nothing. Throws an InputError with all that is wrong. */
export function readToolchain(file: string): Toolchain {
  const yaml = readYamlFile(file);
  const problems: Problem[] = [...yaml.problems];
  const { version, build } = Object(yaml.data);
  const hasSteps = Array.isArray(build) && Array.isArray(build[0]);
  // A union can only say that no choice fits, so we choose first. Every value comes as text.
  const schema = toolchainSchema.extend({
    version: Array.isArray(version) ? commandSchema : toolchainSchema.shape.version.options[0],
    build: hasSteps ? z.array(commandSchema) : commandSchema.transform((command) => [command]),
    batch: z.preprocess(
      (text) => (typeof text === 'string' ? (/^-?\d+$/.test(text) ? Number(text) : 0.5) : text),
      toolchainSchema.shape.batch,
    ),
    debug: z.preprocess((text) => (text === 'true' ? true : text !== 'false' && text), toolchainSchema.shape.debug),
  });
  const data = validate(yaml, schema, [], problems);
  if (!data) throw new InputError(problems);
  const toolchain = { ...data, folder: dirname(resolve(file)) };
  const faults = [...inCommands(toolchain, hasSteps), ...inSettings(toolchain)];
  problems.push(...faults.map((fault) => yaml.problemAt(...fault)));
  if (problems.length > 0) throw new InputError(problems);
  return toolchain;
}

function* inCommands({ version, build, run, batch = 1, env = {} }: Toolchain, hasSteps: boolean): Generator<Fault> {
  const commands = [
    ...(Array.isArray(version) ? [{ path: ['version'], words: version }] : []),
    ...build.map((words, step) => ({ path: hasSteps ? ['build', step] : ['build'], words })),
    ...(run ? [{ path: ['run'], words: run }] : []),
  ];
  for (const { path, words } of commands) {
    if (words[0] === '') yield [path, `the program of "${path[0]}" is empty`];
    for (const [index, word] of words.entries()) yield* inText([...path, index], word);
  }
  for (const [name, value] of Object.entries(env)) yield* inText(['env', name], value);
  if (!mentions(build, 'project', 'sources')) {
    yield [['build'], '"build" is never told what to compile', 'give it "{project}" or "{sources}"'];
  }
  if (batch > 1 && run && !mentions([run], 'name', 'lowername')) {
    yield [['run'], '"run" cannot tell the programs of a batch apart', 'give it {name}, or leave out "batch"'];
  }
}

function* inText(path: Path, text: string): Generator<Fault> {
  const lists: readonly string[] = listPlaceholders;
  const known = [...textPlaceholders, ...lists];
  for (const name of placeholdersIn(text)) {
    if (!known.includes(name)) {
      yield [path, `unknown placeholder {${name}}`, `${suggest(name, known)} (for the text itself, write {{${name}}})`];
    } else if (path[0] === 'version') {
      yield [path, `{${name}} means nothing in "version"`, 'it runs before there is a project'];
    } else if (lists.includes(name) && (text !== `{${name}}` || path[0] === 'env')) {
      yield [path, `{${name}} stands for several arguments`, 'make it an item of a command by itself'];
    }
  }
}

const groups = {
  diagnostic: { needed: ['severity', 'line'], others: ['file', 'column', 'code', 'message'] },
  exception: { needed: ['type'], others: ['message'] },
};

function* inSettings(toolchain: Toolchain): Generator<Fault> {
  for (const name of Object.keys(toolchain.properties ?? {})) {
    if (!/^[A-Za-z_][\w-]*$/.test(name))
      yield [['properties', name], `"${name}" is not a name for an MSBuild property`];
    if (/^(LangVersion|OtherFlags|OutputType|AssemblyName)$/i.test(name)) {
      yield [['properties', name], `the suite itself sets ${name}`, 'leave it out'];
    }
  }
  for (const key of ['diagnostic', 'exception'] as const) {
    const pattern = toolchain[key];
    if (pattern === undefined) continue;
    const { needed, others } = groups[key];
    try {
      new RegExp(pattern);
      // The empty choice always matches, and a match lists every group.
      const names = Object.keys(new RegExp(`${pattern}|`).exec('')?.groups ?? {});
      for (const name of needed.filter((each) => !names.includes(each))) {
        yield [[key], `"${key}" has no group named ${name}`, `add (?<${name}>…)`];
      }
      for (const name of names.filter((each) => ![...needed, ...others].includes(each))) {
        yield [[key], `"${key}" has the unknown group ${name}`, suggest(name, [...needed, ...others])];
      }
    } catch (error) {
      yield [[key], `"${key}": ${(error as Error).message}`, "it is JavaScript's syntax; put it in single quotes"];
    }
  }
}
