import type { Reply } from '../support/origin';
import { dial, signal } from '../support/sockets';
import { fileOf, rule, serving, startSite } from './support';

const control = (value: string, more = {}): Reply => ({ headers: { 'Cache-Control': value, ...more } });

test('with no rule, only static extensions are eligible', async () => {
  const site = await startSite({}, control('max-age=60'));
  const twice = async (path: string) => [await site.status(path), await site.status(path)];
  expect(await twice('/logo.png')).toEqual(['MISS', 'HIT']);
  expect(await twice('/LOGO.PNG')).toEqual(['MISS', 'HIT']);
  expect(await twice('/index.html')).toEqual(['DYNAMIC', 'DYNAMIC']);
  await site.get('/index.html', { range: 'bytes=1-2' });
  expect(site.origin.last.headers.range).toBe('bytes=1-2');
});

test('for each prop, the first matching rule that sets it wins', async () => {
  const site = await startSite({
    cacheRules: [
      { name: 'admin', when: 'starts_with(http.request.uri.path, "/admin")', cache: false },
      { name: 'short', edgeTtl: 10 },
      { name: 'long', edgeTtl: '1h', browserTtl: '5m', cache: true },
    ],
  });
  expect((await site.get('/admin')).headers).toMatchObject({
    'x-cache': 'BYPASS',
    'cache-status': 'Selvedge; fwd=bypass',
  });
  expect((await site.get()).headers).toMatchObject({
    'cache-control': 'max-age=300',
    'cache-status': 'Selvedge; fwd=uri-miss; stored',
  });
  site.clock.advance(10);
  expect(await site.status()).toBe('EXPIRED');
});

test.each<[string, Reply, Record<string, string>?]>([
  ['set-cookie', { headers: { 'Set-Cookie': 'id=1' } }],
  ['private', control('private')],
  ['private', control('private="X-User"', { 'CDN-Cache-Control': 'max-age=60' })],
  ['vary-star', { headers: { Vary: ['Accept', '*'] } }],
  ['authorization', control('max-age=60'), { authorization: 'Bearer x' }],
  ['event-stream', { headers: { 'Content-Type': 'text/event-stream' } }],
])('no rule stores what is refused for %s', async (reason, reply, headers = {}) => {
  const site = await startSite(rule({ edgeTtl: '1h', ignoreOriginNoCache: true, forceRevalidation: true }), reply);
  expect((await site.get('/a', headers)).headers['cache-status']).toBe(`Selvedge; fwd=uri-miss; detail=${reason}`);
  expect(await site.seen()).toBe('MISS answer 2');
});

test('`setCookie: strip` gives the cookie to the client that caused the fetch, and to nobody else', async () => {
  const site = await startSite(rule({ edgeTtl: '1h', setCookie: 'strip' }), { headers: { 'Set-Cookie': 'id=1' } });
  expect((await site.get()).headers['set-cookie']).toEqual(['id=1']);
  const { headers } = await site.get();
  expect([headers['x-cache'], headers['set-cookie']]).toEqual(['HIT', undefined]);
  await site.deploy(rule({ edgeTtl: '1h' }));
  expect(await site.status()).toBe('MISS');
});

test('a deploy changes the TTL of what is stored', async () => {
  const site = await startSite(rule({ edgeTtl: 60 }));
  await site.get();
  site.clock.advance(100);
  await site.deploy(rule({ edgeTtl: '1h', browserTtl: 5 }));
  expect((await site.get()).headers).toMatchObject({ 'x-cache': 'HIT', 'cache-control': 'max-age=5' });
  await site.deploy(rule({ edgeTtl: 60 }));
  expect(await site.seen()).toBe('EXPIRED answer 2');
});

test('a TTL of 0 stores nothing, unless it forces validation', async () => {
  const site = await startSite(rule({ edgeTtl: 0 }), serving(fileOf(10)));
  expect([await site.status(), await site.status()]).toEqual(['MISS', 'MISS']);
  await site.deploy(rule({ edgeTtl: 0, forceRevalidation: true, staleWhileRevalidate: '1h' }));
  expect([await site.status(), await site.status(), await site.status()]).toEqual([
    'MISS',
    'REVALIDATED',
    'REVALIDATED',
  ]);
  expect(site.origin.last.headers['if-none-match']).toBe('"v1"');
});

test.each<[object, Reply, string | undefined]>([
  [{ browserTtl: '1h' }, control('max-age=5', { Expires: '0' }), 'max-age=3600'],
  [{ browserTtl: 'no-cache' }, control('max-age=5'), 'no-cache'],
  [{ browserTtl: '1h', cache: false }, {}, 'max-age=3600'],
  [{ browserTtl: '1h' }, control('private, max-age=5'), 'private, max-age=5'],
  [{ browserTtl: '1h' }, control('no-store'), 'no-store'],
  [{ browserTtl: '1h' }, { headers: { 'Set-Cookie': 'id=1' } }, undefined],
  [{ browserTtl: '1h', cache: false, setCookie: 'strip' }, { headers: { 'Set-Cookie': 'id=1' } }, undefined],
  [{ browserTtl: '1h' }, { status: 404 }, undefined],
  [{ browserTtl: '1h' }, { status: 503 }, undefined],
  [{ browserTtl: '1h' }, { status: 302 }, undefined],
  [{ followEdgeTtl: true, edgeTtl: 90 }, control('max-age=5'), 'max-age=90'],
  [{ followEdgeTtl: true, edgeTtl: 90, honorOriginTtl: true }, control('s-maxage=50'), 'max-age=50'],
  [{ followEdgeTtl: true, edgeTtl: 90, browserTtl: 7 }, {}, 'max-age=7'],
  [{ edgeTtl: 90 }, control('max-age=5'), 'max-age=5'],
])('%j on %j tells the browser %s', async (props, reply, expected) => {
  const site = await startSite(rule(props), reply);
  for (const { headers } of [await site.get(), await site.get()]) {
    expect([headers['cache-control'], headers.expires]).toEqual([expected, undefined]);
  }
});

describe("a client's Cache-Control", () => {
  test('forces nothing by default', async () => {
    const site = await startSite(rule({ edgeTtl: '1h' }));
    await site.get();
    expect(await site.status('/a', { 'cache-control': 'no-cache', pragma: 'no-cache' })).toBe('HIT');
  });

  test.each([
    [{ 'cache-control': 'no-cache' }, 0, 'REVALIDATED'],
    [{ pragma: 'no-cache' }, 0, 'REVALIDATED'],
    [{ 'cache-control': 'max-age=100' }, 50, 'HIT'],
    [{ 'cache-control': 'max-age=100' }, 150, 'REVALIDATED'],
    [{ 'cache-control': 'min-fresh=900' }, 150, 'REVALIDATED'],
    [{ 'cache-control': 'max-stale=100' }, 1050, 'STALE'],
    [{ 'cache-control': 'max-stale=100' }, 1150, 'REVALIDATED'],
    [{ 'cache-control': 'no-store' }, 0, 'BYPASS'],
    [{ 'cache-control': 'only-if-cached' }, 0, 'HIT'],
  ])('%j after %d s gives %s with honorClientCacheControl', async (headers, seconds, status) => {
    const site = await startSite(rule({ edgeTtl: 1000, honorClientCacheControl: true }), serving(fileOf(10)));
    await site.get();
    site.clock.advance(seconds);
    expect(await site.status('/a', headers)).toBe(status);
  });

  test('only-if-cached never reaches the origin', async () => {
    const site = await startSite(rule({ honorClientCacheControl: true }));
    expect((await site.get('/a', { 'cache-control': 'only-if-cached' })).status).toBe(504);
    expect(site.origin.requests).toEqual([]);
  });
});

describe('HTTP', () => {
  test("a hit has its age, and follows an upstream cache's Cache-Status", async () => {
    const reply = control('max-age=600', { Age: '100', 'X-Cache': 'HIT from upstream', 'Cache-Status': 'Shield; hit' });
    const site = await startSite(rule(), reply, { isClockStopped: true });
    await site.get();
    site.clock.advance(20);
    const { headers } = await site.get();
    expect(headers).toMatchObject({
      age: '120',
      'x-cache': 'HIT',
      'cache-status': 'Shield; hit, Selvedge; hit; ttl=480',
    });
  });

  test("a client's conditions are answered by the edge, cold or warm, and the object is stored", async () => {
    const site = await startSite(rule({ edgeTtl: '1h' }), serving(fileOf(10)));
    for (const expected of ['MISS', 'HIT']) {
      const { status, headers } = await site.get('/a', { 'if-none-match': '"x", W/"v1"' });
      expect([status, headers['x-cache'], headers.etag, headers['content-type']]).toEqual([
        304,
        expected,
        '"v1"',
        undefined,
      ]);
    }
    expect((await site.get('/a', { 'if-none-match': '"v0"' })).body.length).toBe(10);
    expect(site.origin.requests.length).toBe(1);
  });

  test('If-Match, and a GET with a body, are for the origin', async () => {
    const site = await startSite(rule({ edgeTtl: '1h' }));
    await dial(site.port, 'GET /a HTTP/1.1\r\nHost: example.com\r\nContent-Length: 2\r\n\r\nhi').until('answer 1');
    expect(await site.seen()).toBe('MISS answer 2');
    expect(await site.seen('/a', { 'if-match': '"v1"' })).toBe('BYPASS answer 3');
    for (const rest of ['Content-Length: 2\r\n\r\nhi', 'Transfer-Encoding: chunked\r\n\r\n2\r\nhi\r\n0\r\n\r\n']) {
      await dial(site.port, `GET /a HTTP/1.1\r\nHost: example.com\r\n${rest}`).until('answer');
    }
    expect(site.origin.requests.length).toBe(5);
  });

  test("a 304's headers are kept, but its cookie goes to one client", async () => {
    let headers: Record<string, string> = {
      'Cache-Control': 'max-age=100, no-cache="X-User"',
      ETag: '"1"',
      'X-User': 'ann',
    };
    const site = await startSite(rule(), (request) => ({
      status: request.headers['if-none-match'] ? 304 : 200,
      headers,
    }));
    expect((await site.get()).headers['x-user']).toBe('ann');
    expect((await site.get()).headers['x-user']).toBeUndefined();
    site.clock.advance(100);
    headers = { 'Cache-Control': 'max-age=1000', 'X-New': '1' };
    expect(await site.seen()).toBe('REVALIDATED answer 1');
    site.clock.advance(500);
    expect((await site.get()).headers).toMatchObject({ 'x-cache': 'HIT', 'x-new': '1', etag: '"1"' });
    site.clock.advance(500);
    headers = { 'Set-Cookie': 'id=1' };
    expect((await site.get()).headers).toMatchObject({ 'x-cache': 'REVALIDATED', 'set-cookie': ['id=1'] });
    expect(await site.status()).toBe('MISS');
  });

  test('each no-cache that names fields withholds them', async () => {
    const site = await startSite(
      rule(),
      control('max-age=100, no-cache="X-A", no-cache="X-B"', { 'X-A': 1, 'X-B': 1 }),
    );
    await site.get();
    const { headers } = await site.get();
    expect([headers['x-cache'], headers['x-a'], headers['x-b']]).toEqual(['HIT', undefined, undefined]);
  });

  test('a bad lifetime in CDN-Cache-Control does not undo its no-store', async () => {
    const site = await startSite(rule(), control('max-age=100', { 'CDN-Cache-Control': 'no-store, max-age=1.5' }));
    expect([await site.status(), await site.status()]).toEqual(['MISS', 'MISS']);
  });

  test('a HEAD is answered from a GET, freshens it, and never stands in for it', async () => {
    const file = fileOf(10);
    const site = await startSite(rule({ edgeTtl: 100 }), serving(file));
    const head = async () => {
      const { headers } = await site.get('/a', {}, 'HEAD');
      return `${headers['x-cache']} ${headers['content-length']}`;
    };
    expect([await head(), await head(), await site.status(), await head()]).toEqual([
      'MISS 10',
      'HIT 10',
      'MISS',
      'HIT 10',
    ]);
    site.clock.advance(100);
    expect([await head(), await site.status()]).toEqual(['REVALIDATED 10', 'HIT']);
    site.clock.advance(100);
    Object.assign(file, fileOf(20, 2));
    expect([await head(), (await site.get()).body.length]).toEqual(['EXPIRED 20', 20]);
    expect(site.origin.requests.map(({ method }) => method)).toEqual(['HEAD', 'GET', 'HEAD', 'HEAD', 'GET']);
  });

  test('variants live side by side, by normalised values', async () => {
    const site = await startSite(rule({ edgeTtl: '1h' }), { headers: { Vary: ['Accept-Encoding', 'X-Theme'] } });
    expect(await site.seen('/a', { 'accept-encoding': 'gzip, br' })).toBe('MISS answer 1');
    expect(await site.seen('/a', { 'accept-encoding': 'gzip, br', 'x-theme': '' })).toBe('MISS answer 2');
    expect(await site.seen('/a')).toBe('MISS answer 3');
    expect(await site.seen('/a', { 'accept-encoding': ['BR', 'gzip'] })).toBe('HIT answer 1');
  });

  test('Vary goes by what the origin is sent', async () => {
    const headers = [{ op: 'set', name: 'X-Plan', expression: 'http.cookie' } as const];
    const site = await startSite(
      { ...rule({ edgeTtl: '1h' }), requestHeaderRules: [{ name: 'plan', headers }] },
      (request) => ({
        headers: { Vary: 'X-Plan' },
        body: request.headers['x-plan'] as string,
      }),
    );
    expect(await site.seen('/a', { cookie: 'pro', 'x-plan': 'free' })).toBe('MISS pro');
    expect(await site.seen('/a', { cookie: 'free', 'x-plan': 'free' })).toBe('MISS free');
    expect(await site.seen('/a', { cookie: 'pro' })).toBe('HIT pro');
  });

  test('a 1xx is passed on and not stored', async () => {
    const site = await startSite(rule({ edgeTtl: '1h' }), (_, response) => {
      response.writeEarlyHints({ link: '</a.css>; rel=preload' });
      return {};
    });
    const exchange = () => dial(site.port, 'GET /a HTTP/1.1\r\nHost: example.com\r\n\r\n').until('answer 1');
    expect(await exchange()).toMatch(/^HTTP\/1.1 103.*a\.css.*HTTP\/1.1 200/s);
    expect(await exchange()).toMatch(/^HTTP\/1.1 200(?!.*a\.css)/s);
  });

  test('a successful write invalidates every variant of its target, and what it names on the same host', async () => {
    const site = await startSite(
      rule({ edgeTtl: '1h', key: { headers: { include: ['x-v'] } } }),
      ({ method, headers }) =>
        method === 'GET'
          ? {}
          : {
              status: Number(headers['x-status']),
              headers: { Location: 'b', 'Content-Location': 'http://www.example.com/c' },
            },
    );
    const all = async () => [
      await site.status('/a', { 'x-v': '1' }),
      await site.status('/a', { 'x-v': '2' }),
      await site.status('/b'),
      await site.status('http://www.example.com/c'),
    ];
    await all();
    expect(await site.status('/a', { 'x-status': '403' }, 'DELETE')).toBe('DYNAMIC');
    await site.get('/a', { 'x-status': '200' }, 'OPTIONS');
    expect(await all()).toEqual(['HIT', 'HIT', 'HIT', 'HIT']);
    await site.get('/a', { 'x-status': '303' }, 'POST');
    expect(await all()).toEqual(['MISS', 'MISS', 'MISS', 'HIT']);
  });

  test('a write invalidates nothing that it names under another scheme', async () => {
    const site = await startSite(rule({ edgeTtl: '1h' }), { headers: { Location: 'https://example.com/b' } });
    await site.get('/b');
    await site.get('/a', {}, 'POST');
    expect(await site.status('/b')).toBe('HIT');
  });

  test('a fetch from before a write is not stored', async () => {
    const [asked, written] = [signal(), signal()];
    const site = await startSite(rule({ edgeTtl: '1h' }), async () => {
      if (site.origin.requests.length > 1) return {};
      asked.resolve();
      await written;
      return {};
    });
    const early = site.seen();
    await asked;
    await site.get('/a', {}, 'PUT');
    expect(await site.seen()).toBe('MISS answer 3');
    written.resolve();
    expect([await early, await site.seen()]).toEqual(['MISS answer 1', 'HIT answer 3']);
  });
});

test.each([
  ['max-age=3600', 'no-cache'],
  ['private, max-age=5', 'private, max-age=5'],
  ['no-store', 'no-store'],
])('browserTtl no-cache turns the %s of a page that sets a cookie into %s', async (stated, expected) => {
  const headers = { 'Set-Cookie': 'id=1', 'Cache-Control': stated };
  const site = await startSite(rule({ browserTtl: 'no-cache' }), { headers });
  expect((await site.get()).headers['cache-control']).toBe(expected);
});
