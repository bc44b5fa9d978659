import { existsSync, readFileSync, statSync } from 'node:fs';
import { InputError } from './inputError.ts';

/** Reads a file as editors save it: UTF-8 or UTF-16, with or without a byte-order mark, with any line ending. */
export function readTextFile(file: string, maxMebibytes: number): string {
  return readExactText(file, maxMebibytes).replace(/\r\n?/g, '\n');
}

/** The same with its line endings as they are, which in F# belong to the value of a string that spans lines. */
export function readExactText(file: string, maxMebibytes: number): string {
  const bytes = readBytes(file, maxMebibytes);
  const encoding = encodingOf(bytes);
  const hint = 'save the file as UTF-8';
  // UTF-32 would pass for UTF-16 with a NUL beside each character.
  if (encoding !== 'utf-8' && bytes.length >= 4 && [0, 2].some((at) => bytes.readUInt16LE(at) === 0)) {
    throw new InputError({ file, cause: 'this is UTF-32, which is not supported', hint });
  }
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const [before = ''] = new TextDecoder(encoding).decode(bytes).split('\ufffd');
    const cause = `this is not valid ${encoding.toUpperCase()}`;
    throw new InputError({ file, line: before.split('\n').length, cause, hint });
  }
}

/** New text for a file, with the encoding, the byte-order mark and the line ending that the file has. */
export function encodedLike(file: string, text: string): Buffer {
  const bytes = existsSync(file) ? readFileSync(file) : Buffer.alloc(0);
  const encoding = encodingOf(bytes);
  const old = new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
  const styled = (old.startsWith('\ufeff') ? '\ufeff' : '') + text.replaceAll('\n', /\r\n?|\n/.exec(old)?.[0] ?? '\n');
  const encoded = Buffer.from(styled, encoding === 'utf-8' ? 'utf8' : 'utf16le');
  return encoding === 'utf-16be' ? encoded.swap16() : encoded;
}

function readBytes(file: string, maxMebibytes: number): Buffer {
  let cause: string;
  try {
    const stats = statSync(file);
    if (!stats.isFile()) cause = 'this is not a file';
    else if (stats.size > maxMebibytes * 2 ** 20) cause = `the file is larger than the limit of ${maxMebibytes} MiB`;
    else return readFileSync(file);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    cause = code === 'ENOENT' ? 'there is no such file' : `cannot read it: ${message}`;
  }
  throw new InputError({ file, cause });
}

/** Our files start with an ASCII character, so a zero byte gives away UTF-16 that has no mark. */
function encodingOf([first, second]: Buffer): string {
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  return 'utf-8';
}
