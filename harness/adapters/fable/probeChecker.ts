import type { Language } from '../../../corpus/claim.ts';
import { mainFile } from '../../../corpus/project.ts';
import { optionsOf } from './options.ts';
import type { Checked, FableManager } from './standalone.ts';

// Each literal is too large for a byte, which is one of the errors that lose their number in an unpatched build.
const source = ['#if FABLE_COMPILER', '300uy', '#endif', '#if FABLE_STANDALONE', '400uy', '#endif', ''].join('\n');

/**
 * Throws unless the checker answers as the adapter expects. The patches of `loadBundle` find their places by minified
 * text and may miss, and a later build may need none, so only the checker's behaviour can tell.
 */
export function probeChecker(fable: FableManager, checker: object, language: Language): void {
  const { flags } = optionsOf(language, []);
  const checked: Partial<Checked> = fable.ParseAndCheckProject(checker, 'Program.fsproj', [mainFile], [source], flags);
  const unsupported = (why: string): Error =>
    new Error(`this build of Fable ${fable.Version} is not supported: ${why}`);
  // This field is no part of the package's interface.
  const errors = checked.checkProjectResults?.diagnostics?.filter(({ severity }) => severity.name === 'Error');
  if (!errors) throw unsupported('the numbers of its diagnostics cannot be read');
  // At a language version that it does not know, the checker stops reading its flags, and says nothing.
  if (!checked.Errors?.some(({ StartLine }) => StartLine === 2)) {
    throw new Error(`Fable ${fable.Version} does not know the language version ${language}`);
  }
  if (errors.some(({ errorNum }) => errorNum === 192)) throw unsupported('it reports ordinary errors as FS0192');
  if (errors.length > 1) throw unsupported('it defines FABLE_STANDALONE');
}
