import { createCipheriv } from 'node:crypto';
import { EventEmitter } from 'node:events';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { deserialize, serialize } from 'node:v8';
import { connectCache, openSharedCache } from '../../src/cache';
import { Channel, type Transport } from '../../src/channel';
import { Edge } from '../../src/edge/edge';
import { BARE_ENVIRONMENT } from '../../src/engine';
import type { Site } from '../../src/model/site';
import { parseConfig } from '../../src/model/validate';
import { onCleanup, scratchFolder } from '../support/cleanup';
import { startEdge, type TestEdgeOptions } from '../support/edge';
import { open, type SendOptions, send } from '../support/http';
import { type Handler, type Received, type Reply, startOrigin } from '../support/origin';

export const KB = 1024;
export const MB = 1024 * KB;
export const HOST = 'http://example.com';

export type SiteProps = Partial<Site>;

export function configOf(origin: string, props: SiteProps = {}) {
  return { sites: { shop: { hosts: ['example.com', '*.example.com'], origin, ...props } } };
}

/** One CacheRule for every request. */
export function rule(props: Omit<NonNullable<Site['cacheRules']>[number], 'name'> = {}): SiteProps {
  return { cacheRules: [{ name: 'all', ...props }] };
}

export function onDisk(diskBytes = 64 * MB, memoryBytes = 16 * MB) {
  const warnings: string[] = [];
  onCleanup(() => expect(warnings).toEqual([]));
  const warn = (message: string) => void warnings.push(message);
  return { cache: { directory: scratchFolder(), diskBytes, memoryBytes, warn } };
}

/** An origin that sends no Date, which would be behind a clock that a test has moved. */
export function startUndatedOrigin(handler: Handler | Reply) {
  return startOrigin((request, response) => {
    response.sendDate = false;
    return typeof handler === 'function' ? handler(request, response) : handler;
  });
}

function clientOf(port: number) {
  const whole = (url: string) => (url.startsWith('/') ? HOST + url : url);
  const get = (url = '/a', headers: SendOptions['headers'] = {}, method = 'GET') =>
    send(port, whole(url), { headers, method });
  return {
    get,
    open: (url = '/a', headers: SendOptions['headers'] = {}) => open(port, whole(url), { headers }),
    /** X-Cache alone. */
    status: async (...request: Parameters<typeof get>) => (await get(...request)).headers['x-cache'],
    /** X-Cache and the body. */
    async seen(...request: Parameters<typeof get>) {
      const { headers, text } = await get(...request);
      return `${headers['x-cache']} ${text}`;
    },
  };
}

function stoppedClock() {
  let time = Date.now();
  return {
    now: () => time,
    advance(seconds: number) {
      time += Math.round(seconds * 1000);
    },
  };
}

type SiteOptions = TestEdgeOptions & { isClockStopped?: boolean };

/** An edge with one site in front of a new origin. */
export async function startSite(
  props: SiteProps,
  handler: Handler | Reply = {},
  { isClockStopped, ...options }: SiteOptions = {},
) {
  const stopped = isClockStopped ? stoppedClock() : undefined;
  if (stopped) Object.assign(options, { now: stopped.now, cache: { ...options.cache, now: stopped.now } });
  const origin = await startUndatedOrigin(handler);
  const arrivals = new EventEmitter();
  let edge = await startEdge(configOf(origin.url, props), options);
  let arrived = 0;
  const count = () => {
    const { serve } = edge.cache;
    Object.assign(edge.cache, {
      serve: (...call: Parameters<typeof serve>) => {
        serve(...call);
        arrivals.emit('arrival', ++arrived);
      },
    });
  };
  count();
  const site = {
    ...clientOf(edge.port),
    origin,
    port: edge.port,
    clock: stopped ?? edge.clock,
    cache: edge.cache,
    deploy: (next: SiteProps) => edge.apply(configOf(origin.url, next)),
    /** Waits until the cache has been handed this many requests in all. */
    async arrived(total: number) {
      while (arrived < total) await new Promise((resolve) => arrivals.once('arrival', resolve));
    },
    /** Stops the edge, and starts another on the same directory. */
    async restart(meanwhile?: () => unknown, nextOptions = options) {
      await edge.edge.close();
      await edge.cache.close();
      await meanwhile?.();
      edge = await startEdge(configOf(origin.url, props), nextOptions);
      count();
      Object.assign(site, clientOf(edge.port), { port: edge.port, clock: edge.clock, cache: edge.cache });
    },
    /** Requests a URL until it gets this, for what happens in the background. */
    async until(expected: string, url = '/a') {
      for (let tries = 0; tries < 1000; tries++) if ((await site.seen(url)) === expected) return;
      throw new Error(`${url} never gave ${expected}`);
    },
  };
  return site;
}

/** The two ends of a channel that copies its messages as Node's IPC does. */
function transportPair() {
  const events = new EventEmitter();
  let isOpen = true;
  const end = (own: string, other: string): Transport => ({
    send(message) {
      const bytes = serialize(message);
      const deliver = () => isOpen && events.emit(other, deserialize(bytes));
      if (!bytes.includes('acquire') || !events.emit('acquire', deliver)) setImmediate(deliver);
    },
    onMessage: (listener) => events.on(own, listener),
    onClose: (listener) => events.on('close', listener),
  });
  const close = () => {
    isOpen = false;
    events.emit('close');
  };
  /** Keeps back the worker's next look-up, and gives the function that delivers it. */
  const holdLookup = () => new Promise<() => void>((resolve) => events.once('acquire', resolve));
  return { primary: end('primary', 'worker'), worker: end('worker', 'primary'), close, holdLookup };
}

/** Two edges in this process that share a store as workers do, so that a test can choose between them. */
export async function startWorkers(props: SiteProps, handler: Handler | Reply = {}, { cache: options } = onDisk()) {
  const origin = await startUndatedOrigin(handler);
  const shared = openSharedCache({ ...options, workers: 2 });
  onCleanup(() => shared.close());
  const config = parseConfig({ version: 1, ...configOf(origin.url, props) });
  const start = async () => {
    const transports = transportPair();
    shared.attach(new Channel(transports.primary));
    const cache = connectCache(new Channel(transports.worker));
    const edge = await Edge.open({
      config,
      cache,
      environment: BARE_ENVIRONMENT,
      listen: { host: '127.0.0.1', port: 0 },
    });
    const kill = async () => {
      transports.close();
      await edge.close();
      await cache.close();
    };
    onCleanup(kill);
    return { ...clientOf(edge.addresses.http.port), kill, holdLookup: transports.holdLookup };
  };
  return { origin, shared, start, a: await start(), b: await start() };
}

/** Bytes that differ at every offset and for every version. */
export function bytesOf(length: number, version = 1): Buffer {
  return createCipheriv('aes-128-ctr', Buffer.alloc(16, version), Buffer.alloc(16)).update(Buffer.alloc(length));
}

export interface File {
  bytes: Buffer;
  headers: Record<string, string>;
  ignoresRange?: boolean;
}

export function fileOf(length: number, version = 1): File {
  return { bytes: bytesOf(length, version), headers: { ETag: `"v${version}"`, 'Content-Type': 'video/mp4' } };
}

/** Answers as a static file server does, for one range at most. */
export function replyWith({ bytes, headers, ignoresRange }: File, request: Received): Reply & { body: Buffer } {
  const none = Buffer.alloc(0);
  if (headers.ETag && request.headers['if-none-match'] === headers.ETag) return { status: 304, headers, body: none };
  const isCurrent = (request.headers['if-range'] ?? headers.ETag) === headers.ETag;
  const [, first, last] = (isCurrent && !ignoresRange && /^bytes=(\d*)-(\d*)$/.exec(request.headers.range ?? '')) || [];
  if (first === undefined) return { headers: { ...headers, 'Content-Length': `${bytes.length}` }, body: bytes };
  const start = first ? Number(first) : Math.max(bytes.length - Number(last), 0);
  const end = first && last ? Math.min(Number(last) + 1, bytes.length) : bytes.length;
  if (start >= end) return { status: 416, headers: { 'Content-Range': `bytes */${bytes.length}` }, body: none };
  const part = { 'Content-Range': `bytes ${start}-${end - 1}/${bytes.length}`, 'Content-Length': `${end - start}` };
  return { status: 206, headers: { ...headers, ...part }, body: bytes.subarray(start, end) };
}

export function serving(file: File): Handler {
  return (request) => replyWith(file, request);
}

/** Sends the head and the first bytes of a reply, and leaves the rest to the caller. */
export function begin(
  response: ServerResponse,
  { status = 200, headers, body }: Reply & { body: Buffer },
  count: number,
) {
  response.writeHead(status, headers).write(body.subarray(0, count));
  return { finish: () => response.end(body.subarray(count)), truncate: () => response.socket?.end() };
}

/** What a response brings until it ends or breaks. */
export async function drain(response: IncomingMessage) {
  const chunks: Buffer[] = [];
  try {
    for await (const chunk of response) chunks.push(chunk);
  } catch {}
  return { body: Buffer.concat(chunks), complete: response.complete };
}

/** Jest's own comparison of buffers takes seconds a megabyte. */
export function expectBytes(actual: Buffer, expected: Buffer) {
  expect({ length: actual.length, same: actual.equals(expected) }).toEqual({ length: expected.length, same: true });
}

export function times<T>(count: number, make: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => make(index));
}
