import type { Dice } from '../../dice.ts';
import type { ProgramSetting } from '../terms.ts';

/** Settings of a whole program, with the percentage of programs in each. A program has one of a group at most. */
const groups: readonly (readonly (readonly [percent: number, setting: ProgramSetting])[])[] = [
  // A candidate that takes no flags skips these.
  [
    [8, { tag: 'within-realsig', flags: ['--realsig+'] }],
    // Which warnings on null are due is for the cases to say.
    [12, { tag: 'within-checknulls', flags: ['--checknulls+', '--nowarn:3261'], isRecent: true }],
  ],
  [
    [8, { tag: 'within-types-in-a-module', home: 'module' }],
    [16, { tag: 'within-types-in-a-recursive-module', home: 'module rec' }],
  ],
];

export const programSettings: readonly ProgramSetting[] = groups.flat().map(([, setting]) => setting);

export function randomProgramSettings(dice: Dice, without: readonly string[]): ProgramSetting[] {
  return groups.flatMap((group) => {
    const rest = 100 - group.reduce((sum, [percent]) => sum + percent, 0);
    const drawn = dice.weighted<ProgramSetting | undefined>([...group, [rest, undefined]]);
    return drawn && !without.includes(drawn.tag) ? [drawn] : [];
  });
}
