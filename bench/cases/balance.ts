import { once } from 'node:events';
import { connect, type Socket } from 'node:net';
import { setTimeout } from 'node:timers/promises';
import { hasReusePort } from '../../src/edge/wire/bound-socket';
import { EMPTY_CONFIG } from '../../src/model/config';
import { median, table } from '../harness/figures';
import { QUICK } from '../harness/flags';
import { startSelvedge } from '../harness/selvedge';

const CONNECTIONS = 400;
const ROUNDS = QUICK ? 1 : 5;

/** A connection that has had one answer, and stays open. */
async function visit(port: number): Promise<Socket> {
  const socket = connect(port, '127.0.0.1');
  socket.write('GET / HTTP/1.1\r\nHost: a.test\r\n\r\n');
  await once(socket, 'data');
  return socket;
}

/** How the connections that stay open are shared between two workers, by how many arrive at once. */
export async function run(): Promise<void> {
  const edge = await startSelvedge(EMPTY_CONFIG, ['--workers', '2']);
  while (!(await fetch(`${edge.endpoint}/readyz`)).ok) await setTimeout(100);

  async function largerShare(atOnce: number): Promise<number> {
    const before = edge.openFiles();
    const sockets: Socket[] = [];
    while (sockets.length < CONNECTIONS) {
      sockets.push(...(await Promise.all(Array.from({ length: atOnce }, () => visit(edge.port)))));
    }
    const taken = edge.openFiles().map((count, index) => count - (before[index] ?? 0));
    for (const socket of sockets) socket.destroy();
    await setTimeout(300);
    return Math.max(...taken) / CONNECTIONS;
  }

  const percent = (share: number): string => `${Math.ceil(100 * share)}%`;
  const rows: string[][] = [];
  for (const atOnce of [1, 20, CONNECTIONS]) {
    const shares: number[] = [];
    while (shares.length < ROUNDS) shares.push(await largerShare(atOnce));
    rows.push([`${atOnce}`, percent(median(shares)), percent(Math.max(...shares))]);
  }
  await edge.stop();
  console.log(`Node ${process.version}, with ${hasReusePort() ? 'a socket for each worker' : 'one shared socket'}:`);
  console.log(table(['arriving at once', "the busier worker's share", 'in the worst round'], rows));
}
