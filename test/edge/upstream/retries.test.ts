import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { setTimeout } from 'node:timers/promises';
import { backoffMs } from '../../../src/edge/upstream/retry';
import { DEFAULT_POLICY } from '../../../src/engine/upstream';
import { startOrigin } from '../../support/origin';
import { deadAddress, dial, listening } from '../../support/sockets';
import { describeOnBoth, startProxy, statusesIn } from '../transports';

const URL = 'http://a.test/';
const retrying = (retryOn: string, more = {}) => ({
  route: { retries: { attempts: 2, retryOn, backoff: '1ms', ...more } },
});

const FIRST_TRIES = {
  409: () => ({ status: 409 }),
  429: () => ({ status: 429 }),
  500: () => ({ status: 500 }),
  503: () => ({ status: 503 }),
  reset: (response) => void response.destroy(),
  ...Object.fromEntries(
    [1, 4, 8, 13, 14].map((code) => [`grpc ${code}`, () => ({ headers: { 'grpc-status': `${code}` } })]),
  ),
};

describe('retryOn', () => {
  test.each([
    ['', ['dead', 'grpc 1', 'grpc 14']],
    ['5xx', ['dead', '500', '503', 'reset']],
    ['gateway-error', ['dead', '503', 'reset']],
    ['reset', ['dead', 'reset']],
    ['reset-before-request', ['dead']],
    ['connect-failure', ['dead']],
    ['refused-stream', []],
    ['retriable-4xx', ['409']],
    ['429,503', ['429', '503']],
    ['cancelled,internal', ['grpc 1', 'grpc 13']],
    ['deadline-exceeded,resource-exhausted,unavailable', ['grpc 4', 'grpc 8', 'grpc 14']],
  ])('%j retries exactly %j', async (retryOn, expected) => {
    const good = await startOrigin({ body: 'good' });
    const bad = await startOrigin(({ headers }, response) => FIRST_TRIES[headers.try](response));
    const dead = await deadAddress();
    const retried = [];
    for (const name of ['dead', ...Object.keys(FIRST_TRIES)]) {
      const edge = await startProxy([name === 'dead' ? dead : bad.address, good.address], retrying(retryOn));
      if ((await edge.get(URL, { headers: { try: name } })).text === 'good') retried.push(name);
    }
    expect(retried).toEqual(expected);
  });
});

test('back-off is jittered, doubles, and stops at ten times its base', () => {
  const pauses = (random: number) =>
    [1, 2, 3, 4, 9].map((retry) => backoffMs(DEFAULT_POLICY.retry, retry, () => random));
  expect(pauses(1)).toEqual([25, 75, 175, 250, 250]);
  expect(pauses(0.2)).toEqual([5, 15, 35, 50, 50]);
});

describeOnBoth('retries', () => {
  test('stop after `attempts`, and pass on the last response', async () => {
    const origin = await startOrigin({ status: 503 });
    const edge = await startProxy(origin.address, retrying('5xx'));
    expect(await edge.get(URL)).toMatchObject({ status: 503, text: 'answer 3' });
    expect(await edge.done()).toMatchObject({ attempts: 3, flags: 'URX' });
  });

  test.each([
    [2 ** 20, 2],
    [2 ** 20 + 1, 1],
  ])('of a body of %d bytes make %d tries', async (bytes, tries) => {
    const origin = await startOrigin({ status: 503 });
    const edge = await startProxy(origin.address, retrying('5xx', { attempts: 1 }));
    const body = randomBytes(bytes);
    await edge.get(URL, { method: 'POST', body });
    expect(origin.requests.map((request) => request.body.equals(body))).toEqual(Array(tries).fill(true));
    expect((await edge.done()).bytesReceived).toBe(bytes);
  });

  test('take a large upload past a dead endpoint', async () => {
    const origin = await startOrigin();
    const edge = await startProxy([await deadAddress(), origin.address]);
    const body = randomBytes(4 * 2 ** 20);
    expect((await edge.get(URL, { method: 'POST', body })).status).toBe(200);
    expect(origin.last.body.equals(body)).toBe(true);
  });

  test('begin again an upload that is still arriving', async () => {
    const first = await listening(createServer((_, response) => response.writeHead(503).end()));
    const second = await startOrigin();
    const { port } = await startProxy([first.address, second.address], retrying('5xx'));
    const client = dial(port, 'POST / HTTP/1.1\r\nHost: a.test\r\nContent-Length: 4\r\n\r\nab');
    await once(second.server, 'request');
    client.write('cd');
    await client.until('answer');
    expect(second.last.body.toString()).toBe('abcd');
  });
});

describe('timeouts', () => {
  test('of one try lead to the next, and then to a 504', async () => {
    const origin = await startOrigin(() => {});
    const edge = await startProxy(origin.address, retrying('5xx', { perTryTimeout: '20ms' }));
    expect((await edge.get(URL)).status).toBe(504);
    expect(await edge.done()).toMatchObject({ attempts: 3, flags: 'URX,UT' });
  });

  test('of one try end at the response head', async () => {
    const origin = await startOrigin(async (_, response) => {
      response.write('slow ');
      response.end(await setTimeout(700, 'body'));
    });
    const edge = await startProxy(origin.address, retrying('5xx', { perTryTimeout: '500ms' }));
    expect((await edge.get(URL)).text).toBe('slow body');
  });

  test('of a route span all tries and their pauses', async () => {
    const origin = await startOrigin({ status: 503 });
    const { route } = retrying('5xx', { backoff: '1h' });
    const edge = await startProxy(origin.address, { route: { ...route, timeout: '30ms' }, random: () => 0.5 });
    expect((await edge.get(URL)).status).toBe(504);
    expect(await edge.done()).toMatchObject({ attempts: 1, flags: 'UT' });
  });

  test('of a route cut a response that has begun', async () => {
    const origin = await startOrigin((_, response) => void response.write('begun'));
    const edge = await startProxy(origin.address, { route: { timeout: '500ms' } });
    await expect(edge.get(URL)).rejects.toThrow('aborted');
  });

  test('of a route start when the upload ends', async () => {
    const origin = await startOrigin(() => {});
    const edge = await startProxy(origin.address, { route: { timeout: '10ms' } });
    const client = dial(edge.port, 'POST / HTTP/1.1\r\nHost: a.test\r\nContent-Length: 2\r\n\r\na');
    await once(origin.server, 'request');
    expect(await Promise.race([edge.done(), setTimeout(60, 'waiting')])).toBe('waiting');
    client.write('b');
    expect(statusesIn(await client.until('\r\n'))).toEqual([504]);
  });
});
