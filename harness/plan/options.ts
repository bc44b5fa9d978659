import { randomInt } from 'node:crypto';
import { availableParallelism } from 'node:os';
import type { Catalogue } from '../../corpus/catalogue.ts';
import { type Claim, defaultLanguage, isLanguage, type Language } from '../../corpus/claim.ts';
import { InputError, type Problem } from '../../corpus/inputError.ts';
import { languageFeatures } from '../../corpus/languageFeatures.ts';
import { canonicalCode, isNumbered } from '../../corpus/markers.ts';
import { suggest } from '../../corpus/suggest.ts';
import type { CandidateOptions } from '../adapters/choose.ts';
import { defaults } from './defaults.ts';

/** What to run. Each field is the command line's flag of that name. */
export interface RunOptions extends CandidateOptions {
  readonly language?: Language;
  readonly proposals?: readonly string[];
  /** The candidate's own numbers for diagnostics: `{ FS3999: 'redundant-subpattern' }`. */
  readonly codes?: Readonly<Record<string, string>>;
  /** Folders of cases to run in place of the built-in ones. */
  readonly corpus?: readonly string[];
  /** Globs over the ids of cases and properties. */
  readonly only?: readonly string[];
  /** `must` leaves out the `should` checks. */
  readonly level?: 'must' | 'should';
  /** `portable` leaves out the requirements that rest on .NET itself, and `checker` judges diagnostics alone. */
  readonly profile?: 'full' | 'portable' | 'checker';
  /** Counts a missing diagnostic, which is then no failure. */
  readonly allowMissing?: boolean;
  /** Language features that the candidate lacks. Programs that use one are left out. */
  readonly without?: readonly string[];
  /** Also runs the cases that are known to hang a compiler. */
  readonly slow?: boolean;
  /** Programs per property. */
  readonly runs?: number;
  readonly seed?: number | 'random';
  /** A file of known failures, or false for none. A built-in adapter has its own by default. */
  readonly baseline?: string | false;
  readonly updateBaseline?: boolean;
  /** False reports a generated program as it failed, which is quicker. */
  readonly shrink?: boolean;
  readonly jobs?: number;
  /** Seconds for one program. */
  readonly timeout?: number;
  readonly shard?: { readonly index: number; readonly count: number };
  readonly bail?: boolean;
  /** The folder for the report's files. Without it nothing is written. */
  readonly out?: string;
  /** Ends the run early, with the results so far as an `incomplete` report. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (done: number, total: number) => void;
}

/** The options once they are checked, with every default filled in. */
export interface Settings extends RunOptions {
  readonly claim: Claim;
  readonly codes: Readonly<Record<string, string>>;
  readonly corpus: readonly string[];
  readonly only: readonly string[];
  readonly without: readonly string[];
  readonly level: 'must' | 'should';
  readonly runs: number;
  readonly seed: number;
  readonly jobs: number;
  readonly timeout: number;
}

export function settingsOf(options: RunOptions, catalogue: Catalogue): Settings {
  const settings: Settings = {
    ...options,
    claim: { language: options.language ?? defaultLanguage, proposals: [...new Set(options.proposals)].sort() },
    codes: Object.fromEntries(
      Object.entries(options.codes ?? {})
        .map(([from, to]) => [canonicalCode(from), canonicalCode(to)])
        .sort(),
    ),
    corpus: options.corpus ?? [],
    only: options.only ?? [],
    without: [...new Set(options.without)].sort(),
    level: options.level ?? 'should',
    runs: options.runs ?? defaults.runs,
    seed: options.seed === 'random' ? randomInt(2 ** 31) : (options.seed ?? defaults.seed),
    jobs: options.jobs ?? Math.min(availableParallelism(), defaults.maxJobs),
    timeout: options.timeout ?? defaults.timeout,
  };
  const problems = [...claimProblems(settings, catalogue), ...flagProblems(settings)];
  if (problems.length > 0) throw new InputError(problems);
  return settings;
}

function* claimProblems({ claim, codes }: Settings, { proposals }: Catalogue): Generator<Problem> {
  const ids = proposals.map(({ id }) => id);
  if (!isLanguage(claim.language)) {
    yield {
      cause: `unknown --language "${claim.language}"`,
      hint: 'use a version from 8.0, such as 10.0 or 11.0, or preview',
    };
  }
  for (const id of new Set([...claim.proposals, ...Object.values(codes).filter((code) => !isNumbered(code))])) {
    if (!ids.includes(id)) yield { cause: `unknown proposal "${id}"`, hint: suggest(id, ids) };
  }
  for (const { id, excludes = [] } of proposals.filter((proposal) => claim.proposals.includes(proposal.id))) {
    const other = excludes.find((excluded) => id < excluded && claim.proposals.includes(excluded));
    if (other) yield { cause: `the proposals ${id} and ${other} exclude each other`, hint: 'claim one of them' };
  }
}

function* flagProblems(settings: Settings): Generator<Problem> {
  const { runs, seed, jobs, timeout, level, profile = 'full', shard, updateBaseline, baseline, bail } = settings;
  const isWithin = (value: number, least: number, most: number): boolean =>
    Number.isInteger(value) && least <= value && value <= most;
  if (!isWithin(runs, 0, 100_000)) yield { cause: '--runs must be an integer from 0 to 100000' };
  if (!Number.isSafeInteger(seed)) yield { cause: '--seed must be an integer, or random' };
  if (!isWithin(jobs, 1, 256)) yield { cause: '--jobs must be an integer from 1 to 256' };
  if (!(timeout > 0 && timeout <= 86_400))
    yield { cause: '--timeout must be a number of seconds above 0, a day at most' };
  if (level !== 'must' && level !== 'should') yield { cause: '--level must be must or should' };
  if (profile !== 'full' && profile !== 'portable' && profile !== 'checker') {
    yield { cause: `unknown --profile "${profile}"`, hint: 'use portable, checker, or full, which is the default' };
  }
  const features = languageFeatures.map(({ name }) => name);
  for (const name of settings.without.filter((each) => !features.includes(each))) {
    yield { cause: `unknown language feature "${name}" after --without`, hint: suggest(name, features) };
  }
  if (shard && !(isWithin(shard.count, 1, 10_000) && isWithin(shard.index, 1, shard.count))) {
    yield { cause: '--shard must be I/N, with I from 1 to N', hint: 'the first of four shards is 1/4' };
  }
  if (updateBaseline && !baseline) {
    yield { cause: '--update-baseline needs a file to write', hint: 'add --baseline FILE, which need not exist yet' };
  }
  if (updateBaseline && bail) yield { cause: '--update-baseline needs every result, so it cannot go with --bail' };
}
