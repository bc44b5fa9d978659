import { z } from 'zod';
import { closedObject } from '../../corpus/closedObject.ts';
import { programShape } from '../../corpus/corpusSchema.ts';

const recordedSchema = closedObject({
  kind: z.enum([
    'missing-diagnostic',
    'unexpected-diagnostic',
    'stdout',
    'exception',
    'exit',
    'crash',
    'timeout',
    'refused',
  ]),
  severity: z.enum(['error', 'warning', 'info']).optional(),
  code: z.string().optional(),
  file: z.string().optional(),
  line: z.int().optional(),
  expected: z.string().optional(),
  observed: z.string().optional(),
  message: z.string().optional().describe('Text that the message must contain, in which … stands for anything'),
  observations: z
    .array(z.string())
    .min(1, 'name at least one')
    .optional()
    .describe('For a property: the only observations that are excused'),
}).describe('A mismatch as the report gives it. A field that is left out matches anything');

const profile = z.enum(['full', 'portable', 'checker']);

const entrySchema = closedObject({
  id: z.string().describe('The full id of a case or a property, or `generated` for every property'),
  reason: z.string().regex(/\S/, 'say why the candidate fails'),
  links: z.array(z.string()).optional(),
  when: z.string().optional().describe('Conditions on the claim, as in a marker: ">=9.0, !measure-module"'),
  optimize: z.enum(['on', 'off']).optional().describe('The entry holds only with this --optimize'),
  debug: z.enum(['on', 'off']).optional().describe('The entry holds only with dotnet:debug, or only without it'),
  profile: z
    .union([profile, z.array(profile).min(1, 'name at least one')], 'write full, portable, checker, or a list of them')
    .optional()
    .describe('The entry holds only under this --profile, or one of these'),
  versions: z.string().optional().describe('Conditions on the version of the candidate: ">=43.10, <43.13, !43.12.401"'),
  features: z.array(z.string()).optional().describe("Of a property's programs, only those with all these are excused"),
  case: z
    .string()
    .optional()
    .describe('For a property: a case that shows the same fault. The entry is stale once it does not'),
  example: closedObject(programShape).optional().describe('In place of `case`: a program that shows the fault'),
  mismatches: z.array(recordedSchema).min(1, 'record at least one mismatch'),
});

export const baselineSchema = closedObject({
  format: z.literal(1, 'this version of fsconform reads format 1'),
  edition: z
    .int()
    .min(1, 'editions are numbered from 1')
    .optional()
    .describe('The edition of the suite that it was written for. Checks of a later one do not fail the gate'),
  known: z.array(entrySchema),
});

export type Recorded = z.infer<typeof recordedSchema>;
export type EntryFields = z.infer<typeof entrySchema>;
