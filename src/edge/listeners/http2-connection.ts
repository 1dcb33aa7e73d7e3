import {
  type IncomingHttpHeaders,
  performServerHandshake,
  type ServerHttp2Session,
  type ServerHttp2Stream,
} from 'node:http2';
import type { Socket } from 'node:net';
import { Fields } from '../../engine/http/fields';
import type { Connection } from '../../engine/http/message';
import { fieldsOfBlock } from '../wire/http2-headers';
import { Http2Exchange } from './http2-exchange';
import type { Reception } from './reception';
import { PARSED_HEAD_BYTES, REFUSAL_TYPE, refusalOf } from './refusal';
import type { Attendee } from './roster';

const STREAM_WINDOW_BYTES = 256 * 2 ** 10;
const SESSION_WINDOW_BYTES = 4 * 2 ** 20;

const OPTIONS = {
  settings: {
    maxConcurrentStreams: 128,
    maxHeaderListSize: PARSED_HEAD_BYTES,
    initialWindowSize: STREAM_WINDOW_BYTES,
  },
  maxHeaderListPairs: 2000,
  /** In megabytes: enough for every stream to have a write under way. */
  maxSessionMemory: 64,
};

/** As they would be over HTTP/1.1: RFC 9113, sections 8.2.3 and 8.3.1. A Host that differs stays, to be refused. */
function requestFields(authority: string | undefined, raw: readonly string[]): Fields {
  const fields = fieldsOfBlock(raw);
  if (authority !== undefined && fields.get('host')?.toLowerCase() !== authority.toLowerCase()) {
    fields.add('host', authority);
  }
  const crumbs = fields.all('cookie');
  if (crumbs.length > 1) fields.set('cookie', crumbs.join('; '));
  return fields;
}

/** Serves HTTP/2 on one socket. */
export class Http2Connection implements Attendee {
  served = 0;
  private readonly session: ServerHttp2Session;
  private streams = 0;
  private expired = false;

  constructor(
    readonly socket: Socket,
    private readonly connection: Connection,
    private readonly reception: Reception,
  ) {
    socket.allowHalfOpen = false;
    this.session = performServerHandshake(socket, OPTIONS);
    this.session.on('error', () => socket.destroy());
    this.session.once('connect', () => this.session.destroyed || this.session.setLocalWindowSize(SESSION_WINDOW_BYTES));
    this.session.on('stream', (stream: ServerHttp2Stream, block: IncomingHttpHeaders, _flags: number, raw: string[]) =>
      this.serve(stream, block, raw),
    );
  }

  get awaiting(): Attendee['awaiting'] {
    return this.streams > 0 ? 'nothing' : 'stream';
  }

  expire(): void {
    if (this.expired) this.socket.destroy();
    else this.session.close();
    this.expired = true;
  }

  drain(): void {
    this.session.close();
  }

  private serve(stream: ServerHttp2Stream, block: IncomingHttpHeaders, raw: readonly string[]): void {
    this.served++;
    this.streams++;
    // A stream that fails also closes.
    stream.on('error', () => {}).on('close', () => this.streams--);
    const head = {
      method: block[':method'] ?? '',
      target: block[':path'] ?? '',
      version: 'HTTP/2',
      fields: requestFields(block[':authority'], raw),
      connection: this.connection,
      hasBody: false,
    };
    const exchange = new Http2Exchange(head, this.reception, stream);
    const refusal = refusalOf(head);
    if (refusal) {
      exchange.send(refusal.status, new Fields(['content-type', REFUSAL_TYPE]), Buffer.from(`${refusal.text}\n`));
    } else if (!exchange.body) {
      this.reception.handle(exchange);
    } else {
      exchange.awaitBodyStart((hasBody) => {
        head.hasBody = hasBody;
        this.reception.handle(exchange);
      });
    }
  }
}
