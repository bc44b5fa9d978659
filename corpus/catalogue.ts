import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { closedObject } from './closedObject.ts';
import { InputError, type Problem } from './inputError.ts';
import { packageRoot } from './packageRoot.ts';
import { readYamlFile, validate } from './yamlFile.ts';

const requirementSchema = closedObject({
  id: z.string(),
  level: z.enum(['must', 'should']),
  text: z.string(),
  basis: z.string(),
  /** Programs can break it, so it has both accepting and rejecting cases. */
  rejects: z.literal(true).optional(),
  /** It rests on .NET itself, so `--profile portable` leaves it out. */
  portable: z.literal(false).optional(),
});

const proposalSchema = closedObject({
  id: z.string(),
  text: z.string(),
  source: z.string(),
  excludes: z.array(z.string()).optional(),
  reading: z.string(),
});

export type Requirement = z.infer<typeof requirementSchema>;
export type Proposal = z.infer<typeof proposalSchema>;

/** The names that a case may use. */
export interface Catalogue {
  readonly requirements: readonly Requirement[];
  readonly proposals: readonly Proposal[];
}

export function loadCatalogue(): Catalogue {
  return {
    requirements: readdirSync(join(packageRoot, 'corpus', 'requirements'))
      .sort()
      .flatMap((name) => load(join('requirements', name), 'requirements', requirementSchema)),
    proposals: load('proposals.yaml', 'proposals', proposalSchema),
  };
}

function load<T>(name: string, key: string, item: z.ZodType<T>): T[] {
  const yaml = readYamlFile(join(packageRoot, 'corpus', name));
  const problems: Problem[] = [...yaml.problems];
  const items = validate(yaml, z.array(item), [key], problems);
  if (!items || problems.length > 0) throw new InputError(problems);
  return items;
}
