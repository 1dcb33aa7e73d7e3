import { once } from 'node:events';
import type { ServerResponse } from 'node:http';
import { onCleanup } from '../support/cleanup';
import type { Reply } from '../support/origin';
import { signal } from '../support/sockets';
import { drain, expectBytes, type File, fileOf, KB, MB, onDisk, replyWith, rule, startSite } from './support';

const CACHED = rule({ edgeTtl: '1h' });
const ALWAYS = rule({ edgeTtl: '1h', range: { mode: 'always' } });

type Range = NonNullable<Parameters<typeof rule>[0]>['range'];

async function startFile(file: File, range?: Range, options = {}) {
  const state: { instead?: (range: string | undefined) => Reply | 'hang' | undefined } = {};
  const site = await startSite(
    rule({ edgeTtl: '1h', range }),
    (request) => {
      const reply = state.instead?.(request.headers.range) ?? replyWith(file, request);
      return reply === 'hang' ? undefined : reply;
    },
    options,
  );
  return {
    site,
    state,
    /** The Range of each request since the last call. */
    asked: () => site.origin.requests.splice(0).map(({ headers }) => headers.range),
    /** Checks the response, and gives its X-Cache. */
    async read(text: string, start: number, end: number) {
      const { status, headers, body } = await site.get('/a', { range: `bytes=${text}` });
      expect([status, headers['content-range']]).toEqual([206, `bytes ${start}-${end - 1}/${file.bytes.length}`]);
      expectBytes(body, file.bytes.subarray(start, end));
      return headers['x-cache'];
    },
  };
}

describe("Alibaba ESA's examples", () => {
  test('follow: the first fetch is widened, and later ones are a segment each', async () => {
    const { read, asked } = await startFile(fileOf(3 * MB));
    expect(await read('0-614399', 0, 600 * KB)).toBe('MISS');
    expect(asked()).toEqual(['bytes=0-1048575']);
    expect(await read('700000-1048575', 700_000, MB)).toBe('HIT');
    expect(await read('1000000-2000000', 1_000_000, 2_000_001)).toBe('MISS');
    expect(asked()).toEqual(['bytes=1048576-1572863', 'bytes=1572864-2097151']);
  });

  test('follow: the whole is fetched whole', async () => {
    const file = fileOf(2 * MB);
    const { site, read, asked } = await startFile(file);
    expectBytes((await site.get()).body, file.bytes);
    expect(await read('-100', 2 * MB - 100, 2 * MB)).toBe('HIT');
    expect(asked()).toEqual([undefined]);
  });

  test('off: bytes=0-100 of 10 MB fetches and stores all of it', async () => {
    const { read, asked } = await startFile(fileOf(10 * MB), { mode: 'off' });
    expect(await read('0-100', 0, 101)).toBe('MISS');
    expect(await read('10000000-', 10_000_000, 10 * MB)).toBe('HIT');
    expect(asked()).toEqual([undefined]);
  });

  test('always: a segment at a time, whatever the client asks', async () => {
    const file = fileOf(2 * MB + 5);
    const { site, asked } = await startFile(file, { mode: 'always', segmentSize: '1MB' });
    const { status, headers, body } = await site.get();
    expect([status, headers['content-length'], headers['content-range']]).toEqual([200, `${2 * MB + 5}`, undefined]);
    expectBytes(body, file.bytes);
    expect(asked()).toEqual(['bytes=0-1048575', 'bytes=1048576-2097151', 'bytes=2097152-2097156']);
    expect(await site.status()).toBe('HIT');
  });
});

test("Alibaba CDN's example: an error for the sixth segment drops the five before it, and is not stored", async () => {
  const { site, state, read, asked } = await startFile(fileOf(5 * MB));
  await read('0-2621439', 0, 2560 * KB);
  state.instead = () => ({ status: 503, body: 'busy' });
  expect(await site.get('/a', { range: 'bytes=2621440-2621441' })).toMatchObject({ status: 503, text: 'busy' });
  state.instead = undefined;
  asked();
  expect(await read('0-10', 0, 11)).toBe('MISS');
  expect(asked()).toEqual(['bytes=0-524287']);
});

test('an error in the place of a validation drops the segments too', async () => {
  const { site, state, read } = await startFile(fileOf(MB));
  await read('0-10', 0, 11);
  site.clock.advance(3600);
  state.instead = () => ({ status: 404 });
  expect((await site.get('/a', { range: 'bytes=0-10' })).status).toBe(404);
  state.instead = undefined;
  expect(await read('0-10', 0, 11)).toBe('MISS');
});

test('a timeout drops nothing', async () => {
  const { site, state, read } = await startFile(fileOf(2 * MB));
  await read('0-10', 0, 11);
  await site.deploy({ ...rule({ edgeTtl: '1h' }), origin: { url: site.origin.url, responseTimeout: '50ms' } });
  state.instead = () => 'hang';
  expect((await site.get('/a', { range: 'bytes=1048576-' })).status).toBe(504);
  expect(await read('0-10', 0, 11)).toBe('HIT');
});

test('a 304 keeps the segments', async () => {
  const { site, read, asked } = await startFile(fileOf(2 * MB));
  await read('0-614399', 0, 600 * KB);
  site.clock.advance(3600);
  expect([await read('0-10', 0, 11), await read('600000-600001', 600_000, 600_002)]).toEqual(['REVALIDATED', 'HIT']);
  expect(asked().length).toBe(2);
});

test.each([
  ['validator', fileOf(2 * MB, 2)],
  ['length', { ...fileOf(2 * MB + 1, 2), headers: fileOf(0).headers }],
])('a new %s breaks a response that has begun, and restarts one that has not', async (_, next) => {
  const file = fileOf(2 * MB);
  const old = file.bytes;
  const { site, read } = await startFile(file);
  await site.get('/begun', { range: 'bytes=0-10' });
  await read('0-10', 0, 11);
  Object.assign(file, next);

  const { body, complete } = await drain(await site.open('/begun'));
  expect([complete, body.equals(old.subarray(0, body.length))]).toEqual([false, true]);
  expectBytes((await site.get('/begun')).body, file.bytes);
  expect(await read('1048576-1048580', MB, MB + 5)).toBe('MISS');
  expect(await read('0-10', 0, 11)).toBe('MISS');
});

test('an origin that ignores Range is cached whole', async () => {
  const { read, asked } = await startFile({ ...fileOf(2 * MB), ignoresRange: true });
  expect([await read('5-9', 5, 10), await read('-5', 2 * MB - 5, 2 * MB)]).toEqual(['MISS', 'HIT']);
  expect(asked()).toEqual(['bytes=0-524287']);
});

test.each([100, MB, MB + 1])('a range is cut from %d bytes of unknown length', async (length) => {
  const file = fileOf(length);
  const { state, read } = await startFile(file, { mode: 'off' });
  state.instead = () => ({ headers: { 'Transfer-Encoding': 'chunked' }, body: file.bytes });
  expect((await Promise.all([read('5-9', 5, 10), read('-5', length - 5, length)])).sort()).toEqual(['HIT', 'MISS']);
});

describe('a body of unknown length that does not end', () => {
  async function startStream() {
    const begun = signal<ServerResponse>();
    const site = await startSite(CACHED, (_, response) => void response.write('live', () => begun.resolve(response)));
    return { site, begun };
  }

  test('streams at once to those who ask for bytes=0-', async () => {
    const { site } = await startStream();
    for (const expected of ['MISS', 'HIT']) {
      const response = await site.open('/a', { range: 'bytes=0-' });
      const [chunk] = await once(response, 'data');
      expect([response.statusCode, response.headers['x-cache'], `${chunk}`]).toEqual([200, expected, 'live']);
    }
  });

  test('goes whole to those who have waited long enough for another range', async () => {
    const timers = jest.spyOn(globalThis, 'setTimeout');
    onCleanup(() => timers.mockRestore());
    const { site, begun } = await startStream();
    const opening = Promise.all([site.open('/a', { range: 'bytes=0-1' }), site.open('/a', { range: 'bytes=-1' })]);
    const waits = () => timers.mock.calls.filter(([, delayMs]) => delayMs === 5000);
    while (waits().length < 2) await new Promise((resolve) => setImmediate(resolve));
    for (const [expire] of waits()) expire();
    const responses = await opening;
    (await begun).end(' to the end');
    for (const response of responses) {
      expect([response.statusCode, `${(await drain(response)).body}`]).toEqual([200, 'live to the end']);
    }
    expect([await site.seen('/a', { range: 'bytes=0-1' }), site.origin.requests.length]).toEqual(['HIT li', 1]);
  });
});

test('a suffix of an empty object is all of it, cold or warm', async () => {
  const { site } = await startFile(fileOf(0));
  const statusOf = async (range: string) => (await site.get('/a', { range })).status;
  expect([await statusOf('bytes=-5'), await statusOf('bytes=-5'), await statusOf('bytes=0-')]).toEqual([200, 200, 416]);
});

test("Cache-Status has the origin's status where the client may get another", async () => {
  const { site } = await startFile(fileOf(MB), { mode: 'always' });
  const { status, headers } = await site.get();
  expect([status, headers['cache-status']]).toEqual([200, 'Selvedge; fwd=uri-miss; fwd-status=206; stored']);
});

test('what cannot be stored is still cut to the range, and then asked for as sent', async () => {
  const file = fileOf(2 * MB);
  file.headers['Cache-Control'] = 'private';
  const { read, asked } = await startFile(file);
  expect([await read('5-9', 5, 10), await read('6-9', 6, 10)]).toEqual(['MISS', 'MISS']);
  expect(asked()).toEqual(['bytes=0-524287', 'bytes=6-9']);
});

test('a client that asks for bytes=0- of 10 GB and leaves costs few segments', async () => {
  const segment = Buffer.alloc(512 * KB);
  const { site, state } = await startFile(fileOf(0), undefined, onDisk());
  state.instead = (range) => {
    const start = Number(/\d+/.exec(range ?? '')?.[0]);
    const headers = { ETag: '"1"', 'Content-Range': `bytes ${start}-${start + segment.length - 1}/${10 * 2 ** 30}` };
    return { status: 206, headers, body: segment };
  };
  const response = await site.open('/a', { range: 'bytes=0-' });
  await once(response, 'readable');
  // Time passes for the edge while it serves others; the stalled client holds only what its socket does.
  for (let index = 0; index < 30; index++) await site.get('/b', { range: 'bytes=0-1' });
  response.socket.resetAndDestroy();
  for (let index = 0; index < 30; index++) await site.get('/b', { range: 'bytes=0-1' });
  expect(site.origin.requests.length).toBeLessThan(24);
});

describe.each(['cold', 'warm'])('%s', (temperature) => {
  const file = fileOf(MB + 10);
  file.headers['Last-Modified'] = 'Wed, 01 Jan 2020 00:00:00 GMT';
  const get = async (headers: Record<string, string>) => {
    const { site } = await startFile(file);
    if (temperature === 'warm') await site.get();
    return site.get('/a', headers);
  };

  test.each([
    [{ range: 'bytes=1048586-' }, 416],
    [{ range: 'bytes=9999999-' }, 416],
    [{ range: 'bytes=-0' }, 416],
    [{ range: 'bytes=9999999-,0-1' }, 206],
    [{ range: 'bytes=5-1' }, 200],
    [{ range: 'items=0-1' }, 200],
    [{ range: 'bytes=0-,0-,0-' }, 200],
    [{ range: 'bytes=0-1', 'if-range': '"v1"' }, 206],
    [{ range: 'bytes=0-1', 'if-range': 'Wed, 01 Jan 2020 00:00:00 GMT' }, 206],
    [{ range: 'bytes=0-1', 'if-range': 'W/"v1"' }, 200],
    [{ range: 'bytes=9999999-', 'if-range': '"v0"' }, 200],
  ])('%j gives %d', async (request, expected) => {
    const { status, headers, body } = await get(request);
    expect(status).toBe(expected);
    if (status === 416) expect(headers['content-range']).toBe(`bytes */${MB + 10}`);
    else expectBytes(body, status === 200 ? file.bytes : file.bytes.subarray(0, 2));
  });
});

test('an origin that has refused a request is still asked for segments', async () => {
  const file = fileOf(MB);
  const site = await startSite(ALWAYS, (request) =>
    site.origin.requests.length === 1 ? { status: 403 } : replyWith(file, request),
  );
  await site.get();
  expectBytes((await site.get()).body, file.bytes);
  expect(site.origin.requests[1].headers.range).toBe('bytes=0-524287');
});

test('an error for the segment that a suffix needs reaches the client at once, and is not stored', async () => {
  const file = fileOf(MB);
  const site = await startSite(CACHED, (request) =>
    request.headers.range === 'bytes=0-524287' ? replyWith(file, request) : { status: 503 },
  );
  expect((await site.get('/a', { range: 'bytes=-5' })).status).toBe(503);
  expect(site.origin.requests.length).toBe(2);
  expect(await site.get('/a', { range: 'bytes=0-5' })).toMatchObject({ status: 206, headers: { 'x-cache': 'MISS' } });
});
