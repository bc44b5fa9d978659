import { closeSync, existsSync, lstatSync, openSync, readSync, statSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { findCommand, isExecutable, isPath } from './findCommand.ts';
import type { Launch } from './launch.ts';

/** Why a command cannot start. `cause` goes on from the command's name. */
export interface Obstacle {
  readonly cause: string;
  readonly hint: string;
}

const checkPath = 'check the path';
const tooMuch = 'lower --jobs, or raise the limits of the system';
const noNul = 'take the NUL character out';

const byCode: Readonly<Record<string, Obstacle>> = {
  ENOTDIR: { cause: 'has a file in its path where a folder should be', hint: checkPath },
  ELOOP: { cause: 'leads into a loop of symbolic links', hint: 'check where each link points' },
  ENAMETOOLONG: {
    cause: 'has too long a name',
    hint: 'give the program first, and each argument as a word of its own',
  },
  EACCES: { cause: 'may not be started by this user', hint: 'check the permissions of each folder on its path' },
  E2BIG: { cause: 'has more arguments or environment than the system takes', hint: 'pass long text in a file' },
  ETXTBSY: { cause: 'is open for writing', hint: 'wait until it is built' },
  EMFILE: { cause: 'cannot start, since too many files are open', hint: tooMuch },
  ENFILE: { cause: 'cannot start, since too many files are open', hint: tooMuch },
  EAGAIN: { cause: 'cannot start, since too many processes are running', hint: tooMuch },
  ENOMEM: { cause: 'cannot start, since memory has run out', hint: tooMuch },
  ERR_INVALID_ARG_VALUE: { cause: 'has a NUL character in its name, arguments or environment', hint: noNul },
  // The file is there, or `obstacleOnDisk` would have said so.
  ENOENT: { cause: 'needs a loader that this system lacks', hint: 'build it for this system' },
};

/** Why the system refused to start a command. Its error alone often points at the wrong thing. */
export function obstacleOf(launch: Launch, error: NodeJS.ErrnoException): Obstacle {
  const known = byCode[error.code ?? ''];
  if (known && error.code !== 'ENOENT' && error.code !== 'EACCES') return known;
  const unknown = { cause: `cannot start: ${error.message}`, hint: 'try it in a terminal' };
  return obstacleOnDisk(launch) ?? suspicionOf(launch) ?? known ?? unknown;
}

/** What is sure to keep a command from starting, found without starting it. */
export function obstacleOnDisk(launch: Launch): Obstacle | undefined {
  const { command, cwd = '.' } = launch;
  if (!existsSync(cwd)) return { cause: `is to start in ${cwd}, which does not exist`, hint: checkPath };
  const file = findCommand(launch);
  if (file === undefined) return missing(command, resolve(cwd, command));
  if (!isExecutable(file)) {
    return { cause: 'is not executable', hint: `run chmod +x on ${file}, or put its interpreter before it` };
  }
  const [line, interpreter = '', word = ''] = /^#![ \t]*([^ \t\n]*)[ \t]*([^ \t\n]*).*\r?/.exec(headOf(file)) ?? [];
  if (line === undefined || process.platform === 'win32') return undefined;
  if (`${interpreter}${word}`.includes('\r') && (word === '' || basename(interpreter) === 'env')) {
    return { cause: 'has a first line that ends in CRLF', hint: 'save it with LF line ends' };
  }
  const needed = [interpreter, ...(basename(interpreter) === 'env' && /^[^-][^=]*$/.test(word) ? [word] : [])];
  const lacking = needed.find((each) => each !== '' && !isExecutable(findCommand({ ...launch, command: each }) ?? ''));
  if (lacking === undefined) return undefined;
  return {
    cause: `needs the interpreter ${lacking}, which is missing or not executable`,
    hint: 'install it, or correct the first line of the script',
  };
}

/**
 * What is likely to be wrong with a command that died at once. The system hands a file that it cannot load to the
 * shell, or to an emulator, so such a file does start, and may even work.
 */
export function suspicionOf(launch: Launch): Obstacle | undefined {
  const file = findCommand(launch);
  const head = file === undefined ? '' : headOf(file);
  if (file === undefined || head.startsWith('#!') || /\.(cmd|bat)$/i.test(file)) return undefined;
  if (formatOf(head) === formatOf(headOf(process.execPath))) return undefined;
  return head.includes('\0')
    ? { cause: 'is not a program for this system', hint: 'build it for this one, or put dotnet before a .dll' }
    : { cause: 'is text with no #! line', hint: 'add that line, or put its interpreter before it' };
}

function missing(command: string, path: string): Obstacle {
  const notFound = (hint: string): Obstacle => ({ cause: 'was not found', hint });
  try {
    lstatSync(path);
    if (!isPath(command)) return notFound(`to start the one in this folder, write ./${command}`);
    const target = statSync(path, { throwIfNoEntry: false });
    if (target?.isDirectory()) return { cause: 'is a folder', hint: 'name the program in it' };
    if (target) return { cause: 'is not a regular file', hint: checkPath };
    return { cause: 'is a link to a file that does not exist', hint: 'check where the link points' };
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException;
    if (code !== 'ENOENT') return byCode[code] ?? notFound(checkPath);
  }
  if (/\s/.test(command)) return notFound('give the program first, and each argument as a word of its own');
  return notFound(isPath(command) ? `there is no ${path}` : 'install it, or put its folder on the PATH');
}

/** The kind of executable and, for ELF, its processor. */
function formatOf(head: string): string {
  if (head.startsWith('\x7fELF')) return `ELF ${head.slice(18, 20)}`;
  return /^(\xcf\xfa\xed\xfe|\xca\xfe\xba\xbe)/.test(head) ? 'Mach-O' : head.slice(0, 2);
}

/** A program may be executable and yet unreadable, and is then taken to be sound. */
function headOf(file: string): string {
  const head = Buffer.alloc(256);
  try {
    const descriptor = openSync(file, 'r');
    const length = readSync(descriptor, head);
    closeSync(descriptor);
    return head.toString('latin1', 0, length);
  } catch {
    return file === process.execPath ? '' : headOf(process.execPath);
  }
}
