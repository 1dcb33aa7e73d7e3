import { once } from 'node:events';
import { readdirSync, readFileSync, readlinkSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { dial } from './sockets';

export function childrenOf(pid: number): number[] {
  return readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').split(' ').filter(Boolean).map(Number);
}

/** False also for one that has ended and has yet to be reaped. */
export function isRunning(pid: number): boolean {
  try {
    return !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

/** What each open file of a process is, such as a path or `socket:[123]`. */
export function filesOf(pid: number): string[] {
  return readdirSync(`/proc/${pid}/fd`).flatMap((descriptor) => {
    try {
      return [readlinkSync(`/proc/${pid}/fd/${descriptor}`)];
    } catch {
      return [];
    }
  });
}

/** Which of these processes has accepted the connection from a client's port to the edge's, if any has yet. */
function ownerOf(pids: number[], port: number, clientPort: number) {
  const hex = (number: number) => number.toString(16).toUpperCase().padStart(4, '0');
  const row = new RegExp(`:${hex(port)} \\S+:${hex(clientPort)} (?:\\S+ +){6}(\\d+)`);
  const inode = row.exec(readFileSync('/proc/net/tcp', 'latin1'))?.[1];
  return pids.find((pid) => filesOf(pid).includes(`socket:[${inode}]`));
}

/** One open connection to each worker, by its process id. The kernel chooses the worker, so this connects until all have one. */
export async function dialEachWorker(edge: { pid: number; port: number }, port = edge.port) {
  const workers = childrenOf(edge.pid);
  const found = new Map<number, ReturnType<typeof dial>>();
  for (let tries = 0; found.size < workers.length; tries++) {
    if (tries === 2000) throw new Error(`Only ${found.size} of ${workers.length} workers took a connection.`);
    const client = dial(port);
    await once(client.socket, 'connect');
    let owner: number | undefined;
    for (let waits = 0; owner === undefined && waits < 500; waits++) {
      await setTimeout(2);
      owner = ownerOf(workers, port, client.socket.localPort as number);
    }
    if (owner === undefined || found.has(owner)) client.socket.destroy();
    else found.set(owner, client);
  }
  return found;
}

/** What each worker answers to one GET, as text. */
export async function askEachWorker(edge: { pid: number; port: number }, host: string, path = '/', port = edge.port) {
  const clients = [...(await dialEachWorker(edge, port)).values()];
  for (const client of clients) client.write(`GET ${path} HTTP/1.1\r\nHost: ${host}\r\nConnection: close\r\n\r\n`);
  return Promise.all(clients.map(({ closed }) => closed));
}
