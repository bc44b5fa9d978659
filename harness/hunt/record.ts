import { describeExpectation } from '../../corpus/describeExpectation.ts';
import { expectationOf } from '../../corpus/expectation.ts';
import { settingTags } from '../../generators/language/settings/settings.ts';
import type { GeneratedProgram } from '../../generators/property.ts';
import { gistOf } from '../../reports/gist.ts';
import { describeWithLine } from '../../reports/listing.ts';
import { codeBlock, prose } from '../../reports/markdown.ts';
import { oneLine } from '../../reports/wording.ts';
import { generatedCase } from '../run/generatedCase.ts';
import type { Failure } from '../run/shrink.ts';
import type { Fault } from '../verdict/faults.ts';
import { nameOfLabel } from '../verdict/labels.ts';
import { symptomOf } from '../verdict/symptom.ts';
import { type Judged, tryProgram } from '../verdict/tryProgram.ts';
import { filesOfFinding, linesOf } from './bugReport.ts';
import type { Cause } from './causes.ts';
import { conductOf, nameOf } from './conduct.ts';
import { type Finding, freeFolder, writeFinding } from './findingFolder.ts';
import type { Side } from './side.ts';

/** A fault that no finding explains yet. */
export interface Lead {
  readonly side: Side;
  readonly task: Failure['task'];
  readonly features: readonly string[];
  readonly fault: Fault;
}

/** A lead with its smallest program, and what each candidate did with that: the wrong one first. */
export interface Outcome extends Lead {
  readonly program: GeneratedProgram;
  readonly cause: Cause;
  readonly seen: readonly (readonly [Side, Judged])[];
}

/** What a finding is of. Findings of different candidates or claims are never taken for one. */
export function subjectOf({ candidate }: Side): string {
  return `${nameOf(candidate)}, F# ${[candidate.claim.language, ...candidate.claim.proposals].join(' + ')}`;
}

export function othersOn(program: GeneratedProgram, sides: readonly Side[], wrong: Side): Promise<Outcome['seen']> {
  const others = sides.filter((side) => side !== wrong);
  return Promise.all(others.map(async (side) => [side, await tryProgram(side.candidate, program)] as const));
}

/** Writes a folder below `parent`. `caveat` says why it is not a finding to rely on, if it is not. */
export function record(parent: string, outcome: Outcome, caveat = ''): Finding {
  const { side, task, fault, program, cause, seen } = outcome;
  const { settings } = side.plan;
  const { claim, seed } = settings;
  const expectation = expectationOf(program, claim);
  const symptom = headline(fault);
  const title = `${symptom}${cause.needs.length > 0 ? `, with ${cause.needs.join(' and ')}` : ''}`;
  const folder = freeFolder(parent, `${side.candidate.name} ${symptom} ${cause.needs.join(' ')}`);
  const differences = (seen[0]?.[1].mismatches ?? [fault.mismatch]).slice(0, 10).map(describeWithLine);
  const files = filesOfFinding({
    folder,
    title,
    settings,
    case: generatedCase(task.check, seed, task.index, program),
    right: [
      codeBlock(describeExpectation(expectation).join('\n'), 20_000),
      groundsOf(outcome),
      `How ${prose(side.candidate.name)} differs:`,
      codeBlock(differences.join('\n'), 5000),
    ],
    seen: seen.map(([{ candidate }, judged]) => ({ name: nameOf(candidate), conduct: conductOf(judged) })),
    origin: `It was shrunk from program ${task.index} of \`${task.check.id}\` at seed ${seed}. ${caveat || 'It was checked again in a fresh process.'}\nPrograms that showed it: 1.`,
  });
  const fields = { title, candidate: subjectOf(side), lines: linesOf(expectation), counts: { [seed]: 1 }, cause };
  const finding = { format: 1, folder, ...fields } as const;
  writeFinding(finding, files);
  return finding;
}

/** The property's requirement is the reason only where the bug is in what the property tests. */
function groundsOf({ side, task, fault, cause }: Outcome): string {
  const { mismatch } = fault;
  const settings = cause.features.filter((feature) => settingTags.includes(feature));
  const general = 'A valid program must compile, and do what the F# specification says of each of its constructs.';
  if (settings.length > 0) {
    return `${general} Shrinking could not take this code out of its setting (${settings.join(', ')}), so the bug may lie in that.`;
  }
  if (mismatch.kind === 'crash' || mismatch.kind === 'timeout') {
    return 'A compiler must accept a program or reject it with a diagnostic, and the code that it writes must load and run.';
  }
  const requirement = side.plan.suite.catalogue.requirements.find(({ id }) => id === task.check.requirement);
  return `${requirement?.text} This is a ${requirement?.level} of the suite. It rests on: ${requirement?.basis}`;
}

function headline(fault: Fault): string {
  const { mismatch, label } = fault;
  if (mismatch.kind === 'stdout') return `wrong output (${nameOfLabel(label)})`;
  if (mismatch.kind === 'exception')
    return mismatch.observed === 'none' ? `no ${mismatch.expected}` : `unexpected ${mismatch.observed}`;
  if (mismatch.kind === 'crash') return oneLine(gistOf(mismatch) ?? 'a crash', 200);
  return oneLine(symptomOf(fault).replace('-diagnostic', ''), 90);
}
