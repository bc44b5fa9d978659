import { z } from 'zod';
import { closedObject } from './closedObject.ts';

// Patterns with \p{…} are refinements, which stay out of the JSON Schemas: most validators cannot read them.
const outcome = {
  stdout: z
    .string()
    .meta({ type: ['string', 'number', 'boolean'] })
    .optional()
    .describe('What the program prints. Text that does not end in a line break also accepts one'),
  throws: z
    .string()
    .refine((name) => /^[\p{L}_][\p{L}\p{N}_.+'`]*$/u.test(name), 'write the name of one exception type, or any')
    .optional()
    .describe("The exception's type without its namespace, or `any`"),
  exit: z
    .int()
    .min(0, 'write a code from 0 to 255')
    .max(255, 'write a code from 0 to 255')
    .optional()
    .describe('The exit code, 0 unless given. Alone, it runs the program and ignores its output'),
};

const texts = z.record(z.string(), z.string().regex(/\S/, 'the file is empty')).optional();

export const programShape = {
  library: texts.describe('By plain name, in order: the files of an assembly that is built first'),
  files: texts.describe('By plain name, in order: the files before `source`'),
  source: z
    .string()
    .regex(/\S/, 'the program is empty')
    .describe('The last file, Program.fs. `//~ [condition] severity code` expects a diagnostic on its line'),
  flags: z.array(z.string()).optional().describe('Language options of the compiler, such as --checknulls+'),
  absent: z.array(z.string()).optional().describe('Warnings to judge too, such as FS3261: one with no marker fails'),
  ...outcome,
  under: z
    .record(z.string(), closedObject(outcome))
    .optional()
    .describe('By proposal: what replaces `stdout`, `throws` and `exit` when that proposal is claimed'),
};

export const caseSchema = closedObject({
  id: z
    .string()
    .refine((id) => /^[^/\p{Cc}]+$/u.test(id), 'write a name on one line, without a slash')
    .meta({ pattern: '^[^/\\u0000-\\u001f]+$' })
    .describe("Unique in its file. The full id is the file's path below the corpus root, less its ending, then /id"),
  title: z.string().optional().describe('The one point that the case makes'),
  requirement: z.string().optional().describe('An id from `fsconform list`. Without one the case counts as a must'),
  links: z.array(z.string()).optional(),
  language: z.string().optional().describe('A range such as ">=9.0" or "<9.0", outside which the case does not apply'),
  proposal: z.string().optional().describe('The case applies only when this proposal is claimed'),
  backEnd: z
    .boolean()
    .optional()
    .describe('It expects a diagnostic that only a back end may find, so --profile checker leaves it out'),
  slow: z.boolean().optional().describe('It is known to hang a compiler, and runs only with --slow'),
  ...programShape,
});

export const corpusFileSchema = closedObject({ title: z.string().optional(), cases: z.array(caseSchema) });
