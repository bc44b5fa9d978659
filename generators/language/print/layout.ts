import type { Region } from '../../property.ts';
import { type File, files } from '../terms.ts';
import { asLines, type Line, type Text } from '../text.ts';

/** Something at module level. */
export interface Item {
  text: Text;
  signature?: Text;
  /** The latest file that it may stand in. */
  readonly file: File;
  readonly needs: Set<Item>;
  readonly label?: string;
}

export interface Listing {
  readonly source: string;
  readonly files?: Readonly<Record<string, string>>;
  readonly library?: Readonly<Record<string, string>>;
  readonly regions: readonly Region[];
  /** The line, from 1, on which a node of the model starts in its file. */
  readonly lineOf: (node: object) => number;
}

const moduleNames: Readonly<Record<File, string>> = {
  library: 'Shared',
  'library-signature': 'Api',
  file: 'Earlier',
  'file-signature': 'Signed',
  program: 'Program',
};

/** Each item goes in the latest file that is no later than any that needs it. */
function placed(items: readonly Item[]): Map<Item, number> {
  const places = new Map(items.map((item) => [item, files.indexOf(item.file)]));
  for (const item of items.toReversed()) {
    let place = places.get(item) as number;
    if (files[place]?.endsWith('signature') && !item.signature) places.set(item, --place);
    for (const needed of item.needs) places.set(needed, Math.min(place, places.get(needed) as number));
  }
  return places;
}

function written({ code, notes }: Line): string {
  // A unit that is left to inference is warned of where it comes to 1.
  const inferred = code.includes('<_>') ? ['? warning FS0464'] : [];
  const markers = [...notes.filter((note) => typeof note === 'string'), ...inferred];
  // A required marker is met by a diagnostic of its own, so only those that allow one are merged.
  const kept = markers.filter((marker, index) => !marker.startsWith('?') || markers.indexOf(marker) === index);
  return `${code.trimEnd()}${kept.map((marker) => ` //~${marker.startsWith('?') ? '' : ' '}${marker}`).join('')}\n`;
}

export function layOut(items: readonly Item[]): Listing {
  const places = placed(items);
  const texts: Record<'files' | 'library', Record<string, string>> = { files: {}, library: {} };
  const [regions, starts, opened] = [[] as Region[], new Map<unknown, number>(), [] as string[]];
  let source = '';
  for (const [place, file] of files.entries()) {
    const here = items.filter((item) => places.get(item) === place && item.text.length > 0);
    if (here.length === 0) continue;
    const name = moduleNames[file];
    const header = [...(file === 'program' ? [] : [`module ${name}`]), ...opened].flatMap(asLines);
    const lines = [...header];
    for (const { text, label } of here) {
      const range = { first: lines.length + 1, last: lines.length + text.length };
      if (label) regions.push({ ...(file !== 'program' && { file: `${name}.fs` }), ...range, label });
      lines.push(...text);
    }
    for (const [index, { notes }] of lines.entries()) for (const note of notes) starts.set(note, index + 1);
    const group = texts[file.startsWith('library') ? 'library' : 'files'];
    if (file.endsWith('signature')) {
      group[`${name}.fsi`] = [...header, ...here.flatMap(({ signature = [] }) => signature)].map(written).join('');
    }
    if (file === 'program') source = lines.map(written).join('');
    else group[`${name}.fs`] = lines.map(written).join('');
    opened.push(`open ${name}`);
  }
  const others = Object.fromEntries(Object.entries(texts).filter(([, group]) => Object.keys(group).length > 0));
  return { source, ...others, regions, lineOf: (node) => starts.get(node) as number };
}
