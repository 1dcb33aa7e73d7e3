import { constants, type OutgoingHttpHeaders, type ServerHttp2Stream } from 'node:http2';
import type { Fields } from '../../engine/http/fields';
import type { RequestHead } from '../../engine/http/message';
import { blockOf, onInputEnd } from '../wire/http2';
import { BaseExchange } from './base-exchange';
import type { ListenerContext } from './context';
import { RequestBody } from './request-body';

/** How long to wait for the first DATA frame of a GET or HEAD. Clients send it right behind the headers. */
const BODY_START_MS = 100;

/**
 * An origin's reset codes that would mislead the client: that the response is whole, that the request was not processed,
 * or that the edge itself wants HTTP/1.1. INTERNAL_ERROR is sent in their place.
 */
const CODES_NOT_PASSED_ON: ReadonlySet<number> = new Set([
  constants.NGHTTP2_NO_ERROR,
  constants.NGHTTP2_REFUSED_STREAM,
  constants.NGHTTP2_HTTP_1_1_REQUIRED,
]);

/** After a reset with NO_ERROR, Node 20 keeps a stream until its queued writes have gone out, which they never do. */
function destroyIfClosed(this: ServerHttp2Stream): void {
  if (this.closed && !this.destroyed) setImmediate(() => this.destroy());
}

/**
 * One request from a client, and its response, on an HTTP/2 stream. BaseExchange has the states, and this class turns
 * them into frames.
 *
 * The response head is kept back until the first chunk, the end of the response or the next tick, whichever comes
 * first. That lets a response with no body go out as one HEADERS frame that ends the stream, which gRPC requires of a
 * "trailers-only" answer. A response that cannot be finished resets the stream, and never ends it. If the stream closes
 * first, for whatever reason, the client counts as gone.
 */
export class Http2Exchange extends BaseExchange {
  /** The response head while it is kept back, and the chunks that were written meanwhile. */
  private block: OutgoingHttpHeaders | undefined = undefined;
  private chunks: Uint8Array[] = [];
  private trailers: Fields | undefined = undefined;
  private mayUploadBeQuiet = false;

  constructor(
    head: RequestHead,
    context: ListenerContext,
    private readonly stream: ServerHttp2Stream,
  ) {
    super(head, context);
    if (!stream.endAfterHeaders && head.fields.get('content-length') !== '0') this.expectBody();
    stream.on('drain', () => this.drained()).on('close', () => this.lost());
    stream.on('aborted', destroyIfClosed).on('end', destroyIfClosed);
    stream.setTimeout(context.timeouts.stallTimeoutMs);
    stream.on('timeout', () => {
      const isUploadStalled = this.body?.awaited && !this.mayUploadBeQuiet;
      if (this.isOver || stream.writableLength > 0 || isUploadStalled) this.sever();
    });
  }

  allowQuietUpload(): void {
    this.mayUploadBeQuiet = true;
  }

  override abort(resetCode?: number): void {
    if (this.state !== 'sending' || resetCode === undefined || CODES_NOT_PASSED_ON.has(resetCode)) {
      super.abort();
      return;
    }
    // Only `close` takes a code. It sends no END_STREAM here, since a response that is under way waits for trailers.
    this.respond(true);
    this.guarded(() => this.stream.close(resetCode));
    this.lost();
  }

  /**
   * For a request whose headers leave the stream open, tells whether a body follows. Some clients end a plain GET with
   * an empty frame, and since that decides whether the cache may answer, a GET or HEAD with no length waits briefly to
   * see. One that is still open by then counts as having a body. Nothing is told if the client leaves meanwhile.
   */
  awaitBodyStart(tell: (hasBody: boolean) => void): void {
    const { stream } = this;
    const { method, fields } = this.head;
    if ((method !== 'GET' && method !== 'HEAD') || fields.has('content-length') || this.owesContinue) {
      tell(true);
      return;
    }
    const settle = (hasBody: boolean): void => {
      clearTimeout(timer);
      stream.off('data', begun).off('end', ended);
      if (!hasBody) this.body = undefined;
      if (this.isOpen) tell(hasBody);
    };
    const begun = (): void => settle(true);
    const ended = (): void => settle(this.body?.arrived !== true);
    const timer = setTimeout(begun, BODY_START_MS);
    stream.on('data', begun).on('end', ended);
  }

  private expectBody(): void {
    const { stream } = this;
    const body = new RequestBody(() => {
      this.invite();
      if (stream.isPaused()) stream.resume().setTimeout(this.context.timeouts.stallTimeoutMs);
    });
    this.body = body;
    this.noteExpectation();
    stream.on('data', (chunk: Buffer) => {
      if (!body.receive(chunk)) stream.pause();
    });
    onInputEnd(stream, (whole) => (whole ? body.conclude() : body.abandon()));
  }

  private get isOpen(): boolean {
    return !this.stream.destroyed && !this.stream.closed;
  }

  protected putInterim(status: number, fields: Fields | undefined): void {
    this.guarded(() =>
      this.stream.additionalHeaders({ ...(fields && blockOf(fields, 'response')), ':status': status }),
    );
  }

  protected putHead(status: number, fields: Fields): void {
    this.block = blockOf(fields, 'response');
    this.block[':status'] = status;
  }

  protected putChunk(chunk: Uint8Array): void {
    if (this.block) this.chunks.push(chunk);
    else if (this.isOpen) this.stream.write(chunk);
  }

  protected flush(): boolean {
    if (this.chunks.length > 0) this.respond(true);
    else if (this.block && !('grpc-status' in this.block)) process.nextTick(() => this.respond(true));
    return !this.stream.writableNeedDrain;
  }

  protected putEnd(trailers: Fields | undefined): void {
    this.trailers = trailers;
    this.respond(trailers !== undefined);
    if (this.isOpen) this.stream.end();
  }

  protected sever(): void {
    // Node's `close` may send END_STREAM before the reset, and the client would take half a response for the whole.
    this.stream.destroy(new Error('the response was cut short'));
  }

  protected override settled(): void {
    this.stream.resume();
    if (this.isOpen && this.body?.arrived === false) this.stopUpload();
  }

  /** RFC 9113, section 8.1: once the response has gone out whole, a reset without error stops the upload. */
  private stopUpload(): void {
    this.stream.on('data', () => {
      if (this.stream.state.localClose) this.stream.close(constants.NGHTTP2_NO_ERROR);
    });
  }

  private respond(waitForTrailers: boolean): void {
    const { block, chunks, stream } = this;
    if (!block) return;
    this.block = undefined;
    this.chunks = [];
    this.guarded(() => {
      const endStream = this.framing === 'none' || (!waitForTrailers && chunks.length === 0);
      stream.respond(block, { endStream, waitForTrailers: waitForTrailers && !endStream });
      stream.once('wantTrailers', () =>
        this.guarded(() => stream.sendTrailers(this.trailers ? blockOf(this.trailers, 'response') : {})),
      );
      for (const chunk of chunks) stream.write(chunk);
    });
  }

  /** Resets the stream if a step throws. node:http2 refuses some things that HTTP/1 allows, such as a status above 599. */
  private guarded(step: () => void): void {
    try {
      if (this.isOpen) step();
    } catch {
      this.sever();
    }
  }
}
