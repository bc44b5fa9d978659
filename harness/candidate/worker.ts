import type { Claim } from '../../corpus/claim.ts';
import type { Launch } from './launch.ts';
import { type Death, LineProcess } from './lineProcess.ts';
import { NoVerdictError } from './noVerdictError.ts';
import {
  type Greeting,
  type ProgramRequest,
  parseGreeting,
  parseReply,
  type Reply,
  type StartRequest,
} from './protocol.ts';

/** How to start a candidate, and how long to wait for it. */
export interface CandidateSettings {
  readonly launch: Launch;
  readonly claim: Claim;
  readonly startSeconds: number;
  readonly programSeconds: number;
}

export type Question = Omit<ProgramRequest, 'seq'>;

/** Speaks the protocol with one process at a time, and replaces a process that dies or retires. */
export class Worker {
  readonly #settings: CandidateSettings;
  #process: LineProcess | undefined;
  #seq = 0;
  #ended = false;

  constructor(settings: CandidateSettings) {
    this.#settings = settings;
  }

  async start(): Promise<Greeting> {
    if (this.#ended) throw new NoVerdictError('the candidate was stopped');
    const { launch, claim, startSeconds } = this.#settings;
    const request: StartRequest = {
      cmd: 'start',
      protocol: 1,
      language: claim.language,
      proposals: [...claim.proposals],
    };
    const child = new LineProcess(launch);
    this.#process = child;
    this.#seq = 0;
    const line = await child.ask(request, startSeconds);
    const greeting = typeof line === 'string' ? parseGreeting(line) : { violation: line.message };
    if ('value' in greeting) return greeting.value;
    const { message, stderr } = await child.kill('crash', greeting.violation);
    throw new NoVerdictError(`the candidate did not start: ${message}${stderr ? `\n${stderr}` : ''}`);
  }

  async ask({ cmd, ...program }: Question): Promise<Reply | Death> {
    if (!this.#process) await this.start();
    const child = this.#process as LineProcess;
    const seq = ++this.#seq;
    const line = await child.ask({ cmd, seq, ...program }, this.#settings.programSeconds);
    const reply = typeof line === 'string' ? parseReply(line, seq) : { violation: line.message };
    if ('value' in reply && typeof reply.value.crashed !== 'string') {
      if (reply.value.retire) await this.#retire();
      return reply.value;
    }
    this.#process = undefined;
    return child.kill('crash', 'value' in reply ? String(reply.value.crashed).slice(0, 2000) : reply.violation);
  }

  /** Ends the process for good: politely, or at once. True unless it had to be killed. */
  async end(politely: boolean): Promise<boolean> {
    this.#ended = true;
    if (politely) return (await this.#process?.stop()) ?? true;
    await this.#process?.kill('crash', 'it was stopped');
    return false;
  }

  async #retire(): Promise<void> {
    await this.#process?.stop();
    this.#process = undefined;
  }
}
