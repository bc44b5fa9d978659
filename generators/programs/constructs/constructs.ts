import type { Construct } from '../context.ts';
import { areaConstructs } from './areas.ts';
import { comprehension } from './comprehensions.ts';
import { dataConstructs } from './data.ts';
import { effectConstructs } from './effects.ts';
import { functionConstructs } from './functions.ts';
import { libraryConstructs } from './library.ts';
import { loopConstructs } from './loops.ts';
import { matchingConstructs } from './matching.ts';
import { objectConstructs } from './objects.ts';
import { scalarConstructs } from './scalars.ts';

export const constructs: readonly Construct[] = [
  ...dataConstructs,
  ...scalarConstructs,
  ...matchingConstructs,
  ...effectConstructs,
  ...loopConstructs,
  comprehension,
  ...functionConstructs,
  ...libraryConstructs,
  ...objectConstructs,
  ...areaConstructs,
];
