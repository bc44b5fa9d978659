import { loadCatalogue } from '../../corpus/catalogue.ts';
import { expectationOf } from '../../corpus/expectation.ts';
import { describeWithLine } from '../../reports/listing.ts';
import type { Mismatch } from '../../reports/mismatch.ts';
import { logSafe } from '../../reports/printable.ts';
import { chooseCandidate } from '../adapters/choose.ts';
import { NoVerdictError } from '../candidate/noVerdictError.ts';
import { Worker } from '../candidate/worker.ts';
import { settingsOf } from '../plan/options.ts';
import { type StartedCandidate, tryProgram } from '../verdict/tryProgram.ts';
import { diagnosticHint, protocolHint } from './doctorHints.ts';
import { type Probe, probesFor } from './doctorProbes.ts';
import { type Flags, interruption, optionsOf } from './flags.ts';

function say(mark: '✓' | '·' | '✗', text: string, hint?: string): void {
  process.stdout.write(logSafe(`${mark} ${text.replaceAll('\n', '\n  │ ')}\n${hint ? `  hint: ${hint}\n` : ''}`));
  if (mark === '✗') process.exitCode = 1;
}

/** Tries a candidate's wiring, with one line for each probe. */
export async function doctor(flags: Flags): Promise<void> {
  // A wiring mistake often shows as silence, which is not worth a long wait.
  const settings = settingsOf({ ...optionsOf(flags), timeout: flags.timeout ?? 15 }, loadCatalogue());
  const { claim, codes, timeout, profile, allowMissing } = settings;
  const candidate = chooseCandidate(settings);
  const launch = await candidate.launch();
  const worker = new Worker({ launch, claim, startSeconds: candidate.startSeconds(timeout), programSeconds: timeout });
  interruption().addEventListener('abort', () => worker.end(false));
  try {
    const { name, version, capabilities } = await worker.start();
    say('✓', `starts: ${name} ${version}, with the capabilities ${capabilities.join(', ')}`);
    const started = {
      ask: worker.ask.bind(worker),
      capabilities,
      claim,
      profile,
      codes: new Map(Object.entries(codes)),
    };
    const probes = probesFor(capabilities).filter(
      (each) => profile !== 'checker' || !expectationOf(each, claim).outcome,
    );
    for (const probe of probes) if (!(await answers(started, probe, allowMissing))) return;
    if (await worker.end(true)) say('✓', 'stops when its input ends');
    else say('·', 'does not stop when its input ends, so each run waits two seconds and then kills it');
  } catch (error) {
    if (!(error instanceof NoVerdictError)) throw error;
    say('✗', error.message, protocolHint(error.message));
    process.exitCode = 3;
  } finally {
    await worker.end(false);
  }
}

/** Says how the probe went. False when there was no answer, after which more probes would only wait. */
async function answers(started: StartedCandidate, probe: Probe, allowMissing = false): Promise<boolean> {
  const { mismatches: judged, skipped, observation } = await tryProgram(started, probe);
  const diagnostics = observation?.diagnostics ?? [];
  const { markers } = expectationOf(probe, started.claim);
  const isCode = (line: number): boolean => Boolean(probe.source.split('\n')[line - 1]);
  // A probe gets no other warning, so one that the judge passes over here would be misjudged in another program.
  const strays = diagnostics
    .filter(
      ({ severity, line }) => severity === 'warning' && isCode(line) && !markers.some((each) => each.line === line),
    )
    .map(({ severity, code, file, line, message }): Mismatch => {
      return { kind: 'unexpected-diagnostic', severity, code, file, line, message };
    });
  const mismatches = judged.length > 0 || probe.isOptional || probe.model ? judged : strays;
  const [first] = mismatches;
  if (!first) say(skipped ? '·' : '✓', `${skipped ? 'not tried, for want of a capability: ' : ''}${probe.title}`);
  else {
    const stderr = 'stderr' in first && first.stderr ? [first.stderr] : [];
    const text = [`${probe.title}: no`, ...mismatches.map(describeWithLine), ...stderr].join('\n');
    if (allowMissing && mismatches.every(({ kind }) => kind === 'missing-diagnostic')) say('·', text);
    else if (probe.isOptional && (observation || first.kind === 'refused')) say('·', text, probe.hint);
    else say('✗', text, diagnosticHint(mismatches, diagnostics) ?? protocolHint(text) ?? probe.hint);
  }
  return first?.kind !== 'timeout';
}
