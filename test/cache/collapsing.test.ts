import { once } from 'node:events';
import type { Reply } from '../support/origin';
import { dial, signal } from '../support/sockets';
import {
  begin,
  bytesOf,
  drain,
  expectBytes,
  fileOf,
  KB,
  MB,
  onDisk,
  replyWith,
  rule,
  serving,
  startSite,
  startWorkers,
  times,
} from './support';

const CACHED = rule({ edgeTtl: '1h' });
type Begun = ReturnType<typeof begin>;

test('concurrent misses make one request, whose client may leave', async () => {
  const answer = signal<Reply>();
  const site = await startSite(CACHED, () => answer);
  const first = dial(site.port, 'GET /a HTTP/1.1\r\nHost: example.com\r\n\r\n');
  await site.arrived(1);
  const others = Promise.all(times(20, () => site.seen()));
  await site.arrived(21);
  first.socket.resetAndDestroy();
  answer.resolve({});
  expect(await others).toEqual(times(20, () => 'HIT answer 1'));
  expect(site.origin.requests.length).toBe(1);
});

test('when the answer cannot be shared the waiters go together, and later requests do not wait', async () => {
  let round = { size: 1, gate: signal() };
  const site = await startSite(CACHED, async () => {
    const { gate } = round;
    if (site.origin.requests.length === 1) await site.arrived(10);
    if (--round.size > 0) await gate;
    else if (site.origin.requests.length === 1) round = { size: 9, gate: signal() };
    gate.resolve();
    return { headers: { 'Set-Cookie': 'id=1' } };
  });
  expect(new Set(await Promise.all(times(10, () => site.seen()))).size).toBe(10);
  round = { size: 10, gate: signal() };
  expect(new Set(await Promise.all(times(10, () => site.seen()))).size).toBe(10);
});

test('concurrent HEADs make one request, and the GETs among them one more', async () => {
  const site = await startSite(CACHED, () => site.arrived(10).then(() => ({})));
  const first = site.get('/a', {}, 'HEAD');
  await site.arrived(1);
  await Promise.all([first, ...times(9, (index) => site.get('/a', {}, index % 2 ? 'GET' : 'HEAD'))]);
  expect(site.origin.requests.map(({ method }) => method)).toEqual(['HEAD', 'GET']);
});

test('each variant is fetched once, and the variants together', async () => {
  const rest = signal();
  const site = await startSite(CACHED, async ({ headers }) => {
    const count = site.origin.requests.length;
    if (count === 3) rest.resolve();
    await (count === 1 ? site.arrived(12) : rest);
    return { headers: { Vary: 'X-Theme' }, body: headers['x-theme'] as string };
  });
  const themes = times(12, (index) => `${index % 3}`);
  expect(await Promise.all(themes.map(async (theme) => (await site.get('/a', { 'x-theme': theme })).text))).toEqual(
    themes,
  );
  expect(site.origin.requests.length).toBe(3);
});

test('concurrent ranges fetch each segment once', async () => {
  const file = fileOf(2 * MB);
  const { origin, a, b } = await startWorkers(rule({ edgeTtl: '1h', range: { mode: 'always' } }), serving(file));
  for (const { body } of await Promise.all(times(8, (index) => [a, b][index % 2].get()))) expectBytes(body, file.bytes);
  expect(origin.requests.length).toBe(4);
});

test('a head does not wait for a body that is slow to come', async () => {
  const seen = signal();
  const site = await startSite(CACHED, async (_, response) => {
    response.flushHeaders();
    await seen;
    response.end('late');
  });
  const response = await site.open();
  seen.resolve();
  expect([`${(await drain(response)).body}`, await site.seen()]).toEqual(['late', 'HIT late']);
});

test('an endless body is given up once nobody reads it', async () => {
  const closed = signal();
  const gone = signal();
  const site = await startSite(CACHED, (_, response) => void response.on('close', closed.resolve).write(bytesOf(MB)), {
    observers: [() => gone.resolve()],
  });
  const intervals = jest.spyOn(globalThis, 'setInterval');
  const response = await site.open();
  await new Promise((resolve) => {
    let received = 0;
    response.on('data', (chunk) => {
      received += chunk.length;
      if (received === MB) resolve(undefined);
    });
  });
  const [check] = intervals.mock.calls.find(([, ms]) => ms === 60_000) as [() => void, number];
  intervals.mockRestore();
  response.on('error', () => {}).socket.resetAndDestroy();
  await gone;
  check();
  check();
  await expect(closed).resolves.toBeUndefined();
});

describe('across workers', () => {
  /** An object whose first fetch has sent some bytes, and goes on when the test says. */
  async function startHalfway(length: number, sent: number, headers?: Record<string, string>) {
    const file = fileOf(length);
    file.headers = headers ?? file.headers;
    const begun = signal<Begun>();
    const workers = await startWorkers(CACHED, (request, response) => {
      if (workers.origin.requests.length > 1) return replyWith(file, request);
      return begun.resolve(begin(response, headers ? { headers, body: file.bytes } : replyWith(file, request), sent));
    });
    const first = await workers.a.open();
    const follower = await workers.b.open();
    await Promise.all([once(first, 'readable'), once(follower, 'readable')]);
    return { ...workers, file, first, follower, fetch: await begun };
  }

  test.each([
    ['a small body', 100, undefined],
    ['a large body', 2 * MB + 1, undefined],
    ['a body of unknown length', MB, {}],
  ])('%s streams to all as it arrives', async (_, length, headers) => {
    const { file, first, follower, fetch, origin, b } = await startHalfway(length, 10, headers);
    fetch.finish();
    for (const response of [first, follower]) expectBytes((await drain(response)).body, file.bytes);
    expect((await b.get()).headers).toMatchObject({ 'x-cache': 'HIT', 'content-length': `${length}` });
    expect(origin.requests.length).toBe(1);
  });

  test('a first client that stalls slows nobody, and still gets every byte', async () => {
    const { file, first, follower, fetch, origin } = await startHalfway(24 * MB, 10, {});
    fetch.finish();
    expectBytes((await drain(follower)).body, file.bytes);
    expectBytes((await drain(first)).body, file.bytes);
    expect(origin.requests.length).toBe(1);
  });

  test.each([
    [100, 1],
    [MB, 1],
    [100, 2],
    [MB, 2],
  ])(
    'a truncated body of %d bytes is not stored, and a follower goes on only if version %d begins alike',
    async (length, version) => {
      const { file, first, follower, fetch, b } = await startHalfway(length, length - 1, {});
      const old = file.bytes;
      file.bytes = bytesOf(length, version);
      fetch.truncate();
      const { body: followed, complete } = await drain(follower);
      expect([(await drain(first)).complete, complete]).toEqual([false, version === 1]);
      expectBytes(followed, complete ? old : old.subarray(0, followed.length));
      const { headers, body } = await b.get();
      expect(headers['x-cache']).toBe('MISS');
      expectBytes(body, file.bytes);
    },
  );

  test('when the worker that fetches dies, those who follow it fetch the rest', async () => {
    const { file, first, follower, a, origin } = await startHalfway(MB + 5, 600 * KB);
    first.on('error', () => {});
    await a.kill();
    expectBytes((await drain(follower)).body, file.bytes);
    expect(origin.last.headers.range).toBe('bytes=1048576-1048580');
  });

  test('when it dies before the answer, one of those who wait takes over', async () => {
    const asked = signal();
    const { a, b, origin } = await startWorkers(CACHED, ({ url }) =>
      url === '/a' && origin.requests.length === 1 ? asked.resolve() : {},
    );
    const lost = a.get().catch(() => 'lost');
    await asked;
    const waiting = Promise.all(times(5, () => b.get()));
    await b.get('/other');
    await a.kill();
    expect(new Set((await waiting).map(({ text }) => text))).toEqual(new Set(['answer 3']));
    expect(await lost).toBe('lost');
  });

  test.each([
    ['on disk', () => onDisk()],
    ['in memory', () => onDisk(0)],
  ])('workers act as one cache %s', async (_, options) => {
    const props = rule({ edgeTtl: '1h', honorClientCacheControl: true });
    const { a, b, shared, start } = await startWorkers(props, { headers: { Vary: 'Accept' } }, options());
    expect([await a.seen(), await b.seen()]).toEqual(['MISS answer 1', 'HIT answer 1']);
    await a.get('/a', {}, 'POST');
    expect([await b.seen(), await a.seen()]).toEqual(['MISS answer 3', 'HIT answer 3']);
    await shared.purge({ urls: ['http://example.com/a'] });
    const late = await start();
    expect([await late.seen(), await a.seen(), await b.seen()]).toEqual([
      'MISS answer 4',
      'HIT answer 4',
      'HIT answer 4',
    ]);
    await a.get('/a', { 'cache-control': 'no-cache' });
    await b.get('/other');
    expect(await b.seen()).toBe('HIT answer 5');
  });

  test('a purge that comes between a look-up and its validation is not undone by the 304', async () => {
    const file = fileOf(10);
    const { a, shared, origin } = await startWorkers(CACHED, serving(file));
    await a.get();
    await shared.purge({ all: true, soft: true });
    file.bytes = bytesOf(10, 2);
    const held = a.holdLookup();
    const early = a.get();
    const deliver = await held;
    await shared.purge({ urls: ['http://example.com/a'] });
    deliver();
    await early;
    expect(origin.last.headers['if-none-match']).toBe('"v1"');
    expectBytes((await a.get()).body, file.bytes);
  });

  test('a purge does not wait for a worker that has died', async () => {
    const { a, b, shared } = await startWorkers(CACHED);
    await b.get();
    await Promise.all([shared.purge({ all: true }), a.kill()]);
    expect(await b.status()).toBe('MISS');
  });
});

test('a range far ahead of a slow fetch gets its own segment, and is no HIT', async () => {
  const file = fileOf(18 * MB);
  const site = await startSite(
    CACHED,
    (request, response) =>
      request.headers.range ? replyWith(file, request) : void begin(response, replyWith(file, request), 10),
    onDisk(),
  );
  const slow = await site.open();
  await once(slow, 'readable');
  const { headers, body } = await site.get('/a', { range: 'bytes=-5' });
  expectBytes(body, file.bytes.subarray(-5));
  expect([headers['x-cache'], site.origin.requests.length]).toEqual(['MISS', 2]);
  expect([await site.status('/a', { range: 'bytes=-5' }), await site.status('/a', { range: 'bytes=0-5' })]).toEqual([
    'HIT',
    'HIT',
  ]);
  slow.on('error', () => {}).destroy();
});

test('misses are collapsed as soon as a deployment makes their answer storable', async () => {
  const answer = signal<Reply>();
  const site = await startSite(rule(), () => (site.origin.requests.length === 1 ? {} : answer));
  await site.get();
  await site.deploy(CACHED);
  const all = Promise.all(times(5, () => site.get()));
  await site.arrived(6);
  answer.resolve({});
  await all;
  expect(site.origin.requests.length).toBe(2);
});
