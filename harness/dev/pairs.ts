import { settingTags } from '../../generators/language/settings/settings.ts';
import { properties } from '../../generators/properties.ts';
import { programAt } from '../../generators/property.ts';
import { defaults } from '../plan/defaults.ts';

// `npm run pairs [-- TIMES]`: which constructs does the default run not try in which settings? It starts no compiler.
// A pair counts as legal when the generators make it in TIMES default runs: the printer gives no other.
const times = Number(process.argv[2] ?? 20);
if (!Number.isInteger(times) || times < 1) throw new Error(`expected a number of runs, got ${process.argv[2]}`);
const target = 0.8;

function pairsOf(first: number, last: number): Set<string> {
  const pairs = new Set<string>();
  for (const property of properties.filter(({ proposal }) => proposal === undefined)) {
    for (let index = first; index <= last; index++) {
      for (const pair of programAt(property, defaults.seed, index).pairs ?? []) pairs.add(pair);
    }
  }
  return pairs;
}

const reached = pairsOf(1, defaults.runs);
const legal = new Set([...reached, ...pairsOf(defaults.runs + 1, defaults.runs * times)]);
const constructs = [...new Set([...legal].map((pair) => pair.split(' ')[0]))].sort();
for (const construct of constructs) {
  const missed = settingTags.filter((tag) => legal.has(`${construct} ${tag}`) && !reached.has(`${construct} ${tag}`));
  if (missed.length > 0) console.log(`${construct}: ${missed.map((tag) => tag.replace('within-', '')).join(' ')}`);
}
const share = (all: number): string => `${Math.round((100 * reached.size) / all)}%`;
const product = constructs.length * settingTags.length;
console.log(`\nThe default run reaches ${reached.size} of ${legal.size} legal pairs (${share(legal.size)}).`);
console.log(
  `That is ${share(product)} of ${constructs.length} constructs by ${settingTags.length} settings, legal or not.`,
);
process.exitCode = reached.size >= target * legal.size ? 0 : 1;
