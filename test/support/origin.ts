import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { onCleanup } from './cleanup';

export interface Received {
  method: string;
  url: string;
  headers: IncomingHttpHeaders;
  rawHeaders: string[];
  body: Buffer;
}

export interface Reply {
  status?: number;
  headers?: Record<string, string | string[]>;
  /** Left out: `answer N`, N counting this origin's requests from 1. */
  body?: string | Buffer;
}

/** Returns a reply, or nothing after answering through `response` itself. */
// biome-ignore lint/suspicious/noConfusingVoidType: a handler that answers by itself returns nothing
export type Handler = (request: Received, response: ServerResponse) => Reply | void | Promise<Reply | void>;

/** A real origin on loopback that records what it is asked. */
export async function startOrigin(handler: Handler | Reply = {}) {
  const requests: Received[] = [];
  const server = createServer({ maxHeaderSize: 65_536 }, async (request, response) => {
    const chunks = await request.toArray().catch(() => undefined);
    if (!chunks) return;
    const { method = '', url = '', headers, rawHeaders } = request;
    const received = { method, url, headers, rawHeaders, body: Buffer.concat(chunks) };
    const count = requests.push(received);
    const reply = typeof handler === 'function' ? await handler(received, response) : handler;
    if (!reply || response.headersSent) return;
    response.statusCode = reply.status ?? 200;
    for (const [name, value] of Object.entries(reply.headers ?? {})) response.setHeader(name, value);
    response.end(reply.body ?? `answer ${count}`);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  const close = () => {
    server.closeAllConnections();
    return new Promise((resolve) => server.close(resolve));
  };
  onCleanup(close);
  return {
    url: `http://127.0.0.1:${port}`,
    address: `127.0.0.1:${port}`,
    port,
    server,
    requests,
    get last() {
      return requests.at(-1) as Received;
    },
    close,
  };
}

export type TestOrigin = Awaited<ReturnType<typeof startOrigin>>;
