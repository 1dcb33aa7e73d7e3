import { close, constants, fstat, fstatSync, open, openSync, write } from 'node:fs';
import { stat } from 'node:fs/promises';
import { setTimeout } from 'node:timers/promises';
import { promisify } from 'node:util';
import { UserError } from '../../model/problem';
import { createQueue } from '../../queue';

/** Where lines go. Several processes may have the same one open. */
export interface Destination {
  /** The most bytes that one write can take with no other writer's coming between them. */
  readonly atomicBytes: number;
  write(bytes: Buffer): Promise<void>;
  /** Moves on to the file that now has the name, which each write does too. */
  reopen(): Promise<void>;
  close(): Promise<void>;
}

const PIPE_BUF = process.platform === 'linux' ? 4096 : 512;
const STANDARD_STREAMS = new Map([
  ['-', 1],
  ['/dev/stdout', 1],
  ['/dev/stderr', 2],
]);
// Without O_NONBLOCK, opening a named pipe would hang until someone reads it.
const APPEND = constants.O_WRONLY | constants.O_APPEND | constants.O_CREAT | constants.O_NONBLOCK;
const MODE = 0o640;
const FULL_PIPE_PAUSE_MS = 5;

async function writeAll(descriptor: number, bytes: Buffer): Promise<void> {
  for (let offset = 0; offset < bytes.length; ) {
    try {
      offset += (await promisify(write)(descriptor, bytes, offset)).bytesWritten;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
      await setTimeout(FULL_PIPE_PAUSE_MS, undefined, { ref: false });
    }
  }
}

function atomicBytesOf(descriptor: number): number {
  return fstatSync(descriptor).isFile() ? Number.POSITIVE_INFINITY : PIPE_BUF;
}

function openFile(path: string): Destination {
  let descriptor = openSync(path, APPEND, MODE);

  /** After a rotation the path names another file, or none. */
  async function follow(): Promise<void> {
    const [named, held] = await Promise.all([stat(path).catch(() => undefined), promisify(fstat)(descriptor)]);
    if (named?.ino === held.ino && named.dev === held.dev) return;
    const rotated = descriptor;
    descriptor = await promisify(open)(path, APPEND, MODE).catch(() => rotated);
    if (descriptor !== rotated) await promisify(close)(rotated);
  }

  const atomicBytes = atomicBytesOf(descriptor);
  // A descriptor must not be closed under a write.
  const inTurn = createQueue();
  let isClosed = false;
  const followIfFile = async (): Promise<void> => (atomicBytes === PIPE_BUF || isClosed ? undefined : follow());
  return {
    atomicBytes,
    write: (bytes) => inTurn(() => followIfFile().then(() => writeAll(descriptor, bytes))),
    reopen: () => inTurn(followIfFile),
    close(): Promise<void> {
      isClosed = true;
      return inTurn(() => promisify(close)(descriptor));
    },
  };
}

/** `-` is standard output. Throws a UserError. */
export function openDestination(target: string): Destination {
  const stream = STANDARD_STREAMS.get(target);
  if (stream) {
    const nothing = async (): Promise<void> => {};
    return {
      atomicBytes: atomicBytesOf(stream),
      write: (bytes) => writeAll(stream, bytes),
      reopen: nothing,
      close: nothing,
    };
  }
  try {
    return openFile(target);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new UserError(
      `--access-log: ${target} cannot be written (${code}). Name a file in a folder that exists, or -.`,
    );
  }
}
