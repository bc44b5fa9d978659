import { computationSettings } from './computations.ts';
import { constructorSettings } from './constructors.ts';
import { controlSettings } from './control.ts';
import { functionSettings } from './functions.ts';
import { memberSettings } from './members.ts';
import { fileSettings, moduleSettings } from './modules.ts';
import { programSettings } from './program.ts';
import type { Setting } from './setting.ts';

export const settings: readonly Setting[] = [
  ...functionSettings,
  ...memberSettings,
  ...constructorSettings,
  ...moduleSettings,
  ...controlSettings,
  ...computationSettings,
  ...fileSettings,
];

export const settingTags: readonly string[] = [
  ...settings.map(({ tag }) => tag),
  'within-entry-point',
  ...programSettings.map(({ tag }) => tag),
];

export function settingNamed(name: string): Setting {
  const found = settings.find(({ tag }) => tag === `within-${name}`);
  if (!found) throw new Error(`there is no setting ${name}`);
  return found;
}
