import type { Dice } from '../../dice.ts';
import type { Variable } from '../patterns.ts';
import { computationSettings } from '../settings/computations.ts';
import { type Setting, within } from '../settings/setting.ts';
import { settingNamed, settings } from '../settings/settings.ts';
import type { Expression, Script, Site } from '../terms.ts';
import type { Type } from '../types.ts';

/** What one program is drawn with. */
export interface Source {
  readonly dice: Dice;
  /** The known-bad shape that this program should have, if any. */
  readonly wanted?: string;
  /** A name that nothing else in the program has. */
  fresh(prefix: string): string;
  variable(type: Type, mutable?: boolean): Variable;
  /** This program's own weight for a choice: often none, sometimes several times the usual (swarm testing). */
  weight(choice: string, usual: number): number;
  /** The settings that this program may use. */
  readonly settings: readonly Setting[];
  /** For a script that runs. */
  readonly start: NonNullable<Script['start']>;
}

// A candidate that takes one file skips the rest.
const severalFilesPercent = 30;

export function sourceOf(dice: Dice, wanted: string | undefined, without: readonly string[]): Source {
  const counts = new Map<string, number>();
  const factors = new Map<string, number>();
  const fresh = (prefix: string): string => {
    counts.set(prefix, (counts.get(prefix) ?? 0) + 1);
    return `${prefix}${counts.get(prefix)}`;
  };
  const drawn = dice.chance(severalFilesPercent) ? dice.pick(['files', 'library']) : undefined;
  const needs = wanted?.endsWith('library') ? 'library' : wanted?.endsWith('signature') ? 'files' : drawn;
  return {
    dice,
    wanted,
    fresh,
    variable: (type, mutable) => ({ name: fresh('x'), type, mutable }),
    weight(choice, usual) {
      if (!factors.has(choice)) factors.set(choice, dice.pick([0, 0, 1, 1, 1, 1, 2, 4]));
      return usual * (factors.get(choice) as number);
    },
    settings: settings.filter((each) => (!each.needs || each.needs === needs) && !without.includes(each.tag)),
    start: dice.weighted([
      [60, 'entry-point'],
      [25, 'top-level'],
      [15, 'task'],
    ]),
  };
}

// The printer knows the real site, and leaves out a setting that does not fit there.
const anywhere: Site = { pinned: false, inline: false, runs: false, earliest: 'library', restricted: false };

/**
 * Puts an expression in random settings, one inside another. A body that moves to a declaration leaves behind the
 * settings around it, so mostly only the outermost moves, and a file may then hold that.
 */
export function inSettings(source: Source, body: Expression, count = source.dice.pick([0, 1, 2, 2, 3, 3])): Expression {
  const { dice } = source;
  const inOne = (inner: Expression, factor: (setting: Setting) => number): Expression => {
    // A computation expression has its own translation of such a form, and so its own faults.
    const choices = source.settings.map(
      (each) =>
        [each.weight * factor(each) * (inner.form.flows && computationSettings.includes(each) ? 2 : 1), each] as const,
    );
    for (let tries = 0; tries < 8 && choices.some(([weight]) => weight > 0); tries++) {
      const chosen = dice.weighted(choices);
      if (chosen.fits(inner, anywhere)) return within(chosen, inner);
    }
    return inner;
  };
  let wrapped = body;
  for (let left = count; left > 0; left--) {
    const moving = left > 1 ? 0.05 : count ** 2;
    wrapped = inOne(wrapped, ({ moves, needs }) => (needs ? 0 : moves ? moving : 1));
  }
  return count > 0 && dice.chance(70) ? inOne(wrapped, ({ needs }) => Number(needs !== undefined)) : wrapped;
}

/** Puts `match!` or `let!` in a computation expression that binds. */
export function inBuilder({ dice }: Source, body: Expression, runs: boolean): Expression {
  return within(settingNamed(dice.pick(['async', 'builder', ...(runs ? [] : ['task'])])), body);
}
