import { createServer } from 'node:http';
import { createServer as createTcpServer } from 'node:net';
import { setImmediate, setTimeout } from 'node:timers/promises';
import { DEFAULT_POLICY } from '../../../src/engine/upstream';
import { onCleanup } from '../../support/cleanup';
import { startEdge } from '../../support/edge';
import { startOrigin } from '../../support/origin';
import { dial, listening, startRawOrigin } from '../../support/sockets';
import { describeOnBoth, get, startHttp2Origin } from '../transports';
import { openCount, openUpstreams, until, upstreamAt } from './support';

/** Holds every request for /hang, until `answer` is called. */
async function startHanging() {
  const held = [];
  const server = createServer(({ url }, response) => (url.startsWith('/hang') ? held.push(response) : response.end()));
  const answer = () => held.splice(0).map((response) => response.end());
  return { ...(await listening(server)), held, answer };
}

/** Sends requests that hang, and gives those that were not refused. */
async function hang(send, upstream, count: number, order = {}) {
  const sent = Array.from({ length: count }, () => send(upstream, { path: '/hang', ...order }));
  await until(() => sent.every(({ ctx }) => ctx.status !== 0 || ctx.upstreamLocalAddress));
  return sent.filter(({ ctx }) => ctx.status === 0);
}

describeOnBoth('the budget of connections', () => {
  test('leaves room beside three sites that hang at one address, and is whole again afterwards', async () => {
    const origin = await startHanging();
    const { send } = openUpstreams({ capacity: 32 });
    const upstream = upstreamAt(origin.address);
    const held = [];
    for (const tenant of ['a', 'b', 'c']) held.push(await hang(send, upstream, 40, { tenant }));
    expect(held.map(({ length }) => length)).toEqual([16, 8, 4]);
    expect(await send(upstream, { tenant: 'd' })).toMatchObject({ status: 200 });

    const policy = { ...DEFAULT_POLICY, retry: { ...DEFAULT_POLICY.retry, on: new Set(['5xx']) } };
    expect(await send(upstream, { policy })).toMatchObject({ status: 503, flags: 'UO', attempts: 1 });
    for (const request of held.flat()) request.cancel();
    expect(await hang(send, upstream, 40)).toHaveLength(16);
  });

  test('gives a site no more for having many origins and endpoints', async () => {
    const [a, b, c] = [await startHanging(), await startHanging(), await startHanging()];
    const { send } = openUpstreams({ capacity: 16 });
    expect(await hang(send, upstreamAt([a.address, b.address]), 20)).toHaveLength(8);
    expect(await hang(send, upstreamAt(c.address), 20)).toHaveLength(0);
  });

  test('closes idle connections to make room', async () => {
    const { send } = openUpstreams({ capacity: 8 });
    const origins = [await startHanging(), await startHanging(), await startHanging()];
    for (const origin of origins) {
      const held = await hang(send, upstreamAt(origin.address), 4);
      expect(held).toHaveLength(4);
      await until(() => origin.held.length === 4);
      origin.answer();
      await Promise.all(held);
      await setImmediate();
    }
    await until(() => openCount(origins[0]) === 0);
    expect(origins.map(openCount)).toEqual([0, 4, 4]);
    expect(await send(upstreamAt(origins[0].address))).toMatchObject({ status: 200, attempts: 1 });
  });

  test('is not kept by a request that is cancelled while it connects', async () => {
    const silent = await listening(createTcpServer((socket) => socket.resume()));
    const upstream = upstreamAt(silent.address, { tls: { verify: false }, connectTimeoutMs: 600_000 });
    const request = openUpstreams().send(upstream);
    await until(() => openCount(silent) === 1);
    request.cancel();
    await until(() => openCount(silent) === 0);
    expect(silent.sockets).toHaveLength(1);
  });

  test('is not taken from a site by its mirror', async () => {
    const [origin, shadow] = [await startOrigin(), await startHanging()];
    const { send } = openUpstreams({ capacity: 20 });
    const order = { path: '/hang', policy: { ...DEFAULT_POLICY, mirrors: [upstreamAt(shadow.address)] } };
    for (let index = 0; index < 20; index++) expect((await send(upstreamAt(origin.address), order)).status).toBe(200);
    expect(shadow.sockets).toHaveLength(4);
  });
});

describe('the budget of connections', () => {
  test('counts the clients that wait for an HTTP/2 origin, and not their streams', async () => {
    const origin = await startHttp2Origin(() => {});
    const upstream = upstreamAt(origin.address, { protocol: 'http2' });
    expect(await hang(openUpstreams({ capacity: 16 }).send, upstream, 30)).toHaveLength(7);
    expect(await hang(openUpstreams({ capacity: 16 }).send, upstream, 120, { client: {} })).toHaveLength(120);
  });

  test('counts tunnels until they close', async () => {
    const echo = await startRawOrigin((socket, input) => socket.write(input));
    const { upstreams } = openUpstreams({ capacity: 4 });
    const { port } = await listening(createTcpServer((client) => upstreams.tunnel(upstreamAt(echo.address), client)));
    const [first, second] = [dial(port, 'a'), dial(port, 'b')];
    await Promise.all([first.until('a'), second.until('b')]);
    expect(await dial(port, 'c').closed).toBe('');
    first.socket.destroy();
    await until(() =>
      dial(port, 'd')
        .until('d')
        .catch(() => false),
    );
    expect(echo.sockets).toHaveLength(3);
  });

  test('counts a client that has waited a second for the fetch of another, until its wait ends', () => {
    jest.useFakeTimers();
    onCleanup(() => jest.useRealTimers());
    const { limits } = openUpstreams({ capacity: 4 }).upstreams;
    const overflowed = [];
    const wait = (name: string) => limits.beginWait('a', upstreamAt('127.0.0.1:1'), {}, () => overflowed.push(name));
    const [endFirst] = ['first', 'second', 'third'].map(wait);
    jest.advanceTimersByTime(999);
    expect(overflowed).toEqual([]);
    jest.advanceTimersByTime(1);
    endFirst();
    wait('fourth');
    jest.advanceTimersByTime(1000);
    expect(overflowed).toEqual(['third']);
  });

  test('does not eject an endpoint that it has no room for', async () => {
    const [a, b] = [await startHanging(), await startHanging()];
    const { send } = openUpstreams({ capacity: 4 });
    const held = await hang(send, upstreamAt(a.address), 20);
    for (const request of held) request.cancel();
    const both = upstreamAt([a.address, b.address]);
    expect([(await send(both)).upstreamHost, (await send(both)).upstreamHost]).toEqual([a.address, b.address]);
  });

  test.each(['/', undefined])('does not fail a health check (path %s) that it has no room for', async (path) => {
    const [stuck, origin] = [await startHanging(), await startHanging()];
    const { upstreams, send } = openUpstreams({ capacity: 2 });
    const check = { intervalMs: 1, timeoutMs: 600_000, healthyThreshold: 1, unhealthyThreshold: 1 };
    const checked = upstreamAt(origin.address, { healthCheck: { ...check, path } });
    upstreams.update([upstreamAt(stuck.address, { healthCheck: { ...check, path: '/hang' } }), checked]);
    await setTimeout(30);
    expect(origin.sockets).toHaveLength(0);
    expect((await send(checked)).status).toBe(200);
    upstreams.update([checked]);
    await until(() => origin.sockets.length > 1);
  });

  test('does not eject an endpoint when the process is out of files', async () => {
    const [a, b] = [await startHanging(), await startHanging()];
    const resolve = jest.fn().mockRejectedValue(Object.assign(new Error('too many open files'), { code: 'EMFILE' }));
    const { send } = openUpstreams({ resolve });
    const named = `app.test:${a.port}`;
    expect(await send(upstreamAt(named))).toMatchObject({ status: 503, flags: 'UO', attempts: 1 });
    resolve.mockResolvedValue([{ address: '127.0.0.1', family: 4 }]);
    expect((await send(upstreamAt([named, b.address]))).upstreamHost).toBe(a.address);
  });
});

describeOnBoth('maxConnections', () => {
  const site = (origin, more = {}) => ({ sites: { a: { hosts: ['a.test'], origin, ...more } } });

  test.each([
    [7, 2, 3],
    [1, 4, 1],
  ])('of %i leaves each of %i workers %i', async (maxConnections, workers, each) => {
    const upstream = upstreamAt((await startHanging()).address, { maxConnections });
    expect(await hang(openUpstreams({ workers }).send, upstream, 10)).toHaveLength(each);
  });

  test('counts idle connections, to whichever endpoint', async () => {
    const origins = [await startHanging(), await startHanging(), await startHanging()];
    const { send } = openUpstreams();
    const addresses = origins.map(({ address }) => address);
    const upstream = upstreamAt(addresses, { maxConnections: 2 });
    for (const _ of origins) expect((await send(upstream).finally(setImmediate)).status).toBe(200);
    await until(() => openCount(origins[0]) === 0);
    expect(origins.map(openCount)).toEqual([0, 1, 1]);
  });

  test('counts the connections of HTTP/2, which each carry many requests', async () => {
    const origin = await startHttp2Origin(() => {});
    const upstream = upstreamAt(origin.address, { protocol: 'http2', maxConnections: 1 });
    expect(await hang(openUpstreams().send, upstream, 110, { client: {} })).toHaveLength(100);
  });

  test('changes with an apply at once, keeps the cache, and is covered by stale-if-error', async () => {
    const headers = { 'cache-control': 'max-age=60, stale-if-error=600' };
    const origin = await startOrigin(({ url }) => (url === '/hang' ? undefined : { headers }));
    const edge = await startEdge(site(origin.url));
    await edge.get('http://a.test/a.css');
    dial(edge.port, get('/hang'));
    await until(() => origin.requests.length === 2);

    await edge.apply(site({ url: origin.url, maxConnections: 1 }));
    expect((await edge.get('http://a.test/b.css')).status).toBe(503);
    expect((await edge.get('http://a.test/a.css')).headers['x-cache']).toBe('HIT');
    edge.clock.advance(100);
    expect(await edge.get('http://a.test/a.css')).toMatchObject({ status: 200, headers: { 'x-cache': 'STALE' } });
    await edge.apply(site({ url: origin.url, maxConnections: 2 }));
    expect((await edge.get('http://a.test/b.css')).status).toBe(200);
  });

  test("of an origin rule is apart from the site's other requests to that address", async () => {
    const origin = await startHanging();
    const when = 'starts_with(http.request.uri.path, "/hang/reports")';
    const originRules = [{ name: 'reports', when, origin: { url: origin.url, maxConnections: 1 } }];
    const edge = await startEdge(site(origin.url, { originRules }));
    for (const path of ['/hang/1', '/hang/2', '/hang/reports/1']) dial(edge.port, get(path));
    await until(() => origin.held.length === 3);
    expect((await edge.get('http://a.test/hang/reports/2')).status).toBe(503);
    expect((await edge.get('http://a.test/')).status).toBe(200);
  });

  test('of 1 is enough for a miss that takes several fetches', async () => {
    const body = Buffer.alloc(3 * 2 ** 20, 'x');
    const origin = await startOrigin(({ url, headers: { range } }) => {
      // With no validator the first segment is given up, and the whole is asked for.
      const headers = { 'cache-control': 'max-age=60', ...(url === '/tagged.mp4' && { etag: '"1"' }) };
      if (!range) return { headers, body };
      const [first, last] = range.match(/\d+/g).map(Number);
      const part = body.subarray(first, last + 1);
      const contentRange = `bytes ${first}-${first + part.length - 1}/${body.length}`;
      return { status: 206, headers: { ...headers, 'content-range': contentRange }, body: part };
    });
    const cacheRules = [{ name: 'video', cache: true, range: { mode: 'always', segmentSize: '512KB' } }];
    const edge = await startEdge(site({ url: origin.url, maxConnections: 1 }, { cacheRules }));
    for (const name of ['tagged', 'plain'])
      expect((await edge.get(`http://a.test/${name}.mp4`)).body.length).toBe(body.length);
    expect(origin.requests.length).toBeGreaterThan(4);
  });

  test('counts a WebSocket until it closes', async () => {
    const origin = await startRawOrigin((socket) =>
      socket.write('HTTP/1.1 101 Switching Protocols\r\nUpgrade: websocket\r\nConnection: Upgrade\r\n\r\n'),
    );
    const edge = await startEdge(site({ url: origin.url, maxConnections: 1 }));
    const open = () => dial(edge.port, get('/', 'Upgrade: websocket\r\nConnection: Upgrade\r\n'));
    const first = open();
    await first.until(' 101 ');
    expect(await open().until('\r\n')).toMatch(/^HTTP\/1.1 503 /);
    first.socket.destroy();
    await until(async () => (await open().until('\r\n')).includes(' 101 '));
  });
});
