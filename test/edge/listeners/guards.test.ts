import { once } from 'node:events';
import { createServer } from 'node:http';
import { connect } from 'node:net';
import { startEdge } from '../../support/edge';
import { startOrigin } from '../../support/origin';
import { closeOf, converse, dial, listening, signal, startRawOrigin } from '../../support/sockets';
import { describeOnBoth, flood, get, startProxy, statusesIn } from '../transports';

const post = (lines: string, body = '0\r\n\r\n') => `POST / HTTP/1.1\r\nHost: a.test\r\n${lines}\r\n\r\n${body}`;

function headOfSize(bytes: number) {
  const request = (padding: string) => get('/', `Connection: close\r\nX: ${padding}\r\n`);
  return request('x'.repeat(bytes - request('').length));
}

describeOnBoth('guards', () => {
  test.each([
    ['no Host', 'GET / HTTP/1.1\r\n\r\n', 400],
    ['two Hosts', get('/', 'Host: b.test\r\n'), 400],
    ['the same Host twice', get('/', 'host: a.test\r\n'), 400],
    ['a length and then chunks', post('Content-Length: 5\r\nTransfer-Encoding: chunked'), 400],
    ['chunks and then a length', post('Transfer-Encoding: chunked\r\nContent-Length: 5'), 400],
    ['two lengths', post('Content-Length: 5\r\nContent-Length: 4'), 400],
    ['a list of lengths', post('Content-Length: 5, 5'), 400],
    ['a signed length', post('Content-Length: +5'), 400],
    ['a coding that is not chunked', post('Transfer-Encoding: identity'), 400],
    ['a coding before chunked', post('Transfer-Encoding: gzip, chunked'), 501],
    ['chunked twice', post('Transfer-Encoding: chunked\r\nTransfer-Encoding: chunked'), 400],
    ['an empty coding', post('Transfer-Encoding: '), 400],
    ['chunks in HTTP/1.0', post('Transfer-Encoding: chunked').replace('1.1', '1.0'), 400],
    ['a space before a colon', post('Transfer-Encoding : chunked'), 400],
    ['a folded line', get('/', 'X: a\r\n b\r\n'), 400],
    ['a bare line feed', get('/', 'X: a\nY: b\r\n'), 400],
    ['a NUL in a value', get('/', 'X: a\0b\r\n'), 400],
    ['a chunk size that is no number', post('Transfer-Encoding: chunked', 'zz\r\n'), 400],
    ['a chunk longer than it says', post('Transfer-Encoding: chunked', '1\r\nab\r\n0\r\n\r\n'), 400],
    [
      'a bad chunk after an Upgrade',
      post('Connection: Upgrade\r\nUpgrade: h2c\r\nTransfer-Encoding: chunked', 'zz\r\n'),
      400,
    ],
    ['a method of another protocol', 'DESCRIBE / RTSP/1.0\r\nHost: a.test\r\n\r\n', 400],
    ['HTTP/0.9', 'GET /\r\n\r\n', 505],
    ['CONNECT', 'CONNECT a.test:443 HTTP/1.1\r\nHost: a.test\r\n\r\n', 501],
    ['an unknown expectation', get('/', 'Expect: much\r\n'), 417],
    ['a head one byte over 32 KB', headOfSize(32_769), 431],
    ['a target over 32 KB', get(`/${'a'.repeat(33_000)}`), 414],
    ['a head of 1 MB', headOfSize(2 ** 20), 431],
    ['32 KB of tiny headers', get('/', 'a: b\r\n'.repeat(6000)), 431],
  ])('refuse %s, and all that follows it', async (_, request, status) => {
    const origin = await startOrigin();
    const { port } = await startProxy(origin.address);
    const text = await dial(port, get('/before') + request + get('/after')).closed;
    expect(statusesIn(text)).toEqual([200, status]);
    expect(origin.requests.map(({ url }) => url)).toEqual(['/before']);
  });

  test('take a head of exactly 32 KB, and name the limit past it', async () => {
    const { port } = await startEdge({});
    expect(statusesIn(await dial(port, headOfSize(32_768)).closed)).toEqual([404]);
    expect(await dial(port, headOfSize(32_769)).closed).toContain('limit of 32 KB');
  });

  test.each(['http://:80/', 'http://ann@a.test/'])('refuse the target %s', async (target) => {
    const { port } = await startEdge({});
    expect(statusesIn(await dial(port, get(target, 'Connection: close\r\n')).closed)).toEqual([400]);
  });

  test('refuse a HEAD without content', async () => {
    const { port } = await startEdge({});
    expect(await dial(port, 'HEAD / HTTP/1.1\r\n\r\n').closed).toMatch(/^HTTP\/1.1 400 .*\r\n\r\n$/s);
  });

  test('let no request choose its upstream', async () => {
    const [origin, other] = [await startOrigin(), await startOrigin()];
    const { port } = await startProxy(origin.address);
    const requests = `${get(`${other.url}/a`)}GET /b HTTP/1.1\r\nHost: ${other.address}\r\nConnection: close\r\n\r\n`;
    expect(statusesIn(await dial(port, requests).closed)).toEqual([200, 200]);
    expect([origin.requests.length, other.requests.length]).toEqual([2, 0]);
  });

  describe('against slow clients', () => {
    test('close a connection that says nothing, in silence', async () => {
      const { port } = await startEdge({}, { headTimeoutMs: 40 });
      expect(await dial(port).closed).toBe('');
    });

    test.each(['first', 'second'])('time the whole of a %s head, however it trickles', async (which) => {
      const { port } = await startEdge({}, { headTimeoutMs: 100 });
      const client = dial(port, which === 'second' ? get('/') : '');
      if (which === 'second') await client.until('404');
      client.write('GET / HTTP/1.1\r\nX: ');
      const trickle = setInterval(() => client.socket.writable && client.write('x'), 5);
      const text = await client.closed.finally(() => clearInterval(trickle));
      expect(statusesIn(text).at(-1)).toBe(408);
    });

    test('close an idle connection, in silence', async () => {
      const { port } = await startEdge({}, { keepAliveTimeoutMs: 40 });
      expect(statusesIn(await dial(port, get('/')).closed)).toEqual([404]);
    });

    test('end an upload that stalls, at both ends', async () => {
      const origin = await listening(createServer());
      const { port } = await startProxy(origin.address, { stallTimeoutMs: 100 });
      const client = dial(port, post('Content-Length: 10', 'abc'));
      const [request] = await once(origin.server, 'request');
      await expect(request.toArray()).rejects.toThrow('aborted');
      expect(statusesIn(await client.closed)).toEqual([408]);
    });

    test('drop a client that does not read, and its origin', async () => {
      const origin = await startRawOrigin((socket) => socket.write('HTTP/1.1 200 OK\r\n\r\n') && flood(socket));
      const edge = await startProxy(origin.address, { stallTimeoutMs: 60 });
      dial(edge.port, get('/')).socket.pause();
      const { flags, bytesSent } = await edge.done();
      expect(flags).toBe('DC');
      expect(bytesSent).toBeLessThan(32 * 2 ** 20);
    });

    test('do not blame a client for the wait on its origin', async () => {
      const origin = await startOrigin(() => new Promise((resolve) => setTimeout(resolve, 200, {})));
      const { port } = await startProxy(origin.address, { keepAliveTimeoutMs: 20, stallTimeoutMs: 20 });
      expect(statusesIn(await dial(port, get('/')).closed)).toEqual([200]);
    });

    test('do not wait for ever on a client that keeps its side open', async () => {
      const { port } = await startEdge({}, { stallTimeoutMs: 40 });
      const client = converse(connect({ host: '127.0.0.1', port, allowHalfOpen: true }));
      client.write('GET\0');
      const chatter = setInterval(() => client.write('x'), 5);
      await client.closed.finally(() => clearInterval(chatter));
      expect(client.error?.code).toMatch(/EPIPE|ECONNRESET/);
    });
  });

  describe('by back-pressure', () => {
    test('hold an upload to the pace of its origin', async () => {
      const origin = await listening(createServer());
      const { port } = await startProxy(origin.address);
      const { socket } = dial(port, post(`Content-Length: ${2 ** 30}`, ''));
      const [[request], bytes] = await Promise.all([once(origin.server, 'request'), flood(socket)]);
      expect(bytes).toBeLessThan(64 * 2 ** 20);
      let received = 0;
      for await (const chunk of request) {
        received += chunk.length;
        if (received >= bytes) break;
      }
    });

    test('hold a download to the pace of its client', async () => {
      const flooded = signal<number>();
      const origin = await startRawOrigin(async (socket) => {
        socket.write('HTTP/1.1 200 OK\r\n\r\n');
        flooded.resolve(await flood(socket));
        socket.end();
      });
      const response = await (await startProxy(origin.address)).open('http://a.test/');
      expect(await flooded).toBeLessThan(64 * 2 ** 20);
      expect(Buffer.concat(await response.toArray()).length).toBeGreaterThanOrEqual(await flooded);
    });

    test('stop answering pipelined requests that are not read', async () => {
      let answered = 0;
      const route = { route: undefined, directResponse: { status: 200, body: { string: 'x'.repeat(300_000) } } };
      const ended = signal();
      const observers = [(_, { flags }) => (flags ? ended.resolve() : answered++)];
      const { port } = await startProxy([], { route, observers, stallTimeoutMs: 60 });
      const { socket } = dial(port, get('/').repeat(1000));
      socket.pause();
      const probe = setInterval(() => socket.write(get('/')), 10);
      await Promise.race([ended, closeOf(socket)]).finally(() => clearInterval(probe));
      expect(answered).toBeLessThan(200);
    });
  });
});
