import { STATUS_CODES } from 'node:http';
import type { Socket } from 'node:net';
import type { Duplex } from 'node:stream';
import { TLSSocket } from 'node:tls';
import type { Fields } from '../../engine/http/fields';
import type { RequestHead } from '../../engine/http/message';
import type { Outbox } from '../wire/outbox';
import { BaseExchange } from './base-exchange';
import type { Reception } from './reception';
import { RequestBody } from './request-body';

/** The connection, as its exchanges see it. */
export interface Http1Line {
  readonly socket: Socket;
  readonly outbox: Outbox;
  readonly reception: Reception;
  /** Whether the response that begins now must be the last. */
  readonly isWindingUp: boolean;
  /** There is room for more of a body. */
  readMore(): void;
  release(exchange: Http1Exchange): void;
}

const statusLines: string[] = [];

function statusLine(status: number): string {
  statusLines[status] ??= `HTTP/1.1 ${status} ${STATUS_CODES[status] ?? ''}\r\n`;
  return statusLines[status];
}

/** Writes one response to an HTTP/1 connection. */
export class Http1Exchange extends BaseExchange {
  private chunked = false;

  constructor(
    head: RequestHead,
    private readonly line: Http1Line,
    /** Whether another request may follow. */
    public keepAlive: boolean,
  ) {
    super(head, line.reception);
  }

  expectBody(): void {
    this.noteExpectation();
    this.body = new RequestBody(() => {
      this.invite();
      this.line.readMore();
    });
  }

  /** The socket is no longer parsed, so the response is a 101 or else the last. */
  offerUpgrade(): void {
    this.keepAlive = false;
    this.upgrade = (fields): Duplex => {
      if (this.state === 'waiting') {
        fields.set('Connection', 'Upgrade');
        fields.set('Upgrade', 'websocket');
        this.putInterim(101, fields);
        this.state = 'switched';
      }
      return this.line.socket;
    };
  }

  protected putInterim(status: number, fields: Fields | undefined): void {
    const { socket, outbox } = this.line;
    // They are hints, and must not pile up for a client that does not read.
    if (status > 101 && socket.writableNeedDrain) return;
    outbox.add(`${statusLine(status)}${fields?.text ?? ''}\r\n`);
    outbox.flush();
  }

  protected putHead(status: number, fields: Fields): void {
    const isOld = this.head.version === 'HTTP/1.0';
    const isOpen = this.framing === 'open';
    // A client that was never asked for its body may or may not send it, so what comes next cannot be told.
    const bodyInDoubt = this.owesContinue && !this.body?.arrived;
    if ((isOld && isOpen) || bodyInDoubt || this.line.isWindingUp) this.keepAlive = false;
    this.chunked = isOpen && !isOld;
    const coding = this.chunked ? 'Transfer-Encoding: chunked\r\n' : '';
    const ending = !this.keepAlive ? 'Connection: close\r\n\r\n' : isOld ? 'Connection: keep-alive\r\n\r\n' : '\r\n';
    this.line.outbox.add(statusLine(status) + fields.text + coding + ending);
  }

  protected putChunk(chunk: Uint8Array): void {
    if (this.chunked) this.line.outbox.addChunk(chunk);
    else this.line.outbox.add(chunk);
  }

  protected flush(): boolean {
    return this.line.outbox.flushSoon();
  }

  protected putEnd(trailers: Fields | undefined): void {
    if (this.chunked) this.line.outbox.addLastChunk(trailers);
    this.line.outbox.flushSoon();
  }

  protected sever(): void {
    const { socket, outbox } = this.line;
    outbox.flush();
    // Where closing is what ends a body, only a reset, or TLS without its close_notify, says that it was cut short.
    if (this.framing !== 'open' || this.chunked) return;
    if (socket instanceof TLSSocket || socket.destroyed) socket.destroy();
    else socket.resetAndDestroy();
  }

  protected override settled(): void {
    this.line.release(this);
  }
}
