import type { Program } from '../../corpus/case.ts';
import { mainFile } from '../../corpus/project.ts';
import type { Cutter } from './cuts.ts';

/** Cuts a program for as long as `keeps` holds of what is left. `keeps` sees no program twice, and only shorter ones. */
export async function reduce(
  original: Program,
  cutters: readonly Cutter[],
  keeps: (program: Program) => Promise<boolean>,
): Promise<void> {
  const tried = new Set<string>();
  let program = original;
  const textOf = (name: string): string | undefined => (name === mainFile ? program.source : program.files?.[name]);

  async function takes(name: string, text: string): Promise<boolean> {
    const files = Object.entries({ ...program.files, [name]: text }).filter(
      ([each, own]) => each !== mainFile && own !== '',
    );
    const smaller = { ...program, files: Object.fromEntries(files), source: name === mainFile ? text : program.source };
    const key = JSON.stringify([smaller.files, smaller.source]);
    if (tried.has(key) || smaller.source.trim() === '') return false;
    tried.add(key);
    if (!(await keeps(smaller))) return false;
    program = smaller;
    return true;
  }

  /** Goes from the end to the start, so that a use is gone before its definition is tried. */
  async function sweep(name: string, cutter: Cutter): Promise<void> {
    for (let cursor = Infinity, goesOn = true; goesOn; ) {
      const source = textOf(name) ?? '';
      const cuts = cutter(source).filter(({ end }) => end <= cursor);
      goesOn = false;
      for (const { start, end, text } of cuts.sort(
        (a, b) => b.end - a.end || a.start - b.start || a.text.length - b.text.length,
      )) {
        goesOn = await takes(name, source.slice(0, start) + text + source.slice(end));
        cursor = start + text.length;
        if (goesOn) break;
      }
    }
  }

  // A finer cutter is dear on a long program, so each waits until the bolder ones have nothing left.
  for (let reach = cutters.length - 1; reach <= cutters.length; reach++) {
    for (let before: Program | undefined; before !== program; ) {
      before = program;
      for (const name of [...Object.keys(program.files ?? {}), mainFile].reverse()) {
        if (name !== mainFile && (await takes(name, ''))) continue;
        for (const cutter of cutters.slice(0, reach)) await sweep(name, cutter);
      }
    }
  }
}
