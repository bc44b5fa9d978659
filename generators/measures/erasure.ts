import { times } from '../dice.ts';
import type { Source } from '../language/random/source.ts';
import type { Recipe } from '../language/scripted.ts';
import type { Script } from '../language/terms.ts';
import { carriers } from './carriers.ts';
import { aboutUnits, formOf } from './checked.ts';
import { dataProbes } from './dataProbes.ts';
import { nestedReflection, numberProbes } from './erasureProbes.ts';
import { withNode } from './known.ts';
import { primitiveTags, randomPrimitive } from './primitives.ts';
import { randomLine } from './probe.ts';
import { rangeProbes } from './rangeProbes.ts';
import { scriptOf } from './statements.ts';

const probes = { ...numberProbes, ...dataProbes, ...rangeProbes };

function draw(source: Source): Script {
  const lines = times(4, (index) => {
    const primitive = randomPrimitive(source.dice);
    const isRare = index === 0 && source.wanted === 'nested-reflection';
    const usual = source.dice.chance(20) ? dataProbes : probes;
    return randomLine(source, primitive, isRare ? { 'nested-reflection': nestedReflection } : usual);
  });
  return scriptOf(source, false, lines);
}

export const erasureRecipe: Recipe = {
  ...aboutUnits,
  draw,
  features: [...primitiveTags, ...Object.keys({ ...probes, ...carriers })],
  known: { 'nested-reflection': withNode(4, (node) => formOf(node).probe === 'nested-reflection') },
};
