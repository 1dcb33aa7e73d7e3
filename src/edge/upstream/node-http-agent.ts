import { Agent, type ClientRequest } from 'node:http';
import type { Socket } from 'node:net';
import { CONNECTION_AGE_MS, POOL_IDLE_MS } from './call';
import type { PoolContext } from './dial';
import type { Link } from './link';

/** The hooks of an Agent, as Node documents them. */
interface Hooks {
  createConnection(options: unknown, done: (error: Error | undefined, socket?: Socket) => void): void;
  keepSocketAlive(socket: Socket): boolean;
  reuseSocket(socket: Socket, request: ClientRequest): void;
}

/**
 * Closes an idle connection that receives data, since the start of its next response would be unclear (RFC 9112, 9.2).
 */
function hangUp(this: Socket): void {
  this.destroy();
}

/**
 * An Agent whose connections are opened by `dial`, and given up as those of Http1Pool are. `onTaken` is told which
 * connection a request has got, even one that has yet to open, before `http.request` returns.
 */
export function dialingAgent(
  { dial, now, sockets }: PoolContext,
  keepAlive: boolean,
  onTaken: (link: Link) => void,
): Agent {
  const agent = new Agent({ keepAlive, timeout: POOL_IDLE_MS });
  const inherited = Agent.prototype as unknown as Hooks;
  const dialled = new WeakMap<Socket, { readonly link: Link; readonly at: number }>();
  const hooks: Hooks = {
    createConnection(_options, done): void {
      const at = now();
      const link = dial('http/1.1', (error) => {
        if (!error) dialled.set(link.socket, { link, at });
        done(error, error ? undefined : link.socket);
      });
      onTaken(link);
    },
    keepSocketAlive(socket): boolean {
      socket.on('data', hangUp);
      const known = dialled.get(socket);
      if (!known || now() - known.at >= CONNECTION_AGE_MS) return false;
      return inherited.keepSocketAlive.call(agent, socket) && sockets.markIdle(known.link);
    },
    reuseSocket(socket, request): void {
      socket.off('data', hangUp);
      inherited.reuseSocket.call(agent, socket, request);
      const known = dialled.get(socket);
      if (known) onTaken(known.link);
    },
  };
  return Object.assign(agent, hooks);
}
