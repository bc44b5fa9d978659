import type { Program } from '../../corpus/case.ts';
import { properties } from '../../generators/properties.ts';
import { programAt } from '../../generators/property.ts';
import { describeWithLine } from '../../reports/listing.ts';
import type { Mismatch } from '../../reports/mismatch.ts';
import type { Choice } from '../adapters/choose.ts';
import { NoVerdictError } from '../candidate/noVerdictError.ts';
import type { Greeting, Reply } from '../candidate/protocol.ts';
import { Worker } from '../candidate/worker.ts';
import type { Settings } from '../plan/options.ts';
import { type StartedCandidate, tryProgram } from '../verdict/tryProgram.ts';

/** `fatal`: the candidate did not start. */
export interface Symptom {
  readonly kind: 'good' | 'note' | 'fault' | 'fatal';
  readonly text: string;
  readonly hint?: string;
}

interface Probe extends Program {
  readonly title: string;
  readonly hint: string;
  readonly model?: unknown;
}

/** Programs so plain that a failure is the adapter's rather than the compiler's. */
const probes: readonly Probe[] = [
  {
    title: 'accepts a correct program',
    source: 'let one = 1\nlet two = one + 1\n',
    hint: 'compile the source as the only file of an executable, so that it needs no module header',
  },
  {
    title: 'reports an error on its line',
    source: 'let one = 1\nlet two = 2\nlet three = missing //~ error FS0039\n',
    hint: 'pass on every error, with a code such as FS0039, or with none where the compiler has no number',
  },
  {
    title: 'reports a warning on its line',
    source: 'let one = 1\nlet pick flag =\n    match flag with //~ warning FS0025\n    | true -> one\n',
    hint: 'pass on warnings too, and do not turn them into errors',
  },
  {
    title: 'returns what a program prints',
    source: 'printfn "%d" (6 * 7)\nprintfn "%s" "café"\n',
    stdout: '42\ncafé\n',
    hint: 'put all of the output in "stdout", line breaks included, and write the reply as UTF-8',
  },
  {
    title: 'returns the exception that ends a program',
    source: 'printfn "before"\nif 1 < 2 then failwith "stop"\n',
    stdout: 'before\n',
    throws: 'Exception',
    hint: 'give the type of the exception that the program threw, not of a wrapper, with the output so far',
  },
];

/** Tries a candidate's wiring, one symptom at a time. */
export async function* symptomsOf(candidate: Choice, settings: Settings): AsyncGenerator<Symptom> {
  const { claim, codes, timeout, signal } = settings;
  const launch = await candidate.launch();
  const worker = new Worker({ launch, claim, startSeconds: candidate.startSeconds(timeout), programSeconds: timeout });
  signal?.addEventListener('abort', () => worker.end(false));
  try {
    const { name, version, capabilities }: Greeting = await worker.start();
    yield { kind: 'good', text: `starts: ${name} ${version}, with the capabilities ${capabilities.join(', ')}` };
    let reply: Reply | undefined;
    const ask: StartedCandidate['ask'] = async (question) => {
      const answer = await worker.ask(question);
      reply = 'seq' in answer ? answer : undefined;
      return answer;
    };
    const started = { ask, capabilities, claim, codes: new Map(Object.entries(codes)) };
    for (const probe of capabilities.includes('match-model') ? [...probes, modelProbe()] : probes) {
      const { mismatches, skipped } = await tryProgram(started, probe);
      const [first] = mismatches;
      if (!first) {
        yield skipped
          ? { kind: 'note', text: `not tried, for want of a capability: ${probe.title}` }
          : { kind: 'good', text: probe.title };
        continue;
      }
      const stderr = 'stderr' in first && first.stderr ? [first.stderr] : [];
      const text = [`${probe.title}: no`, ...mismatches.map(describeWithLine), ...stderr].join('\n');
      yield { kind: 'fault', text, hint: lineHint(mismatches, reply) ?? wiringHint(text) ?? probe.hint };
      if (first.kind === 'timeout') return;
    }
    yield (await worker.end(true))
      ? { kind: 'good', text: 'stops when its input ends' }
      : { kind: 'note', text: 'does not stop when its input ends, so each run waits two seconds and then kills it' };
  } catch (error) {
    if (!(error instanceof NoVerdictError)) throw error;
    yield { kind: 'fatal', text: error.message, hint: wiringHint(error.message) };
  } finally {
    await worker.end(false);
  }
}

function modelProbe(): Probe {
  const property = properties.find(({ id }) => id === 'generated/patterns/incomplete-match');
  if (!property) throw new Error('the property that doctor takes a model from is gone');
  return {
    ...programAt(property, 1, 1),
    title: 'checks a match from its model',
    hint: 'take each line from the model',
  };
}

function lineHint(mismatches: readonly Mismatch[], reply: Reply | undefined): string | undefined {
  const missing = mismatches.find((mismatch) => mismatch.kind === 'missing-diagnostic');
  const found = reply?.diagnostics?.find(({ severity }) => severity === missing?.severity);
  if (!missing || !found || found.line === missing.line) return undefined;
  if (found.line === missing.line - 1) return 'its lines seem to be counted from 0: the protocol counts lines from 1';
  return `its lines are off by ${found.line - missing.line}: subtract any lines that you put before the source`;
}

function wiringHint(text: string): string | undefined {
  if (/a line that is not/.test(text)) {
    return 'standard output is for replies alone, each one JSON object on one line: send logging to standard error';
  }
  if (/no answer within/.test(text)) {
    return 'end each reply with a line break and flush standard output, without waiting for the input to end; a slow compiler needs --timeout';
  }
  return /wrong seq/.test(text) ? 'copy "seq" from each request into its reply' : undefined;
}
