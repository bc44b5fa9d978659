import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, rename, rm } from 'node:fs/promises';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { NoVerdictError } from '../candidate/noVerdictError.ts';

function cacheRoot(): string {
  const { FSCONFORM_CACHE, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  return resolve(FSCONFORM_CACHE || join(XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), '.cache'), 'fsconform'));
}

/**
 * The cache's folder for these inputs, filled on first use. It is filled under another name and then renamed, so a
 * folder that exists is whole, however many processes race for it.
 */
export async function cached(name: string, inputs: unknown, fill: (folder: string) => Promise<void>): Promise<string> {
  const root = cacheRoot();
  const folder = join(
    root,
    `${name}-${createHash('sha256').update(JSON.stringify(inputs)).digest('hex').slice(0, 16)}`,
  );
  if (existsSync(folder)) return folder;
  const draft = await mkdir(root, { recursive: true })
    .then(() => mkdtemp(`${folder}.draft-`))
    .catch((error: Error) => {
      throw new NoVerdictError(`cannot write to the cache: ${error.message}`, 'set FSCONFORM_CACHE to another folder');
    });
  try {
    await fill(draft);
    await rename(draft, folder);
  } catch (error) {
    if (!existsSync(folder)) throw error;
  } finally {
    await rm(draft, { recursive: true, force: true });
  }
  return folder;
}
