import { join } from 'node:path';
import { z } from 'zod';
import { closedObject } from './closedObject.ts';
import { InputError, type Problem } from './inputError.ts';
import { packageRoot } from './packageRoot.ts';
import { readYamlFile, validate } from './yamlFile.ts';

const retiredSchema = closedObject({ ids: z.array(z.string()), tags: z.array(z.string()) });

/** The ids of checks, and the feature tags, that an earlier release had. */
export type Retired = z.infer<typeof retiredSchema>;

export function loadRetired(): Retired {
  const yaml = readYamlFile(join(packageRoot, 'corpus', 'retired.yaml'));
  const problems: Problem[] = [...yaml.problems];
  const retired = validate(yaml, retiredSchema, [], problems);
  if (!retired || problems.length > 0) throw new InputError(problems);
  return retired;
}
