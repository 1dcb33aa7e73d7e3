import { once } from 'node:events';
import { MOST_PURGES } from '../../src/cache/purge/purge-list';
import { type PurgeRequest, purgeRequest } from '../../src/cache/purge-request';
import { signal } from '../support/sockets';
import {
  begin,
  drain,
  expectBytes,
  fileOf,
  HOST,
  MB,
  onDisk,
  replyWith,
  rule,
  serving,
  startSite,
  times,
} from './support';

const CACHED = rule({ edgeTtl: '1h' });
const URLS = ['/a', '/a?x=1', '/ab', '/a/b', '/caf%C3%A9', 'http://www.example.com/a', 'http://example.com:8080/a'];

test.each<[PurgeRequest, string[]]>([
  [{ urls: ['https://EXAMPLE.com.:443/x/../a#top'] }, ['/a']],
  [{ urls: [`${HOST}/a?x=1`, `${HOST}/café`] }, ['/a?x=1', '/caf%C3%A9']],
  [{ urls: [`${HOST}/a?y`], ignoreQuery: true }, ['/a', '/a?x=1']],
  [{ prefixes: [`${HOST}/a/`] }, ['/a/b']],
  [{ prefixes: [`${HOST}/a`] }, URLS.slice(0, 4)],
  [{ prefixes: [HOST] }, URLS.slice(0, 5)],
  [{ tags: ['at/ab', 'other'] }, ['/ab']],
  [{ hosts: ['WWW.example.com'] }, ['http://www.example.com/a']],
  [{ hosts: ['example.com:8080'] }, ['http://example.com:8080/a']],
  [{ hosts: ['example.com'] }, URLS.filter((url) => !url.includes('www'))],
  [{ all: true }, URLS],
])('%j purges %j, now and after a restart', async (request, purged) => {
  expect(purgeRequest.safeParse(request).success).toBe(true);
  const site = await startSite(CACHED, ({ url }) => ({ headers: { 'Cache-Tag': `any, at${url}` } }), onDisk());
  const missing = async () => {
    const statuses = await Promise.all(URLS.map((url) => site.status(url)));
    return URLS.filter((_, index) => statuses[index] !== 'HIT');
  };
  await missing();
  await site.cache.purge(request);
  expect(await missing()).toEqual(purged);
  expect(await missing()).toEqual([]);
  await site.cache.purge(request);
  await site.cache.purge(request);
  await site.restart();
  expect(await missing()).toEqual(purged);
});

test.each([
  {},
  { urls: [] },
  { urls: ['/a'] },
  { tags: ['a,b'] },
  { hosts: ['*.a.com'] },
  { all: true, ignoreQuery: true },
])('%j is refused', (request) => expect(purgeRequest.safeParse(request).success).toBe(false));

test('a URL takes with it every variant, key form and segment', async () => {
  const file = fileOf(2 * MB);
  file.headers.Vary = 'Accept';
  const key = {
    query: { exclude: ['utm'] },
    path: [{ match: '^/v\\d', replace: '' }],
    headers: { include: ['x-plan'] },
  };
  const site = await startSite(rule({ edgeTtl: '1h', key }), serving(file));
  const all = async () => [
    await site.status('/v1/a?utm=1', { range: 'bytes=0-1' }),
    await site.status('/v1/a?utm=1', { range: 'bytes=2000000-' }),
    await site.status('/v2/a', { range: 'bytes=0-1', accept: 'video/mp4' }),
    await site.status('/v2/a', { range: 'bytes=0-1', 'x-plan': 'pro' }),
  ];
  await all();
  for (const url of ['/v1/a?utm=1', '/v3/a?utm=2', '/a']) {
    expect(await all()).toEqual(times(4, () => 'HIT'));
    await site.cache.purge({ urls: [HOST + url] });
    expect(await all()).toEqual(times(4, () => 'MISS'));
  }
  await site.cache.purge({ prefixes: [`${HOST}/v4/`] });
  expect(await site.status('/v4/a', { range: 'bytes=0-1' })).toBe('MISS');
});

test('a soft purge has the object validated, and lets it stand in for an error', async () => {
  let isDown = false;
  const file = fileOf(10);
  const site = await startSite(rule({ edgeTtl: '1h', staleIfError: 60 }), (request) =>
    isDown ? { status: 503 } : replyWith(file, request),
  );
  await site.get();
  await site.cache.purge({ all: true, soft: true });
  expect([await site.status(), await site.status()]).toEqual(['REVALIDATED', 'HIT']);
  isDown = true;
  await site.cache.purge({ urls: [`${HOST}/a`], soft: true });
  expect(await site.status()).toBe('STALE');
  await site.cache.purge({ urls: [`${HOST}/a`] });
  await site.cache.purge({ urls: [`${HOST}/a`], soft: true });
  expect((await site.get()).status).toBe(503);
});

describe.each<PurgeRequest>([{ urls: [`${HOST}/a`] }, { tags: ['t'] }])('a fetch that is under way at %j', (purge) => {
  test.each(['before', 'after'])('is not waited for, nor stored when it ends %s the next', async (order) => {
    const [asked, answer] = [signal(), signal()];
    const site = await startSite(CACHED, async () => {
      if (site.origin.requests.length === 1) {
        asked.resolve();
        await answer;
      }
      return { headers: { 'Cache-Tag': 't' } };
    });
    const early = site.seen();
    await asked;
    await site.cache.purge(purge);
    if (order === 'after') expect(await site.seen()).toBe('MISS answer 2');
    answer.resolve();
    expect(await early).toBe('MISS answer 1');
    expect(await site.seen()).toBe(order === 'after' ? 'HIT answer 2' : 'MISS answer 2');
  });

  test('is not followed, and goes on for its own client', async () => {
    const [old, next] = [fileOf(MB), fileOf(MB, 2)];
    old.headers['Cache-Tag'] = 't';
    const begun = signal<ReturnType<typeof begin>>();
    const site = await startSite(CACHED, (request, response) =>
      site.origin.requests.length === 1
        ? begun.resolve(begin(response, replyWith(old, request), 10))
        : replyWith(next, request),
    );
    const early = await site.open();
    await once(early, 'readable');
    await site.cache.purge(purge);
    expectBytes((await site.get()).body, next.bytes);
    (await begun).finish();
    expectBytes((await drain(early)).body, old.bytes);
    expectBytes((await site.get()).body, next.bytes);
  });
});

test('a purge that the list has had to forget still holds, and what is in use stays', async () => {
  const site = await startSite(CACHED, {}, onDisk());
  await Promise.all([site.get('/purged'), site.get('/used')]);
  await site.cache.purge({ urls: [`${HOST}/purged`] });
  for (let batch = 0; batch < 5; batch++) {
    await site.cache.purge({ tags: times(MOST_PURGES / 4 - 1, (index) => `${batch}-${index}`) });
    expect(await site.status('/used')).toBe('HIT');
  }
  await site.restart();
  expect(await site.status('/purged')).toBe('MISS');
});
