import { randomUUID } from 'node:crypto';
import {
  chmodSync,
  existsSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { InputError } from '../../corpus/inputError.ts';

/** Replaces a file in one step, so that a reader or a crash finds the old text or the new, never a part. */
export function replaceFile(file: string, text: string | Buffer): void {
  const exists = existsSync(file);
  const target = exists ? realpathSync(file) : file;
  const draft = draftIn(dirname(target));
  try {
    makeFolder(dirname(target));
    writeFileSync(draft, text, { flush: true });
    if (exists) chmodSync(draft, statSync(target).mode);
    renameSync(draft, target);
  } catch (error) {
    if (existsSync(draft)) rmSync(draft);
    throw new InputError({ file, cause: `cannot write it: ${(error as Error).message}` });
  }
}

/** Writes under the first free name, unless the same content is there already. Gives that name. */
export function keepCopy(name: string, content: Buffer): string {
  for (let number = 1; ; number++) {
    const file = number === 1 ? name : name.replace(/\.\w+$/, `-${number}$&`);
    if (!existsSync(file)) replaceFile(file, content);
    if (content.equals(readFileSync(file))) return file;
  }
}

/** Refuses now, rather than after a long run, a folder in which these files could not be replaced. */
export function ensureWritable(folder: string, files: readonly string[], flag: string): void {
  const hint = `give ${flag} a place that you can write to`;
  try {
    makeFolder(folder);
    const draft = draftIn(folder);
    writeFileSync(draft, '');
    rmSync(draft);
  } catch (error) {
    throw new InputError({ file: folder, cause: `cannot write to this folder: ${(error as Error).message}`, hint });
  }
  const blocked = files.find((file) => existsSync(file) && !statSync(file).isFile());
  if (blocked) throw new InputError({ file: blocked, cause: 'cannot write it, because it is not a file', hint });
}

function draftIn(folder: string): string {
  return join(folder, `.fsconform-${randomUUID()}.tmp`);
}

/** Node's own recursive mkdir never returns where a file system answers "no such folder", as /proc does. */
function makeFolder(folder: string): void {
  const path = resolve(folder);
  if (existsSync(path)) return;
  if (dirname(path) !== path) makeFolder(dirname(path));
  try {
    mkdirSync(path);
  } catch (error) {
    if (!existsSync(path)) throw error;
  }
}
