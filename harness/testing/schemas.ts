import { z } from 'zod';
import { loadCatalogue } from '../../corpus/catalogue.ts';
import { caseSchema, corpusFileSchema } from '../../corpus/corpusSchema.ts';
import { matchModelSchema } from '../../generators/patterns/matchModel.ts';
import { reportSchema } from '../../reports/report.ts';
import { toolchainSchema } from '../adapters/toolchain/schema.ts';
import { protocolSchema } from '../candidate/protocol.ts';
import { findingSchema } from '../hunt/findingFolder.ts';
import { baselineSchema } from '../plan/baselineSchema.ts';

/** The files of docs/schemas by name, from the definitions that the code itself checks against. */
export function jsonSchemas(): Record<string, string> {
  const { requirements, proposals } = loadCatalogue();
  const { requirement, proposal, language } = caseSchema.shape;
  // The loader checks these names itself, to give a better hint. An editor needs them in the schema to complete them.
  const withNames = caseSchema.extend({
    requirement: requirement.meta({ ...requirement.meta(), enum: requirements.map(({ id }) => id) }),
    proposal: proposal.meta({ ...proposal.meta(), enum: proposals.map(({ id }) => id) }),
    language: language.meta({ ...language.meta(), examples: ['>=9.0', '<9.0', '>=10.0', '<10.0'] }),
  });
  const schemas = {
    corpus: corpusFileSchema.extend({ cases: z.array(withNames) }),
    baseline: baselineSchema,
    protocol: protocolSchema,
    'match-model': matchModelSchema,
    report: reportSchema,
    toolchain: toolchainSchema,
    finding: findingSchema,
  };
  return Object.fromEntries(
    Object.entries(schemas).map(([name, schema]) => {
      const json = z.toJSONSchema(schema.meta({ title: `fsconform ${name}` }), { target: 'draft-7', io: 'input' });
      return [`${name}.schema.json`, `${JSON.stringify(json, null, 2)}\n`];
    }),
  );
}
