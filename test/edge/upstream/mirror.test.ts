import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { createServer as createTcpServer } from 'node:net';
import { type Received, startOrigin } from '../../support/origin';
import { deadAddress, dial, listening, signal, startRawOrigin } from '../../support/sockets';
import { describeOnBoth, startProxy } from '../transports';

const URL = 'http://a.test/path?q';

function startMirrored(origin: { address: string }, address: string, route = {}) {
  return startProxy(origin.address, {
    route: { mirror: { host: 'shadow' }, ...route },
    services: { shadow: { endpoints: [{ address }] } },
  });
}

describeOnBoth('a mirror', () => {
  test('gets one whole copy, whatever the retries', async () => {
    const origin = await startOrigin({ status: 503 });
    const copied = signal<Received>();
    const mirror = await startOrigin((request) => copied.resolve(request));
    const edge = await startMirrored(origin, mirror.address, {
      retries: { attempts: 2, retryOn: '5xx', backoff: '1ms' },
    });
    const body = randomBytes(300_000);
    expect((await edge.get(URL, { method: 'POST', body })).text).toBe('answer 3');
    expect(await copied).toMatchObject({ method: 'POST', url: '/path?q', headers: { host: 'a.test' } });
    expect(mirror.requests.map((request) => request.body.equals(body))).toEqual([true]);
  });

  test.each([
    ['is dead', deadAddress],
    ['talks nonsense', async () => (await startRawOrigin((socket) => socket.end('nonsense'))).address],
    ['never reads', async () => (await listening(createTcpServer({ pauseOnConnect: true }))).address],
  ])('that %s costs the client nothing', async (_, start) => {
    const origin = await startOrigin(({ body }) => ({ body: String(body.length) }));
    const edge = await startMirrored(origin, await start());
    expect((await edge.get(URL)).text).toBe('0');
    expect((await edge.get(URL, { method: 'POST', body: Buffer.alloc(20_000_000) })).text).toBe('20000000');
    expect(await edge.done(1)).toMatchObject({ flags: '', attempts: 1, upstreamHost: origin.address });
  });

  test('that falls behind is dropped', async () => {
    const mirror = await listening(createServer());
    const edge = await startMirrored(await startOrigin(), mirror.address);
    const [[request]] = await Promise.all([
      once(mirror.server, 'request'),
      edge.get(URL, { method: 'POST', body: Buffer.alloc(30_000_000) }),
    ]);
    await expect(request.toArray()).rejects.toThrow('aborted');
  });

  test('is dropped with an upload that the client gives up', async () => {
    const mirror = await listening(createServer());
    const { port } = await startMirrored(await startOrigin(), mirror.address);
    const client = dial(port, 'POST / HTTP/1.1\r\nHost: a.test\r\nTransfer-Encoding: chunked\r\n\r\n1\r\na\r\n');
    const [request] = await once(mirror.server, 'request');
    client.socket.resetAndDestroy();
    await expect(request.toArray()).rejects.toThrow('aborted');
  });
});
