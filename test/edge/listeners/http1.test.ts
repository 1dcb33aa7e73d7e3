import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer, METHODS } from 'node:http';
import { startEdge } from '../../support/edge';
import { startOrigin } from '../../support/origin';
import { closeOf, dial, listening, signal, startRawOrigin } from '../../support/sockets';
import { describeOnBoth, get, startProxy, statusesIn } from '../transports';

const CLOSE = 'Connection: close\r\n';

async function startEcho() {
  const origin = await startOrigin(({ url, body }) => ({ body: `<${url}${body}>` }));
  return { origin, ...(await startProxy(origin.address)) };
}

function bodiesIn(text: string) {
  return text.match(/<.*?>/g);
}

describeOnBoth('HTTP/1', () => {
  test('keeps a connection for one request after another, and closes it when asked', async () => {
    const { port } = await startEcho();
    const client = dial(port, get('/one'));
    expect(await client.until('</one>')).not.toMatch(/connection/i);
    client.write(get('/two', CLOSE));
    const text = await client.closed;
    expect(bodiesIn(text)).toEqual(['</one>', '</two>']);
    expect(text).toContain(CLOSE);
  });

  test('answers pipelined requests in order, bodies and all', async () => {
    const { port } = await startEcho();
    const post = 'POST /b HTTP/1.1\r\nHost: a.test\r\nContent-Length: 2\r\n\r\n=1';
    const chunked =
      'POST /c HTTP/1.1\r\nHost: a.test\r\nTransfer-Encoding: chunked\r\n\r\n1\r\n=\r\n1;x=y\r\n2\r\n0\r\nT: 1\r\n\r\n';
    const text = await dial(port, get('/a') + post + chunked + get('/d', CLOSE) + get('/never')).closed;
    expect(bodiesIn(text)).toEqual(['</a>', '</b=1>', '</c=2>', '</d>']);
  });

  test('answers thousands of pipelined requests that need no origin', async () => {
    const { port } = await startEdge({});
    const text = await dial(port, get('/').repeat(3000) + get('/', CLOSE)).closed;
    expect(statusesIn(text)).toEqual(Array(3001).fill(404));
  });

  test.each([
    ['HTTP/1.0', 'GET / HTTP/1.0\r\nConnection: keep-alive\r\n\r\n'],
    ['Expect', get('/', 'Expect: 100-continue\r\n')],
  ])('keeps reading after hundreds of requests with %s', async (_, request) => {
    const client = dial((await startEdge({})).port);
    for (let round = 1; round <= 4; round++) {
      client.write(request.repeat(300));
      await client.until({ test: (text) => statusesIn(text).length === 300 * round } as RegExp);
    }
    client.write(get('/', CLOSE));
    expect(statusesIn(await client.closed)).toEqual(Array(1201).fill(404));
  });

  test('reads a request that comes a byte at a time', async () => {
    const { port } = await startEcho();
    const client = dial(port);
    for (const char of `PUT /slow HTTP/1.1\r\nHost: a.test\r\nContent-Length: 2\r\n${CLOSE}\r\n=1`) {
      await new Promise((resolve) => client.socket.write(char, () => setImmediate(resolve)));
    }
    expect(bodiesIn(await client.closed)).toEqual(['</slow=1>']);
  });

  test('passes on many headers, in order, with their bytes, and then a short head', async () => {
    const { port, origin } = await startEcho();
    const lines = Array.from({ length: 100 }, (_, index) => [`X-${index}`, `caf\xe9 ${index}`]);
    await dial(port, get('/long', lines.map((line) => `${line.join(': ')}\r\n`).join('')) + get('/short', CLOSE))
      .closed;
    expect(origin.requests[0].rawHeaders.slice(2, 202)).toEqual(lines.flat());
    expect(origin.last.url).toBe('/short');
    expect(origin.last.headers['x-0']).toBeUndefined();
  });

  test('knows every method by name', async () => {
    const { port, origin } = await startEcho();
    const methods = METHODS.filter((method) => method !== 'CONNECT');
    await dial(port, methods.map((method) => get('/').replace('GET', method)).join('') + get('/', CLOSE)).closed;
    expect(origin.requests.map(({ method }) => method)).toEqual([...methods, 'GET']);
  });

  test('sends no body for HEAD, 204 and 304, and stays in step', async () => {
    const origin = await startOrigin(({ url }) => ({
      status: Number(url.slice(1)),
      headers: { 'Content-Length': '3' },
      body: '<x>',
    }));
    const { port } = await startProxy(origin.address);
    const text = await dial(port, get('/200').replace('GET', 'HEAD') + get('/204') + get('/304') + get('/201', CLOSE))
      .closed;
    expect(statusesIn(text)).toEqual([200, 204, 304, 201]);
    expect(bodiesIn(text)).toEqual(['<x>']);
    expect(text.match(/Content-Length: 3/g)).toHaveLength(3);
  });

  test('frames a response of unknown length in chunks, with its trailers, and dates it', async () => {
    const origin = await startRawOrigin((socket) =>
      socket.write('HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n2\r\nab\r\n0\r\nChecksum: 1\r\n\r\n'),
    );
    const { port, clock } = await startProxy(origin.address);
    clock.set('2030-01-02T03:00:00Z');
    expect(await dial(port, get('/', CLOSE)).closed).toMatch(
      /^HTTP\/1.1 200 OK\r\nDate: Wed, 02 Jan 2030 03:00:\d\d GMT\r\nTransfer-Encoding: chunked\r\nConnection: close\r\n\r\n2\r\nab\r\n0\r\nChecksum: 1\r\n\r\n$/,
    );
  });

  test('sends a head and each event as they come', async () => {
    const begun = signal();
    const origin = await startOrigin((_, response) => {
      response.flushHeaders();
      begun.resolve({ response });
    });
    const client = dial((await startProxy(origin.address)).port, get('/events'));
    const { response } = await begun;
    await client.until('\r\n\r\n');
    response.write('data: 1\n\n');
    expect(await client.until('data: 1\n\n\r\n')).toMatch(/\r\n\r\n9\r\ndata: 1\n\n\r\n$/);
  });

  test('passes on interim responses, but not to HTTP/1.0', async () => {
    const origin = await startOrigin((_, response) => {
      response.writeEarlyHints({ link: '</a.css>; rel=preload' });
      return {};
    });
    const { port } = await startProxy(origin.address);
    expect(await dial(port, get('/', CLOSE)).closed).toMatch(
      /^HTTP\/1.1 103 Early Hints\r\nLink: <\/a.css>; rel=preload\r\n\r\nHTTP\/1.1 200/,
    );
    expect(statusesIn(await dial(port, 'GET / HTTP/1.0\r\n\r\n').closed)).toEqual([200]);
  });

  describe('an HTTP/1.0 client', () => {
    test('needs no Host, and keeps its connection only by asking', async () => {
      const { port } = await startEcho();
      const text = await dial(port, 'GET /a HTTP/1.0\r\nConnection: keep-alive\r\n\r\nGET /b HTTP/1.0\r\n\r\n').closed;
      expect(text.match(/Connection: .*/g)).toEqual(['Connection: keep-alive', 'Connection: close']);
      expect(bodiesIn(text)).toEqual(['</a>', '</b>']);
    });

    test('gets a body of unknown length unchunked, ended by closing', async () => {
      const origin = await startOrigin((_, response) => void response.write('ab', () => response.end('cd')));
      const { port } = await startProxy(origin.address);
      const text = await dial(port, 'GET / HTTP/1.0\r\nConnection: keep-alive\r\n\r\n').closed;
      expect(text).toMatch(/Connection: close\r\n\r\nabcd$/);
    });

    test('is reset when such a body is cut short', async () => {
      const origin = await startRawOrigin((socket) =>
        socket.write('HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n2\r\nab\r\n'),
      );
      const client = dial((await startProxy(origin.address)).port, 'GET / HTTP/1.0\r\n\r\n');
      await client.until('\r\n\r\nab');
      origin.sockets[0].destroy();
      await client.closed;
      expect(client.error?.code).toBe('ECONNRESET');
    });
  });

  describe('Expect: 100-continue', () => {
    const head = 'PUT /up HTTP/1.1\r\nHost: a.test\r\nExpect: 100-continue\r\nContent-Length: 2\r\n\r\n';

    test('is answered once the body is wanted', async () => {
      const { port, origin } = await startEcho();
      const client = dial(port, head);
      expect(await client.until('\r\n\r\n')).toBe('HTTP/1.1 100 Continue\r\n\r\n');
      client.write(`=1${get('/next', CLOSE)}`);
      expect(statusesIn(await client.closed)).toEqual([100, 200, 200]);
      expect(origin.requests[0].body.toString()).toBe('=1');
    });

    test.each([
      [', 100-Continue,', [100, 200]],
      ['100-continue\r\nExpect: 100-continue', [100, 200]],
      ['', [200]],
      ['100-continue, more', [417]],
    ])('is a member of a list: %j', async (value, statuses) => {
      const { port } = await startEcho();
      const request = head.replace('100-continue\r\n', `${value}\r\n${CLOSE}`);
      const client = dial(port, statuses[0] === 100 ? request : `${request}=1`);
      if (statuses[0] === 100) await client.until('\r\n\r\n').then(() => client.write('=1'));
      expect(statusesIn(await client.closed)).toEqual(statuses);
    });

    test('is not when the edge answers by itself, and the connection closes', async () => {
      const { port } = await startEdge({});
      expect(statusesIn(await dial(port, head).closed)).toEqual([404]);
    });
  });

  test('skips the rest of a body that nobody wants', async () => {
    const { port } = await startEdge({});
    const client = dial(port, 'POST / HTTP/1.1\r\nHost: a.test\r\nContent-Length: 300000\r\n\r\n');
    await client.until('404');
    client.write('x'.repeat(300_000) + get('/', CLOSE));
    expect(statusesIn(await client.closed)).toEqual([404, 404]);
  });

  test('streams a large body both ways at once', async () => {
    const origin = await listening(createServer((request, response) => request.pipe(response)));
    const edge = await startProxy(origin.address);
    const body = randomBytes(8 * 2 ** 20);
    expect((await edge.get('http://a.test/', { method: 'POST', body })).body.equals(body)).toBe(true);
    expect(await edge.done()).toMatchObject({ bytesReceived: body.length, bytesSent: body.length });
  });

  test('answers a client that has closed its side', async () => {
    const origin = await startOrigin(({ url }) => ({ body: `<${url}>` }));
    const { port } = await startProxy(origin.address, { halfClosedTimeoutMs: 20_000 });
    const client = dial(port);
    client.socket.end(get('/a') + get('/b'));
    expect(bodiesIn(await client.closed)).toEqual(['</a>', '</b>']);
  });

  test.each(['resetAndDestroy', 'destroy'])('gives up the origin when the client leaves by %s', async (leave) => {
    const origin = await startRawOrigin(() => asked.resolve());
    const asked = signal();
    const edge = await startProxy(origin.address, { halfClosedTimeoutMs: 40 });
    const client = dial(edge.port, get('/'));
    await asked;
    client.socket[leave]();
    await closeOf(origin.sockets[0]);
    expect((await edge.done()).flags).toBe('DC');
  });

  test('never lets an origin take half an upload for the whole', async () => {
    const origin = await listening(createServer());
    const { port } = await startProxy(origin.address);
    const client = dial(port, 'POST / HTTP/1.1\r\nHost: a.test\r\nTransfer-Encoding: chunked\r\n\r\n2\r\nab\r\n');
    const [request] = await once(origin.server, 'request');
    client.socket.end();
    await expect(request.toArray()).rejects.toThrow('aborted');
    expect(statusesIn(await client.closed)).toEqual([400]);
  });

  test('serves a request for h2c as plain HTTP/1.1, and what follows it', async () => {
    const { port, origin } = await startEcho();
    const upgrade = 'Connection: Upgrade, HTTP2-Settings\r\nUpgrade: h2c\r\nHTTP2-Settings: AAMAAABk\r\n';
    const post = `POST /b HTTP/1.1\r\nHost: a.test\r\n${upgrade}Content-Length: 2\r\n\r\n=1`;
    const text = await dial(port, `${get('/a', upgrade) + post + get('/c')}GET\0`).closed;
    expect(bodiesIn(text)).toEqual(['</a>', '</b=1>', '</c>']);
    expect(statusesIn(text)).toEqual([200, 200, 200, 400]);
    expect(origin.requests.map(({ headers }) => headers.upgrade)).toEqual([undefined, undefined, undefined]);
  });
});
