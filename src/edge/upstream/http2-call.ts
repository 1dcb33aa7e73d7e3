import {
  type ClientHttp2Session,
  type ClientHttp2Stream,
  constants,
  type IncomingHttpHeaders,
  type IncomingHttpStatusHeader,
} from 'node:http2';
import type { Fields } from '../../engine/http/fields';
import { onInputEnd } from '../wire/http2-ending';
import { blockOf, fieldsOfBlock } from '../wire/http2-headers';
import type { Call, Caller, CallOptions, Link, Mishap } from './call';

const { NGHTTP2_CANCEL, NGHTTP2_FLAG_END_STREAM, NGHTTP2_PROTOCOL_ERROR, NGHTTP2_REFUSED_STREAM } = constants;

type Block = IncomingHttpHeaders & IncomingHttpStatusHeader;

interface Carrier {
  readonly session: ClientHttp2Session;
  readonly link: Link;
  readonly scheme: string;
  /** Whether it had served before, and had been idle since. */
  readonly wasIdle: boolean;
}

/** One request on an HTTP/2 stream. */
export class Http2Call implements Call {
  private stream: ClientHttp2Stream | undefined = undefined;
  private open = true;
  private heard = false;
  private trailers: Fields | undefined = undefined;

  constructor(
    private readonly options: CallOptions,
    private readonly caller: Caller,
    private readonly onOver: () => void,
  ) {}

  begin(carrier: Carrier): void {
    if (!this.open) return;
    const { request, hasBody } = this.options;
    const block = blockOf(request.fields);
    block[':method'] = request.method;
    block[':scheme'] = carrier.scheme;
    block[':authority'] = block.host ?? carrier.link.remoteAddress;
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
    this.caller.connected(this, carrier.link);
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
    // `close` would first end the upload, as if it were whole.
    if (!stream?.writableEnded) stream?.destroy(new Error('the request was cancelled'));
    else stream.resume().close(NGHTTP2_CANCEL);
  }

  break(mishap: Mishap, detail: string): void {
    if (!this.open) return;
    this.cancel();
    this.caller.broke(mishap, detail);
  }

  private complete(): void {
    const { stream } = this;
    if (!this.open) return;
    this.open = false;
    this.onOver();
    if (stream?.writableEnded === false) stream.destroy(new Error('the response came before the end of the request'));
    this.caller.end(this.trailers);
  }

  private follow(stream: ClientHttp2Stream, { session, wasIdle }: Carrier): void {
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
    stream.on('headers', (block: Block, _flags: number, raw: string[]) => {
      if (this.open) caller.inform(Number(block[':status']), fieldsOfBlock(raw));
    });
    stream.on('response', (block: Block, flags: number, raw?: string[]) => {
      this.heard = true;
      if (this.open) caller.start(Number(block[':status']), fieldsOfBlock(raw ?? []));
      if (flags & NGHTTP2_FLAG_END_STREAM) this.complete();
    });
    stream.on('trailers', (_block: Block, _flags: number, raw?: string[]) => {
      this.trailers = fieldsOfBlock(raw ?? []);
    });
    stream.on('data', (chunk: Buffer) => {
      if (this.open && !caller.write(chunk) && this.open) stream.pause();
    });
    onInputEnd(stream, (whole) => (whole && this.heard ? this.complete() : stream.destroy()));
  }
}
