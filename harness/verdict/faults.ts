import { mainFile } from '../../corpus/project.ts';
import type { GeneratedProgram } from '../../generators/property.ts';
import type { Mismatch } from '../../reports/mismatch.ts';
import { labelOf, nameOfLabel, nameOfLine } from './labels.ts';
import type { Judged } from './tryProgram.ts';

/** The part of a mismatch that has one label. A generated program checks many things, and each is excused or not by itself. */
export interface Fault {
  readonly mismatch: Mismatch;
  readonly label?: string;
}

type Labelling = Pick<GeneratedProgram, 'regions' | 'lineFeatures'>;

export function faultsOf({ mismatches, observation }: Judged, { regions = [], lineFeatures }: Labelling = {}): Fault[] {
  return mismatches.flatMap((mismatch): Fault[] => {
    if (mismatch.kind === 'stdout') {
      const printed = linesOf(observation?.stdout?.replaceAll('\r\n', '\n') ?? '');
      const labels = differences(
        linesOf(mismatch.expected, lineFeatures),
        printed,
        observation?.exception !== undefined,
      );
      return labels.map((label) => ({ mismatch, label }));
    }
    if (!('line' in mismatch)) return [{ mismatch }];
    const { file = mainFile, line } = mismatch;
    const around = regions.filter(
      (each) => (each.file ?? mainFile) === file && each.first <= line && line <= each.last,
    );
    const [innermost] = around.sort((a, b) => a.last - a.first - (b.last - b.first));
    return [{ mismatch, label: innermost?.label }];
  });
}

export function namesIn(output: string): string[] {
  return [...new Set(linesOf(output).map(({ name }) => name))];
}

interface Line {
  readonly text: string;
  readonly name: string;
  readonly features?: readonly string[];
}

/** Past this many, the output is simply wrong. */
const maxDifferences = 20;

/** How two outputs differ: the label of a wrong line, `missing NAME`, `extra NAME`, `order`, `unfinished`, `no output`. */
function differences(expected: readonly Line[], got: readonly Line[], threw: boolean): string[] {
  if (got.length === 0 && !threw) return ['no output'];
  const stoppedAt = threw ? expected[got.length] : undefined;
  const wanted = stoppedAt ? expected.slice(0, got.length) : expected;
  const names = [...new Set([...wanted, ...got].map(({ name }) => name))].slice(0, 10 * maxDifferences);
  const found = names.flatMap((name) => {
    const [a = [], b = []] = [wanted, got].map((lines) => lines.filter((line) => line.name === name));
    if (a.length === b.length) return wrongLabels(a, b);
    // Nothing says which lines to pair, so a wrong one has no features, and only an entry for the whole name excuses it.
    const isWrong = !isWithin(a, b) && !isWithin(b, a);
    return [...(isWrong ? [name] : []), `${b.length < a.length ? 'missing' : 'extra'} ${name}`];
  });
  const evenNames = (lines: readonly Line[]): string =>
    lines
      .map(({ name }) => name)
      .filter((name) => !found.includes(`missing ${name}`) && !found.includes(`extra ${name}`))
      .join(' ');
  const labels = [
    ...found,
    ...(evenNames(wanted) === evenNames(got) ? [] : ['order']),
    ...(stoppedAt ? [labelOf('unfinished', stoppedAt.features)] : []),
  ];
  const count = new Set(labels.map(nameOfLabel)).size;
  return count === 0 || count > maxDifferences ? ['whole output'] : labels;
}

function wrongLabels(wanted: readonly Line[], got: readonly Line[]): string[] {
  const wrong = wanted.filter(({ text }, at) => text !== got[at]?.text);
  return [...new Set(wrong.map(({ name, features }) => labelOf(name, features)))];
}

function linesOf(output: string, features: Labelling['lineFeatures'] = []): Line[] {
  const texts = output.match(/[^\n]*\n|[^\n]+/g) ?? [];
  return texts.map((text, at) => ({ text, name: nameOfLine(text), features: features[at] }));
}

/** Whether the part's lines all stand in the whole, in their order. */
function isWithin(part: readonly Line[], whole: readonly Line[]): boolean {
  return whole.reduce((matched, { text }) => matched + Number(text === part[matched]?.text), 0) === part.length;
}
