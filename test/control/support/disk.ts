import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { onCleanup, scratchFolder } from '../../support/cleanup';

const UNSHARE = ['--map-root-user', '--mount'];

/** False where the kernel or a container gives a process no mounts of its own. */
export const canMount = spawnSync('unshare', [...UNSHARE, 'mount', '-t', 'tmpfs', 'none', '/tmp']).status === 0;

/** A small, real file system that can fill up or turn read-only. It is private to a shell, and goes with it. */
export async function startDisk() {
  const shell = spawn('unshare', [...UNSHARE, 'sh'], { stdio: ['pipe', 'pipe', 'inherit'] });
  onCleanup(() => shell.kill('SIGKILL'));
  const mountPoint = scratchFolder();
  async function mount(flags: string) {
    shell.stdin.write(`mount ${flags} '${mountPoint}'; echo $?\n`);
    const [code] = await once(shell.stdout, 'data');
    if (String(code).trim() !== '0') throw new Error(`mount ${flags} failed`);
  }
  await mount('-t tmpfs -o size=8m,nr_inodes=200 none');
  const path = `/proc/${shell.pid}/root${mountPoint}`;
  let fillers = 0;

  return {
    path,
    /** Leaves neither a byte nor an inode. */
    fill() {
      for (const size of [2 ** 23, 0]) {
        try {
          for (;;) writeFileSync(join(path, `filler-${fillers++}`), Buffer.alloc(size));
        } catch (error) {
          if ((error as NodeJS.ErrnoException).code !== 'ENOSPC') throw error;
        }
      }
    },
    free() {
      while (fillers > 0) rmSync(join(path, `filler-${--fillers}`), { force: true });
    },
    /** No file on it may be open for writing. */
    setReadOnly: (isReadOnly: boolean) => mount(`-o remount,bind,${isReadOnly ? 'ro' : 'rw'}`),
  };
}
