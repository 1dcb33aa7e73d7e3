import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { constants, createSecureServer } from 'node:http2';
import { certificateFor } from '../../support/certificates';
import { closeOf, dial, listening, signal, startRawOrigin } from '../../support/sockets';
import { connectHttp2, flood, outcomeOf, startHttp2Origin, startProxy } from '../transports';

const URL = 'http://a.test/p?q';
const HTTP2 = { service: { protocol: 'HTTP2' } };

function ok(stream, body = 'ok') {
  stream.respond();
  stream.end(body);
}

describe('an HTTP/2 upstream', () => {
  test('serves HTTP/1 clients over one connection, with interim responses and trailers', async () => {
    const origin = await startHttp2Origin((stream, headers) => {
      stream.additionalHeaders({ ':status': 103 });
      stream.respond({ 'set-cookie': ['a=1', 'b=2'] }, { waitForTrailers: true });
      stream.on('wantTrailers', () => stream.sendTrailers({ checksum: '1' })).end(JSON.stringify(headers));
    });
    const edge = await startProxy(origin.address, HTTP2);
    const responses = await Promise.all([1, 2, 3].map(() => edge.get(URL, { headers: { 'user-agent': ['a', 'b'] } })));
    const sent = JSON.parse(responses[0].text);
    expect(sent).toMatchObject({ ':authority': 'a.test', ':path': '/p?q', ':scheme': 'http', 'user-agent': 'a, b' });
    expect(sent.host).toBeUndefined();
    expect(responses[0].headers['set-cookie']).toEqual(['a=1', 'b=2']);
    const text = await dial(edge.port, 'GET / HTTP/1.1\r\nHost: a.test\r\nConnection: close\r\n\r\n').closed;
    expect(text).toMatch(/^HTTP\/1.1 103 .*\r\n0\r\nchecksum: 1\r\n\r\n$/s);
    expect(origin.sockets).toHaveLength(1);
  });

  test('is reached over verified TLS, and streams both ways', async () => {
    const { certificate, key } = await certificateFor('app.test');
    const origin = await listening(
      createSecureServer({ cert: certificate, key }, (request, response) => request.pipe(response)),
    );
    const start = (tls: object) => startProxy(origin.address, { service: { protocol: 'HTTP2', tls } });
    const body = randomBytes(3_000_000);
    const response = await (await start({ sni: 'app.test', ca: certificate })).get(URL, { method: 'POST', body });
    expect(response.body.equals(body)).toBe(true);
    expect((await (await start({ sni: 'app.test' })).get(URL)).status).toBe(503);
  });

  test('takes several uploads at once on one connection, each larger than its windows', async () => {
    const origin = await startHttp2Origin((stream) => {
      stream.respond();
      stream.pipe(stream);
    });
    const edge = await startProxy(origin.address, HTTP2);
    const client = connectHttp2(edge.port);
    const body = randomBytes(1_300_000);
    const overHttp1 = async () => (await edge.get(URL, { method: 'POST', body })).body;
    const overHttp2 = async () => Buffer.concat(await client.request({ ':method': 'POST' }).end(body).toArray());
    for (const upload of [overHttp1, overHttp2]) {
      const echoes = await Promise.all([1, 2, 3, 4].map(upload));
      expect(echoes.map((echo) => echo.equals(body))).toEqual([true, true, true, true]);
    }
    expect(origin.sockets).toHaveLength(1);
  });

  test('gets another connection when one has all the streams that it allows', async () => {
    const waiting = [];
    const origin = await startHttp2Origin(
      (stream, { ':path': path }) =>
        path === '/' ? ok(stream) : waiting.push(stream) === 3 && waiting.map((held) => ok(held)),
      { settings: { maxConcurrentStreams: 2 } },
    );
    const edge = await startProxy(origin.address, HTTP2);
    await edge.get('http://a.test/');
    await Promise.all([1, 2, 3].map(() => edge.get(URL)));
    expect(origin.sockets).toHaveLength(2);
  });

  test('that refuses a stream is asked again, even for a POST', async () => {
    let tries = 0;
    const origin = await startHttp2Origin((stream) =>
      ++tries === 1 ? stream.close(constants.NGHTTP2_REFUSED_STREAM) : ok(stream),
    );
    const edge = await startProxy(origin.address, HTTP2);
    expect((await edge.get(URL, { method: 'POST', body: 'a' })).text).toBe('ok');
    expect((await edge.done()).attempts).toBe(2);
  });

  test.each([
    ['says GOAWAY', (stream) => [ok(stream), stream.session.close()]],
    ['drops a kept connection', (stream) => (stream.id > 1 ? stream.session.destroy() : ok(stream))],
  ])('that %s costs the client nothing', async (_, serve) => {
    const edge = await startProxy((await startHttp2Origin(serve)).address, HTTP2);
    for (const _ of [1, 2, 3]) expect((await edge.get(URL)).text).toBe('ok');
  });

  test.each([
    ['resets its stream', (stream) => stream.destroy(new Error('no')), {}],
    ['loses its connection', (stream) => stream.session.destroy(), {}],
    ['resets its stream without an error code', (stream) => stream.destroy(), {}],
    ['stops short of its length', (stream) => stream.destroy(), { 'content-length': 9 }],
  ])('that %s within a body breaks the response', async (_, stop, headers) => {
    const begun = signal();
    const origin = await startHttp2Origin((stream) => {
      stream.respond(headers);
      stream.write('half');
      begun.then(() => stop(stream));
    });
    const edge = await startProxy(origin.address, HTTP2);
    const response = await edge.open(URL);
    begun.resolve();
    await expect(response.toArray()).rejects.toThrow('aborted');
    expect((await edge.done()).flags).toMatch(/^U/);
  });

  test('that ends a body short of its length breaks the response', async () => {
    const origin = await startHttp2Origin((stream) => {
      stream.respond({ 'content-length': 9 });
      stream.end('half');
    });
    const edge = await startProxy(origin.address, HTTP2);
    await edge.get(URL).catch(() => {});
    expect((await edge.done()).flags).toMatch(/^U/);
  });

  test('that speaks HTTP/1 is a 502', async () => {
    const origin = await startRawOrigin((socket) => socket.write('HTTP/1.1 400 Bad Request\r\n\r\n'));
    expect((await (await startProxy(origin.address, HTTP2)).get(URL)).status).toBe(502);
  });

  test('never takes half an upload for the whole', async () => {
    const origin = await startHttp2Origin(() => {});
    const { port } = await startProxy(origin.address, HTTP2);
    const client = dial(port, 'POST / HTTP/1.1\r\nHost: a.test\r\nTransfer-Encoding: chunked\r\n\r\n1\r\na\r\n');
    const [stream] = await once(origin.server, 'stream');
    client.socket.resetAndDestroy();
    await closeOf(stream.resume());
    expect(stream.rstCode).not.toBe(0);
  });

  test("is held to one client's pace without holding up another", async () => {
    const flooded = signal<number>();
    const origin = await startHttp2Origin((stream, headers) => {
      if (headers[':path'] !== '/large') return ok(stream);
      stream.respond();
      return flood(stream).then(flooded.resolve);
    });
    const edge = await startProxy(origin.address, HTTP2);
    connectHttp2(edge.port)
      .request({ ':path': '/large' })
      .on('error', () => {});
    expect(await flooded).toBeLessThan(4 * 2 ** 20);
    expect((await outcomeOf(connectHttp2(edge.port).request())).text).toBe('ok');
    expect(origin.sockets).toHaveLength(1);
  });
});
