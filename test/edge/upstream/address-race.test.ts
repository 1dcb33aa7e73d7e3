import net from 'node:net';
import { onCleanup } from '../../support/cleanup';
import { startOrigin } from '../../support/origin';
import { describeOnBoth } from '../transports';
import { openUpstreams, until, upstreamAt } from './support';

const NEVER = Number.POSITIVE_INFINITY;

/** A name with an address for each delay. Each leads to one loopback origin, once its delay has passed, or refuses. */
async function startName(delays: (number | 'refuses')[], { connectTimeoutMs = 10_000, capacity = 100 } = {}) {
  const origin = await startOrigin();
  const addresses = delays.map((_, index) => ({ address: `127.0.1.${index}`, family: 4 }));
  const attempts: net.Socket[] = [];
  const { connect } = net;
  const spy = jest.spyOn(net, 'connect').mockImplementation((...args) => {
    const [{ host, port }] = args;
    // All the test files of a process share this module, and an earlier one may have left a client that reconnects.
    if (port !== origin.port) return connect(...args);
    const delay = delays[addresses.findIndex(({ address }) => address === host)];
    const lookup = (_name, _options, done) => {
      if (delay === 'refuses') setImmediate(done, new Error('refused'));
      else if (delay !== NEVER) setTimeout(done, delay, null, '127.0.0.1', 4);
    };
    attempts.push(connect({ host: 'delayed.test', port, lookup, autoSelectFamily: false }));
    return attempts.at(-1);
  });
  onCleanup(() => spy.mockRestore());
  const { send } = openUpstreams({ resolve: async () => addresses, capacity });
  const upstream = upstreamAt(`app.test:${origin.port}`, { connectTimeoutMs });
  const used = () => attempts.map(({ bytesRead }) => bytesRead > 0);
  return { attempts, used, send: () => send(upstream), open: () => attempts.map(({ destroyed }) => !destroyed) };
}

describeOnBoth('a name with several addresses', () => {
  test('is reached at its first, although that takes longer than the delay before the next is tried', async () => {
    const { send, used, open } = await startName([300, NEVER]);
    expect([(await send()).status, used(), open()[1]]).toEqual([200, [true, false], false]);
  });

  test('is reached at a slow one behind those that hang or refuse', async () => {
    const { send, used } = await startName([NEVER, 'refuses', 300, NEVER], { connectTimeoutMs: 60_000 });
    expect([(await send()).status, used()]).toEqual([200, [false, false, true, false]]);
  });

  test('has each tried within a short connectTimeout, and none is left open after it', async () => {
    const { send, attempts, open } = await startName([NEVER, NEVER], { connectTimeoutMs: 240 });
    expect([(await send()).status, attempts.length >= 2, open().includes(true)]).toEqual([503, true, false]);
  });

  test('has no attempt left open when the request is cancelled', async () => {
    const { send, attempts, open } = await startName([NEVER, NEVER]);
    const request = send();
    await until(() => attempts.length === 2);
    request.cancel();
    expect(open()).toEqual([false, false]);
  });

  test('is reached by every request of a burst that has to take turns at the spare files', async () => {
    const { send } = await startName([NEVER, 0], { capacity: 16 });
    const statuses = (await Promise.all(Array.from({ length: 6 }, send))).map(({ status }) => status);
    expect(statuses).toEqual(Array(6).fill(200));
  });
});
