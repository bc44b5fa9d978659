import { basename } from 'node:path';
import type { Case } from '../../corpus/case.ts';
import { expectationOf } from '../../corpus/expectation.ts';
import { filesOf, mainFile, type PlainProgram } from '../../corpus/project.ts';
import { corpusText } from '../../corpus/writeCorpus.ts';
import { code, codeBlock, prose } from '../../reports/markdown.ts';
import type { Settings } from '../plan/options.ts';
import { version } from '../plan/version.ts';
import { replayCommand } from '../run/replay.ts';
import { plainToolchain } from './plainToolchain.ts';

/** All that goes into a finding's folder. */
export interface Evidence {
  readonly folder: string;
  readonly title: string;
  /** The program, with what is expected of it. */
  readonly case: Omit<Case, 'id' | 'title'>;
  /** Paragraphs of Markdown that say what is right, and why. */
  readonly right: readonly string[];
  /** What each candidate did. The first is the one that is wrong. */
  readonly seen: readonly { readonly name: string; readonly conduct: readonly string[] }[];
  /** Those of the first candidate. */
  readonly settings: Settings;
  /** Markdown that says where the program came from. */
  readonly origin: string;
}

const limit = 20_000;

export function linesOf(program: PlainProgram): number {
  return filesOf(program).flatMap(({ source }) => source.match(/^.*\S.*$/gm) ?? []).length;
}

/** The files of a finding by name: its sources, a project for them, `case.yaml` and `report.md`. */
export function filesOfFinding(evidence: Evidence): Record<string, string> {
  const { folder, title, settings, seen } = evidence;
  const id = basename(folder);
  const expectation = expectationOf(evidence.case, settings.claim);
  const sources = filesOf(expectation).map(({ name = mainFile, source }) => [name, source] as const);
  const inLibrary = new Set(expectation.library?.map(({ name }) => name));
  const plain = plainToolchain(expectation, settings);
  const replay = replayCommand({ ...settings, corpus: [folder], runs: 0, baseline: false }, `case/${id}`);
  const blocks = [
    `# Fault: ${prose(title)}`,
    '## Program',
    ...sources.flatMap(([name, source]) => [
      ...(sources.length > 1 ? [`${code(name)}${inLibrary.has(name) ? ', in a library of its own' : ''}:`] : []),
      codeBlock(source.trimEnd(), 10 * limit, 'fsharp'),
    ]),
    ...(expectation.flags ? [`It is compiled with ${code(expectation.flags.join(' '))}.`] : []),
    '## What is right',
    ...evidence.right,
    '## What was seen',
    ...seen.flatMap(({ name, conduct }) => [`With ${code(name)}:`, codeBlock(conduct.join('\n'), limit)]),
    '## To see it',
    plain.advice,
    codeBlock(plain.commands.join('\n'), limit, 'sh'),
    'Or through the suite:',
    codeBlock(replay, limit, 'sh'),
    '## Versions',
    [
      ...seen.map(({ name }) => `- ${code(name)}`),
      `- F# ${[settings.claim.language, ...settings.claim.proposals].join(' + ')}`,
      `- fsconform ${version}, on ${process.platform} ${process.arch} with Node ${process.versions.node}`,
    ].join('\n'),
    evidence.origin,
  ];
  return {
    ...Object.fromEntries(sources),
    ...plain.files,
    'case.yaml': corpusText('A finding', [{ ...evidence.case, id, title }]),
    'report.md': `${blocks.join('\n\n')}\n`,
  };
}
