import { STATUS_CODES } from 'node:http';
import type { Socket } from 'node:net';
import type { Duplex } from 'node:stream';
import { TLSSocket } from 'node:tls';
import type { Fields } from '../../engine/http/fields';
import type { RequestHead } from '../../engine/http/message';
import type { Outbox } from '../wire/outbox';
import { BaseExchange } from './base-exchange';
import type { ListenerContext } from './context';
import { RequestBody } from './request-body';

/** The connection, as its exchanges see it. */
export interface Http1Transport {
  readonly socket: Socket;
  readonly outbox: Outbox;
  readonly context: ListenerContext;
  /** Whether the connection is draining, so that a response which begins now must say `Connection: close`. */
  readonly isWindingUp: boolean;
  /** There is room for more of a body. */
  readMore(): void;
  /** The exchange is over. The connection starts the next request, or closes. */
  release(exchange: Http1Exchange): void;
}

const statusLines: string[] = [];

function statusLine(status: number): string {
  statusLines[status] ??= `HTTP/1.1 ${status} ${STATUS_CODES[status] ?? ''}\r\n`;
  return statusLines[status];
}

/**
 * Writes one response to an HTTP/1 connection; BaseExchange has the states. It chooses chunked coding where there is no
 * Content-Length, and clears `keepAlive` if the connection cannot carry another request.
 */
export class Http1Exchange extends BaseExchange {
  private chunked = false;

  constructor(
    head: RequestHead,
    private readonly transport: Http1Transport,
    /** Whether another request may follow. */
    public keepAlive: boolean,
  ) {
    super(head, transport.context);
  }

  expectBody(): void {
    this.noteExpectation();
    this.body = new RequestBody(() => {
      this.invite();
      this.transport.readMore();
    });
  }

  /** Lets the pipeline accept a WebSocket. Parsing has stopped, so any response but a 101 closes the connection. */
  offerUpgrade(): void {
    this.keepAlive = false;
    this.upgrade = (fields): Duplex => {
      if (this.state === 'waiting') {
        fields.set('Connection', 'Upgrade');
        fields.set('Upgrade', 'websocket');
        this.putInterim(101, fields);
        this.state = 'switched';
      }
      return this.transport.socket;
    };
  }

  protected putInterim(status: number, fields: Fields | undefined): void {
    const { socket, outbox } = this.transport;
    // Responses such as 103 are optional, and are dropped rather than buffered for a client that does not read.
    if (status > 101 && socket.writableNeedDrain) return;
    outbox.add(`${statusLine(status)}${fields?.text ?? ''}\r\n`);
    outbox.flush();
  }

  protected putHead(status: number, fields: Fields): void {
    const isOld = this.head.version === 'HTTP/1.0';
    const isOpen = this.framing === 'open';
    // A client that got no 100 Continue may or may not send its body, so the start of its next request is unknown.
    const bodyInDoubt = this.owesContinue && !this.body?.arrived;
    if ((isOld && isOpen) || bodyInDoubt || this.transport.isWindingUp) this.keepAlive = false;
    this.chunked = isOpen && !isOld;
    const coding = this.chunked ? 'Transfer-Encoding: chunked\r\n' : '';
    const ending = !this.keepAlive ? 'Connection: close\r\n\r\n' : isOld ? 'Connection: keep-alive\r\n\r\n' : '\r\n';
    this.transport.outbox.add(statusLine(status) + fields.text + coding + ending);
  }

  protected putChunk(chunk: Uint8Array): void {
    if (this.chunked) this.transport.outbox.addChunk(chunk);
    else this.transport.outbox.add(chunk);
  }

  protected flush(): boolean {
    return this.transport.outbox.flushSoon();
  }

  protected putEnd(trailers: Fields | undefined): void {
    if (this.chunked) this.transport.outbox.addLastChunk(trailers);
    this.transport.outbox.flushSoon();
  }

  protected sever(): void {
    const { socket, outbox } = this.transport;
    outbox.flush();
    // If the body ends at the close of the connection, an orderly close would make it look whole. Only a TCP reset, or
    // closing TLS without close_notify, tells the client that it was cut short.
    if (this.framing !== 'open' || this.chunked) return;
    if (socket instanceof TLSSocket || socket.destroyed) socket.destroy();
    else socket.resetAndDestroy();
  }

  protected override settled(): void {
    this.transport.release(this);
  }
}
