import {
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
} from './support';

const CACHED = rule({ edgeTtl: '1h' });
const [OLD, OLDER] = ['Wed, 01 Jan 2020 00:00:00 GMT', 'Tue, 01 Jan 2019 00:00:00 GMT'];
const JUST_WRITTEN = { 'Last-Modified': OLD, Date: OLD };

describe.each([
  ['no validator', {}],
  ['a weak ETag', { ETag: 'W/"1"' }],
  ['a date that may have seen two writes', JUST_WRITTEN],
  ['a date that is none', { 'Last-Modified': 'today' }],
])('an object with %s', (_, headers) => {
  test.each(['follow', 'always'] as const)('is fetched whole in mode %s, so that no two versions mix', async (mode) => {
    const file = { ...fileOf(2 * MB), headers };
    const old = file.bytes;
    const { a, b, origin } = await startWorkers(rule({ edgeTtl: '1h', range: { mode } }), serving(file));
    expectBytes((await a.get('/a', { range: 'bytes=5-9' })).body, old.subarray(5, 10));
    file.bytes = fileOf(2 * MB, 2).bytes;
    expectBytes((await b.get()).body, old);
    expect(origin.requests.map((request) => request.headers.range)).toEqual(['bytes=0-524287', undefined]);
  });

  test("that is too large to store is asked for by the client's own range", async () => {
    const file = { ...fileOf(4 * MB), headers };
    const site = await startSite(CACHED, serving(file), onDisk(3 * MB, MB));
    expectBytes((await site.get('/a', { range: 'bytes=-5' })).body, file.bytes.subarray(-5));
    expect(site.origin.requests.map((request) => request.headers.range)).toEqual(['bytes=0-524287', 'bytes=-5']);
  });
});

test('a date well before the response is a version, also beside a weak ETag', async () => {
  const file = { ...fileOf(MB), headers: { ETag: 'W/"1"', 'Last-Modified': OLDER } };
  const site = await startSite(CACHED, serving(file));
  for (const path of ['/same', '/changed']) await site.get(path, { range: 'bytes=0-9' });
  expectBytes((await site.get('/same')).body, file.bytes);
  expect(site.origin.last.headers.range).toBe('bytes=524288-1048575');

  Object.assign(file, fileOf(MB, 2), { headers: { ETag: 'W/"1"', 'Last-Modified': OLD } });
  const { body, complete } = await drain(await site.open('/changed'));
  expect([complete, body.length <= 512 * KB]).toEqual([false, true]);
});

test('a date that was too new on arrival is no version after a 304 either', async () => {
  const file = { ...fileOf(2 * MB), headers: JUST_WRITTEN as Record<string, string> };
  const site = await startSite(CACHED, (request) =>
    request.headers['if-modified-since'] && site.origin.requests.length === 2
      ? { status: 304 }
      : replyWith(file, request),
  );
  await site.get();
  site.clock.advance(3600);
  expect(await site.status()).toBe('REVALIDATED');

  // Written again within the same second, which shows only now.
  Object.assign(file, fileOf(2 * MB, 2), { headers: { 'Last-Modified': OLD } });
  site.clock.advance(3600);
  await site.get('/a', { range: 'bytes=0-9' });
  expectBytes((await site.get()).body, file.bytes);
});

test('If-Range takes no date that may have seen two writes', async () => {
  const site = await startSite(CACHED, serving({ ...fileOf(10), headers: JUST_WRITTEN }));
  expect((await site.get('/a', { range: 'bytes=5-', 'if-range': OLD })).status).toBe(200);
});

test("a segment's digest is not given out as the whole's", async () => {
  const file = fileOf(MB);
  Object.assign(file.headers, { 'Content-Digest': 'sha-256=:AA==:', 'Content-MD5': 'AA==', 'Repr-Digest': 'a=:AA==:' });
  const site = await startSite(rule({ edgeTtl: '1h', range: { mode: 'always' } }), serving(file));
  const { headers } = await site.get();
  expect(Object.keys(headers).filter((name) => /digest|md5/.test(name))).toEqual(['repr-digest']);
});

test.each([
  [{ ETag: '"1"', 'Last-Modified': OLD }, { ETag: '"2"' }, 'MISS answer 3', 'HIT answer 3'],
  [{ 'Last-Modified': OLD }, { 'Last-Modified': OLDER }, 'MISS answer 3', 'HIT answer 3'],
  [{ ETag: 'W/"1"', 'Last-Modified': OLD }, { ETag: 'W/"1"', 'Last-Modified': OLDER }, 'MISS answer 3', 'HIT answer 3'],
  [
    { ETag: '"1"', 'Last-Modified': OLD },
    { ETag: '"1"', 'Last-Modified': OLDER },
    'REVALIDATED answer 1',
    'HIT answer 1',
  ],
  [{ ETag: 'W/"1"', 'Last-Modified': OLD }, { ETag: '"1"' }, 'REVALIDATED answer 1', 'HIT answer 1'],
  [{ ETag: '"1"' }, { ETag: '"2"' }, 'REVALIDATED answer 1', 'HIT answer 1'],
])('what is stored with %j and gets a 304 with %j is %s', async (stored, confirmed, ...expected) => {
  const site = await startSite(CACHED, ({ headers }) =>
    headers['if-none-match'] || headers['if-modified-since']
      ? { status: 304, headers: confirmed }
      : { headers: stored },
  );
  await site.get();
  site.clock.advance(3600);
  expect([await site.seen(), await site.seen()]).toEqual(expected);
});
