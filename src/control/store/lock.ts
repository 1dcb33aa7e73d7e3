import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdtemp, readdir, rm, stat, symlink } from 'node:fs/promises';
import { connect, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileError } from './files';
import { StoreError } from './store';

const LOCK_FILE = /^lock-[\da-f]{8}$/;
/** A socket's path holds 103 bytes on macOS and 107 on Linux, and Node cuts a longer one short without a word. */
const LONGEST_DIRECTORY = 85;
const UNWRITABLE = ['EROFS', 'ENOSPC', 'EDQUOT'];

async function byShortPath<T>(directory: string, work: (path: string) => Promise<T>): Promise<T> {
  if (Buffer.byteLength(directory) <= LONGEST_DIRECTORY) return work(directory);
  const temporary = await mkdtemp(join(tmpdir(), 'selvedge-'));
  try {
    await symlink(resolve(directory), join(temporary, 'data'));
    return await work(join(temporary, 'data'));
  } finally {
    await rm(temporary, { recursive: true });
  }
}

function isHeld(path: string): Promise<boolean> {
  const socket = connect(path);
  return once(socket, 'connect')
    .then(
      () => true,
      ({ code }: NodeJS.ErrnoException) => code !== 'ECONNREFUSED' && code !== 'ENOENT',
    )
    .finally(() => socket.destroy());
}

/** Linux has socket names that take no room on any disk. Only processes of one network namespace share them. */
async function disklessName(directory: string): Promise<string | undefined> {
  if (process.platform !== 'linux') return undefined;
  const { dev, ino } = await stat(directory, { bigint: true });
  return `\0selvedge-lock-${dev}-${ino}`;
}

/**
 * Keeps other edges out of a directory, and gives the function that lets them in again. The lock is a listening
 * socket, which unlike a process id dies with its holder and means the same in every container. Each contender
 * listens before it looks for the others, so two can never both win. On a disk that is full or read-only the socket
 * is not in the directory, so that the node can still start.
 */
export async function lockDirectory(directory: string): Promise<() => Promise<void>> {
  const name = `lock-${randomBytes(4).toString('hex')}`;
  const server = createServer((socket) => socket.destroy()).unref();
  const listen = (address: string): Promise<unknown> => once(server.listen(address), 'listening');
  // A socket that stays behind is harmless, since nothing listens on it.
  const tidy = (file: string): Promise<void> => rm(join(directory, file), { force: true }).catch(() => {});
  const taken = (): StoreError =>
    new StoreError(`Another edge is using ${directory}. Stop it, or give this one its own --data-dir.`);
  const unlock = async (): Promise<void> => {
    server.close();
    await tidy(name);
  };
  try {
    const diskless = await disklessName(directory);
    await byShortPath(directory, async (path) => {
      await listen(join(path, name)).catch(async (error) => {
        if (diskless === undefined || !UNWRITABLE.includes(error.code)) throw error;
        await listen(diskless).catch((failure) => {
          throw failure.code === 'EADDRINUSE' ? taken() : error;
        });
      });
      if (diskless !== undefined && server.address() !== diskless && (await isHeld(diskless))) throw taken();
      for (const other of (await readdir(path)).filter((file) => LOCK_FILE.test(file) && file !== name)) {
        if (await isHeld(join(path, other))) throw taken();
        await tidy(other);
      }
    });
    return unlock;
  } catch (error) {
    await unlock();
    throw fileError('lock', directory, error);
  }
}
