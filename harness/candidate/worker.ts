import type { Claim } from '../../corpus/claim.ts';
import type { Launch } from './launch.ts';
import { type Death, LineProcess } from './lineProcess.ts';
import { cannotStart, NoVerdictError } from './noVerdictError.ts';
import { obstacleOnDisk, suspicionOf } from './obstacle.ts';
import { startTree } from './processTree.ts';
import {
  type BatchRequest,
  type Greeting,
  type ProgramRequest,
  parseBatchReply,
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
  /** Tells the user why the run is slower than it should be. */
  readonly notify?: (text: string) => void;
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
    const child = new LineProcess(await startTree(launch));
    this.#process = child;
    if (this.#ended) await this.end(false);
    this.#seq = 0;
    const line = await child.ask(request, startSeconds);
    const greeting = typeof line === 'string' ? parseGreeting(line) : { violation: line.message };
    if ('value' in greeting) return greeting.value;
    const { message, stderr } = await child.kill('crash', greeting.violation);
    // `env` starts though its interpreter is missing, and a shell starts on a file of the wrong format.
    const died = typeof line !== 'string' && line.message.startsWith('it exited');
    const obstacle = died ? (obstacleOnDisk(launch) ?? suspicionOf(launch)) : undefined;
    const account = stderr ? `${message}\n${stderr}` : message;
    if (obstacle) throw cannotStart(launch, { ...obstacle, cause: `${obstacle.cause}, and ${account}` });
    throw new NoVerdictError(`the candidate did not start: ${account}`);
  }

  async ask({ cmd, ...program }: Question): Promise<Reply | Death> {
    if (!this.#process) await this.start();
    const child = this.#process as LineProcess;
    const seq = ++this.#seq;
    const line = await child.ask({ cmd, seq, ...program }, this.#settings.programSeconds);
    const reply = typeof line === 'string' ? parseReply(line, seq) : { violation: line.message };
    if ('value' in reply && (typeof reply.value.crashed !== 'string' || reply.value.survived)) {
      if (reply.value.retire) await this.#retire();
      return reply.value;
    }
    this.#process = undefined;
    return child.kill('crash', 'value' in reply ? String(reply.value.crashed).slice(0, 2000) : reply.violation);
  }

  /** The answers in order, with none for a question that must be asked alone. For the capability `batch`. */
  async askBatch(programs: readonly Question[]): Promise<(Reply | Death | undefined)[]> {
    if (!this.#process) await this.start();
    const child = this.#process as LineProcess;
    const { programSeconds: seconds, notify } = this.#settings;
    const request: BatchRequest = { cmd: 'batch', seq: ++this.#seq, seconds, programs: [...programs] };
    const line = await child.ask(request, seconds * programs.length);
    const parsed = typeof line === 'string' ? parseBatchReply(line, request) : { violation: line.message };
    const tell = (count: number, cause: string): void => {
      const text = `${count} of a batch of ${programs.length} programs will be built one at a time: ${cause}`;
      if (!this.#ended) notify?.(text.slice(0, 400).replace(/\n.*/s, ''));
    };
    if ('violation' in parsed) {
      this.#process = undefined;
      await child.kill('crash', 'it did not answer a batch');
      tell(programs.length, `the candidate did not answer: ${parsed.violation}`);
      return [];
    }
    const { replies, notice } = parsed.value;
    if (notice) tell(replies.filter((each) => !each).length, notice);
    if (replies.some((each) => each?.retire)) await this.#retire();
    return replies.map((each) => {
      if (!each) return undefined;
      const { timeout, ...reply } = each;
      if (typeof timeout === 'string') return { kind: 'timeout', message: timeout.slice(0, 2000) };
      if (typeof reply.crashed === 'string') return { kind: 'crash', message: reply.crashed.slice(0, 2000) };
      return { ...reply, seq: request.seq };
    });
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
