import { once } from 'node:events';
import { createServer } from 'node:http';
import { createServer as createHttp2Server } from 'node:http2';
import { setImmediate } from 'node:timers/promises';
import { ResolvedName } from '../../../src/edge/upstream/dns';
import { onCleanup } from '../../support/cleanup';
import { signal } from '../../support/sockets';
import { describeOnBoth } from '../transports';
import { openCount, openUpstreams, until, upstreamAt } from './support';

const [OLD, NEW] = ['127.0.0.2', '127.0.0.3'];

const records = (...addresses: string[]) => addresses.map((address) => ({ address, family: 4 }));
const failure = (code: string) => Promise.reject(Object.assign(new Error(code), { code }));

/** A name at OLD, and a server there and at NEW. `resolve` can be told to answer otherwise. */
async function startNamed(protocol: 'http1' | 'http2', connectTimeoutMs = 10_000) {
  const held = [];
  const serve = (request, response) => (request.url === '/hold' ? held.push(response) : response.end());
  const listen = async (host: string, port: number) => {
    const server = protocol === 'http1' ? createServer({ keepAliveTimeout: 0 }, serve) : createHttp2Server(serve);
    const sockets = [];
    server.on('connection', (socket) => sockets.push(socket.on('error', () => {})));
    await once(server.listen(port, host), 'listening');
    onCleanup(() => {
      for (const socket of sockets) socket.destroy();
      server.close();
    });
    return { sockets, port: server.address().port };
  };
  const old = await listen(OLD, 0);
  await listen(NEW, old.port);
  const resolve = jest.fn(async () => records(OLD));
  const { clock, send } = openUpstreams({ resolve });
  const upstream = upstreamAt(`app.test:${old.port}`, { protocol, connectTimeoutMs });
  const reached = async (path = '/') => {
    const { status, upstreamHost } = await send(upstream, { path });
    await setImmediate();
    return status === 200 ? upstreamHost.split(':')[0] : status;
  };
  expect(await reached()).toBe(OLD);
  return { old, held, resolve, clock, reached, send: () => send(upstream) };
}

describeOnBoth('a name', () => {
  describe.each(['http1', 'http2'] as const)('over %s', (protocol) => {
    test.each([5000, 3_600_000])('that has moved is followed by the first request after %i ms', async (quietMs) => {
      const { old, resolve, clock, reached } = await startNamed(protocol);
      resolve.mockResolvedValue(records(NEW));
      clock.ms += quietMs;
      expect(await reached()).toBe(NEW);
      await until(() => openCount(old) === 0);
    });

    test('that has moved lets a response under way finish, and sends nothing more there', async () => {
      const { old, held, resolve, clock, reached } = await startNamed(protocol);
      const slow = reached('/hold');
      await until(() => held.length === 1);
      resolve.mockResolvedValue(records(NEW));
      clock.ms += 5000;
      expect(await reached()).toBe(NEW);
      held[0].end();
      expect([await slow, await reached(), await reached()]).toEqual([OLD, NEW, NEW]);
      await until(() => openCount(old) === 0);
    });

    test('that keeps its address keeps its connections', async () => {
      const { old, resolve, clock, reached } = await startNamed(protocol);
      resolve.mockResolvedValue(records(NEW, OLD));
      clock.ms += 6000;
      expect([await reached(), old.sockets.length, resolve.mock.calls.length]).toEqual([OLD, 1, 2]);
    });
  });
});

describe('an old answer', () => {
  test('is renewed before it expires, with no request waiting', async () => {
    const { resolve, clock, reached } = await startNamed('http1');
    const answer = signal();
    resolve.mockReturnValue(answer);
    clock.ms += 4500;
    expect(await reached()).toBe(OLD);
    answer.resolve(records(NEW));
    await setImmediate();
    expect([await reached(), resolve.mock.calls.length]).toEqual([NEW, 2]);
  });

  test('is used while the resolver fails, and no longer', async () => {
    const { resolve, clock, reached } = await startNamed('http1');
    resolve.mockImplementation(() => failure('EAI_AGAIN'));
    clock.ms += 60_000;
    expect([await reached(), await reached(), resolve.mock.calls.length]).toEqual([OLD, OLD, 2]);
    resolve.mockResolvedValue(records(NEW));
    clock.ms += 60_000;
    expect(await reached()).toBe(NEW);
  });

  test('is used while the resolver hangs, which is not asked again until it is given up', async () => {
    const { resolve, clock, reached } = await startNamed('http1', 1000);
    const late = signal();
    resolve.mockReturnValue(late);
    clock.ms += 60_000;
    expect(await reached()).toBe(OLD);
    clock.ms += 10_000;
    expect([await reached(), resolve.mock.calls.length]).toEqual([OLD, 2]);
    resolve.mockResolvedValue(records(NEW));
    clock.ms += 20_000;
    expect(await reached()).toBe(NEW);
    late.resolve(records(OLD));
    await setImmediate();
    expect(await reached()).toBe(NEW);
  });

  test('is dropped when the name no longer exists', async () => {
    const { resolve, clock, reached } = await startNamed('http1');
    resolve.mockImplementation(() => failure('ENOTFOUND'));
    clock.ms += 5000;
    expect(await reached()).toBe(503);
    resolve.mockResolvedValue(records(NEW));
    expect(await reached()).toBe(NEW);
  });
});

test('a request that is cancelled while the resolver is asked is never sent', async () => {
  const { resolve, clock, reached, send } = await startNamed('http1');
  resolve.mockResolvedValue(records(NEW));
  clock.ms += 5000;
  const cancelled = send();
  cancelled.cancel();
  expect([await reached(), cancelled.ctx.upstreamLocalAddress]).toEqual([NEW, undefined]);
});

test('connections share one answer, and take turns among its addresses', async () => {
  const resolve = jest.fn(async () => records(OLD, NEW));
  const { lookup } = new ResolvedName('app.test', { resolve, now: () => 0, patienceMs: 1000, onAnswer() {} });
  const first = async () => (await lookup())[0].address;
  expect(await Promise.all([first(), first(), first()])).toEqual([OLD, NEW, OLD]);
  expect(resolve).toHaveBeenCalledTimes(1);
});
