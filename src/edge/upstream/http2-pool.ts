import { type ClientHttp2Session, connect } from 'node:http2';
import type { Socket } from 'node:net';
import {
  type Call,
  type Caller,
  type CallOptions,
  CONNECTION_AGE_MS,
  POOL_IDLE_MS,
  type Pool,
  RESPONSE_HEAD_BYTES,
  type SocketAddresses,
} from './call';
import { overflowedCall } from './deferred-call';
import { addressesOf, dialFailure, type PoolContext } from './dial';
import { Http2Call } from './http2-call';

/** What RFC 9113 advises a server to allow at least. A lower limit of the server's is kept to, once it is known. */
const MOST_STREAMS = 100;
const STREAM_WINDOW_BYTES = 256 * 2 ** 10;

const OPTIONS = {
  settings: { enablePush: false, initialWindowSize: STREAM_WINDOW_BYTES, maxHeaderListSize: RESPONSE_HEAD_BYTES },
  maxHeaderListPairs: 2000,
  maxSessionMemory: 64,
};

/** One connection of the pool. `open` is missing until it has connected, and calls wait on it meanwhile. */
interface PooledSession {
  readonly socket: Socket;
  readonly openedAt: number;
  readonly calls: Set<Http2Call>;
  open?: { readonly session: ClientHttp2Session; readonly addresses: SocketAddresses };
  idleSince?: number;
  idleTimer?: NodeJS.Timeout;
}

/**
 * The HTTP/2 connections to one endpoint. Calls share a connection until it is full, and then another is opened.
 *
 * A connection is connecting, then open (busy or idle), and at last retired. Only those in `sessions` take new calls.
 * One is retired when it is too old, has been idle for too long, or is being closed by either side. Retiring cuts no
 * call: the connection is closed when its last call is over.
 */
export class Http2Pool implements Pool {
  private readonly sessions = new Set<PooledSession>();

  constructor(
    private readonly context: PoolContext,
    private readonly scheme: 'http' | 'https',
  ) {}

  send(options: CallOptions, caller: Caller): Call {
    const { lease } = options;
    const pooled = this.find(options) ?? (lease.mayConnect ? this.connect() : undefined);
    if (!pooled) return overflowedCall(caller);
    lease.share(pooled);
    this.context.sockets.markBusy(pooled.socket, lease.account);
    const wasIdle = pooled.idleSince !== undefined;
    const call = new Http2Call(options, caller, () => this.release(pooled, call));
    pooled.calls.add(call);
    pooled.idleSince = undefined;
    if (options.maxIdleMs === 0) this.sessions.delete(pooled);
    if (pooled.open) call.begin({ ...pooled.open, scheme: this.scheme, wasIdle });
    return call;
  }

  /**
   * Finds a connection with room for a call. Unlike in HTTP/1, a long idle one is safe even for a POST, since a server
   * that closes it says in its GOAWAY which streams it has not processed.
   */
  private find({ maxIdleMs, lease }: CallOptions): PooledSession | undefined {
    if (maxIdleMs === 0) return undefined;
    const { now, sockets } = this.context;
    for (const pooled of this.sessions) {
      const session = pooled.open?.session;
      const isClosing = session?.closed || session?.destroyed || !sockets.isUsable(pooled.socket);
      const mostStreams = Math.min(MOST_STREAMS, session?.remoteSettings?.maxConcurrentStreams ?? MOST_STREAMS);
      if (isClosing || now() - pooled.openedAt > CONNECTION_AGE_MS) this.retire(pooled);
      else if (pooled.calls.size < mostStreams && lease.mayShare(pooled)) return pooled;
    }
    return undefined;
  }

  private connect(): PooledSession {
    const socket = this.context.dial('h2', (error) => {
      if (error) {
        this.sessions.delete(pooled);
        for (const call of [...pooled.calls]) call.break(dialFailure(error), error.message);
        return;
      }
      const addresses = addressesOf(socket);
      // The URL is a placeholder, since each request names its own authority and the socket is open already. The peer's
      // address would not do: it may have an IPv6 zone, which no URL can hold, or be unknown if the socket has closed.
      const session = connect(`${this.scheme}://upstream.invalid`, { ...OPTIONS, createConnection: () => socket });
      // A session's error is also emitted on each of its streams, where the calls handle it.
      session.on('error', () => {}).on('close', () => this.retire(pooled));
      session.setLocalWindowSize(MOST_STREAMS * STREAM_WINDOW_BYTES);
      pooled.open = { session, addresses };
      for (const call of [...pooled.calls]) call.begin({ ...pooled.open, scheme: this.scheme, wasIdle: false });
    });
    const pooled: PooledSession = { socket, openedAt: this.context.now(), calls: new Set() };
    this.sessions.add(pooled);
    return pooled;
  }

  private release(pooled: PooledSession, call: Http2Call): void {
    pooled.calls.delete(call);
    if (pooled.calls.size > 0) return;
    if (!pooled.open || !this.sessions.has(pooled) || !this.context.sockets.markIdle(pooled.socket)) {
      this.retire(pooled);
      return;
    }
    pooled.idleSince = this.context.now();
    pooled.idleTimer ??= setTimeout(() => pooled.calls.size === 0 && this.retire(pooled), POOL_IDLE_MS).unref();
    pooled.idleTimer.refresh();
  }

  /** Gives a connection no more calls, and closes it if it has none. Otherwise `release` does, after the last. */
  private retire(pooled: PooledSession): void {
    this.sessions.delete(pooled);
    clearTimeout(pooled.idleTimer);
    if (pooled.calls.size > 0) return;
    pooled.open?.session.destroy();
    pooled.socket.destroy();
  }
}
