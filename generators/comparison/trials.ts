import type fc from 'fast-check';
import { asText } from '../asText.ts';
import { type Dice, rolled } from '../dice.ts';
import type { GeneratedProgram } from '../property.ts';
import { type TypeSource, typeSource } from './arbitraries.ts';
import { featuresOf } from './features.ts';
import { type Hazard, hazardDefinitions, hazardsOf } from './hazards.ts';
import type { Sample, Type } from './model.ts';
import { shorter, smallerList, smallerSamples } from './shrink.ts';

export interface Operation {
  /** Its feature tag. */
  readonly name: string;
  /** A declaration that its code needs. */
  readonly helper?: string;
  /** Whether it is valid on these values, and its result is settled. */
  readonly appliesTo?: (sample: Sample) => boolean;
}

/** Some values of one type, and what is done with them. */
export interface Trial<O extends Operation> extends Sample {
  readonly operations: readonly O[];
}

export interface PrintedTrial {
  readonly code: readonly string[];
  readonly output: readonly string[];
  readonly features?: readonly string[];
}

export interface TrialOptions<T> {
  readonly ordered: boolean;
  readonly hazards: readonly Hazard[];
  /** A program has one trial for each entry, which draws its type. */
  readonly types: readonly ((source: TypeSource) => Type)[];
  readonly draw: (dice: Dice, type: Type) => T;
  /** `suffix` keeps the trial's names apart from those of the others. */
  readonly print: (trial: T, suffix: number) => PrintedTrial;
}

/** A known fault must not hide others, so only this percentage of the programs have a hazard, and each just one. */
const hazardPercent = 7;

// Results go through one helper, since each format string is dear to type-check.
const sharedHelpers = {
  show: 'let show (numbers: seq<int>) = printfn "%s" (String.concat " " (Seq.map string numbers))',
  bit: 'let bit truth = if truth then 1 else 0',
  signOf: 'let signOf (order: int) = sign order',
};

/** The definitions whose names the code mentions. A name may be a regular expression. */
export function usedBy(code: readonly string[], definitions: Readonly<Record<string, string>>): string[] {
  const isUsed = (name: string): boolean => code.some((line) => RegExp(`\\b${name}\\b`).test(line));
  return Object.entries(definitions).flatMap(([name, definition]) => (isUsed(name) ? definition : []));
}

export function trialPrograms<T extends Trial<Operation>>(options: TrialOptions<T>): fc.Arbitrary<GeneratedProgram> {
  const { ordered, hazards, types, draw } = options;
  return rolled<readonly T[]>(
    (dice) => {
      const source = typeSource(dice, ordered);
      const chosen = hazards.length > 0 && dice.chance(hazardPercent) ? dice.pick(hazards) : undefined;
      return types.map((randomType, index) => {
        const wanted = index === 0 ? chosen : undefined;
        for (let attempt = 0; ; attempt++) {
          const trial = draw(dice, wanted && attempt > 20 ? hazardDefinitions[wanted].example : randomType(source));
          if (hazardsOf(trial, hazards).join() === (wanted ?? '')) return trial;
        }
      });
    },
    (trials) => smallerList(trials, 1, (trial) => smallerTrials(trial, hazards)),
  ).map((trials) => printProgram(trials, options));
}

export function applicable<O extends Operation>(operations: readonly O[], sample: Sample): O[] {
  return operations.filter(({ appliesTo }) => appliesTo?.(sample) ?? true);
}

function* smallerTrials<T extends Trial<Operation>>(trial: T, hazards: readonly Hazard[]): Iterable<T> {
  const absent = hazards.filter((hazard) => hazardsOf(trial, [hazard]).length === 0);
  for (const operations of shorter(trial.operations, 1)) yield { ...trial, operations };
  for (const sample of smallerSamples(trial)) {
    const valid = applicable(trial.operations, sample).length === trial.operations.length;
    if (valid && hazardsOf(sample, absent).length === 0) yield { ...trial, ...sample };
  }
}

function printProgram<T extends Trial<Operation>>(trials: readonly T[], options: TrialOptions<T>): GeneratedProgram {
  const operations = trials.flatMap((trial) => trial.operations);
  const printed = trials.map((trial, index) => options.print(trial, index + 1));
  const code = printed.flatMap((trial) => trial.code);
  const own = operations.flatMap(({ helper }) => helper ?? []);
  const helpers = [...usedBy([...own, ...code], sharedHelpers), ...own];
  const features = [
    ...trials.flatMap((trial) => [...featuresOf(trial), ...hazardsOf(trial, options.hazards)]),
    ...printed.flatMap((trial) => trial.features ?? []),
    ...operations.map(({ name }) => name),
  ];
  return {
    source: asText([...new Set(helpers), ...code]),
    stdout: asText(printed.flatMap(({ output }) => output)),
    features: [...new Set(features)],
  };
}
