import { z } from 'zod';
import { closedObject } from '../../../corpus/closedObject.ts';
import { limits } from '../../candidate/protocol.ts';

export const commandSchema = z.array(z.string()).min(1, 'a command needs at least its program');

export const toolchainSchema = closedObject({
  name: z.string().min(1).max(200).describe('What the report calls the candidate'),
  version: z
    .union([z.string().min(1).max(200), commandSchema])
    .describe('The version as text, or a command whose first line of output is the version'),
  build: z
    .union([commandSchema, z.array(commandSchema).min(1)])
    .describe('A command that compiles {project} or {sources} into {out}, or several to run in turn'),
  run: commandSchema.optional().describe('A command that runs the program {name}. Leave it out for a checker'),
  batch: z
    .int()
    .min(1)
    .max(limits.batch)
    .optional()
    .describe('How many programs may share a project, for a back end whose output files run alone'),
  debug: z.boolean().optional().describe('It makes Debug builds, for the baseline entries that depend on that'),
  env: z.record(z.string(), z.string()).optional().describe('Variables for the commands'),
  properties: z.record(z.string(), z.string()).optional().describe('MSBuild properties for the projects'),
  diagnostic: z
    .string()
    .optional()
    .describe('A regular expression for a diagnostic: groups severity and line, and maybe file, column, code, message'),
  exception: z
    .string()
    .optional()
    .describe('A regular expression for the exception on standard error: group type, and maybe message'),
});

/** A toolchain file that has been checked. */
export interface Toolchain extends Omit<z.infer<typeof toolchainSchema>, 'build'> {
  /** Where the commands start. */
  readonly folder: string;
  readonly build: readonly (readonly string[])[];
}
