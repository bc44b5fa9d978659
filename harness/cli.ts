#!/usr/bin/env node
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { InputError } from '../corpus/inputError.ts';
import { logSafe } from '../reports/printable.ts';
import { NoVerdictError } from './candidate/noVerdictError.ts';
import { defaults } from './plan/defaults.ts';
import { version } from './plan/version.ts';

const split = process.argv.indexOf('--');
const command = split < 0 ? undefined : process.argv.slice(split + 1);

const number = (text: string): number => (/^-?\d+(\.\d+)?$/.test(text) ? Number(text) : Number.NaN);
const seed = (text: string): number | 'random' => (text === 'random' ? text : number(text));
const language = (text: string): string => text.replace(/^\d+$/, '$&.0');

function shard(text: string): { index: number; count: number } {
  const [, index, count] = /^(\d+)\/(\d+)$/.exec(text) ?? [];
  return { index: Number(index), count: Number(count) };
}

function code(text: string, codes: Record<string, string> = {}): Record<string, string> {
  const [, from, to] = /^([^=]+)=([^=]+)$/.exec(text) ?? [];
  if (from === undefined || to === undefined)
    throw new InvalidArgumentError('Write it as FS3999=redundant-subpattern.');
  return { ...codes, [from]: to };
}

function withCandidate(target: Command): Command {
  return target
    .usage('[options] [-- COMMAND ARG...]')
    .optionsGroup('The candidate:')
    .option(
      '--adapter <name>',
      'fable (the default), dotnet, dotnet:debug, dotnet@VERSION|DIR, fable@VERSION|DIR, witness, ocaml, tree-sitter, a toolchain file (./NAME.yaml) or a module',
    )
    .addOption(new Option('--optimize <state>', 'for dotnet: on by default').choices(['on', 'off']))
    .option('--fcs <version|dir>', 'for dotnet: another FSharp.Compiler.Service')
    .option('--timeout <seconds>', `for one program (default: ${defaults.timeout})`, number)
    .optionsGroup('The claim:')
    .option('--language <version>', 'any version from 8.0, or preview (default: 10.0)', language)
    .option('--proposal <id...>', 'proposals that the candidate implements')
    .option('--code <from=to...>', "map the candidate's number for a diagnostic to ours, or to a proposal", code);
}

const profile = [
  '--profile <name>',
  'checker judges diagnostics alone; portable leaves out what rests on .NET itself',
] as const;
const allowMissing = ['--allow-missing', 'count a missing diagnostic, and fail only a false one'] as const;
const without = [
  '--without <feature...>',
  'leave out programs that use these language features, which list names',
] as const;

function withSelection(target: Command): Command {
  return target
    .option('--only <glob...>', 'only these ids, and those below them')
    .option(...without)
    .option('--runs <n>', `programs per property; 0 runs cases only (default: ${defaults.runs})`, number)
    .option('--seed <n|random>', `decides the generated programs (default: ${defaults.seed})`, seed);
}

const cli = new Command('fsconform')
  .description('A conformance suite for F#: pattern matching, unions, equality and comparison, units of measure')
  .version(version)
  .exitOverride()
  .configureOutput({ outputError: (text, write) => write(logSafe(text)) })
  .addHelpText(
    'after',
    '\nExit codes: 0 the gate passed or nothing was found, 1 it failed or something was, 2 bad input, 3 no verdict',
  )
  .hook('preAction', (_, action) => {
    if (command && !['run', 'hunt', 'try', 'doctor'].includes(action.name())) {
      throw new InputError({ cause: `${action.name()} takes no command after --` });
    }
    if (action.opts().out === '') throw new InputError({ cause: '--out is empty', hint: 'give it a folder' });
  });

// Each command is loaded when it is called, so that --help is quick.
const runCommand = withCandidate(cli.command('run').description('run the suite against a candidate'));
withSelection(runCommand.optionsGroup('What to run:'))
  .option('--corpus <dir...>', 'cases to run in place of the built-in ones')
  .option('--level <level>', 'must leaves out the should checks')
  .option(...profile)
  .option(...allowMissing)
  .option('--slow', 'also run the cases that are known to hang a compiler')
  .option('--shard <i/n>', 'run this share of the programs, for merge to join', shard)
  .optionsGroup('The gate:')
  .option('--baseline <file>', 'known failures; a built-in adapter has its own by default')
  .option('--no-baseline', 'excuse nothing')
  .option('--update-baseline', 'rewrite the --baseline file so that this run passes')
  .option('--no-shrink', 'report a generated program as it failed, without making it small')
  .option('--bail', 'stop at the first failure')
  .option('--jobs <n>', `processes of the candidate (default: one a core, ${defaults.maxJobs} at most)`, number)
  .option('--out <dir>', 'the folder for the report', defaults.out)
  .option('--verbose', 'list every failure, the known ones too')
  .action(async (flags) => (await import('./commands/run.ts')).run({ ...flags, command }));

const against = ['--against <name>', 'a second candidate, written as for --adapter'] as const;

withCandidate(
  cli.command('hunt').description('run generated programs until the time is up, and report each distinct fault'),
)
  .optionsGroup('The hunt:')
  .option('--for <time>', 'such as 90s, 10m or 2h', defaults.hunt.for)
  .option('--runs <n>', 'end sooner, after this many programs per property', number)
  .option(...against)
  .option('--only <glob...>', 'only these properties')
  .option(...without)
  .option('--seed <n|random>', 'decides the programs (default: random)', seed)
  .option(...profile)
  .option(...allowMissing)
  .option('--baseline <file>', 'known failures, which are only counted; a built-in adapter has its own by default')
  .option('--no-baseline', 'report known failures too')
  .option('--jobs <n>', 'processes of each candidate (default: one a core)', number)
  .option('--out <dir>', 'the folder for the findings', defaults.hunt.out)
  .action(async (flags) => (await import('./commands/hunt.ts')).hunt({ ...flags, command }));

withCandidate(
  cli.command('try <file...>').description('show what a candidate does with your program, or how two differ'),
)
  .usage('[options] FILE... [-- COMMAND ARG...]')
  .optionsGroup('The try:')
  .option(...against)
  .option('--flag <flag>', 'an option of the compiler, as --flag=--checknulls+', (flag, all: string[] = []) => [
    ...all,
    flag,
  ])
  .option('--reduce', 'cut the program down to what shows the difference, and write it as a finding')
  .option('--out <dir>', 'the folder for the finding', defaults.hunt.out)
  .action(async (paths, flags) => (await import('./commands/try.ts')).tryFiles(paths, { ...flags, command }));

cli
  .command('list')
  .description('show the requirements with their cases and properties, and the proposals')
  .option('--json', 'as JSON')
  .option('--corpus <dir...>', 'these cases in place of the built-in ones')
  .action(async (flags) => (await import('./commands/list.ts')).list(flags));

cli
  .command('show <id>')
  .description("print a case, or a property's N-th program as ID#N, with what is expected of it")
  .option('--out <dir>', 'also write its sources and a project to this folder')
  .option('--seed <n>', `decides a property's programs (default: ${defaults.seed})`, number)
  .option('--language <version>', 'the claim that the expectation is for (default: 10.0)', language)
  .option('--proposal <id...>', 'proposals in that claim')
  .option('--profile <name>', 'portable shows the program as that profile writes it')
  .option('--corpus <dir...>', 'these cases in place of the built-in ones')
  .action(async (id, flags) => (await import('./commands/show.ts')).show(id, flags));

withSelection(cli.command('generate').description('write generated programs as corpus files'))
  .requiredOption('--out <dir>', 'the folder to write to')
  .action(async (flags) => (await import('./commands/generate.ts')).generate(flags));

withCandidate(cli.command('doctor').description('check that an adapter is wired up right'))
  .option(...profile)
  .option(...allowMissing)
  .action(async (flags) => (await import('./commands/doctor.ts')).doctor({ ...flags, command }));

cli
  .command('merge <report...>')
  .description('join the shards of one run into one verdict, or the folders of hunts into one list')
  .option('--out <dir>', 'the folder for the report', defaults.out)
  .option('--verbose', 'list every failure, the known ones too')
  .action(async (paths, flags) => (await import('./commands/merge.ts')).merge(paths, flags));

cli
  .command('compare <report...>')
  .description('show what differs between runs or candidates')
  .option('--out <dir>', 'also write the comparison as a page in this folder')
  .action(async (paths, { out }) => (await import('./commands/compare.ts')).compare(paths, out));

// A reader such as `head` may leave early, which must not change the exit code.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);

try {
  await cli.parseAsync(split < 0 ? process.argv : process.argv.slice(0, split));
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
  else {
    const isForeseen = error instanceof InputError || error instanceof NoVerdictError;
    process.stderr.write(`error: ${logSafe(isForeseen ? error.message : String((error as Error).stack ?? error))}\n`);
    process.exitCode = error instanceof InputError ? 2 : 3;
  }
}
