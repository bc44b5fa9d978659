import type { Mismatch } from './mismatch.ts';

/** Stands for any text, in a gist and in the `message` of a baseline. */
const gap = '…';
const maxLength = 300;

/** What differs between two programs that meet one bug: quoted and bracketed text, paths, and words with digits. */
const variable = new RegExp(
  [
    String.raw`(?<!\w)'.*?'(?!\w)|"[^"]*"|\x60[^\x60]*\x60`,
    String.raw`\([^()]*\)|\[[^[\]]*\]|\{[^{}]*\}`,
    String.raw`(?<!\S)\S*[/\\]\S*`,
    String.raw`(?<!\w|with code -?)(?!FS\d{4}\b)[a-z_]*\d\w*`,
  ].join('|'),
  'gi',
);

/** The first line of a message, with a gap wherever it may quote the program. */
export function masked(message = ''): string {
  let text = (message.trim().split('\n', 1)[0] as string).slice(0, 2000);
  // Brackets nest, so the innermost go first.
  for (let before = ''; before !== text; ) [before, text] = [text, text.replace(variable, gap)];
  // A bracket or a quote that is left was closed on a later line.
  const folded = text
    .replace(/(?:[([{"`]|(?<!\w)').*/, gap)
    .replace(/…(?:[^\p{L}]*…)+/gu, gap)
    .replace(/\s+/g, ' ');
  return (folded.length > maxLength ? folded.slice(0, maxLength).replace(/\S*$/, '') : folded).replace(/[\s…:]+$/, '');
}

const bareEnding = /(?:exited with code -?\d+|was ended by \w+)$/;
const frame = /^(?:at |File "|#\d+ |\d+: |Raised at |Called from )/;
const alarm = /exception|error|panic|fatal|assert|overflow|abort/i;

/** The lines that tell one crash from another: how it ended, the error that it reported, and the top stack frame. */
function crashLines({ message, stderr = '' }: { message: string; stderr?: string }): string[] {
  const linesOf = (text: string): string[] => text.split('\n').flatMap((line) => line.trim() || []);
  const frameIn = (lines: readonly string[]): string[] => lines.filter((line) => frame.test(line)).slice(0, 1);
  const [head = '', ...rest] = linesOf(message);
  if (!bareEnding.test(head)) return [head, ...frameIn(rest)];
  const said = rest.length > 0 ? rest : linesOf(stderr);
  const reported = said.findLastIndex((line) => alarm.test(line) && !frame.test(line));
  // The last words of a compiler are its own, and those of a compiled program are only its output.
  const at = reported < 0 && !head.startsWith('the program') ? said.length - 1 : reported;
  const line = said[at];
  if (line === undefined) return [head, 'and reported no error'];
  return [head, ...said.slice(at, at + (line.endsWith(':') ? 2 : 1)), ...frameIn(said.slice(at + 1))];
}

/** The words of a crash, a refusal or a diagnostic with no number, which nothing else tells from another of its kind. */
export function gistOf(mismatch: Mismatch): string | undefined {
  if (mismatch.kind === 'crash') return crashLines(mismatch).map(masked).filter(Boolean).join(` ${gap} `) || undefined;
  const isWorded = mismatch.kind === 'refused' || (mismatch.kind === 'unexpected-diagnostic' && !mismatch.code);
  return (isWorded && masked(mismatch.message)) || undefined;
}

/** Whether a mismatch's message holds this text, in which `…` stands for anything. */
export function says(mismatch: Mismatch, pattern: string): boolean {
  const message = ('message' in mismatch && mismatch.message) || '';
  const fold = (text: string): string => text.replace(/\s+/g, ' ').trim();
  const text = fold([message, ...(mismatch.kind === 'crash' ? crashLines(mismatch) : [])].join('\n'));
  let from = 0;
  for (const piece of pattern.split(gap).map(fold)) {
    const at = text.indexOf(piece, from);
    if (at < 0) return false;
    from = at + piece.length;
  }
  return true;
}
