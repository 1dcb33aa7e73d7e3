import {
  type IncomingHttpHeaders,
  performServerHandshake,
  type ServerHttp2Session,
  type ServerHttp2Stream,
} from 'node:http2';
import type { Socket } from 'node:net';
import type { Fields } from '../../engine/http/fields';
import type { Connection } from '../../engine/http/message';
import { fieldsOfBlock, SESSION_MEMORY_MB } from '../wire/http2';
import type { TrackedConnection } from './connection-tracker';
import type { ListenerContext } from './context';
import { GracefulGoAway } from './http2-drain';
import { Http2Exchange } from './http2-exchange';
import { PARSED_HEAD_BYTES, refusalOf, sendRefusal } from './refusal';

const STREAM_WINDOW_BYTES = 256 * 2 ** 10;
const SESSION_WINDOW_BYTES = 4 * 2 ** 20;

/**
 * nghttp2 takes a burst of 1,000 resets for an attack, and ends the connection with an error that costs the client its
 * other streams. After this many the connection is drained instead, which leaves room for those that are still open.
 */
const RESETS_BEFORE_DRAIN = 800;

const OPTIONS = {
  settings: {
    maxConcurrentStreams: 128,
    maxHeaderListSize: PARSED_HEAD_BYTES,
    initialWindowSize: STREAM_WINDOW_BYTES,
  },
  maxHeaderListPairs: 2000,
  maxSessionMemory: SESSION_MEMORY_MB,
};

/**
 * A request's headers as HTTP/1.1 would have them: `:authority` becomes Host, and the Cookie lines are joined (RFC 9113,
 * sections 8.3.1 and 8.2.3). If a Host differs from `:authority`, both are kept, and the request is refused for having two.
 */
function requestFields(authority: string | undefined, raw: readonly string[]): Fields {
  const fields = fieldsOfBlock(raw);
  if (authority !== undefined && fields.get('host')?.toLowerCase() !== authority.toLowerCase()) {
    fields.add('host', authority);
  }
  const crumbs = fields.all('cookie');
  if (crumbs.length > 1) fields.set('cookie', crumbs.join('; '));
  return fields;
}

/**
 * Serves HTTP/2 on one client's socket, with an Http2Exchange for each stream. `drain` ends it gracefully: new requests
 * are held for a moment, a GOAWAY goes out, and the socket closes when the last stream has finished.
 */
export class Http2ServerConnection implements TrackedConnection {
  served = 0;
  private readonly session: ServerHttp2Session;
  private readonly streams = new Set<ServerHttp2Stream>();
  /** There once the connection is draining. */
  private goAway: GracefulGoAway | undefined = undefined;
  private expired = false;
  private resets = 0;

  constructor(
    readonly socket: Socket,
    private readonly connection: Connection,
    private readonly context: ListenerContext,
  ) {
    socket.allowHalfOpen = false;
    this.session = performServerHandshake(socket, OPTIONS);
    this.session.on('error', () => socket.destroy());
    this.session.once('connect', () => {
      if (!this.session.destroyed) this.session.setLocalWindowSize(SESSION_WINDOW_BYTES);
    });
    this.session.on('stream', (stream: ServerHttp2Stream, block: IncomingHttpHeaders, _flags: number, raw: string[]) =>
      this.serve(stream, block, raw),
    );
  }

  get awaiting(): TrackedConnection['awaiting'] {
    return this.streams.size > 0 ? 'nothing' : 'stream';
  }

  /** Sends an idle client a GOAWAY. If the connection is still open at the next call, it is cut. */
  expire(): void {
    if (this.expired) this.socket.destroy();
    else this.session.close();
    this.expired = true;
  }

  readonly downloads = {
    isWaiting: (): boolean => [...this.streams].some((stream) => stream.writableLength > 0),
    progressed: (): void => {
      const { stallTimeoutMs } = this.context.timeouts;
      for (const stream of this.streams) if (stream.writableLength > 0) stream.setTimeout(stallTimeoutMs);
    },
  };

  drain(): void {
    this.goAway ??= new GracefulGoAway(this.session, () => this.streams.size);
    this.goAway.advance();
  }

  private handle(exchange: Http2Exchange): void {
    if (!this.goAway) this.context.handle(exchange);
    else
      this.goAway.hold(() => {
        if (!exchange.isOver) this.context.handle(exchange);
      });
  }

  private closed(stream: ServerHttp2Stream): void {
    this.streams.delete(stream);
    this.goAway?.advance();
    if (!stream.aborted && !stream.rstCode) return;
    this.resets++;
    if (this.resets === RESETS_BEFORE_DRAIN) this.drain();
  }

  private serve(stream: ServerHttp2Stream, block: IncomingHttpHeaders, raw: readonly string[]): void {
    this.served++;
    this.streams.add(stream);
    // An error needs no handling of its own, since `close` follows it.
    stream.on('error', () => {}).on('close', () => this.closed(stream));
    const head = {
      method: block[':method'] ?? '',
      target: block[':path'] ?? '',
      version: 'HTTP/2',
      fields: requestFields(block[':authority'], raw),
      connection: this.connection,
      hasBody: false,
    };
    const exchange = new Http2Exchange(head, this.context, stream);
    const refusal = refusalOf(head);
    if (refusal) {
      sendRefusal(exchange, refusal);
    } else if (!exchange.body) {
      this.handle(exchange);
    } else {
      exchange.awaitBodyStart((hasBody) => {
        head.hasBody = hasBody;
        this.handle(exchange);
      });
    }
  }
}
