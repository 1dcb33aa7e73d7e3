import type { Duplex } from 'node:stream';
import type { Fields } from '../../engine/http/fields';
import type { RequestHead } from '../../engine/http/message';
import type { Exchange, Flow } from '../../exchange';
import { responseHasBody } from '../wire/message-reader';
import type { ListenerContext } from './context';
import type { RequestBody } from './request-body';

/**
 * A larger chunk is written in slices of this size. A socket shows progress only when a write completes, so a client
 * that slowly read one huge write would look stalled.
 */
const SLICE_BYTES = 256 * 2 ** 10;

/** How a response's body ends: there is none, at its Content-Length, or when `end` is called. */
export type Framing = 'none' | 'length' | 'open';

/**
 * The part of an Exchange that HTTP/1 and HTTP/2 share: its state, the check of a body against its Content-Length, and
 * back-pressure. A subclass writes the bytes, in the `put` methods.
 *
 * - `waiting`: no final response head has been written. Interim (1xx) responses may be.
 * - `sending`: the head has been written, and the body is being written.
 * - `switched`: a 101 has been written, and the socket carries a WebSocket until it closes.
 * - `complete`: the whole response has been handed to the connection, or the WebSocket has closed.
 * - `broken`: the client left, the response was aborted, or its body did not match its Content-Length.
 *
 * The last two are final. On reaching either, `onDone` is called exactly once, and `broken` also cancels the producer.
 * A call that does not fit the state is ignored, so a producer never has to check whether its client is still there.
 */
export abstract class BaseExchange implements Exchange {
  onDone: ((complete: boolean) => void) | undefined = undefined;
  body: RequestBody | undefined = undefined;
  upgrade: ((fields: Fields) => Duplex) | undefined = undefined;
  state: 'waiting' | 'sending' | 'switched' | 'complete' | 'broken' = 'waiting';
  protected framing: Framing = 'none';
  /** The client waits for a 100 before it sends its body. */
  protected owesContinue = false;
  private flow: Flow | undefined = undefined;
  /** How many bytes the Content-Length still promises. */
  private remaining = 0;
  /** The rest of a chunk that is being written in slices, and the chunks that came after it. */
  private backlog: Uint8Array[] | undefined = undefined;
  /** Set when `end` was called while there was a backlog. The response ends once that has been written. */
  private ending: { readonly trailers: Fields | undefined } | undefined = undefined;

  constructor(
    readonly head: RequestHead,
    protected readonly context: ListenerContext,
  ) {}

  protected abstract putInterim(status: number, fields: Fields | undefined): void;
  /** `putHead` and `putChunk` may buffer what they are given until `flush` or `putEnd`. */
  protected abstract putHead(status: number, fields: Fields): void;
  protected abstract putChunk(chunk: Uint8Array): void;
  /** Returns false if the client is behind. The subclass must then call `drained` once it has caught up. */
  protected abstract flush(): boolean;
  protected abstract putEnd(trailers: Fields | undefined): void;
  /** Resets the stream or closes the connection, so that the client cannot take a partial response for a whole one. */
  protected abstract sever(): void;
  /** Called once the exchange has reached a final state, after `onDone`. */
  protected settled(): void {}

  inform(status: number, fields: Fields): void {
    if (this.state === 'waiting' && this.head.version !== 'HTTP/1.0') this.putInterim(status, fields);
  }

  send(status: number, fields: Fields, body?: Uint8Array): void {
    const measurable = body !== undefined || this.head.method !== 'HEAD';
    if (measurable && responseHasBody('GET', status) && !fields.has('content-length')) {
      fields.add('Content-Length', String(body?.length ?? 0));
    }
    this.begin(status, fields);
    if (body) this.take(body);
    this.end();
  }

  start(status: number, fields: Fields): void {
    if (this.begin(status, fields)) this.flush();
  }

  write(chunk: Uint8Array): boolean {
    return !this.take(chunk) || (!this.backlog && this.flush());
  }

  end(trailers?: Fields): void {
    if (this.state !== 'sending') return;
    if (this.backlog) {
      this.ending = { trailers };
    } else if (this.framing === 'length' && this.remaining !== 0) {
      this.abort();
    } else {
      this.putEnd(trailers);
      this.settle('complete');
    }
  }

  follow(flow: Flow): void {
    if (this.state === 'broken') flow.cancel();
    else this.flow = flow;
  }

  abort(): void {
    if (this.isOver) return;
    this.sever();
    this.lost();
  }

  get isOver(): boolean {
    return this.state === 'complete' || this.state === 'broken';
  }

  /** The connection calls this when the client has gone. */
  lost(): void {
    this.settle(this.state === 'switched' ? 'complete' : 'broken');
  }

  /** The connection calls this when the client has caught up after `flush` returned false. */
  drained(): void {
    if (this.state !== 'sending' || !this.sendBacklog()) return;
    if (this.ending) this.end(this.ending.trailers);
    else this.flow?.resume();
  }

  /** Records whether the client sent `Expect: 100-continue`. Call it for a request that has a body. */
  protected noteExpectation(): void {
    const { version, fields } = this.head;
    this.owesContinue = version !== 'HTTP/1.0' && fields.tokens('expect').includes('100-continue');
  }

  /** Sends `100 Continue` if the client is waiting for it. Call it when the request body is first read. */
  protected invite(): void {
    if (this.owesContinue && this.state === 'waiting') this.putInterim(100, undefined);
    this.owesContinue = false;
  }

  private begin(status: number, fields: Fields): boolean {
    if (this.state !== 'waiting') return false;
    this.state = 'sending';
    if (status === 204) fields.remove('content-length');
    if (!fields.has('date')) fields.add('Date', this.context.date());
    if (responseHasBody(this.head.method, status)) {
      const length = fields.contentLength;
      this.framing = length === undefined ? 'open' : 'length';
      this.remaining = length ?? 0;
    }
    this.putHead(status, fields);
    return true;
  }

  /** Writes or queues a chunk. Returns false if it was dropped, because the response is over or may have no body. */
  private take(chunk: Uint8Array): boolean {
    if (this.state !== 'sending' || this.framing === 'none') return false;
    this.remaining -= chunk.length;
    if (this.framing === 'length' && this.remaining < 0) {
      this.abort();
      return false;
    }
    if (this.backlog) {
      this.backlog.push(chunk);
    } else if (chunk.length > SLICE_BYTES) {
      this.backlog = [chunk];
      this.sendBacklog();
    } else {
      this.putChunk(chunk);
    }
    return true;
  }

  /** Returns whether the client can take more. */
  private sendBacklog(): boolean {
    while (this.backlog) {
      const chunk = this.backlog[0] as Uint8Array;
      if (chunk.length > SLICE_BYTES) this.backlog[0] = chunk.subarray(SLICE_BYTES);
      else this.backlog.shift();
      if (this.backlog.length === 0) this.backlog = undefined;
      this.putChunk(chunk.subarray(0, SLICE_BYTES));
      if (!this.flush()) return false;
    }
    return true;
  }

  private settle(state: 'complete' | 'broken'): void {
    if (this.isOver) return;
    this.state = state;
    this.backlog = undefined;
    if (state === 'broken') this.flow?.cancel();
    this.body?.abandon();
    this.onDone?.(state === 'complete');
    this.settled();
  }
}
