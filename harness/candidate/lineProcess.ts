import type { ProcessTree } from './processTree.ts';
import { limits } from './protocol.ts';

/** How a process failed to answer. It is dead by then. */
export interface Death {
  readonly kind: 'crash' | 'timeout';
  readonly message: string;
  readonly stderr?: string;
}

const stderrTailBytes = 2000;
const longestTimer = 2 ** 31 - 1;
const limitText = `the limit of ${limits.replyBytes / 2 ** 20} MiB`;

/** A child process that answers each line with one line, within limits of time and size. */
export class LineProcess {
  readonly #tree: ProcessTree;
  readonly #closed: Promise<void>;
  #chunks: Buffer[] = [];
  #lineBytes = 0;
  #stderr: Buffer = Buffer.alloc(0);
  #stderrBytes = 0;
  #death: Promise<Death> | undefined;
  #settle: ((answer: string | Promise<Death>) => void) | undefined;

  constructor(tree: ProcessTree) {
    this.#tree = tree;
    const { child } = this.#tree;
    this.#closed = new Promise((resolve) => child.on('close', () => resolve()));
    child.stdin.on('error', () => undefined);
    child.stdout.on('data', (chunk: Buffer) => this.#read(chunk));
    child.stderr.on('data', (chunk: Buffer) => {
      this.#stderr = Buffer.concat([this.#stderr, chunk.subarray(-stderrTailBytes)]).subarray(-stderrTailBytes);
      this.#stderrBytes += chunk.length;
      if (this.#stderrBytes > limits.replyBytes) this.kill('crash', `it flooded standard error, past ${limitText}`);
    });
    child.on('error', (error) => this.kill('crash', error.message));
    child.on('exit', async (code, signal) => {
      // Its last reply may still be in the pipe, which a grandchild may hold open.
      this.#tree.kill();
      await this.#closing(1000);
      this.kill('crash', signal ? `it was ended by ${signal}` : `it exited with code ${code}`);
    });
  }

  async ask(request: object, seconds: number): Promise<string | Death> {
    if (this.#death) return this.#death;
    const timer = setTimeout(
      () => this.kill('timeout', `no answer within ${seconds} s${this.#unfinished()}`),
      Math.min(seconds * 1000, longestTimer),
    );
    this.#stderr = Buffer.alloc(0);
    this.#stderrBytes = 0;
    try {
      return await new Promise<string | Death>((resolve) => {
        this.#settle = resolve;
        this.#tree.child.stdin.write(`${asciiJson(request)}\n`);
      });
    } finally {
      clearTimeout(timer);
    }
  }

  /** The first reason given is the one that counts. */
  kill(kind: Death['kind'], message: string): Promise<Death> {
    this.#death ??= (async () => {
      this.#tree.kill();
      await this.#closing(1000);
      for (const stream of this.#tree.child.stdio) stream?.destroy();
      const stderr = this.#stderr.toString().trimEnd();
      return { kind, message, ...(stderr && { stderr }) };
    })();
    this.#answer(this.#death);
    return this.#death;
  }

  /** Ends its input, and gives it two seconds. True when it then stopped by itself. */
  async stop(): Promise<boolean> {
    this.#tree.child.stdin.end();
    const stopped = await this.#closing(2000);
    await this.kill('crash', 'it was stopped');
    return stopped;
  }

  #read(chunk: Buffer): void {
    if (this.#death) return;
    this.#chunks.push(chunk);
    this.#lineBytes += chunk.length;
    if (this.#lineBytes > limits.replyBytes) return void this.kill('crash', `it wrote a line that passes ${limitText}`);
    if (!chunk.includes('\n')) return;
    const all = Buffer.concat(this.#chunks);
    const end = all.lastIndexOf('\n') + 1;
    this.#chunks = [all.subarray(end)];
    this.#lineBytes = all.length - end;
    const lines = all.toString('utf8', 0, end).match(/\S[^\n]*/g) ?? [];
    const [line] = lines;
    if (line === undefined) return;
    const stray = lines.find((text) => !text.startsWith('{')) ?? lines.at(-1) ?? line;
    if (lines.length === 1 && this.#settle) this.#answer(line);
    else this.kill('crash', `it wrote a line that is not a reply: ${stray.trim().slice(0, 200)}`);
  }

  #answer(answer: string | Promise<Death>): void {
    this.#settle?.(answer);
    this.#settle = undefined;
  }

  #unfinished(): string {
    return this.#lineBytes > 0 ? ', only a line that does not end' : '';
  }

  #closing(milliseconds: number): Promise<boolean> {
    return new Promise((resolve) => {
      const timer = setTimeout(() => resolve(false), milliseconds);
      this.#closed.then(() => {
        clearTimeout(timer);
        resolve(true);
      });
    });
  }
}

/** ASCII reads the same in whatever encoding the candidate's standard input has. */
function asciiJson(value: object): string {
  const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(value).replace(/[\u007f-\uffff]/g, escaped);
}
