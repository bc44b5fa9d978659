import { z } from 'zod';
import { languagePattern } from '../../corpus/claim.ts';

export const limits = {
  /** One line of the candidate's standard output, and all of its standard error for one program. */
  replyBytes: 16 * 2 ** 20,
  outputCharacters: 1_000_000,
  diagnostics: 1000,
  batch: 1000,
};

const startSchema = z.object({
  cmd: z.literal('start'),
  protocol: z.literal(1),
  language: z.string().regex(languagePattern),
  proposals: z.array(z.string()),
});

const sourceFiles = z.array(z.object({ name: z.string(), source: z.string() })).optional();

const programSchema = z.object({
  cmd: z.enum(['check', 'build', 'run']),
  seq: z.int(),
  source: z.string().describe('The last file, Program.fs'),
  library: sourceFiles.describe('Built first, to an assembly named Library. For the capability `library`'),
  files: sourceFiles.describe('Compiled before `source`. For the capability `files`'),
  flags: z.array(z.string()).optional().describe('Options of the compiler. For the capability `flags`'),
  model: z.unknown().optional().describe('A generated match as data, for the capability `match-model`'),
});

const batchSchema = z.object({
  cmd: z.literal('batch'),
  seq: z.int(),
  seconds: z.number().describe('How long one program may take'),
  programs: z.array(programSchema.omit({ seq: true })),
});

const refusalSchema = z.object({ refused: z.string().describe('Why the candidate cannot meet the claim') });

const greetingSchema = z.object({
  protocol: z.literal(1),
  name: z.string().min(1).max(200),
  version: z.string().max(200),
  capabilities: z
    .array(z.string())
    .describe('Any of check, build, run, files, library, flags, batch and match-model. Others are ignored'),
  batch: z
    .int()
    .min(1)
    .max(limits.batch)
    .nullish()
    .catch(undefined)
    .describe('The most programs that it takes at once'),
});

// Serialisers often write an absent field as null.
const diagnosticSchema = z.object({
  severity: z.enum(['error', 'warning', 'info']),
  code: z.union([z.string().max(200), z.int()]).nullish(),
  file: z.string().nullish().describe('The plain name of its file. Without one it is in Program.fs'),
  line: z.int().nullish().describe('Where it starts, counted from 1. With 0 or none it has no place'),
  column: z.int().nullish(),
  endLine: z.int().nullish(),
  endColumn: z.int().nullish(),
  message: z.string().nullish(),
});

const replySchema = z.object({
  seq: z.int(),
  diagnostics: z.array(diagnosticSchema).nullish().describe('Required, unless the program is refused or crashed'),
  stdout: z.string().nullish(),
  exception: z.object({ type: z.string().min(1).max(1000), message: z.string().nullish() }).nullish(),
  exitCode: z.int().nullish().describe('The code with which the program ended, 0 unless given'),
  refused: z.string().nullish().describe('Why the candidate cannot handle this program'),
  crashed: z.string().nullish().describe('How the compiler or the program broke down. The process is replaced'),
  survived: z.boolean().nullish().describe('With `crashed`: the process is still sound, and is kept'),
  retire: z.boolean().nullish().describe('The answer stands, and the process is to be replaced'),
});

const batchReplySchema = z.object({
  seq: z.int(),
  replies: z
    .array(
      replySchema
        .omit({ seq: true })
        .extend({ timeout: z.string().nullish().describe('What did not end within `seconds`') })
        .nullable(),
    )
    .describe('One for each program, in their order. A program with null is then asked alone'),
  notice: z.string().nullish().describe('Why programs are left to be asked alone. The user is shown it'),
});

export const protocolSchema = z.union([
  startSchema.meta({ title: 'The first request' }),
  greetingSchema.meta({ title: 'Its answer' }),
  refusalSchema.meta({ title: 'Its refusal' }),
  programSchema.meta({ title: 'A request for one program' }),
  replySchema.meta({ title: 'The reply for one program' }),
  batchSchema.meta({ title: 'A request for several programs' }),
  batchReplySchema.meta({ title: 'The reply for several programs' }),
]);

export type StartRequest = z.infer<typeof startSchema>;
export type ProgramRequest = z.infer<typeof programSchema>;
export type BatchRequest = z.infer<typeof batchSchema>;
export type BatchReply = z.infer<typeof batchReplySchema>;
export type Greeting = z.infer<typeof greetingSchema>;
export type Reply = z.infer<typeof replySchema>;

/** What a line says, or how it breaks the protocol. */
export type Parsed<T> = { readonly value: T } | { readonly violation: string };

export function parseGreeting(line: string): Parsed<Greeting> {
  const json = parseJson(line);
  if ('violation' in json) return json;
  const refusal = refusalSchema.safeParse(json.value);
  if (refusal.success) return { violation: `it refused to start: ${refusal.data.refused.slice(0, 2000)}` };
  const greeting = check(greetingSchema, json.value);
  if (
    'violation' in greeting ||
    greeting.value.capabilities.some((name) => /^(check|build|run|match-model)$/.test(name))
  ) {
    return greeting;
  }
  return { violation: 'its capabilities hold none of "check", "build", "run" and "match-model"' };
}

export function parseReply(line: string, seq: number): Parsed<Reply> {
  const json = parseJson(line);
  if ('violation' in json) return json;
  const excess = tooMany(json.value);
  if (excess) return { violation: excess };
  const reply = check(replySchema, json.value);
  if ('violation' in reply) return reply;
  const { value } = reply;
  if (value.seq !== seq) return { violation: 'its reply has the wrong seq' };
  const violation = violationIn(value);
  return violation === undefined ? reply : { violation };
}

/** When anything is wrong with it, each program is asked alone, which names the fault. */
export function parseBatchReply(line: string, { seq, programs }: BatchRequest): Parsed<BatchReply> {
  const json = parseJson(line);
  const reply = 'value' in json ? check(batchReplySchema, json.value) : json;
  if ('violation' in reply) return reply;
  const { replies } = reply.value;
  if (reply.value.seq !== seq) return { violation: 'its reply has the wrong seq' };
  if (replies.length !== programs.length) return { violation: `it gave ${replies.length} replies` };
  const violation = replies
    .map((each) => each && typeof each.timeout !== 'string' && (tooMany(each) ?? violationIn({ ...each, seq })))
    .find(Boolean);
  return violation ? { violation } : reply;
}

function tooMany({ diagnostics }: { diagnostics?: unknown }): string | undefined {
  const isOver = Array.isArray(diagnostics) && diagnostics.length > limits.diagnostics;
  return isOver ? `it gave more than the limit of ${limits.diagnostics} diagnostics` : undefined;
}

function violationIn({ diagnostics, refused, crashed, stdout }: Reply): string | undefined {
  if ((diagnostics ?? refused ?? crashed ?? undefined) === undefined) {
    return 'its reply has neither "diagnostics" nor "refused"';
  }
  const isTooLong = (stdout?.length ?? 0) > limits.outputCharacters;
  return isTooLong ? `the program printed more than the limit of ${limits.outputCharacters} characters` : undefined;
}

function parseJson(line: string): Parsed<object> {
  try {
    const value: unknown = JSON.parse(line.trim());
    if (typeof value === 'object' && value !== null && !Array.isArray(value)) return { value };
  } catch {
    // Reported below, like JSON that is no object.
  }
  return { violation: `it wrote a line that is not a JSON object: ${line.trim().slice(0, 200)}` };
}

function check<T>(schema: z.ZodType<T>, json: object): Parsed<T> {
  const { data, error } = schema.safeParse(json);
  const [issue] = error?.issues ?? [];
  if (!issue) return { value: data as T };
  return { violation: `its reply breaks the protocol at "${issue.path.join('.')}": ${issue.message}` };
}
