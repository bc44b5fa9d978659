import { join } from 'node:path';
import { programAt } from '../../generators/property.ts';
import { shrink } from '../run/shrink.ts';
import { needsOf, type Sample } from '../verdict/needs.ts';
import { familyOf, symptomOf } from '../verdict/symptom.ts';
import { tryProgram } from '../verdict/tryProgram.ts';
import { type Cause, explains, isSameCause, joined } from './causes.ts';
import { type Finding, readFindings, updateFinding } from './findingFolder.ts';
import { leadingFaults } from './leadingFaults.ts';
import { type Lead, type Outcome, othersOn, record, subjectOf } from './record.ts';
import { inFreshProcess, type Side } from './side.ts';

/** Enough to tell which features matter, and few enough that memory stays level. */
const maxSamples = 3000;
const maxLeadsOfASymptom = 200;

export interface Triage {
  /** Those that this hunt has met. */
  readonly findings: () => Finding[];
  /** Failures that are saved, but were not seen again in a fresh process. */
  readonly unconfirmed: () => Finding[];
  readonly addSample: (side: Side, sample: Sample) => void;
  /** Counts a fault for the finding that explains it, or else keeps it to be followed. */
  readonly add: (lead: Lead) => void;
  /** Shrinks, confirms and writes one lead. False when there is none that may be followed now. */
  readonly followNext: (isOver: () => boolean) => Promise<boolean>;
  /** Saves the counts, and one lead of each family that has no finding. Gives how many leads that was. */
  readonly finish: () => number;
}

/** A finding, with the programs of this hunt that showed it. */
interface Tally {
  finding: Finding;
  count: number;
  /** The latest of those programs. */
  readonly met: Set<string>;
}

function tallyOf(finding: Finding): Tally {
  return { finding, met: new Set(), count: 0 };
}

/** Sorts the failures of a hunt into findings below `out`, beginning with those that are there. */
export function triageFor(sides: readonly Side[], out: string, onFinding: (finding: Finding) => void): Triage {
  const seed = String(sides[0]?.plan.settings.seed);
  const findings = readFindings(out).map(tallyOf);
  const unconfirmed = readFindings(out, 'unconfirmed').map(tallyOf);
  const samples = new Map(sides.map((side) => [side, [] as Sample[]]));
  // One lead of a family at a time: the first may well explain the rest.
  const following = new Map<string, Lead>();
  let leads: Lead[] = [];

  const of = (side: Side, among = findings): Tally[] =>
    among.filter(({ finding }) => finding.candidate === subjectOf(side));
  const withNeeds = (side: Side, cause: Omit<Cause, 'needs'>): Cause => ({
    ...cause,
    needs: needsOf(cause.features, cause.symptoms, samples.get(side) ?? []),
  });
  const current = ({ finding, count }: Tally): Finding => ({
    ...finding,
    counts: { ...finding.counts, [seed]: Math.max(count, finding.counts[seed] ?? 0) },
  });

  function count(entry: Tally, { task }: Lead): void {
    // A program may show one fault in several observations.
    const program = `${task.check.id} ${task.index}`;
    if (entry.met.has(program)) return;
    entry.met.add(program);
    entry.count++;
    if (entry.met.size > 1000) entry.met.delete(entry.met.values().next().value as string);
  }

  function isExplained(lead: Lead): boolean {
    const fits = ({ finding }: { finding: Finding }): boolean =>
      explains(finding.cause, symptomOf(lead.fault), lead.features);
    const entry = of(lead.side).find(fits);
    if (entry) count(entry, lead);
    return entry !== undefined;
  }

  async function follow(lead: Lead, isOver: () => boolean): Promise<void> {
    const { side, task, fault } = lead;
    const shrunk = await shrink(side.decide, side.plan.settings, task, fault, isOver);
    const program = shrunk?.program ?? programAt(task.check, side.plan.settings.seed, task.index);
    const family = familyOf(fault);
    const shown = leadingFaults(shrunk?.verdict.unexcused ?? [fault]).filter((each) => familyOf(each) === family);
    const symptoms = [...new Set([fault, ...shown].map(symptomOf))].sort();
    const cause = withNeeds(side, { family, symptoms, features: program.features });
    const twin = of(side).find(({ finding }) => isSameCause(finding.cause, cause));
    if (twin) {
      twin.finding = { ...twin.finding, cause: withNeeds(side, joined(twin.finding.cause, cause)) };
      count(twin, lead);
      return updateFinding(current(twin));
    }
    const [again, judged] = await inFreshProcess(
      side,
      async (fresh) => [await fresh.decide(task, program), await tryProgram(fresh.candidate, program)] as const,
    );
    const outcome = {
      ...lead,
      program,
      cause,
      seen: [[side, judged] as const, ...(await othersOn(program, sides, side))],
    };
    if (!again.unexcused.some((each) => symptomOf(each) === symptomOf(fault))) {
      return setAside(
        outcome,
        'It did not fail in a fresh process: an earlier program or a busy machine may be the cause.',
      );
    }
    const entry = tallyOf(record(join(out, 'findings'), outcome));
    findings.push(entry);
    count(entry, lead);
    onFinding(entry.finding);
  }

  function setAside(outcome: Outcome, caveat: string): void {
    const { side, cause } = outcome;
    const twin = of(side, unconfirmed).find(({ finding }) => finding.cause.family === cause.family);
    const entry = twin ?? tallyOf(record(join(out, 'unconfirmed'), outcome, caveat));
    if (!twin) unconfirmed.push(entry);
    count(entry, outcome);
  }

  const met = (among: readonly Tally[]): Finding[] => among.filter(({ count }) => count > 0).map(current);
  return {
    findings: () => met(findings),
    unconfirmed: () => met(unconfirmed),
    addSample(side, sample) {
      const own = samples.get(side) ?? [];
      if (own.push(sample) > maxSamples) own.shift();
    },
    add(lead) {
      if (isExplained(lead)) return;
      const alike = leads.filter(({ fault }) => symptomOf(fault) === symptomOf(lead.fault));
      if (alike.length < maxLeadsOfASymptom) leads.push(lead);
    },
    async followNext(isOver) {
      const free = leads.filter(({ fault }) => !following.has(familyOf(fault)));
      // A symptom that no finding has is the likeliest to be something new.
      const isNew = ({ side, fault }: Lead): boolean =>
        !of(side).some(({ finding }) => finding.cause.symptoms.includes(symptomOf(fault)));
      const lead = free.find(isNew) ?? free[0];
      if (!lead || isOver()) return false;
      leads = leads.filter((each) => each !== lead);
      following.set(familyOf(lead.fault), lead);
      await follow(lead, isOver);
      following.delete(familyOf(lead.fault));
      leads = leads.filter((each) => !isExplained(each));
      return true;
    },
    finish() {
      const left = [...following.values(), ...leads];
      for (const lead of left) {
        const { side, task, fault, features } = lead;
        if (of(side).some(({ finding }) => finding.cause.symptoms.includes(symptomOf(fault)))) continue;
        const cause = { family: familyOf(fault), symptoms: [symptomOf(fault)], features, needs: [] };
        const program = programAt(task.check, side.plan.settings.seed, task.index);
        const seen = [[side, { mismatches: [fault.mismatch], unnumbered: 0 }] as const];
        setAside({ ...lead, program, cause, seen }, 'The hunt ended before it could be made small and checked again.');
      }
      [...met(findings), ...met(unconfirmed)].forEach(updateFinding);
      return left.length;
    },
  };
}
