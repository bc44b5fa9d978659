import { limits } from '../../candidate/protocol.ts';
import { type Finished, plain } from './runCommand.ts';

/** The line with which .NET, Node, Python, the JVM, Rust, Go, OCaml, C or Fable begins to report a crash. */
const headline =
  /^(Unhandled exception|Stack overflow|Process terminated|Exception in thread|thread .* panicked|panic:|fatal error|ERROR: |.*\bAssertion .* failed|[\w.$]*(Error|Exception)( \[\w+\])?(:|$))/i;
const frame = /^(at |Raised at |File "|#\d+ )/;
/** Crashes with different causes are thrown from the same helpers of a runtime. */
const runtimeFrame = /^at (System\.|Microsoft\.FSharp\.|java\.|.*\bnode:)/;

/**
 * How a command ended. What tells this crash from another comes first, since symptoms are taken from there.
 * The last of what the command wrote follows. The standard output of a `program` is its own, and says nothing of a crash.
 */
export function account({ stdout, stderr, code, signal, passed }: Finished, of: 'tool' | 'program' = 'tool'): string {
  const limit = passed === 'time' ? 'did not end in time' : `wrote more than ${limits.replyBytes / 2 ** 20} MiB`;
  const ending = passed ? limit : signal ? `was ended by ${signal}` : `exited with code ${code}`;
  const streams = (of === 'tool' ? [stderr, stdout] : [stderr]).map(linesOf);
  const cause = streams.map(reportIn).find(Boolean) ?? streams.map((lines) => lines.at(-1)).find(Boolean);
  const tails = [stdout, stderr]
    .map((text) => plain(text.slice(-600)).trim())
    .filter((tail) => tail && linesOf(tail).join('\n') !== cause);
  return [cause ? `${ending}: ${cause}` : ending, ...tails].join('\n');
}

function linesOf(output: string): string[] {
  return plain(output)
    .split('\n')
    .flatMap((line) => line.trim().slice(0, 200) || []);
}

/** The exception or panic, with its innermost exception, and on a second line the frame that raised it. */
function reportIn(lines: readonly string[]): string | undefined {
  const at = lines.findIndex((line) => headline.test(line));
  const first = lines[at];
  if (first === undefined) return undefined;
  const after = lines.slice(at + 1, at + 30);
  const detail = first.endsWith(':') ? after[0] : after.findLast((line) => line.startsWith('---> '));
  // Python gives the frames first, and the innermost last.
  const frames = [...after, ...lines.slice(0, at).reverse()].filter((line) => frame.test(line));
  const place = frames.find((line) => !runtimeFrame.test(line)) ?? frames[0];
  return `${[first, detail].filter(Boolean).join(' ')}\n${place ?? ''}`.trim();
}
