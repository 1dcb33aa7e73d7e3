import { simulate } from 'selvedge/testing';
import { configOf, HOST, rule, startSite } from './support';

const NO_TRACKING = { query: { exclude: ['utm_*'] } };
const NO_QUERY = { query: { ignore: true } };
const NO_LOCALE = { path: [{ match: '^/(en|de)/', replace: '/' }] };

test.each<[object, string, string, string]>([
  [NO_TRACKING, '/sale?utm_source=mail', '/sale', 'redirect-loop'],
  [NO_TRACKING, '/sale?utm_source=mail', 'HTTP://Example.com:80/x/../s%61le#top', 'redirect-loop'],
  [NO_TRACKING, '/sale?p=1', '?p=1&utm_source=direct', 'redirect-loop'],
  [{ query: { sort: true } }, '/a?b=1&a=1', '/a?a=1&b=1', 'redirect-loop'],
  [NO_LOCALE, '/docs', '/en/docs', 'redirect-loop'],
  [{}, '/a', '/a', 'redirect-loop'],
  [NO_TRACKING, '/shop?utm_source=a', '/shop/?utm_source=a', 'redirect-echo'],
  [NO_TRACKING, '/shop?utm_source=a', 'https://example.com/shop?utm_source=a', 'redirect-echo'],
  [NO_TRACKING, '/shop?utm_source=', 'https://other.example/?x&utm_source=none', 'redirect-echo'],
  [NO_TRACKING, '/shop?utm_source=a%20b', '/login?next=%2Fshop%3Futm_source%3Da%2Bb', 'redirect-echo'],
  [NO_TRACKING, '/shop?utm_source=Mail', '/shop/#from=mail', 'redirect-echo'],
  [NO_QUERY, '/item?id=5', '/items/5', 'redirect-echo'],
  [NO_QUERY, '/item?id=5', '/p5.html', 'redirect-echo'],
  [NO_QUERY, '/home?user=bob', '/pages/bobsmith', 'redirect-echo'],
  [{ path: [{ match: '^/\\d+/', replace: '/' }] }, '/42/item', '/p42.html', 'redirect-echo'],
  [NO_QUERY, '/go?to=de', 'http://de.example.com/', 'redirect-echo'],
  [{ query: { modify: { v: '0' } } }, '/a?v=7', '/b?v=7', 'redirect-echo'],
  [NO_LOCALE, '/de/docs', '/de/manual', 'redirect-echo'],
  [NO_TRACKING, '/old?utm_source=a', '/landing', 'stored'],
  [NO_TRACKING, '/old?utm_source=example', 'https://example.com/new', 'stored'],
  [NO_TRACKING, '/old?page=2&utm_source=a', '/new?page=2', 'stored'],
  [NO_TRACKING, '/sale?utm_source=a', 'https://example.com/sale', 'stored'],
  [NO_QUERY, '/old?page=2', '/report-2024', 'stored'],
  [NO_TRACKING, '/shop', '/shop/', 'stored'],
  [NO_LOCALE, '/de/docs', '/manual', 'stored'],
  [{}, '/shop?utm_source=a', '/shop/?utm_source=a', 'stored'],
  [NO_TRACKING, '/a?utm_source=b', 'http://[', 'stored'],
])('under the key %j, a redirect from %s to %s: %s', async (key, url, location, fate) => {
  const props = { ...rule({ edgeTtl: '1h', key }), statusCodeTtls: [{ name: 'brief', ttl: { 302: '1m' } }] };
  for (const status of [301, 302]) {
    const origin = { status, headers: { Location: location } };
    const site = await startSite(props, origin);
    const parameters = `Selvedge; fwd=uri-miss; ${fate === 'stored' ? fate : `detail=${fate}`}`;
    expect((await site.get(url)).headers).toMatchObject({ location, 'cache-status': parameters });
    expect(await site.status(url)).toBe(fate === 'stored' ? 'HIT' : 'MISS');
    const simulated = simulate({ version: 1, ...configOf(site.origin.url, props) }).request('GET', HOST + url, {
      origin,
    });
    expect(simulated.headers['cache-status']).toBe(parameters);
  }
});

test.each([
  [NO_TRACKING, 'detail=redirect-loop'],
  [{}, 'stored'],
])('under the key %j, a redirect from HTTPS to the same resource over HTTP: %s', (key, fate) => {
  const config = { version: 1, ...configOf('http://127.0.0.1:3000', rule({ edgeTtl: '1h', key })) };
  const origin = { status: 301, headers: { Location: 'http://example.com/sale?page=2' } };
  const url = `https://example.com/sale?page=2${key === NO_TRACKING ? '&utm_source=mail' : ''}`;
  expect(simulate(config).request('GET', url, { origin }).headers['cache-status']).toBe(
    `Selvedge; fwd=uri-miss; ${fate}`,
  );
});

test("a stored redirect is not served to its own target, where another rule's key leads that to it", async () => {
  const props = rule({ when: 'exists(http.request.uri.args["v"])', key: NO_QUERY });
  const site = await startSite(props, ({ url }) => ({
    status: url === '/a.js' ? 301 : 200,
    headers: { 'Cache-Control': 'max-age=60', ...(url === '/a.js' && { Location: '/a.js?v=1' }) },
  }));
  expect([await site.status('/a.js'), await site.status('/a.js')]).toEqual(['MISS', 'HIT']);
  expect((await site.get('/a.js?v=1')).status).toBe(200);
});
