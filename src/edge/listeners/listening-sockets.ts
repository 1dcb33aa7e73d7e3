import { lookup } from 'node:dns/promises';
import { formatAddress, type ListenAddress } from '../wire/address';
import { addressOf, type BoundSocket, bindSocket } from '../wire/bound-socket';

/** The sockets of each listener, by its key. */
export type SocketsByKey = Map<string, readonly BoundSocket[]>;

/** Gives the sockets of a listener, to accept from. Rejects with the system's error if its address cannot be had. */
export type OpenSockets = (key: string, address: ListenAddress) => Promise<readonly BoundSocket[]>;

/** Where a process that serves gets its listening sockets. */
export interface SocketSource {
  readonly open: OpenSockets;
  /** Says which listeners are still wanted, once a change of config is over. */
  keepOnly(keys: readonly string[]): void;
}

/** Names a listener in every process, and from one release to the next. The role tells apart two that ask for port 0. */
export function listenerKey(role: 'http' | 'tls' | 'gateway' | 'admin', { host, port }: ListenAddress): string {
  return `${role} ${formatAddress(host, port)}`;
}

/**
 * Binds `count` sockets to one address. Several share it by SO_REUSEPORT, and the kernel spreads connections over them.
 */
function bindAll(address: ListenAddress, count: number): BoundSocket[] {
  // First bind without SO_REUSEPORT, which fails if the port is in use. Otherwise a second edge could share it
  // unnoticed.
  const sole = bindSocket(address, false);
  if (count === 1) return [sole];
  const sockets: BoundSocket[] = [];
  try {
    while (sockets.length < count) sockets.push(bindSocket(addressOf(sole), true));
    return sockets;
  } catch (error) {
    for (const socket of sockets) socket.close();
    throw error;
  } finally {
    sole.close();
  }
}

/**
 * The node's listening sockets, which the primary holds as nginx's master does. Workers get copies and accept for
 * themselves. Since a socket outlives them, connections wait in its queue while a worker is replaced or the node is
 * upgraded, and none is refused.
 */
export class ListeningSockets implements SocketSource {
  constructor(
    /** How many sockets a new listener gets. */
    private readonly socketsEach = 1,
    /** It starts with those that an earlier process has handed over. */
    readonly held: SocketsByKey = new Map(),
  ) {}

  readonly open: OpenSockets = async (key, { host, port }) => {
    const address = this.held.has(key) ? host : (await lookup(host)).address;
    const sockets = this.held.get(key) ?? bindAll({ host: address, port }, this.socketsEach);
    this.held.set(key, sockets);
    return sockets;
  };

  keepOnly(keys: readonly string[]): void {
    const kept = new Set(keys);
    for (const [key, sockets] of this.held) {
      if (kept.has(key)) continue;
      this.held.delete(key);
      for (const socket of sockets) socket.close();
    }
  }

  close(): void {
    this.keepOnly([]);
  }
}

/**
 * The sockets that the worker in one slot accepts from. Every socket has a worker and every worker a socket, also when
 * an upgrade has changed the number of workers.
 */
export function shareOf<Socket>(sockets: readonly Socket[], slot: number, workers: number): Socket[] {
  const parts = Math.min(sockets.length, workers);
  return sockets.filter((_, index) => index % parts === slot % parts);
}
