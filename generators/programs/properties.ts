import { type KnownShape, scripted } from '../language/scripted.ts';
import { knownShapes } from '../patterns/hazards.ts';
import { hasSettledMatches } from '../patterns/validity.ts';
import { atLeastIncomplete, atMostUnreachable, matchMarkers } from '../patterns/warnings.ts';
import type { Property } from '../property.ts';
import { faultyDeclarations } from './declarationFaults.ts';
import { expressionFaults } from './expressionFaults.ts';
import { wholeFeatures } from './features.ts';
import { knownInPrograms, shownElsewhere } from './known.ts';
import { faultMarkers, hasFault, nearMiss } from './nearMisses.ts';
import { patternFaults } from './patternFaults.ts';
import { wholeScript } from './whole.ts';

export const properties: readonly Property[] = [
  {
    id: 'generated/programs/whole',
    title: 'A program that mixes the areas prints what its evaluation, in order, gives',
    requirement: 'programs.evaluation',
    language: '>=9.0',
    ...scripted({
      draw: (source) => wholeScript(source, { statements: 5, constructs: 6 }),
      features: wholeFeatures,
      isRecent: true,
      markers: (script) => matchMarkers(script, { incomplete: atLeastIncomplete, unreachable: atMostUnreachable }),
      isValid: hasSettledMatches,
      known: { ...shownElsewhere, ...knownShapes({ 'unaugmented-in-library': 0 }), ...knownInPrograms },
    }),
  },
  {
    id: 'generated/programs/near-miss',
    title: 'A fault that is put into such a program gets its diagnostic, and nothing else gets one',
    requirement: 'programs.near-miss',
    language: '>=9.0',
    ...scripted({
      draw: nearMiss,
      features: [...patternFaults.map(({ tag }) => tag), ...expressionFaults.flatMap(({ form }) => form.tag ?? [])],
      markers: faultMarkers,
      isValid: hasFault,
      known: {
        ...shownElsewhere,
        'unread-mutable': { ...(knownInPrograms['unread-mutable'] as KnownShape), percent: 0 },
      },
      // It starts as a whole program does, but is only built.
      finish: () => ({ stdout: undefined, throws: undefined }),
    }),
  },
  {
    id: 'generated/programs/faulty-declarations',
    title: 'A fault in the declaration of a union or a record gets its error, whatever its form and wherever it stands',
    requirement: 'programs.near-miss',
    ...scripted(faultyDeclarations),
  },
];
