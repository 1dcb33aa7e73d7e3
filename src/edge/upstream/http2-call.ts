import {
  type ClientHttp2Session,
  type ClientHttp2Stream,
  constants,
  type IncomingHttpHeaders,
  type IncomingHttpStatusHeader,
} from 'node:http2';
import type { Fields } from '../../engine/http/fields';
import { blockOf, fieldsOfBlock, onInputEnd } from '../wire/http2';
import type { Call, Caller, CallOptions, SocketAddresses, TryFailure } from './call';

const { NGHTTP2_CANCEL, NGHTTP2_FLAG_END_STREAM, NGHTTP2_PROTOCOL_ERROR, NGHTTP2_REFUSED_STREAM } = constants;

/** How long the queued end of an upload may go without progress, once the response has come whole. */
const UPLOAD_LINGER_MS = 1000;

type HeaderBlock = IncomingHttpHeaders & IncomingHttpStatusHeader;

interface OpenSession {
  readonly session: ClientHttp2Session;
  readonly addresses: SocketAddresses;
  readonly scheme: string;
  /** Whether the connection was idle in the pool until this call took it, so that its server may have been closing it. */
  readonly wasIdle: boolean;
}

/**
 * One request to an origin, on an HTTP/2 stream.
 *
 * A call is made before its connection has opened, and sends nothing until the pool calls `begin`. It is over after the
 * first of three things: the response has come whole (the caller gets `end`), the stream or the connection has failed
 * (the caller gets `broke`), or `cancel` was called (the caller gets nothing). Later events of the stream are ignored.
 * `onOver` is called once, when the stream no longer takes up room on its connection, with whether the edge reset it.
 */
export class Http2Call implements Call {
  private stream: ClientHttp2Stream | undefined = undefined;
  /** Aborting is the one way in which node:http2 resets a stream with CANCEL and does not end its upload first. */
  private uploadAborter: AbortController | undefined = undefined;
  private open = true;
  /** Whether the response head has come. */
  private heard = false;
  private trailers: Fields | undefined = undefined;

  constructor(
    readonly options: CallOptions,
    private readonly caller: Caller,
    private readonly onOver: (wasReset: boolean) => void,
  ) {}

  /** The error code that the stream has closed with, if it has. */
  get resetCode(): number | undefined {
    return this.stream?.closed ? this.stream.rstCode : undefined;
  }

  begin(carrier: OpenSession): void {
    if (!this.open) return;
    const { request, hasBody } = this.options;
    const block = blockOf(request.fields, 'request');
    block[':method'] = request.method;
    block[':scheme'] = carrier.scheme;
    block[':authority'] = block.host ?? carrier.addresses.remoteAddress;
    block[':path'] = request.path + request.search;
    block.host = undefined;
    // gRPC servers take this as proof that no proxy on the way drops trailers.
    block.te = 'trailers';
    if (hasBody) this.uploadAborter = new AbortController();
    try {
      this.stream = carrier.session.request(block, { endStream: !hasBody, signal: this.uploadAborter?.signal });
    } catch (error) {
      process.nextTick(() => this.break('refused', (error as Error).message));
      return;
    }
    this.follow(this.stream, carrier);
    this.caller.connected(this, carrier.addresses);
  }

  write(chunk: Uint8Array): boolean {
    return this.open && this.stream?.writable ? this.stream.write(chunk) : true;
  }

  end(): void {
    if (this.open) this.stream?.end();
  }

  resume(): void {
    this.stream?.resume();
  }

  cancel(): void {
    if (!this.open) return;
    this.open = false;
    this.onOver(this.reset());
  }

  break(failure: TryFailure, detail: string, resetCode?: number): void {
    if (!this.open) return;
    this.cancel();
    this.caller.broke(failure, detail, resetCode);
  }

  /** Gets rid of the stream, and returns whether that took a RST_STREAM. */
  private reset(): boolean {
    const { stream } = this;
    if (!stream) return false;
    if (stream.closed || stream.destroyed) {
      // Node 20 would keep a closed stream until its queued writes have gone out, which they never do.
      stream.destroy();
      return false;
    }
    // Node's `close` sends END_STREAM before the reset, so the origin would take half an upload for the whole.
    if (this.uploadAborter) this.uploadAborter.abort();
    else stream.resume().close(NGHTTP2_CANCEL);
    return true;
  }

  private complete(stream: ClientHttp2Stream): void {
    if (!this.open) return;
    this.open = false;
    if (stream.closed || !stream.writableEnded) this.onOver(this.reset());
    else if (stream.writableLength > 0) this.finishUpload(stream);
    else this.onOver(false);
    this.caller.end(this.trailers);
  }

  /** The origin has answered while the end of the upload was still queued. It gets that end if it goes on reading. */
  private finishUpload(stream: ClientHttp2Stream): void {
    let wasReset = false;
    stream.once('close', () => this.onOver(wasReset));
    stream.setTimeout(UPLOAD_LINGER_MS, () => {
      wasReset = this.reset();
    });
  }

  private follow(stream: ClientHttp2Stream, { session, wasIdle }: OpenSession): void {
    const { caller } = this;
    const lost = (error?: NodeJS.ErrnoException): void => {
      const detail = error?.message ?? `the stream was reset with code ${stream.rstCode}`;
      // Node also gives a code to each stream of a connection that is lost, but that one is not the origin's word.
      const resetCode = session.destroyed ? undefined : stream.rstCode;
      // A Node server refuses streams in this way on a connection that has had too many cancellations. A new one works.
      const isConnectionSpent = resetCode === constants.NGHTTP2_ENHANCE_YOUR_CALM && !this.heard && stream.id !== 1;
      if (stream.rstCode === NGHTTP2_REFUSED_STREAM) this.break('refused', detail, resetCode);
      else if (stream.rstCode === NGHTTP2_PROTOCOL_ERROR || error?.code === 'ERR_HTTP2_ERROR')
        this.break('protocol', detail, resetCode);
      else if (wasIdle && !this.heard && (session.closed || session.destroyed)) this.break('stale', detail);
      else this.break(isConnectionSpent ? 'stale' : 'reset', detail, resetCode);
    };
    stream.on('error', lost).on('close', lost);
    stream.on('drain', () => this.open && caller.drained());
    stream.on('headers', (block: HeaderBlock, _flags: number, raw: string[]) => {
      if (this.open) caller.inform(Number(block[':status']), fieldsOfBlock(raw));
    });
    stream.on('response', (block: HeaderBlock, flags: number, raw?: string[]) => {
      this.heard = true;
      if (this.open) caller.start(Number(block[':status']), fieldsOfBlock(raw ?? []));
      if (flags & NGHTTP2_FLAG_END_STREAM) this.complete(stream);
    });
    stream.on('trailers', (_block: HeaderBlock, _flags: number, raw?: string[]) => {
      this.trailers = fieldsOfBlock(raw ?? []);
    });
    stream.on('data', (chunk: Buffer) => {
      if (this.open && !caller.write(chunk) && this.open) stream.pause();
    });
    onInputEnd(stream, (whole) => {
      if (whole && this.heard) this.complete(stream);
      if (!whole || !this.heard || stream.closed) stream.destroy();
    });
  }
}
