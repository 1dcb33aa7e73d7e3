import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdtemp, readdir, rm, symlink } from 'node:fs/promises';
import { connect, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileError } from './files';
import { StoreError } from './store';

const LOCK_FILE = /^lock-[\da-f]{8}$/;
/** A socket's path holds 103 bytes on macOS and 107 on Linux, and Node cuts a longer one short without a word. */
const LONGEST_DIRECTORY = 85;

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

/**
 * Keeps other edges out of a directory, and gives the function that lets them in again. The lock is a listening
 * socket, which unlike a process id dies with its holder and means the same in every container. Each contender
 * listens before it looks for the others, so two can never both win.
 */
export async function lockDirectory(directory: string): Promise<() => Promise<void>> {
  const name = `lock-${randomBytes(4).toString('hex')}`;
  const server = createServer((socket) => socket.destroy()).unref();
  const unlock = async (): Promise<void> => {
    server.close();
    await rm(join(directory, name), { force: true });
  };
  try {
    await byShortPath(directory, async (path) => {
      await once(server.listen(join(path, name)), 'listening');
      for (const other of (await readdir(path)).filter((file) => LOCK_FILE.test(file) && file !== name)) {
        if (await isHeld(join(path, other))) {
          throw new StoreError(`Another edge is using ${directory}. Stop it, or give this one its own --data-dir.`);
        }
        await rm(join(path, other), { force: true });
      }
    });
    return unlock;
  } catch (error) {
    await unlock().catch(() => {});
    throw fileError('lock', directory, error);
  }
}
