import { once } from 'node:events';
import { type AddressInfo, createServer, type Server, type Socket } from 'node:net';
import type { ListenAddress } from '../wire/address';
import type { ClientTimeouts } from './reception';
import { plainAttendee, Roster } from './roster';

const BACKLOG = 4096;
const TCP_KEEP_ALIVE_MS = 60_000;

export type Greeter = (socket: Socket, roster: Roster) => void;

/** A listening socket and its connections. Those that come before it has a greeter wait for one. */
export class Port {
  private readonly roster: Roster;
  private readonly server: Server;
  private greeter: Greeter | undefined = undefined;
  private readonly early = new Set<Socket>();

  private constructor(timeouts: ClientTimeouts) {
    this.roster = new Roster(timeouts);
    const options = { pauseOnConnect: true, allowHalfOpen: true, noDelay: true };
    this.server = createServer({ ...options, keepAlive: true, keepAliveInitialDelay: TCP_KEEP_ALIVE_MS }, (socket) => {
      // A failure is followed by `close`, which is where it is dealt with.
      socket.on('error', () => {});
      this.roster.enter(socket, plainAttendee(socket, 'request'));
      if (this.greeter) this.greeter(socket, this.roster);
      else this.early.add(socket);
    });
  }

  /** Rejects with the system's error if the address cannot be had. */
  static async bind({ host, port }: ListenAddress, timeouts: ClientTimeouts): Promise<Port> {
    const bound = new Port(timeouts);
    await once(bound.server.listen({ host, port, backlog: BACKLOG }), 'listening');
    // Such as running out of files: that connection is lost, and the port lives on.
    bound.server.on('error', (error) => console.error(`Port ${port} could not accept a connection: ${error.message}`));
    return bound;
  }

  get address(): ListenAddress {
    const { address: host, port } = this.server.address() as AddressInfo;
    return { host, port };
  }

  serve(greeter: Greeter): void {
    this.greeter = greeter;
    for (const socket of this.early) if (!socket.destroyed) greeter(socket, this.roster);
    this.early.clear();
  }

  /** Stops listening at once, and resolves when its connections are gone. */
  close(drainMs: number): Promise<void> {
    if (this.server.listening) this.server.close();
    return this.roster.drain(drainMs);
  }
}
