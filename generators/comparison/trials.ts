import { construct } from '../language/forms/data.ts';
import type { Source } from '../language/random/source.ts';
import type { Recipe } from '../language/scripted.ts';
import type { Definition, Script, Statement } from '../language/terms.ts';
import { core, type Type } from '../language/types.ts';
import { featuresOf, sampleFeatures, unorderedFeatures } from './features.ts';
import { exampleOf, type HazardName, hazards, hazardsOf } from './hazards.ts';
import { written } from './leaves.ts';
import { type Operation, type Sample, usesIn } from './samples.ts';
import type { TypeSource } from './types.ts';

/** Some values of one type, and what is done with them. */
export interface Trial {
  readonly statement: Statement;
  readonly definitions: readonly Definition[];
}

export interface TrialOptions {
  readonly operations: readonly Operation[];
  readonly ordered: boolean;
  readonly hazards: readonly HazardName[];
}

interface Plan extends TrialOptions {
  /** A program has one trial for each entry, which draws its type. */
  readonly types: readonly ((source: TypeSource) => Type)[];
  draw(source: Source, type: Type): Trial;
  /** Tags for how the trials are written. */
  styles?(script: Script): Iterable<string>;
}

/** A function, so that each call builds the values anew and no comparison can stop at their identity. */
export function valuesFunction({ fresh }: Source, { type, values }: Sample): Definition {
  const body = construct(core('list', type), 'items', values.map(written));
  return { kind: 'function', name: fresh('values'), parameters: [], body };
}

/** Some of the operations that apply. One with a hazard comes only in a program that wants it, and then first. */
export function chosen(
  { dice, wanted }: Source,
  all: readonly Operation[],
  sample: Sample,
  count: number,
): Operation[] {
  const fitting = dice.shuffle(all).filter((each) => each.appliesTo(sample));
  const rare = fitting.filter(({ hazard }) => hazard && hazard === wanted).slice(0, count / 2);
  return [...fitting.filter(({ hazard }) => !hazard).slice(0, count - rare.length), ...rare];
}

function scriptOf(trials: readonly Trial[], start: Script['start']): Script {
  const definitions = trials.flatMap((trial) => trial.definitions);
  return { statements: trials.map(({ statement }) => statement), definitions, start };
}

const typeFeatures = new Set([...sampleFeatures, ...unorderedFeatures]);

export function trialFeatures({ operations, ordered }: TrialOptions): string[] {
  return [...sampleFeatures, ...(ordered ? [] : unorderedFeatures), ...operations.map(({ tag }) => tag)];
}

export function trialRecipe(plan: Plan): Omit<Recipe, 'features'> {
  const isIn = (script: Script, name: HazardName): boolean =>
    usesIn(script).some((use) => hazardsOf(use).includes(name));
  const drawTrial = (given: Source, randomType: Plan['types'][number]): Trial => {
    for (let tries = 0; ; tries++) {
      // Not every property can have the example, so the search gives up at last.
      const source = { ...given, wanted: tries < 40 ? given.wanted : undefined };
      const example = tries > 20 && source.wanted ? exampleOf(source.wanted) : undefined;
      const trial = plan.draw(source, example ?? randomType({ ...source, ordered: plan.ordered }));
      const script = scriptOf([trial], source.start);
      if (plan.hazards.every((name) => isIn(script, name) === (name === source.wanted))) return trial;
    }
  };
  return {
    draw(source) {
      // The hazard comes last, where an exception can hide nothing else.
      const wantedAt = (at: number): string | undefined => (at === plan.types.length - 1 ? source.wanted : undefined);
      const trials = plan.types.map((type, at) => drawTrial({ ...source, wanted: wantedAt(at) }, type));
      return scriptOf(trials, source.start);
    },
    known: Object.fromEntries(
      plan.hazards.map((name) => [
        name,
        { percent: hazards[name].percent, isIn: (script: Script) => isIn(script, name) },
      ]),
    ),
    // The printer also tags the list that holds a sample. A type's tag here says that its values are compared.
    finish: (script, { features }) => ({
      features: [
        ...features.filter((tag) => !typeFeatures.has(tag)),
        ...usesIn(script).flatMap(featuresOf),
        ...(plan.styles?.(script) ?? []),
      ],
    }),
  };
}
