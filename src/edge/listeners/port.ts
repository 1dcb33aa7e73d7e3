import { once } from 'node:events';
import { createServer, type Server, type Socket } from 'node:net';
import type { ListenAddress } from '../wire/address';
import { addressOf, type BoundSocket } from '../wire/bound-socket';
import type { ConnectionLimit } from './connection-limit';
import { ConnectionTracker, type Drain, plainConnection } from './connection-tracker';
import type { ClientTimeouts } from './context';

const BACKLOG = 4096;
const TCP_KEEP_ALIVE_MS = 60_000;

/** A connection that is past the bound gets this long for each step towards its 503. */
const REFUSAL_MS = 2000;
const REFUSAL_TIMEOUTS: ClientTimeouts = {
  headTimeoutMs: REFUSAL_MS,
  keepAliveTimeoutMs: REFUSAL_MS,
  stallTimeoutMs: REFUSAL_MS,
  halfClosedTimeoutMs: REFUSAL_MS,
};

/** Takes a new connection. If `isAdmitted` is false it is past the bound on connections, and only gets a 503. */
export type Acceptor = (socket: Socket, tracker: ConnectionTracker, isAdmitted: boolean) => void;

/** A port that this process accepts from, and its connections. Those that come before it has an acceptor wait for one. */
export class Port {
  private readonly admitted: ConnectionTracker;
  private readonly refused = new ConnectionTracker(REFUSAL_TIMEOUTS);
  private readonly servers: Server[] = [];
  private acceptor: Acceptor | undefined = undefined;
  private readonly early: ((acceptor: Acceptor) => void)[] = [];

  private constructor(
    readonly address: ListenAddress,
    timeouts: ClientTimeouts,
    private readonly limit: ConnectionLimit,
  ) {
    this.admitted = new ConnectionTracker(timeouts, () => limit.isCrowded);
  }

  /** Starts accepting from sockets that are bound to one address. Rejects with the system's error if it cannot. */
  static async open(sockets: readonly BoundSocket[], timeouts: ClientTimeouts, limit: ConnectionLimit): Promise<Port> {
    const port = new Port(addressOf(sockets[0] as BoundSocket), timeouts, limit);
    try {
      await Promise.all(sockets.map((socket) => port.acceptFrom(socket)));
    } catch (error) {
      await port.close({ deadlineMs: 0 });
      throw error;
    }
    return port;
  }

  serve(acceptor: Acceptor): void {
    this.acceptor = acceptor;
    for (const hand of this.early.splice(0)) hand(acceptor);
  }

  /** Stops accepting at once, and resolves when its connections are gone. */
  async close(drain: Drain): Promise<void> {
    for (const server of this.servers.splice(0)) server.close();
    await Promise.all([this.admitted.drain(drain), this.refused.drain(drain)]);
  }

  private async acceptFrom(bound: BoundSocket): Promise<void> {
    const options = { pauseOnConnect: true, allowHalfOpen: true, noDelay: true };
    const server = createServer({ ...options, keepAlive: true, keepAliveInitialDelay: TCP_KEEP_ALIVE_MS }, this.accept);
    this.servers.push(server);
    await once(server.listen(bound, BACKLOG), 'listening');
    // After an error such as running out of files, that connection is lost and the port lives on.
    server.on('error', ({ message }) =>
      console.error(`Port ${this.address.port} could not accept a connection: ${message}`),
    );
  }

  private readonly accept = (socket: Socket): void => {
    // An error is always followed by `close`, and the connection handles that event.
    socket.on('error', () => {});
    const isAdmitted = this.limit.admit(socket);
    const tracker = isAdmitted ? this.admitted : this.refused;
    tracker.track(socket, plainConnection(socket, 'request'));
    if (this.acceptor) this.acceptor(socket, tracker, isAdmitted);
    else {
      this.early.push((acceptor) => {
        if (!socket.destroyed) acceptor(socket, tracker, isAdmitted);
      });
    }
  };
}
