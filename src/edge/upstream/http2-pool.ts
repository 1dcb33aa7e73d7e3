import { type ClientHttp2Session, connect } from 'node:http2';
import type { Socket } from 'node:net';
import {
  type Call,
  type Caller,
  type CallOptions,
  CONNECTION_AGE_MS,
  type Link,
  POOL_IDLE_MS,
  type Pool,
  RESPONSE_HEAD_BYTES,
} from './call';
import { overflowedCall } from './deferred-call';
import { dialMishap, linkOf, type PoolContext } from './dial';
import { Http2Call } from './http2-call';

/** What RFC 9113 advises a server to allow at least. A lower limit of the server's is kept to, once it is known. */
const MOST_STREAMS = 100;
const STREAM_WINDOW_BYTES = 256 * 2 ** 10;

const OPTIONS = {
  settings: { enablePush: false, initialWindowSize: STREAM_WINDOW_BYTES, maxHeaderListSize: RESPONSE_HEAD_BYTES },
  maxHeaderListPairs: 2000,
  maxSessionMemory: 64,
};

/** One connection, from before it has opened. */
interface Line {
  readonly socket: Socket;
  readonly openedAt: number;
  readonly calls: Set<Http2Call>;
  open?: { readonly session: ClientHttp2Session; readonly link: Link };
  idleSince?: number;
  idleTimer?: NodeJS.Timeout;
}

/** Calls share a connection until it is full, and then another is opened. */
export class Http2Pool implements Pool {
  private readonly lines = new Set<Line>();

  constructor(
    private readonly context: PoolContext,
    private readonly scheme: 'http' | 'https',
  ) {}

  send(options: CallOptions, caller: Caller): Call {
    const { lease } = options;
    const line = this.find(options) ?? (lease.mayConnect ? this.connect() : undefined);
    if (!line) return overflowedCall(caller);
    lease.share(line);
    this.context.sockets.markBusy(line.socket, lease.account);
    const wasIdle = line.idleSince !== undefined;
    const call = new Http2Call(options, caller, () => this.release(line, call));
    line.calls.add(call);
    line.idleSince = undefined;
    if (options.maxIdleMs === 0) this.lines.delete(line);
    if (line.open) call.begin({ ...line.open, scheme: this.scheme, wasIdle });
    return call;
  }

  /** A server that closes an idle connection says with GOAWAY what it has not seen, so any open one will do. */
  private find({ maxIdleMs, lease }: CallOptions): Line | undefined {
    if (maxIdleMs === 0) return undefined;
    const { now, sockets } = this.context;
    for (const line of this.lines) {
      const session = line.open?.session;
      const isClosing = session?.closed || session?.destroyed || !sockets.isUsable(line.socket);
      const mostStreams = Math.min(MOST_STREAMS, session?.remoteSettings?.maxConcurrentStreams ?? MOST_STREAMS);
      if (isClosing || now() - line.openedAt > CONNECTION_AGE_MS) this.retire(line);
      else if (line.calls.size < mostStreams && lease.mayShare(line)) return line;
    }
    return undefined;
  }

  private connect(): Line {
    const socket = this.context.dial('h2', (error) => {
      if (error) {
        this.lines.delete(line);
        for (const call of [...line.calls]) call.break(dialMishap(error), error.message);
        return;
      }
      const link = linkOf(socket);
      // Each request names its own authority. The peer's address may be no URL: it can have a zone, or be gone by now.
      const session = connect(`${this.scheme}://upstream.invalid`, { ...OPTIONS, createConnection: () => socket });
      // Each stream hears of a failure itself.
      session.on('error', () => {}).on('close', () => this.retire(line));
      session.setLocalWindowSize(MOST_STREAMS * STREAM_WINDOW_BYTES);
      line.open = { session, link };
      for (const call of [...line.calls]) call.begin({ ...line.open, scheme: this.scheme, wasIdle: false });
    });
    const line: Line = { socket, openedAt: this.context.now(), calls: new Set() };
    this.lines.add(line);
    return line;
  }

  private release(line: Line, call: Http2Call): void {
    line.calls.delete(call);
    if (line.calls.size > 0) return;
    if (!line.open || !this.lines.has(line) || !this.context.sockets.markIdle(line.socket)) {
      this.retire(line);
      return;
    }
    line.idleSince = this.context.now();
    line.idleTimer ??= setTimeout(() => line.calls.size === 0 && this.retire(line), POOL_IDLE_MS).unref();
    line.idleTimer.refresh();
  }

  /** It takes no more calls, and closes after its last. */
  private retire(line: Line): void {
    this.lines.delete(line);
    clearTimeout(line.idleTimer);
    if (line.calls.size > 0) return;
    line.open?.session.destroy();
    line.socket.destroy();
  }
}
