import type { Fraction } from '../language/fraction.ts';
import type { Sample } from './model.ts';
import { normalForm, same } from './normalForm.ts';
import type { Primitive } from './primitives.ts';
import { type Declarations, printConstant, printUnit } from './printer.ts';
import type { Section } from './sections.ts';
import type { Statement } from './statement.ts';

/** A sample as a probe writes about it. */
export interface Subject {
  readonly primitive: Primitive;
  readonly values: Sample['values'];
  /** The sample's two units, as text. */
  readonly u: string;
  readonly v: string;
  readonly sameUnits: boolean;
  readonly constant: (value: Fraction, unit?: string) => string;
  readonly declarations: Declarations;
}

/** One law: lines about a subject, each with its answer. None, when the law does not cover that subject. */
export type Probe = (subject: Subject) => readonly Statement[];

/** One line of one probe, so that a failure shrinks to that line. */
export interface Trial {
  readonly probe: string;
  readonly line: number;
  readonly sample: Sample;
}

export function statementsOf(
  probe: Probe | undefined,
  sample: Sample,
  declarations: Declarations = new Map(),
): readonly Statement[] {
  const { primitive, values, unit, other } = sample;
  const [u, v] = [printUnit(unit, declarations), printUnit(other, declarations)];
  const constant: Subject['constant'] = (value, unit) => printConstant(primitive, value, unit);
  const sameUnits = same(normalForm(unit), normalForm(other));
  return probe?.({ primitive, values, u, v, sameUnits, constant, declarations }) ?? [];
}

export function trialSection(
  probes: Readonly<Record<string, Probe>>,
  { probe, line, sample }: Trial,
  declarations: Declarations,
): Section {
  return {
    statements: statementsOf(probes[probe], sample, declarations).slice(line, line + 1),
    features: [probe, sample.primitive.name],
  };
}
