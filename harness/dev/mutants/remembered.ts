import fc from 'fast-check';
import type { GeneratedProgram, Property } from '../../../generators/property.ts';

/** Gives the same programs, but makes each only once. It does not shrink. */
class Remembered extends fc.Arbitrary<GeneratedProgram> {
  private readonly made = new Map<string, fc.Value<GeneratedProgram>>();
  private readonly programs: Property['programs'];

  constructor(programs: Property['programs']) {
    super();
    this.programs = programs;
  }

  generate(random: fc.Random, bias: number | undefined): fc.Value<GeneratedProgram> {
    const key = String(random.getState());
    const value = this.made.get(key) ?? this.programs.generate(random, bias);
    this.made.set(key, value);
    return value;
  }

  canShrinkWithoutContext(_: unknown): _ is GeneratedProgram {
    return false;
  }

  shrink(): fc.Stream<fc.Value<GeneratedProgram>> {
    return fc.Stream.nil();
  }
}

/** Every mutant is given the same programs, and making them again would be most of its time. */
export function remembered(property: Property): Property {
  return { ...property, programs: new Remembered(property.programs) };
}
