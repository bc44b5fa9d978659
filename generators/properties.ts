import { properties as comparison } from './comparison/properties.ts';
import { properties as measures } from './measures/properties.ts';
import { properties as patterns } from './patterns/properties.ts';
import { properties as programs } from './programs/properties.ts';
import type { Property } from './property.ts';
import { properties as unions } from './unions/properties.ts';

export const properties: readonly Property[] = [...comparison, ...measures, ...patterns, ...programs, ...unions];
