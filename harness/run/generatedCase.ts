import type { Case } from '../../corpus/case.ts';
import type { GeneratedProgram, Property } from '../../generators/property.ts';

/** A property's program as a case that a corpus file can hold. */
export function generatedCase(property: Property, seed: number, index: number, program: GeneratedProgram): Case {
  const { title, requirement, language, proposal } = property;
  return { ...program, id: `seed-${seed}-program-${index}`, title, requirement, language, proposal };
}
