import type { Declared, ProgramSetting } from '../terms.ts';
import { type Fragment, indented, stacked, type Text } from '../text.ts';

/** Puts a declaration in a module that is opened at once, so that its names mean what they did. */
export function housed(name: string, home: ProgramSetting['home'], { text, signature }: Declared): Declared {
  if (!home) return { text, signature };
  const inModule = (words: string, inner: Fragment): Text =>
    stacked('[<AutoOpen>]', `${words} HomeOf${name} =`, indented(inner));
  // A nested module of a signature takes no `rec`.
  return { text: inModule(home, text), signature: signature && inModule('module', signature) };
}
