import { createInterface } from 'node:readline';
import type { Language } from '../../corpus/claim.ts';
import type { Project } from '../../corpus/project.ts';
import type { Adapter, Answer } from './adapter.ts';
import type { BatchRequest, Greeting, ProgramRequest, StartRequest } from './protocol.ts';

/** What the protocol can say of a program beyond an `Answer`. Only a batch has a `timeout` of its own. */
export type BatchAnswer = Answer | { readonly crashed: string } | { readonly timeout: string };

/** A program with no answer is asked alone, and the notice says why. */
export interface BatchAnswers {
  readonly replies: readonly (BatchAnswer | null)[];
  readonly notice?: string;
}

/** For our own adapters that take many programs at once. */
export interface Batching {
  readonly size: number;
  answer(request: BatchRequest): Promise<BatchAnswers>;
}

/** Speaks the protocol for an adapter on this process's standard input and output, until the input ends. */
export async function serve(load: () => Promise<Adapter>, batching?: Batching): Promise<never> {
  const write = process.stdout.write.bind(process.stdout);
  // What the adapter logs must not be taken for a reply.
  process.stdout.write = process.stderr.write.bind(process.stderr);
  let adapter: Adapter;

  async function greet({ language, proposals }: StartRequest): Promise<Greeting> {
    adapter = await load();
    await adapter.start?.({ language: language as Language, proposals });
    const methods = { check: adapter.check, run: adapter.run, 'match-model': adapter.checkModel };
    const capabilities = Object.entries(methods).flatMap(([name, method]) => (method ? name : []));
    return {
      protocol: 1,
      name: adapter.name,
      version: adapter.version,
      capabilities: [...capabilities, ...declared(adapter), ...(batching ? ['batch'] : [])],
      batch: batching?.size,
    };
  }

  async function answer(request: ProgramRequest | BatchRequest): Promise<object | undefined> {
    if (request.cmd === 'batch') return batching?.answer(request);
    const { cmd, source, model, library = [], files = [], flags = [] } = request;
    if (cmd === 'check' && model !== undefined && adapter.checkModel) return adapter.checkModel(model);
    // A function that was written for one argument may have a second of its own, with a default.
    const args = declared(adapter).length > 0 ? [source, { library, files, flags }] : [source];
    return adapter[cmd]?.(...(args as [string, Project]));
  }

  for await (const line of createInterface({ input: process.stdin })) {
    const request: StartRequest | ProgramRequest | BatchRequest = JSON.parse(line);
    const reply = await (request.cmd === 'start'
      ? greet(request).catch((error) => ({ refused: messageOf(error) }))
      : answer(request).then(
          (given) => ({ ...given, seq: request.seq }),
          (error) => {
            console.error(error);
            return { seq: request.seq, crashed: `the adapter threw: ${messageOf(error)}` };
          },
        ));
    write(`${JSON.stringify(reply)}\n`);
  }
  process.exit(0);
}

function messageOf(error: unknown): string {
  return String((error as Error | undefined)?.message ?? error);
}

function declared({ capabilities }: Adapter): string[] {
  return ['build', 'files', 'library', 'flags'].filter(
    (name) => Array.isArray(capabilities) && capabilities.includes(name),
  );
}
