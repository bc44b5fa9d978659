import { numberTypes } from '../../generators/language/scalars.ts';
import { settingTags } from '../../generators/language/settings/settings.ts';
import { properties } from '../../generators/properties.ts';
import { programAt } from '../../generators/property.ts';
import { defaults } from '../plan/defaults.ts';

// `npm run pairs [-- TIMES]`: which constructs does the default run not try in which settings? It starts no compiler.
// A pair counts as legal when the generators make it in TIMES default runs, since the printer gives no other.
const times = Number(process.argv[2] ?? 5);
if (!Number.isInteger(times) || times < 1) throw new Error(`expected a number of runs, got ${process.argv[2]}`);

/** Tags that are one construct: the functions of a library module, the number types, an operator however it is reached. */
function constructOf(tag: string): string {
  if (tag in numberTypes) return 'number';
  const module = /^(?:structural-)?(?:(\w+)\.|(set|map)-)/.exec(tag);
  return module
    ? `${(module[1] ?? module[2] ?? '').toLowerCase()}-function`
    : tag.replace(/^(generic|inline|constrained)-(?!call|active)/, '');
}

function pairsOf(first: number, last: number): string[] {
  const indexes = Array.from({ length: last - first + 1 }, (_, at) => first + at);
  return properties
    .filter(({ proposal }) => proposal === undefined)
    .flatMap((property) => [
      ...new Set(indexes.flatMap((index) => programAt(property, defaults.seed, index).pairs ?? [])),
    ]);
}

const inDefaultRun = pairsOf(1, defaults.runs);
const inAll = [...inDefaultRun, ...pairsOf(defaults.runs + 1, defaults.runs * times)];
const grouped = (pairs: readonly string[]): Set<string> =>
  new Set(pairs.map((pair) => pair.replace(/^\S+/, constructOf)));
const [reached, legal] = [grouped(inDefaultRun), grouped(inAll)];
const constructs = [...new Set([...legal].map((pair) => pair.split(' ')[0]))].sort();
for (const construct of constructs) {
  const missed = settingTags.filter((tag) => legal.has(`${construct} ${tag}`) && !reached.has(`${construct} ${tag}`));
  if (missed.length > 0) console.log(`${construct}: ${missed.map((tag) => tag.replace('within-', '')).join(' ')}`);
}
const share = (some: number, all: number): string => `${some} of ${all} (${Math.round((100 * some) / all)}%)`;
console.log(
  `\nOf the legal pairs of ${constructs.length} constructs and ${settingTags.length} settings, the default run reaches ${share(reached.size, legal.size)}.`,
);
console.log(
  `With each feature tag as a construct of its own, it reaches ${share(new Set(inDefaultRun).size, new Set(inAll).size)}.`,
);
