import type { Handler, Reply } from '../support/origin';
import { rule, type SiteProps, startSite } from './support';

/** The status is in the request's X-Status, and the headers to answer with are in its X-Headers. */
const obedient: Handler = ({ headers }) => ({
  status: Number(headers['x-status']),
  headers: JSON.parse(headers['x-headers'] as string),
});

/** Gives a function that finds for how many of some seconds a response is served without the origin. */
async function startProbe(props: SiteProps) {
  const site = await startSite(props, obedient, { isClockStopped: true });
  let probes = 0;
  return async (path: string, status: number, headers: object = {}) => {
    const url = `${path}?${++probes}`;
    const get = () => site.get(url, { 'X-Status': `${status}`, 'X-Headers': JSON.stringify(headers) });
    const first = await get();
    const asked = site.origin.requests.length;
    const again = await get();
    expect([first.status, again.status]).toEqual([status, status]);
    if (site.origin.requests.length > asked) return 0;

    expect([first.headers['x-cache'], again.headers['x-cache'], again.text]).toEqual(['MISS', 'HIT', first.text]);
    const seconds = Number(/ttl=(\d+)/.exec(again.headers['cache-status'] as string)?.[1]);
    site.clock.advance(seconds - 0.001);
    expect((await get()).headers['x-cache']).toBe('HIT');
    site.clock.advance(0.001);
    expect((await get()).headers['x-cache']).toBe('EXPIRED');
    expect(site.origin.requests.length).toBe(asked + 1);
    return seconds;
  };
}

const COOKIE = { 'Set-Cookie': 'id=1' };
const MAX_AGE = { 'Cache-Control': 'max-age=60' };
const EXPIRES = { Date: 'Fri, 01 Jan 2100 00:00:00 GMT', Expires: 'Fri, 01 Jan 2100 00:00:40 GMT' };

describe('the status table', () => {
  test.each([
    { statuses: [204, 305, 404, 405, 414, 424, 429, 500, 501, 502, 503, 504], bare: 1, follows: true },
    { statuses: [302, 307, 403], bare: 0, follows: true },
    { statuses: [201, 303, 400, 401, 418, 505], bare: 0, follows: false },
    { statuses: [200, 203, 300, 301, 308, 410], bare: 0, follows: true },
  ])('$statuses', async ({ statuses, bare, follows }) => {
    const ttl = Object.fromEntries(statuses.map((status) => [status, 30]));
    const keptFor = await startProbe({ statusCodeTtls: [{ name: 'ruled', directory: '/ruled', ttl }] });
    for (const status of statuses) {
      expect({
        status,
        bare: await keptFor('/f.jpg', status),
        maxAge: await keptFor('/f.jpg', status, MAX_AGE),
        expires: await keptFor('/f.jpg', status, EXPIRES),
        pragma: await keptFor('/f.jpg', status, { Pragma: 'no-cache' }),
        cookie: await keptFor('/f.jpg', status, COOKIE),
        cookieAndMaxAge: await keptFor('/f.jpg', status, { ...COOKIE, ...MAX_AGE }),
        ruled: await keptFor('/ruled/f.jpg', status),
        ruledAndMaxAge: await keptFor('/ruled/f.jpg', status, MAX_AGE),
        ruledAndCookie: await keptFor('/ruled/f.jpg', status, COOKIE),
      }).toEqual({
        status,
        bare,
        maxAge: follows ? 60 : 0,
        expires: follows ? 40 : 0,
        pragma: 0,
        cookie: 0,
        cookieAndMaxAge: 0,
        ruled: 30,
        ruledAndMaxAge: 30,
        ruledAndCookie: 0,
      });
    }
  });

  test('a 304 is not stored', async () => {
    expect(await (await startProbe(rule({ edgeTtl: '1h' })))('/f', 304, MAX_AGE)).toBe(0);
  });

  test('edgeTtl is for successes and permanent answers', async () => {
    const keptFor = await startProbe(rule({ edgeTtl: 90 }));
    const seconds = [];
    for (const status of [200, 203, 300, 301, 308, 410, 404, 302, 201]) seconds.push(await keptFor('/f', status));
    expect(seconds).toEqual([90, 90, 90, 90, 90, 90, 1, 0, 0]);
  });

  test('the rfc9111 profile stores what has a lifetime, and nothing else', async () => {
    const keptFor = await startProbe({ ...rule(), cacheProfile: 'rfc9111' });
    const seconds = [];
    for (const status of [404, 503, 302, 400])
      seconds.push(await keptFor('/f', status), await keptFor('/f', status, MAX_AGE));
    expect(seconds).toEqual([0, 60, 0, 60, 0, 60, 0, 60]);
  });
});

describe("Alibaba CDN's examples", () => {
  test('a directory rule', async () => {
    const keptFor = await startProbe({
      statusCodeTtls: [{ name: 'd', directory: '/directory/aaa', ttl: '4xx=10,201=15' }],
    });
    expect(await keptFor('/directory/aaa/x', 404)).toBe(10);
    expect(await keptFor('/directory/aaa', 400)).toBe(10);
    expect(await keptFor('/directory/aaa/x', 201)).toBe(15);
    expect(await keptFor('/directory/aaa/x', 200, MAX_AGE)).toBe(0);
    expect(await keptFor('/directory/aaab/x', 404)).toBe(0);
  });

  test('an extension rule', async () => {
    const keptFor = await startProbe({
      statusCodeTtls: [{ name: 'e', extensions: ['jpg', 'txt'], ttl: '403=10,404=15' }],
    });
    expect(await keptFor('/x.jpg', 403)).toBe(10);
    expect(await keptFor('/x.txt', 404)).toBe(15);
    expect(await keptFor('/x.TXT', 404)).toBe(0);
  });

  test('an extension rule beats an older directory rule', async () => {
    const keptFor = await startProbe({
      statusCodeTtls: [
        { name: 'rest', ttl: '404=5,500=6' },
        { name: 'd', directory: '/directory/aaa', ttl: '404=15,403=7' },
        { name: 'e', extensions: ['jpg'], ttl: '404=20' },
      ],
    });
    expect(await keptFor('/directory/aaa/test.jpg', 404)).toBe(20);
    expect(await keptFor('/directory/aaa/test.png', 404)).toBe(15);
    expect(await keptFor('/directory/aaa/test.jpg', 403)).toBe(7);
    expect(await keptFor('/directory/aaa/test.jpg', 500)).toBe(6);
  });

  test('of two directory rules the older wins', async () => {
    const keptFor = await startProbe({
      statusCodeTtls: [
        { name: 'first', directory: '/directory', ttl: '404=15' },
        { name: 'second', directory: '/directory/aaa', ttl: '404=20' },
      ],
    });
    expect(await keptFor('/directory/aaa/test.jpg', 404)).toBe(15);
  });
});

test('an exact status beats its class, and `when` narrows a rule', async () => {
  const when = 'http.request.uri.path.extension ne "php"';
  const keptFor = await startProbe({
    statusCodeTtls: [{ name: 'r', directory: '/größe/', when, ttl: { '4xx': 10, 404: 3 } }],
  });
  expect(await keptFor('/gr%C3%B6%C3%9Fe/x', 404)).toBe(3);
  expect(await keptFor('/gr%C3%B6%C3%9Fe/x', 410)).toBe(10);
  expect(await keptFor('/gr%C3%B6%C3%9Fe/x.php', 410)).toBe(0);
});

test('it beats edgeTtl, counts only its own switches, and yields to BYPASS', async () => {
  const keptFor = await startProbe({
    cacheRules: [
      { name: 'off', when: 'http.request.uri.path eq "/off"', cache: false },
      { name: 'all', edgeTtl: '1h', ignoreOriginNoCache: true, honorOriginTtl: true },
    ],
    statusCodeTtls: [
      { name: 'plain', ttl: { 200: 10 } },
      { name: 'honors', ttl: { 404: 10 }, honorOriginTtl: true },
      { name: 'ignores', ttl: { 403: 10 }, ignoreOriginNoCache: true },
    ],
  });
  expect(await keptFor('/f', 200, MAX_AGE)).toBe(10);
  expect(await keptFor('/f', 200, { 'Cache-Control': 'no-store' })).toBe(0);
  expect([await keptFor('/f', 404, MAX_AGE), await keptFor('/f', 404)]).toEqual([60, 10]);
  expect(await keptFor('/f', 403, { 'Cache-Control': 'no-store' })).toBe(10);
  expect(await keptFor('/off', 200)).toBe(0);
});

test('a request that it does not store stays DYNAMIC, with its Range and conditions', async () => {
  const site = await startSite({ statusCodeTtls: [{ name: 'r', ttl: { '4xx': 10 } }] }, ({ headers }) => ({
    status: headers.range ? 416 : 200,
  }));
  const headers = { range: 'bytes=5-9', 'if-none-match': '"x"' };
  expect((await site.get('/page', headers)).status).toBe(416);
  expect(site.origin.last.headers).toMatchObject(headers);
  expect(await site.seen('/page')).toBe('DYNAMIC answer 2');
});

test('followEdgeTtl tells the client the TTL of an error', async () => {
  const site = await startSite(
    { statusCodeTtls: [{ name: 'r', ttl: { 404: 10 }, followEdgeTtl: true }] },
    { status: 404 },
  );
  expect((await site.get()).headers['cache-control']).toBe('max-age=10');
  expect((await site.get()).headers).toMatchObject({ 'cache-control': 'max-age=10', 'x-cache': 'HIT' });
});

describe.each(['/a.jpg', '/dynamic'])('a 404 at %s under forceRevalidation', (url) => {
  const props = { statusCodeTtls: [{ name: 'gone', ttl: '404=0', forceRevalidation: true }] };

  test('is validated by its ETag', async () => {
    let reply: Reply = { status: 404, headers: { ETag: '"missing"' } };
    const site = await startSite(props, ({ headers }) =>
      headers['if-none-match'] === reply.headers?.ETag ? { status: 304 } : reply,
    );
    await site.get(url);
    expect(await site.get(url)).toMatchObject({ status: 404, text: 'answer 1', headers: { 'x-cache': 'REVALIDATED' } });
    reply = { headers: { ETag: '"there"' } };
    expect(await site.get(url)).toMatchObject({ status: 200, text: 'answer 3' });
  });

  test('is not validated by its date, which a file that appears may precede', async () => {
    const site = await startSite(props, { status: 404, headers: { 'Last-Modified': 'Wed, 01 Jan 2020 00:00:00 GMT' } });
    await site.get(url);
    expect(await site.seen(url)).toBe('EXPIRED answer 2');
    expect(site.origin.last.headers['if-modified-since']).toBeUndefined();
  });
});

test("a DYNAMIC request's own conditions are not mixed with the cache's", async () => {
  const site = await startSite({ statusCodeTtls: [{ name: 'made', ttl: '201=10' }] }, ({ headers }) =>
    headers['if-none-match'] ? { status: 304 } : { status: 201, headers: { ETag: '"1"' } },
  );
  await site.get();
  site.clock.advance(10);
  expect((await site.get('/a', { 'if-none-match': '"2"' })).status).toBe(304);
  expect(site.origin.last.headers['if-none-match']).toBe('"2"');
  expect(await site.seen()).toBe('REVALIDATED answer 1');
});
