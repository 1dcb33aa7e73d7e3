import { once } from 'node:events';
import { createServer } from 'node:http';
import { setImmediate } from 'node:timers/promises';
import { startOrigin } from '../../support/origin';
import { deadAddress, freePort, listening } from '../../support/sockets';
import { describeOnBoth, startProxy } from '../transports';
import { openUpstreams, upstreamAt } from './support';

const URL = 'http://a.test/';

async function answersOf(edge, count: number) {
  let texts = '';
  for (let index = 0; index < count; index++) texts += (await edge.get(URL)).text;
  return texts;
}

/** One upstream with these endpoints, and a resolver if one is given. */
function startUpstreams(addresses: string[], resolve?) {
  const { clock, send: sendTo } = openUpstreams({ resolve });
  const upstream = upstreamAt(addresses);
  const send = (method = 'GET') => sendTo(upstream, { method });
  const tries = async (count: number) => {
    let attempts = 0;
    for (let index = 0; index < count; index++) attempts += (await send()).attempts;
    return attempts;
  };
  return { clock, send, tries };
}

describeOnBoth('a connection', () => {
  test('serves for five minutes', async () => {
    const origin = await listening(createServer({ keepAliveTimeout: 0 }, (_, response) => response.end()));
    const { clock, send } = startUpstreams([origin.address]);
    const connectionsAfter = async (requests: number) => {
      for (let index = 0; index < requests; index++, clock.ms += 20_000) await send().then(() => setImmediate());
      return origin.sockets.length;
    };
    expect([await connectionsAfter(15), await connectionsAfter(2)]).toEqual([1, 2]);
  });
});

describe('endpoints', () => {
  test('share the requests by weight, evenly spread', async () => {
    const [a, b] = [await startOrigin({ body: 'a' }), await startOrigin({ body: 'b' })];
    const endpoints = [{ address: a.address, weight: 3 }, { address: b.address }];
    expect(await answersOf(await startProxy([], { service: { endpoints } }), 8)).toBe('aabaaaba');
  });

  test('that are not there give a 503', async () => {
    const edge = await startProxy([]);
    expect((await edge.get(URL)).status).toBe(503);
    expect(await edge.done()).toMatchObject({ flags: 'UH', attempts: 0 });
  });

  test('that are dead cost the client nothing', async () => {
    const origin = await startOrigin({ body: 'a' });
    expect(await answersOf(await startProxy([await deadAddress(), await deadAddress(), origin.address]), 6)).toBe(
      'aaaaaa',
    );
  });

  test('that refuse are left out, for longer each time', async () => {
    const { clock, tries } = startUpstreams([await deadAddress(), (await startOrigin()).address]);
    expect(await tries(6)).toBe(7);
    clock.ms += 2000;
    expect(await tries(6)).toBe(7);
    clock.ms += 2000;
    expect(await tries(6)).toBe(6);
    clock.ms += 2000;
    expect(await tries(6)).toBe(7);
  });

  test('are left out after five gateway errors in a row', async () => {
    const bad = await startOrigin({ status: 502 });
    await startUpstreams([bad.address, (await startOrigin()).address]).tries(20);
    expect(bad.requests).toHaveLength(5);
  });

  test("are left out after five requests in a row have run out the route's timeout", async () => {
    const [silent, good] = [await startOrigin(() => {}), await startOrigin()];
    const edge = await startProxy(silent.address, { route: { timeout: '5ms' } });
    await answersOf(edge, 5);
    const endpoints = [{ address: silent.address }, { address: good.address }];
    const virtualServices = { all: { hosts: ['*'], http: [{ route: [{ destination: { host: 'app' } }] }] } };
    await edge.apply({ virtualServices, services: { app: { endpoints } } });
    expect(await answersOf(edge, 1)).toBe('answer 1');
  });

  test('are still tried when all are left out', async () => {
    const port = await freePort();
    const { send } = startUpstreams([`127.0.0.1:${port}`]);
    expect(await send()).toMatchObject({ status: 503, flags: 'URX,UF' });
    await listening(
      createServer((_, response) => response.end()),
      port,
    );
    expect(await send()).toMatchObject({ status: 200, attempts: 1 });
  });

  test('get a POST only on a connection that was in use a moment ago', async () => {
    const { clock, send } = startUpstreams([(await startOrigin()).address]);
    const link = async (method: string, afterMs: number) => {
      clock.ms += afterMs;
      return (await send(method)).upstreamLocalAddress;
    };
    const first = await link('GET', 0);
    expect([await link('POST', 100), await link('GET', 2000)]).toEqual([first, first]);
    const second = await link('POST', 2000);
    expect(second).not.toBe(first);
    // The origin's Keep-Alive header says five seconds.
    expect(await link('GET', 4500)).not.toBe(second);
  });
});

describe('a health check', () => {
  const checksOf = async (origin, count: number) => {
    for (let seen = 0; seen < count; seen++) await once(origin.server, 'connection');
  };

  test('takes an endpoint out, brings it back, and stops with its Service', async () => {
    let health = 200;
    const a = await startOrigin(({ url }) => (url === '/health?deep' ? { status: health } : { body: 'a' }));
    const b = await startOrigin({ body: 'b' });
    const healthCheck = { path: '/health?deep', host: 'probe.test', interval: '5ms', healthyThreshold: 2 };
    const edge = await startProxy([a.address, b.address], { service: { healthCheck } });
    health = 500;
    await checksOf(a, 4);
    expect(a.requests[0].headers.host).toBe('probe.test');
    await edge.apply(edge.config);
    expect(await answersOf(edge, 4)).toBe('bbbb');
    health = 204;
    await checksOf(a, 4);
    expect(await answersOf(edge, 4)).toMatch(/^(abab|baba)$/);

    await edge.apply({ ...edge.config, services: { app: { endpoints: [{ address: b.address }], healthCheck } } });
    await checksOf(b, 2);
    const checks = a.requests.length;
    await checksOf(b, 4);
    expect(a.requests).toHaveLength(checks);
  });

  test('fails an endpoint that does not answer in time, and with none left the client gets a 503', async () => {
    const origin = await startOrigin(() => {});
    const edge = await startProxy(origin.address, {
      service: { healthCheck: { path: '/', interval: '5ms', timeout: '10ms' } },
    });
    await checksOf(origin, 3);
    expect((await edge.get(URL)).status).toBe(503);
    expect((await edge.done()).flags).toBe('UH');
  });

  test('with no path only connects', async () => {
    const origin = await startOrigin({ body: 'a' });
    const options = {
      service: { healthCheck: { interval: '5ms', unhealthyThreshold: 1 } },
      route: { retries: { attempts: 0 } },
    };
    const edge = await startProxy([await deadAddress(), origin.address], options);
    await checksOf(origin, 3);
    expect(origin.requests).toEqual([]);
    expect(await answersOf(edge, 4)).toBe('aaaa');
  });
});

describe('DNS', () => {
  const records = (...addresses: string[]) => addresses.map((address) => ({ address, family: 4 }));

  test('is asked by default', async () => {
    const origin = await startOrigin({ body: 'a' });
    expect(await answersOf(await startProxy(`localhost:${origin.port}`), 1)).toBe('a');
  });

  test('gives addresses that are tried in turn', async () => {
    const origin = await startOrigin();
    const { send } = startUpstreams([`app.test:${origin.port}`], async () => records('127.0.0.2', '127.0.0.1'));
    expect(await send()).toMatchObject({ status: 200, attempts: 1, upstreamHost: origin.address });
  });

  test('that fails is a failed connect', async () => {
    const { send } = startUpstreams(['app.test:80'], () => Promise.reject(new Error('ENOTFOUND')));
    expect(await send()).toMatchObject({ status: 503, flags: 'URX,UF' });
  });
});
