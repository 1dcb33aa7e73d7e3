import type { Duplex } from 'node:stream';
import type { Fields } from '../../engine/http/fields';
import type { RequestHead } from '../../engine/http/message';
import type { Exchange, Flow } from '../../exchange';
import { responseHasBody } from '../wire/message-reader';
import type { ListenerContext } from './context';
import type { RequestBody } from './request-body';

/** A socket shows progress only between writes, so a slow reader of one huge write would look stalled. */
const SLICE_BYTES = 256 * 2 ** 10;

/** How a response's body ends: there is none, at its Content-Length, or when `end` is called. */
export type Framing = 'none' | 'length' | 'open';

/** The part of an Exchange that is the same in every protocol: its states, its framing and its pace. */
export abstract class BaseExchange implements Exchange {
  onDone: ((complete: boolean) => void) | undefined = undefined;
  body: RequestBody | undefined = undefined;
  upgrade: ((fields: Fields) => Duplex) | undefined = undefined;
  state: 'waiting' | 'sending' | 'switched' | 'complete' | 'broken' = 'waiting';
  protected framing: Framing = 'none';
  /** The client waits for a 100 before it sends its body. */
  protected owesContinue = false;
  private flow: Flow | undefined = undefined;
  private remaining = 0;
  private backlog: Uint8Array[] | undefined = undefined;
  private ending: { readonly trailers: Fields | undefined } | undefined = undefined;

  constructor(
    readonly head: RequestHead,
    protected readonly context: ListenerContext,
  ) {}

  protected abstract putInterim(status: number, fields: Fields | undefined): void;
  /** These two may keep what they are given until `flush` or `putEnd`. */
  protected abstract putHead(status: number, fields: Fields): void;
  protected abstract putChunk(chunk: Uint8Array): void;
  /** False means that `drained` is to be called when the client has caught up. */
  protected abstract flush(): boolean;
  protected abstract putEnd(trailers: Fields | undefined): void;
  /** Breaks the stream or the connection. */
  protected abstract sever(): void;
  /** The exchange is over, and its observers have been told. */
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

  /** The client has gone. */
  lost(): void {
    this.settle(this.state === 'switched' ? 'complete' : 'broken');
  }

  /** The client has caught up. */
  drained(): void {
    if (this.state !== 'sending' || !this.sendBacklog()) return;
    if (this.ending) this.end(this.ending.trailers);
    else this.flow?.resume();
  }

  /** To be called when the request turns out to have a body. */
  protected noteExpectation(): void {
    const { version, fields } = this.head;
    this.owesContinue = version !== 'HTTP/1.0' && fields.tokens('expect').includes('100-continue');
  }

  /** To be called when the body is first read. */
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

  /** Returns whether the chunk is on its way. */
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
