import { onDisk, rule, startSite } from './support';

const secondsAgo = (seconds: number) => new Date(Date.now() - seconds * 1000).toUTCString();

/** How long a browser that has just got this response keeps it (RFC 9111, 4.2.3). */
function secondsLeft({ headers }) {
  const age = Math.max(Number(headers.age ?? 0), (Date.now() - Date.parse(headers.date)) / 1000);
  return Number(/max-age=(\d+)/.exec(headers['cache-control'])?.[1]) - age;
}

describe("a rule's lifetime for browsers", () => {
  const old = { Age: '5000', Date: secondsAgo(5000), ETag: '"1"' };

  test.each([
    [{ edgeTtl: '1h', browserTtl: '10m' }, 600],
    [{ edgeTtl: '1h', followEdgeTtl: true }, 3600],
  ])('counts from delivery under %j', async (props, seconds) => {
    const site = await startSite(rule(props), ({ headers }) => ({
      status: headers['if-none-match'] ? 304 : 200,
      headers: old,
    }));
    const responses = [await site.get()];
    site.clock.advance(3000);
    responses.push(
      await site.get(),
      await site.get('/a', { range: 'bytes=0-1' }),
      await site.get('/a', { 'if-none-match': '"1"' }),
    );
    site.clock.advance(3000);
    responses.push(await site.get());
    expect(responses.map(({ headers }) => headers['x-cache'])).toEqual(['MISS', 'HIT', 'HIT', 'HIT', 'REVALIDATED']);
    for (const response of responses) expect(secondsLeft(response)).toBeGreaterThan(seconds - 30);
  });

  test('counts from delivery when the cache is bypassed', async () => {
    const site = await startSite(rule({ cache: false, browserTtl: '10m' }), { headers: old });
    expect(secondsLeft(await site.get())).toBeGreaterThan(570);
  });

  test('is not given anew to a stale copy by followEdgeTtl', async () => {
    const site = await startSite(rule({ edgeTtl: '1h', followEdgeTtl: true, staleWhileRevalidate: '1h' }));
    await site.get();
    site.clock.advance(4000);
    const stale = await site.get();
    expect([stale.headers['x-cache'], secondsLeft(stale) < 0]).toEqual(['STALE', true]);
  });

  test.each([
    [{ browserTtl: '1h' }, 'max-age=3600, immutable'],
    [{ followEdgeTtl: true }, 'max-age=60, immutable'],
    [{ browserTtl: '0s' }, 'max-age=0'],
    [{ browserTtl: 'no-cache' }, 'no-cache'],
  ])("makes %j and the origin's immutable into %s", async (props, expected) => {
    const site = await startSite(rule(props), { headers: { 'Cache-Control': 'public, max-age=60, Immutable' } });
    const sent = async () => (await site.get()).headers['cache-control'];
    expect([await sent(), await sent()]).toEqual([expected, expected]);
  });
});

describe('an origin whose clock is slow', () => {
  test.each([
    [{ 'Cache-Control': 'max-age=60' }, 60],
    [{ Expires: secondsAgo(540) }, 60],
    [{ 'Cache-Control': 'max-age=60', Age: '30' }, 30],
  ])('has %j kept for %is under the cdn profile alone', async (headers, seconds) => {
    const site = await startSite(rule(), { headers: { ...headers, Date: secondsAgo(600) } }, onDisk());
    await site.get();
    await site.restart();
    site.clock.advance(seconds - 15);
    expect(await site.status()).toBe('HIT');
    site.clock.advance(30);
    expect([await site.status(), await site.status()]).toEqual(['EXPIRED', 'HIT']);
    await site.deploy({ ...rule(), cacheProfile: 'rfc9111' });
    expect(await site.status()).toBe('EXPIRED');
  });
});

test.each([
  ['cdn', 'text/javascript'],
  ['rfc9111', 'text/html'],
] as const)("under the %s profile, a 304's Content-Type leaves a script %s", async (cacheProfile, type) => {
  const site = await startSite({ ...rule({ edgeTtl: '1m' }), cacheProfile }, ({ headers }) =>
    headers['if-none-match']
      ? { status: 304, headers: { 'Content-Type': 'text/html', 'X-Build': '2' } }
      : { headers: { ETag: '"1"', 'Content-Type': 'text/javascript', 'X-Build': '1' } },
  );
  await site.get();
  site.clock.advance(100);
  for (const status of ['REVALIDATED', 'HIT']) {
    expect((await site.get()).headers).toMatchObject({ 'x-cache': status, 'content-type': type, 'x-build': '2' });
  }
});
