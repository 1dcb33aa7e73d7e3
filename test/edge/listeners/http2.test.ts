import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { constants } from 'node:http2';
import { startEdge } from '../../support/edge';
import { startOrigin } from '../../support/origin';
import { closeOf, dial, listening, signal, startRawOrigin } from '../../support/sockets';
import { connectHttp2, flood, outcomeOf, startProxy } from '../transports';

describe('an HTTP/2 client', () => {
  test('is served on the plain port, and its request is made one of HTTP/1.1', async () => {
    const origin = await startOrigin((_, response) => {
      response.writeEarlyHints({ link: '</a.css>; rel=preload' });
      return {
        headers: { 'Set-Cookie': ['a=1', 'b=2'], ETag: ['"1"', '"2"'], 'X-Text': 'caf\xe9' },
        body: Buffer.from('hello'),
      };
    });
    const session = connectHttp2((await startProxy(origin.address)).port);
    const outcome = await outcomeOf(
      session.request({ ':authority': 'a.test', ':path': '/p?q', cookie: ['c=1', 'd=2'] }),
    );
    expect(outcome).toMatchObject({ interim: [103], status: 200, text: 'hello', reset: 0 });
    expect(outcome.headers).toMatchObject({ 'set-cookie': ['a=1', 'b=2'], etag: '"1", "2"', 'x-text': 'caf\xe9' });
    expect(origin.last).toMatchObject({
      url: '/p?q',
      headers: { host: 'a.test', cookie: 'c=1; d=2', via: '2 selvedge' },
    });
    expect(origin.last.rawHeaders.filter((name) => name === 'cookie')).toHaveLength(1);
    expect(origin.last.headers['transfer-encoding']).toBeUndefined();
  });

  test('streams many large bodies both ways at once', async () => {
    const origin = await listening(createServer((request, response) => request.pipe(response)));
    const session = connectHttp2((await startProxy(origin.address)).port);
    const bodies = Array.from({ length: 6 }, () => randomBytes(2 ** 20));
    const outcomes = await Promise.all(
      bodies.map((body) => outcomeOf(session.request({ ':method': 'POST' }).end(body))),
    );
    expect(outcomes.map(({ body }, index) => body.equals(bodies[index]))).toEqual(Array(6).fill(true));
  });

  test('gets a large answer of the edge whole, and none of it for HEAD', async () => {
    const route = { route: undefined, directResponse: { status: 200, body: { string: 'x'.repeat(900_000) } } };
    const session = connectHttp2((await startProxy([], { route })).port);
    expect((await outcomeOf(session.request())).body).toHaveLength(900_000);
    expect(await outcomeOf(session.request({ ':method': 'HEAD' }))).toMatchObject({
      headers: { 'content-length': '900000' },
      text: '',
    });
  });

  test('may send a whole request in one piece with its preface', async () => {
    const origin = await startOrigin({ body: 'heard' });
    const frame = (type: number, flags: number, stream: number, payload: string) =>
      String.fromCharCode(0, 0, payload.length, type, flags, 0, 0, 0, stream) + payload;
    const postToRoot = '\x83\x86\x84\x01\x06a.test';
    const frames = frame(4, 0, 0, '') + frame(1, 4, 1, postToRoot) + frame(0, 1, 1, 'early');
    await dial((await startProxy(origin.address)).port, `PRI * HTTP/2.0\r\n\r\nSM\r\n\r\n${frames}`).until('heard');
    expect(origin.last.body.toString()).toBe('early');
  });

  test('is asked to continue', async () => {
    const origin = await startOrigin();
    const stream = connectHttp2((await startProxy(origin.address)).port).request({
      ':method': 'PUT',
      expect: '100-continue',
    });
    stream.on('continue', () => stream.end('body'));
    expect((await outcomeOf(stream)).status).toBe(200);
    expect(origin.last.body.toString()).toBe('body');
  });

  test('is told to stop an upload that has been answered', async () => {
    const stream = connectHttp2((await startEdge({})).port).request({ ':method': 'POST' });
    const outcome = outcomeOf(stream);
    expect(await flood(stream)).toBeLessThan(64 * 2 ** 20);
    stream.end();
    expect(await outcome).toMatchObject({ status: 404, reset: 0 });
  });

  test.each([
    ['a Host that is not its authority', { ':authority': 'a.test', host: 'b.test' }, 400],
    ['a head over 32 KB', { x: 'x'.repeat(33_000) }, 431],
    ['CONNECT', { ':method': 'CONNECT', ':authority': 'a.test:443' }, 501],
  ])('is refused %s, and keeps its connection', async (_, headers, status) => {
    const session = connectHttp2((await startEdge({})).port);
    expect((await outcomeOf(session.request(headers).end())).status).toBe(status);
    expect((await outcomeOf(session.request())).status).toBe(404);
  });

  test('has its stream reset when the response is cut short', async () => {
    const origin = await startRawOrigin((socket) =>
      socket.write('HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n1\r\na\r\n'),
    );
    const stream = connectHttp2((await startProxy(origin.address)).port).request();
    stream.once('data', () => origin.sockets[0].destroy());
    expect((await outcomeOf(stream)).reset).toBe(constants.NGHTTP2_INTERNAL_ERROR);
  });

  test.each(['cancel', 'reset', 'disconnect'])(
    'that stops an upload by a %s leaves the origin no whole request',
    async (how) => {
      const origin = await listening(createServer());
      const session = connectHttp2((await startProxy(origin.address)).port);
      const abort = new AbortController();
      const stream = session.request({ ':method': 'POST' }, { signal: abort.signal }).on('error', () => {});
      stream.write('half');
      const [request] = await once(origin.server, 'request');
      ({ cancel: () => abort.abort(), reset: () => stream.destroy(), disconnect: () => session.destroy() })[how]();
      await expect(request.toArray()).rejects.toThrow('aborted');
    },
  );

  test('that stalls its upload loses the stream', async () => {
    const origin = await startOrigin();
    const stream = connectHttp2((await startProxy(origin.address, { stallTimeoutMs: 40 })).port).request({
      ':method': 'POST',
    });
    expect((await outcomeOf(stream)).reset).toBe(constants.NGHTTP2_INTERNAL_ERROR);
  });

  test('that stops reading loses the stream, even after a long silence of the origin', async () => {
    const origin = await startRawOrigin((socket) => {
      socket.write('HTTP/1.1 200 OK\r\n\r\n');
      setTimeout(flood, 150, socket);
    });
    const edge = await startProxy(origin.address, { stallTimeoutMs: 40 });
    connectHttp2(edge.port)
      .request()
      .on('error', () => {});
    const { flags, bytesSent } = await edge.done();
    expect(flags).toBe('DC');
    expect(bytesSent).toBeGreaterThan(0);
    expect(bytesSent).toBeLessThan(2 ** 21);
  });

  test('that is idle is sent away', async () => {
    const session = connectHttp2((await startEdge({}, { keepAliveTimeoutMs: 40 })).port);
    const [code] = await once(session, 'goaway');
    expect(code).toBe(constants.NGHTTP2_NO_ERROR);
  });

  test('that is waiting when the edge drains is sent away, and answered', async () => {
    const reply = signal();
    const origin = await startOrigin(() => reply.then(() => ({ body: 'late' })));
    const { port, edge } = await startProxy(origin.address);
    const session = connectHttp2(port);
    const outcome = outcomeOf(session.request());
    await once(origin.server, 'request');
    const closed = edge.close({ deadlineMs: 60_000 });
    await once(session, 'goaway');
    reply.resolve();
    expect((await outcome).text).toBe('late');
    await closed;
  });

  test('that garbles its frames is dropped, and others are served', async () => {
    const edge = await startEdge({});
    await closeOf(dial(edge.port, `PRI * HTTP/2.0\r\n\r\nSM\r\n\r\n${'\xff'.repeat(64)}`).socket);
    expect((await edge.get('http://a.test/')).status).toBe(404);
  });
});

test('a method in lower case is refused, since an origin might take it for the one that a rule denies', async () => {
  const origin = await startOrigin();
  const stream = connectHttp2((await startProxy(origin.address)).port).request({ ':method': 'delete' });
  expect([(await outcomeOf(stream.end())).status, origin.requests]).toEqual([501, []]);
});
