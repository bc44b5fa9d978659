import { z } from 'zod';
import { languagePattern } from '../corpus/claim.ts';
import { mismatchSchema } from './mismatch.ts';

const level = z.enum(['must', 'should']);
const count = z.int().nonnegative();

const leftOut = z.record(z.string(), count).optional();

const sourceFiles = z.array(z.object({ name: z.string(), source: z.string() })).optional();
const project = { library: sourceFiles, files: sourceFiles, flags: z.array(z.string()).optional() };

const counterexampleSchema = z.object({
  source: z.string().describe('The shrunk program, as the candidate saw it'),
  ...project,
  program: count.describe('Which program of the property, from 1, it was shrunk from'),
  shrinks: count,
  features: z.array(z.string()),
  corpusFile: z.string().describe('The same program with its expectations, as the text of a corpus file'),
});

const resultSchema = z.object({
  id: z.string(),
  kind: z.enum(['case', 'property']),
  title: z.string(),
  requirement: z.string().optional(),
  level,
  edition: count.optional().describe('For a built-in check: the edition in which it was added or last changed'),
  links: z.array(z.string()).optional().describe("A case's threads and sources"),
  status: z.enum(['pass', 'fail', 'known', 'fixed', 'skip']),
  waived: z
    .literal(true)
    .optional()
    .describe(
      'The reference compiler fails this case, or has every bug that this property met. It bears on the gate alone',
    ),
  waivers: z.array(z.string()).optional().describe('Those bugs of the reference compiler'),
  deferred: z
    .literal(true)
    .optional()
    .describe("It would fail the gate, but is of a later edition than the baseline's"),
  mismatches: z.array(mismatchSchema).describe("A case's, or those of a property's counter-example"),
  source: z.string().optional().describe('The program of a case that has mismatches, as the candidate saw it'),
  ...project,
  replay: z.string().optional().describe('A command that runs a failed check again'),
  known: z
    .array(z.object({ entry: count, reason: z.string(), programs: count }))
    .optional()
    .describe('The baseline entries that excused a mismatch, by position from 1, and in how many programs'),
  stale: z.array(count).optional().describe('The baseline entries that record a mismatch which did not occur'),
  skipped: z
    .object({ runtime: count, whole: count })
    .optional()
    .describe('Programs that the candidate could check but not run, and those that it could not take at all'),
  unnumbered: count.optional().describe('Markers that were met by a diagnostic with no number'),
  diagnostics: z
    .object({ expected: count, missing: count })
    .optional()
    .describe('With --allow-missing: the diagnostics that were expected, and those of them that were not reported'),
  leftOut: leftOut.describe(
    "A property's programs that --without left out, by the features that they use, joined by spaces",
  ),
  runs: count.optional().describe("A property's programs"),
  failed: count.optional().describe('Those of them with a mismatch that no baseline entry excuses'),
  features: z.record(z.string(), count).optional().describe('How many of them had each feature'),
  counterexample: counterexampleSchema.optional(),
});

const requirementSchema = z.object({
  id: z.string(),
  level,
  text: z.string(),
  basis: z.string(),
  checks: count.describe('Its cases and properties under the claim, selected or not'),
  selected: count.optional().describe('Those of them that the run selected, where that is not all'),
  runtime: z.literal(true).optional().describe('Under the checker profile: only a run can show that it is met'),
});

/** Nothing in a report depends on the clock, on `--jobs` or on sharding, so that equal runs give equal files. */
export const reportSchema = z.object({
  format: z.literal(1),
  suite: z.object({
    version: z.string(),
    digest: z.string(),
    edition: count.optional().describe('1 where it is absent'),
  }),
  candidate: z.object({ name: z.string(), version: z.string() }),
  claim: z.object({
    language: z.string().regex(languagePattern),
    proposals: z.array(z.string()),
    codes: z.record(z.string(), z.string()).optional(),
  }),
  seed: z.int(),
  selection: z.object({
    whole: z.boolean().describe('The built-in suite, unfiltered, with at least the default number of programs'),
    only: z.array(z.string()),
    level,
    runs: count,
    profile: z
      .enum(['portable', 'checker'])
      .optional()
      .describe(
        'portable: the requirements that rest on .NET itself were left out. checker: only diagnostics were judged',
      ),
    allowMissing: z.literal(true).optional().describe('A missing diagnostic was counted, and was no failure'),
    without: z.array(z.string()).optional().describe('Programs that use these language features were left out'),
    corpus: z.literal(true).optional().describe("The cases were the user's own"),
    slow: z.literal(true).optional().describe('The cases that are known to hang a compiler were run too'),
  }),
  baseline: z.string().optional().describe("A digest of the baseline's entries"),
  baselineEdition: count.optional().describe('The edition that the baseline names'),
  update: z
    .string()
    .optional()
    .describe('A command that brings a baseline of an earlier edition, or of none, up to this one'),
  leftOut: leftOut.describe('The cases that --without left out, by the features that they use, joined by spaces'),
  shard: z.object({ index: count, count }).optional(),
  gate: z.enum(['passed', 'failed', 'incomplete']),
  stopped: z
    .object({ kind: z.enum(['bail', 'interrupted', 'candidate']), message: z.string() })
    .optional()
    .describe('Why the run ended early'),
  conforms: z.boolean(),
  requirements: z.array(requirementSchema),
  results: z.array(resultSchema),
});

export type Report = z.infer<typeof reportSchema>;
export type Result = z.infer<typeof resultSchema>;
export type ReportedRequirement = z.infer<typeof requirementSchema>;
