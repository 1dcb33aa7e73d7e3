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
 * (the caller gets `broke`), or `cancel` was called (the caller gets nothing). `onOver` is then called, once, and any
 * later event of the stream is ignored.
 */
export class Http2Call implements Call {
  private stream: ClientHttp2Stream | undefined = undefined;
  private open = true;
  /** Whether the response head has come. */
  private heard = false;
  private trailers: Fields | undefined = undefined;

  constructor(
    private readonly options: CallOptions,
    private readonly caller: Caller,
    private readonly onOver: () => void,
  ) {}

  begin(carrier: OpenSession): void {
    if (!this.open) return;
    const { request, hasBody } = this.options;
    const block = blockOf(request.fields);
    block[':method'] = request.method;
    block[':scheme'] = carrier.scheme;
    block[':authority'] = block.host ?? carrier.addresses.remoteAddress;
    block[':path'] = request.path + request.search;
    block.host = undefined;
    // gRPC servers take this as proof that no proxy on the way drops trailers.
    block.te = 'trailers';
    try {
      this.stream = carrier.session.request(block, { endStream: !hasBody });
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
    const { stream } = this;
    if (!this.open) return;
    this.open = false;
    this.onOver();
    // Node's `close` sends END_STREAM before the reset, so the origin would take half an upload for the whole.
    if (!stream?.writableEnded) stream?.destroy(new Error('the request was cancelled'));
    else stream.resume().close(NGHTTP2_CANCEL);
  }

  break(failure: TryFailure, detail: string): void {
    if (!this.open) return;
    this.cancel();
    this.caller.broke(failure, detail);
  }

  private complete(): void {
    const { stream } = this;
    if (!this.open) return;
    this.open = false;
    this.onOver();
    if (stream?.writableEnded === false) stream.destroy(new Error('the response came before the end of the request'));
    this.caller.end(this.trailers);
  }

  private follow(stream: ClientHttp2Stream, { session, wasIdle }: OpenSession): void {
    const { caller } = this;
    const lost = (error?: NodeJS.ErrnoException): void => {
      const detail = error?.message ?? `the stream was reset with code ${stream.rstCode}`;
      if (stream.rstCode === NGHTTP2_REFUSED_STREAM) this.break('refused', detail);
      else if (stream.rstCode === NGHTTP2_PROTOCOL_ERROR || error?.code === 'ERR_HTTP2_ERROR')
        this.break('protocol', detail);
      else this.break(wasIdle && !this.heard && (session.closed || session.destroyed) ? 'stale' : 'reset', detail);
    };
    stream.on('error', lost).on('close', lost);
    stream.on('drain', () => this.open && caller.drained());
    stream.on('headers', (block: HeaderBlock, _flags: number, raw: string[]) => {
      if (this.open) caller.inform(Number(block[':status']), fieldsOfBlock(raw));
    });
    stream.on('response', (block: HeaderBlock, flags: number, raw?: string[]) => {
      this.heard = true;
      if (this.open) caller.start(Number(block[':status']), fieldsOfBlock(raw ?? []));
      if (flags & NGHTTP2_FLAG_END_STREAM) this.complete();
    });
    stream.on('trailers', (_block: HeaderBlock, _flags: number, raw?: string[]) => {
      this.trailers = fieldsOfBlock(raw ?? []);
    });
    stream.on('data', (chunk: Buffer) => {
      if (this.open && !caller.write(chunk) && this.open) stream.pause();
    });
    onInputEnd(stream, (whole) => (whole && this.heard ? this.complete() : stream.destroy()));
  }
}
