import { once } from 'node:events';
import { createServer, type Server, type Socket } from 'node:net';
import type { ListenAddress } from '../wire/address';
import { addressOf, type BoundSocket } from '../wire/bound-socket';
import type { ConnectionLimit } from './connection-limit';
import type { ClientTimeouts } from './reception';
import { type Drain, plainAttendee, Roster } from './roster';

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

/** Takes a new connection. One that is not admitted is past the bound on connections, and is only to be told so. */
export type Greeter = (socket: Socket, roster: Roster, isAdmitted: boolean) => void;

/** A port that this process accepts from, and its connections. Those that come before it has a greeter wait for one. */
export class Port {
  private readonly admitted: Roster;
  private readonly refused = new Roster(REFUSAL_TIMEOUTS);
  private readonly servers: Server[] = [];
  private greeter: Greeter | undefined = undefined;
  private readonly early: ((greeter: Greeter) => void)[] = [];

  private constructor(
    readonly address: ListenAddress,
    timeouts: ClientTimeouts,
    private readonly limit: ConnectionLimit,
  ) {
    this.admitted = new Roster(timeouts, () => limit.isCrowded);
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

  serve(greeter: Greeter): void {
    this.greeter = greeter;
    for (const greet of this.early.splice(0)) greet(greeter);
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
    // A failure is followed by `close`, which is where it is dealt with.
    socket.on('error', () => {});
    const isAdmitted = this.limit.admit(socket);
    const roster = isAdmitted ? this.admitted : this.refused;
    roster.enter(socket, plainAttendee(socket, 'request'));
    if (this.greeter) this.greeter(socket, roster, isAdmitted);
    else this.early.push((greeter) => socket.destroyed || greeter(socket, roster, isAdmitted));
  };
}
