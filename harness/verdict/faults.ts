import { mainFile } from '../../corpus/project.ts';
import type { Region } from '../../generators/property.ts';
import type { Mismatch } from '../../reports/mismatch.ts';
import type { Judged } from './tryProgram.ts';

/** One observation that a mismatch is about. A generated program makes many, and each is excused or not by itself. */
export interface Fault {
  readonly mismatch: Mismatch;
  readonly observation?: string;
}

export function faultsOf({ mismatches, observation }: Judged, regions: readonly Region[] = []): Fault[] {
  return mismatches.flatMap((mismatch): Fault[] => {
    if (mismatch.kind === 'stdout') {
      const printed = observation?.stdout?.replaceAll('\r\n', '\n') ?? '';
      const names = differences(mismatch.expected, printed, observation?.exception !== undefined);
      return names.map((name) => ({ mismatch, observation: name }));
    }
    if (!('line' in mismatch)) return [{ mismatch }];
    const { file = mainFile, line } = mismatch;
    const around = regions.filter(
      (each) => (each.file ?? mainFile) === file && each.first <= line && line <= each.last,
    );
    const [innermost] = around.sort((a, b) => a.last - a.first - (b.last - b.first));
    return [{ mismatch, observation: innermost?.observation }];
  });
}

export function observationsIn(output: string): string[] {
  return [...new Set(linesOf(output).map(nameOf))];
}

/** Past this many, the output is simply wrong. */
const maxNames = 20;

/** The first word of a line names its observation. */
function nameOf(line: string): string {
  return /^[^\s\d:]{1,40}/.exec(line)?.[0] ?? 'unnamed';
}

/** How two outputs differ: `NAME` for a wrong line, `missing NAME`, `extra NAME`, `order`, `unfinished`, `no output`. */
function differences(expected: string, observed: string, threw: boolean): string[] {
  if (observed === '' && !threw) return ['no output'];
  const [all, got] = [linesOf(expected), linesOf(observed)];
  const isCutShort = threw && got.length < all.length;
  const wanted = isCutShort ? all.slice(0, got.length) : all;
  const names = [...new Set([...wanted, ...got].map(nameOf))].slice(0, 10 * maxNames);
  const found = names.flatMap((name) => {
    const [a = [], b = []] = [wanted, got].map((lines) => lines.filter((line) => nameOf(line) === name));
    const isWrong = !isWithin(a, b) && !isWithin(b, a);
    return [isWrong && name, b.length < a.length && `missing ${name}`, b.length > a.length && `extra ${name}`];
  });
  const evenNames = (lines: readonly string[]): string =>
    lines
      .map(nameOf)
      .filter((name) => !found.includes(`missing ${name}`) && !found.includes(`extra ${name}`))
      .join(' ');
  const named = [...found, evenNames(wanted) !== evenNames(got) && 'order', isCutShort && 'unfinished'].filter(
    (name) => name !== false,
  );
  return named.length === 0 || named.length > maxNames ? ['whole output'] : named;
}

function linesOf(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

/** Whether the part's lines all stand in the whole, in their order. */
function isWithin(part: readonly string[], whole: readonly string[]): boolean {
  return whole.reduce((matched, line) => matched + Number(line === part[matched]), 0) === part.length;
}
