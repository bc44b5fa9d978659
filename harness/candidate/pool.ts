import type { Death } from './lineProcess.ts';
import type { Greeting, Reply } from './protocol.ts';
import { type CandidateSettings, type Question, Worker } from './worker.ts';

interface Waiting {
  readonly question: Question;
  readonly resolve: (answer: Reply | Death) => void;
  readonly reject: (error: unknown) => void;
}

/** Long-lived processes of one candidate, each of which takes the next question, or batch of them, when it is free. */
export class Pool {
  readonly #workers: readonly Worker[];
  readonly #idle: Worker[];
  readonly #waiting: Waiting[] = [];
  #batch = 1;

  constructor(settings: CandidateSettings, size: number) {
    this.#workers = Array.from({ length: size }, () => new Worker(settings));
    this.#idle = [...this.#workers];
  }

  /** How many programs it can have in hand at once, after `start`. Ask that many, or a batch goes out part empty. */
  get capacity(): number {
    return this.#workers.length * this.#batch;
  }

  async start(): Promise<Greeting> {
    const [greeting] = (await Promise.all(this.#workers.map((worker) => worker.start()))) as [Greeting];
    if (greeting.capabilities.includes('batch')) this.#batch = greeting.batch ?? 1;
    return greeting;
  }

  /** Rejects with a NoVerdictError when no process can be started any more. */
  ask(question: Question): Promise<Reply | Death> {
    return new Promise((resolve, reject) => {
      this.#waiting.push({ question, resolve, reject });
      this.#schedule();
    });
  }

  async end(politely: boolean): Promise<void> {
    await Promise.all(this.#workers.map((worker) => worker.end(politely)));
  }

  /** A batch waits a moment, for the questions of all who have just been answered. */
  #schedule(): void {
    if (this.#batch > 1) setTimeout(() => this.#handOut(), 1);
    else this.#handOut();
  }

  #handOut(): void {
    while (this.#waiting.length > 0 && this.#idle.length > 0) {
      const share = Math.min(this.#batch, Math.ceil(this.#waiting.length / this.#idle.length));
      void this.#work(this.#idle.pop() as Worker, this.#waiting.splice(0, share));
    }
  }

  async #work(worker: Worker, taken: readonly Waiting[]): Promise<void> {
    try {
      const answers = taken.length > 1 ? await worker.askBatch(taken.map(({ question }) => question)) : [];
      // In order, so that a candidate which dies on every program is stopped as early as it is with no batch.
      for (const [index, { question, resolve }] of taken.entries()) {
        resolve(answers[index] ?? (await worker.ask(question)));
      }
    } catch (error) {
      for (const { reject } of taken) reject(error);
    }
    this.#idle.push(worker);
    this.#schedule();
  }
}
