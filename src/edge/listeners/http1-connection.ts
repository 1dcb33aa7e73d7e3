import type { Socket } from 'node:net';
import { Fields } from '../../engine/http/fields';
import type { Connection } from '../../engine/http/message';
import type { MessageHead, MessageListener, MessageReader, OpenReader } from '../wire/message-reader';
import { Outbox } from '../wire/outbox';
import { atEndOfTurn } from '../wire/turn';
import type { TrackedConnection } from './connection-tracker';
import type { ListenerContext } from './context';
import { Http1Exchange, type Http1Transport } from './http1-exchange';
import { announcesBody, asksForWebSocket } from './http1-request';
import { http1Refusal, PARSED_HEAD_BYTES, type Refusal, refusalOf, refusalOfParseError, TOO_SLOW } from './refusal';

/**
 * Serves HTTP/1 on one client socket.
 *
 * The reader reports requests as it parses them, and they join `queue`. `advance` hands them to the pipeline one at a
 * time, so pipelined requests are answered in order. The next starts when the current exchange calls `release` and the
 * socket has room. Reading pauses while a request is queued or a body's buffer is full, which bounds memory.
 *
 * After a malformed or refused request nothing more is served: the requests before it are answered, then the refusal is
 * sent, and the connection closes. It also closes after a response that is broken or not keep-alive.
 */
export class Http1ServerConnection implements TrackedConnection, Http1Transport, MessageListener {
  served = 0;
  readonly outbox: Outbox;
  private readonly reader: MessageReader;
  /** Parsed, and waiting for their turn. Nothing more is read while there are any. */
  private readonly queue: Http1Exchange[] = [];
  /** The exchange that is being answered. */
  private current: Http1Exchange | undefined = undefined;
  /** The exchange whose request was parsed last. Body bytes that arrive belong to it. */
  private latest: Http1Exchange | undefined = undefined;
  /** The error response to send once the queue is empty. While it is set, further requests are ignored. */
  private refusal: Refusal | undefined = undefined;
  private bodyIsFull = false;
  private draining = false;
  private closing = false;
  private advancing = false;

  constructor(
    readonly socket: Socket,
    private readonly connection: Connection,
    readonly context: ListenerContext,
    openReader: OpenReader,
  ) {
    socket.allowHalfOpen = true;
    this.outbox = new Outbox(socket);
    this.reader = openReader(socket, PARSED_HEAD_BYTES, this);
    socket.on('drain', () => (this.current ? this.current.drained() : this.advance()));
    socket.on('end', () => {
      if (this.latest?.body?.arrived === false) this.onError('HPE_INVALID_EOF_STATE');
      this.advance();
    });
    socket.on('close', () => {
      this.closing = true;
      this.current?.lost();
    });
  }

  get awaiting(): TrackedConnection['awaiting'] {
    if (!this.current) return 'request';
    if (this.current.state === 'switched') return 'nothing';
    return this.current.body?.awaited ? 'body' : 'response';
  }

  get isWindingUp(): boolean {
    return this.draining && this.queue.length === 0;
  }

  onHead({ method, target, major, minor, lines, keepAlive }: MessageHead): boolean {
    this.latest = undefined;
    if (this.refusal || this.closing) return true;
    const version = major === 1 && minor === 1 ? 'HTTP/1.1' : `HTTP/${major}.${minor}`;
    const head = { method, target, version, fields: new Fields(lines), connection: this.connection };
    this.refusal = refusalOf(head);
    if (this.refusal) {
      this.refusal = { ...this.refusal, isHeadOnly: method === 'HEAD' };
      return true;
    }
    this.latest = new Http1Exchange(head, this, keepAlive);
    if (announcesBody(head.fields)) this.latest.expectBody();
    this.queue.push(this.latest);
    return true;
  }

  onBody(chunk: Uint8Array): void {
    if (this.latest?.body?.receive(chunk) === false) this.bodyIsFull = true;
  }

  onComplete(): void {
    this.latest?.body?.conclude();
    this.bodyIsFull = false;
  }

  onUpgrade(): boolean {
    const { latest } = this;
    if (!latest || !asksForWebSocket(latest.head)) return false;
    latest.offerUpgrade();
    return true;
  }

  onError(code: string): void {
    this.refuse(refusalOfParseError(code));
  }

  onParsed(): void {
    // The usual lone request is handled at the end of the turn, with those of other sockets. In any other case reading
    // may have to pause, which cannot wait.
    if (this.current || this.queue.length !== 1 || this.bodyIsFull) this.advance();
    else atEndOfTurn(this.advance);
  }

  readMore(): void {
    this.bodyIsFull = false;
    this.pace();
  }

  release(exchange: Http1Exchange): void {
    this.current = undefined;
    if (exchange === this.latest) {
      this.bodyIsFull = false;
      if (!exchange.body || exchange.body.arrived) this.latest = undefined;
    }
    if (exchange.state !== 'complete' || !exchange.keepAlive) this.close();
    else this.advance();
  }

  expire(): void {
    this.refuse(TOO_SLOW);
    this.advance();
  }

  drain(): void {
    this.draining = true;
  }

  /** Refuses the request that is arriving. Those before it are still answered. */
  private refuse(refusal: Refusal): void {
    const { latest } = this;
    this.refusal ??= refusal;
    if (latest?.body?.arrived !== false) return;
    this.latest = undefined;
    if (this.queue.at(-1) === latest) {
      this.queue.pop();
      return;
    }
    if (latest.state === 'waiting') this.outbox.add(http1Refusal(refusal, this.context.date()));
    latest.abort();
    this.close();
  }

  /**
   * Starts queued requests until one has to wait. A cache hit calls `release` before `handle` returns, so this loops
   * and guards against re-entry, where recursion could overflow the stack.
   */
  private readonly advance = (): void => {
    if (this.advancing) return;
    const { socket } = this;
    this.advancing = true;
    while (!this.current && !this.closing && (socket.writableLength === 0 || !socket.writableNeedDrain)) {
      this.current = this.queue.shift();
      if (this.current) {
        this.served++;
        this.context.handle(this.current);
        continue;
      }
      if (this.refusal) this.outbox.add(http1Refusal(this.refusal, this.context.date()));
      if (this.refusal || socket.readableEnded) this.close();
      break;
    }
    this.advancing = false;
    this.pace();
  };

  private pace(): void {
    this.reader.setPaused(!this.closing && (this.queue.length > 0 || this.bodyIsFull));
  }

  /** Closes our side, and discards input until the client closes its own, as nginx's lingering_close does. */
  private close(): void {
    if (this.closing) return;
    this.closing = true;
    this.latest = undefined;
    this.queue.length = 0;
    this.outbox.flush();
    this.pace();
    this.socket.end().resume();
  }
}
