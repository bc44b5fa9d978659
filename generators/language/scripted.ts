import type fc from 'fast-check';
import { asText } from '../asText.ts';
import { type Dice, rolled } from '../dice.ts';
import type { GeneratedProgram, Property } from '../property.ts';
import { interpret, settled } from './interpreter.ts';
import { type Listing, layOut } from './print/layout.ts';
import { type PrintOptions, print } from './print/printer.ts';
import { type Source, sourceOf } from './random/source.ts';
import { programSettings, randomProgramSettings } from './settings/program.ts';
import { settingTags } from './settings/settings.ts';
import { smallerScripts, withoutUnused } from './shrink/smaller.ts';
import { isWellFormed } from './shrink/validity.ts';
import type { File, Script } from './terms.ts';

/** A shape that a shipped compiler is known to get wrong. */
export interface KnownShape {
  /** The share of the gate's programs that may have it. None is for a shape that hangs, or has no right answer. */
  readonly percent: number;
  /** It is asked of a script, and of each statement alone. */
  isIn(script: Script): boolean;
}

/** How a property makes its programs. */
export interface Recipe {
  draw(source: Source): Script;
  /** The tags that its programs can carry, besides those of settings and known shapes. Others are dropped. */
  readonly features: readonly string[];
  /** Tags of its own, besides those that the printer gives for each form, type and pattern. */
  tags?(script: Script): Iterable<string>;
  /** The oracle for diagnostics, asked again after each shrink. */
  markers?(script: Script): PrintOptions['markers'];
  /** What a script must meet besides being well formed. */
  isValid?(script: Script): boolean;
  /** By tag. A program has one at most, and a shrink adds none. */
  readonly known?: Readonly<Record<string, KnownShape>>;
  /** The tags of settings that it must not use. */
  readonly without?: readonly string[];
  /** Its property applies from F# 9, so it may use the settings that need that. */
  readonly isRecent?: boolean;
  /** Cuts that the shrinker could not think of. */
  smaller?(script: Script): Iterable<Script>;
  readonly spread?: boolean;
  /** What to add to the program or change in it, such as `under`, `model` or `flags`. */
  finish?(script: Script, program: GeneratedProgram, listing: Listing): Partial<GeneratedProgram>;
}

const errorsIn = (text: string): number => text.match(/\/\/~\?? (\[.*?\] )?error/g)?.length ?? 0;

/** The earliest file that a program may use, where its errors would keep a compiler from checking the files after them. */
const retreats: readonly (readonly [File, (listing: Listing) => boolean])[] = [
  ['file', (listing) => listing.library !== undefined && textsOf(listing).some(errorsIn)],
  // An operator in inline code is resolved at the end of its file, where a second error loses the whole file.
  ['program', ({ files = {} }) => Object.values(files).some((text) => errorsIn(text) > 1 && /\binline\b/.test(text))],
];

/** The program of a script, with every tag that the printer gave. Throws `Unsettled` if F# leaves its output open. */
export function render(script: Script, recipe: Partial<Recipe> = {}): GeneratedProgram {
  const run = script.start && interpret(script);
  const options = { run, markers: recipe.markers?.(script), spread: recipe.spread };
  let printed = print(script, options);
  let listing = layOut(printed.items);
  for (const [earliest, isDue] of retreats) {
    if (!isDue(listing)) continue;
    printed = print(script, { ...options, earliest });
    listing = layOut(printed.items);
  }
  const { lineOf: _, ...texts } = listing;
  const flags = (script.settings ?? []).flatMap((each) => each.flags ?? []);
  const program = {
    ...texts,
    ...(flags.length > 0 && { flags }),
    ...(run && { stdout: asText(run.lines), lineFeatures: run.lineFeatures }),
    // Back ends name the platform's exceptions differently.
    ...(run?.throws && { throws: 'any' }),
    features: [...new Set([...printed.tags, ...(recipe.tags?.(script) ?? []), ...shapesIn(script, recipe)])],
    pairs: [...printed.pairs],
  };
  return { ...program, ...recipe.finish?.(script, program, listing) };
}

function textsOf({ source, files = {}, library = {} }: Pick<Listing, 'source' | 'files' | 'library'>): string[] {
  return [source, ...Object.values(files), ...Object.values(library)];
}

function shapesIn(script: Script, { known = {} }: Partial<Recipe>): string[] {
  return Object.keys(known).filter((tag) => known[tag]?.isIn(script));
}

function barredSettings({ without = [], isRecent }: Recipe): string[] {
  return [...without, ...programSettings.flatMap((each) => (each.isRecent && !isRecent ? each.tag : []))];
}

interface Drawn {
  readonly script: Script;
  readonly program: GeneratedProgram;
}

/** The programs of a property. With `unrationed`, every known shape that the gate has at all comes freely. */
function programsOf(recipe: Recipe, features: readonly string[], unrationed: boolean): fc.Arbitrary<GeneratedProgram> {
  const known = Object.entries(recipe.known ?? {});
  const without = barredSettings(recipe);
  const drawnOf = (script: Script, allowed: readonly string[]): Drawn | undefined => {
    if (!isWellFormed(script) || recipe.isValid?.(script) === false) return undefined;
    if (!shapesIn(script, recipe).every((tag) => allowed.includes(tag))) return undefined;
    const program = settled(() => render(script, recipe));
    return program && { script, program };
  };

  const draw = (dice: Dice): Drawn => {
    const shares = known.map(([tag, { percent }]) => [percent, tag] as const);
    const rest = unrationed ? 0.01 : Math.max(0, 100 - shares.reduce((sum, [percent]) => sum + percent, 0));
    const wanted = dice.weighted<string | undefined>([...shares, [rest, undefined]]);
    const allowed = shares.flatMap(([percent, tag]) => (tag === wanted || (unrationed && percent > 0) ? [tag] : []));
    const settings = randomProgramSettings(dice, without);
    for (let tries = 0; tries < 200; tries++) {
      const whole = recipe.draw(sourceOf(dice, wanted, without));
      const statements = whole.statements.filter((each) =>
        shapesIn(withoutUnused({ ...whole, statements: [each] }), recipe).every((tag) => allowed.includes(tag)),
      );
      const script = withoutUnused({ ...whole, statements, settings });
      const lacksWanted = wanted !== undefined && tries < 12 && !recipe.known?.[wanted]?.isIn(script);
      const drawn = lacksWanted ? undefined : drawnOf(script, allowed);
      if (drawn) return drawn;
    }
    throw new Error('the recipe gave no valid script in 200 tries');
  };

  const size = ({ script, program }: Drawn): number =>
    textsOf(program)
      .join('')
      .replace(/\/\/~.*|\s|\d/g, '').length + (script.settings?.length ?? 0);
  function* smaller(drawn: Drawn): Iterable<Drawn> {
    const [allowed, limit] = [shapesIn(drawn.script, recipe), size(drawn)];
    for (const scripts of [smallerScripts(drawn.script), recipe.smaller?.(drawn.script) ?? []]) {
      for (const script of scripts) {
        const next = drawnOf(script, allowed);
        if (next && size(next) < limit) yield next;
      }
    }
  }
  return rolled(draw, smaller).map(({ program }) => ({
    ...program,
    features: features.filter((tag) => program.features.includes(tag)),
  }));
}

/** The generated half of a property. */
export function scripted(recipe: Recipe): Pick<Property, 'features' | 'programs' | 'unrationed'> {
  const shapes = Object.entries(recipe.known ?? {}).flatMap(([tag, { percent }]) => (percent > 0 ? [tag] : []));
  const settings = settingTags.filter((tag) => !barredSettings(recipe).includes(tag));
  const features = [...new Set([...recipe.features, ...shapes, ...settings])];
  return { features, programs: programsOf(recipe, features, false), unrationed: programsOf(recipe, features, true) };
}
