import { loadCatalogue } from '../../corpus/catalogue.ts';
import { logSafe } from '../../reports/printable.ts';
import { chooseCandidate } from '../adapters/choose.ts';
import { settingsOf } from '../plan/options.ts';
import { symptomsOf } from './doctorProbes.ts';
import { type Flags, interruption, optionsOf } from './flags.ts';

export async function doctor(flags: Flags): Promise<void> {
  // A wiring mistake often shows as silence, which is not worth a long wait.
  const settings = settingsOf(
    { ...optionsOf(flags), timeout: flags.timeout ?? 15, signal: interruption() },
    loadCatalogue(),
  );
  for await (const { kind, text, hint } of symptomsOf(chooseCandidate(settings), settings)) {
    const mark = { good: '✓', note: '·', fault: '✗', fatal: '✗' }[kind];
    process.stdout.write(logSafe(`${mark} ${text.replaceAll('\n', '\n  │ ')}\n${hint ? `  hint: ${hint}\n` : ''}`));
    if (kind === 'fault' || kind === 'fatal') process.exitCode = kind === 'fault' ? 1 : 3;
  }
}
