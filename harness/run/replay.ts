import { defaultLanguage } from '../../corpus/claim.ts';
import { defaults } from '../plan/defaults.ts';
import type { Settings } from '../plan/options.ts';

/** A command for a POSIX shell that runs one check as these settings did. */
export function replayCommand(settings: Settings, id: string): string {
  return runCommand(settings, ['--only', id]);
}

/** The command that runs all that these settings did, and records its failures in their baseline. */
export function updateCommand(settings: Settings): string {
  const { only, level } = settings;
  const selection = [...only.flatMap((glob) => ['--only', glob]), ...(level === 'must' ? ['--level', level] : [])];
  return runCommand(settings, ['--update-baseline', ...selection]);
}

function runCommand(settings: Settings, own: readonly string[]): string {
  const { adapter, optimize, fcs, claim, codes, corpus, runs, seed, baseline, timeout, command } = settings;
  const flag = (name: string, value: string | number | false | undefined): string[] =>
    value === undefined || value === false ? [] : [`--${name}`, String(value)];
  const words = [
    ...['fsconform', 'run', ...own, '--seed', String(seed)],
    ...flag('runs', runs !== defaults.runs && runs),
    ...flag('adapter', adapter),
    ...flag('optimize', optimize === false && 'off'),
    ...flag('fcs', fcs),
    ...flag('language', claim.language !== defaultLanguage && claim.language),
    ...claim.proposals.flatMap((proposal) => flag('proposal', proposal)),
    ...Object.entries(codes).flatMap(([from, to]) => flag('code', `${from}=${to}`)),
    ...flag('profile', settings.profile),
    ...(settings.allowMissing ? ['--allow-missing'] : []),
    ...settings.without.flatMap((feature) => flag('without', feature)),
    ...(settings.slow ? ['--slow'] : []),
    ...corpus.flatMap((folder) => flag('corpus', folder)),
    ...(baseline === false ? ['--no-baseline'] : flag('baseline', baseline)),
    ...flag('timeout', timeout !== defaults.timeout && timeout),
    ...(command ? ['--', ...command] : []),
  ];
  return words.map((word) => (/^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`)).join(' ');
}
