import { fstatSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import type { Socket } from 'node:net';
import { descriptorOf } from '../wire/llhttp';

// Linux wakes a writer only when a third of its socket's buffer is free, and that buffer grows to megabytes. A slow
// client can so read steadily for minutes while no write completes. The kernel's own table of sockets shows it.

const TABLES = ['/proc/self/net/tcp', '/proc/self/net/tcp6'];

/** The columns are a number, two addresses, the state, `tx_queue:rx_queue`, four others and the inode. */
const ROW = /^ *\d+: \S+ \S+ \S+ (?!0{8})([\dA-F]{8}):\S+ \S+ \S+ +\d+ +\d+ (\d+)/gm;

/** How many bytes the kernel holds for each socket that its peer has not taken. Where it does not tell, that is 0. */
export async function readSendQueues(): Promise<(tcp: Socket) => number> {
  const queued = new Map<number, number>();
  for (const path of TABLES) {
    const table = await readFile(path, 'latin1').catch(() => '');
    for (const [, bytes = '', inode] of table.matchAll(ROW)) queued.set(Number(inode), Number.parseInt(bytes, 16));
  }
  return (tcp) => {
    const descriptor = tcp.destroyed ? undefined : descriptorOf(tcp);
    return descriptor === undefined ? 0 : (queued.get(fstatSync(descriptor).ino) ?? 0);
  };
}
