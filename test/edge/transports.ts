import {
  type ClientHttp2Stream,
  connect,
  createServer,
  type IncomingHttpHeaders,
  type SecureClientSessionOptions,
  type ServerHttp2Stream,
} from 'node:http2';
import { Duplex, type Writable } from 'node:stream';
import { setTimeout } from 'node:timers/promises';
import { connect as connectTls } from 'node:tls';
import type { RequestContext } from '../../src/engine';
import { onCleanup } from '../support/cleanup';
import { startEdge, type TestEdgeOptions } from '../support/edge';
import { closeOf, listening, signal } from '../support/sockets';

/** Runs a suite on the llhttp binding, and again on node:http. */
export function describeOnBoth(name: string, body: () => void) {
  describe.each(['llhttp', 'node'])(`${name} (%s)`, (parser) => {
    const before = process.env.SELVEDGE_HTTP1;
    beforeAll(() => {
      process.env.SELVEDGE_HTTP1 = parser;
    });
    afterAll(() => {
      process.env.SELVEDGE_HTTP1 = before ?? '';
    });
    body();
  });
}

/** An edge that sends every host to a Service, with no cache. `done(n)` waits for the nth finished request. */
export async function startProxy(
  addresses: string | string[],
  { route = {}, service = {}, services = {}, ...options }: TestEdgeOptions & Record<string, object | number> = {},
) {
  const finished: ReturnType<typeof signal<RequestContext>>[] = [];
  const done = (index = 0) => {
    finished[index] ??= signal<RequestContext>();
    return finished[index];
  };
  let count = 0;
  const config = {
    virtualServices: { all: { hosts: ['*'], http: [{ route: [{ destination: { host: 'app' } }], ...route }] } },
    services: { app: { endpoints: [addresses].flat().map((address) => ({ address })), ...service }, ...services },
  };
  const edge = await startEdge(config, { observers: [(_, ctx) => done(count++).resolve(ctx)], ...options });
  return { ...edge, config, done };
}

export function get(path: string, lines = '') {
  return `GET ${path} HTTP/1.1\r\nHost: a.test\r\n${lines}\r\n`;
}

export function statusesIn(text: string) {
  return [...text.matchAll(/HTTP\/1\.1 (\d{3}) /g)].map(([, status]) => Number(status));
}

/** An HTTP/2 client: by prior knowledge, or over TLS if given its options. */
export function connectHttp2(port: number, tls?: SecureClientSessionOptions) {
  const session = connect(`${tls ? 'https' : 'http'}://127.0.0.1:${port}`, tls).on('error', () => {});
  onCleanup(() => session.destroy());
  return session;
}

/** Resolves when the stream closes, however it does. */
export async function outcomeOf(stream: ClientHttp2Stream) {
  const seen = { headers: {} as IncomingHttpHeaders, flags: 0, interim: [], trailers: undefined };
  const chunks: Buffer[] = [];
  stream.on('response', (headers, flags) => Object.assign(seen, { headers, flags }));
  stream.on('headers', (headers) => seen.interim.push(headers[':status']));
  stream.on('trailers', (trailers) => Object.assign(seen, { trailers }));
  stream.on('data', (chunk) => chunks.push(chunk)).on('error', () => {});
  await closeOf(stream);
  const body = Buffer.concat(chunks);
  return { ...seen, status: seen.headers[':status'], body, text: body.toString(), reset: stream.rstCode };
}

export function startHttp2Origin(
  serve: (stream: ServerHttp2Stream, headers: IncomingHttpHeaders) => unknown,
  options = {},
) {
  return listening(
    createServer(options).on('stream', (stream, headers) =>
      serve(
        stream.on('error', () => {}),
        headers,
      ),
    ),
  );
}

/** Writes until the stream has taken nothing for a while, or `limit` bytes, and gives how many it took. */
export async function flood(stream: Writable, limit = 256 * 2 ** 20) {
  const chunk = Buffer.alloc(2 ** 18);
  let bytes = 0;
  for (; bytes < limit; bytes += chunk.length) {
    const written = new Promise((resolve) => stream.write(chunk, (error) => resolve(!error)));
    if (!(await Promise.race([written, setTimeout(100, false)]))) break;
  }
  return bytes;
}

/** What a real TLS client opens with. */
export function helloOf(servername?: string) {
  return new Promise<Buffer>((resolve) => {
    const socket = connectTls({ servername, socket: new Duplex({ read() {}, write: (chunk) => resolve(chunk) }) });
    setImmediate(() => socket.destroy());
  });
}
