import { createInterface } from 'node:readline';
import type { Adapter, Answer } from './adapter.ts';
import type { Greeting, ProgramRequest, StartRequest } from './protocol.ts';

/** Speaks the protocol for an adapter on this process's standard input and output, until the input ends. */
export async function serve(load: () => Promise<Adapter>): Promise<never> {
  const write = process.stdout.write.bind(process.stdout);
  // What the adapter logs must not be taken for a reply.
  process.stdout.write = process.stderr.write.bind(process.stderr);
  let adapter: Adapter;

  async function greet({ language, proposals }: StartRequest): Promise<Greeting> {
    adapter = await load();
    await adapter.start?.({ language, proposals });
    const methods = { check: adapter.check, run: adapter.run, 'match-model': adapter.checkModel };
    const capabilities = Object.entries(methods).flatMap(([name, method]) => (method ? name : []));
    return { protocol: 1, name: adapter.name, version: adapter.version, capabilities };
  }

  async function answer({ cmd, source, model }: ProgramRequest): Promise<Answer | undefined> {
    if (cmd === 'run') return adapter.run?.(source);
    return model !== undefined && adapter.checkModel ? adapter.checkModel(model) : adapter.check?.(source);
  }

  for await (const line of createInterface({ input: process.stdin })) {
    const request: StartRequest | ProgramRequest = JSON.parse(line);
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
