import { CACHEABLE, named, startSite } from './site';

const fromQuery = { expression: 'concat("/files/", url_decode(http.request.uri.args["f"]))' };

test.each([
  [{ path: '/index.html' }, '/a?b=1', '/index.html?b=1'],
  [{ path: '/é x' }, '/', '/%C3%A9%20x'],
  [{ path: { match: '^/v(\\d)/', replace: '/api/${1}0/' } }, '/v1/v2/a', '/api/10/v2/a'],
  [{ path: { match: '^/v1', replace: '' } }, '/v1', '/'],
  [{ path: { match: '^/v1', replace: '' } }, '/other', '/other'],
  [{ path: { match: '^/café/(.*)', replace: '/thé/$1' } }, '/caf%C3%A9/a%20b%2F', '/th%C3%A9/a%20b%2F'],
  [{ path: { expression: 'lower(http.request.uri.path)' } }, '/A', '/a'],
  [{ path: fromQuery, query: { dropAll: true } }, '/?f=a%3Fb%23%20HTTP/1.1%0D%0A', '/files/a%3Fb%23%20HTTP/1.1%0D%0A'],
  [{ path: fromQuery }, '/a', '/a'],
  [{ query: { add: { a: 'x y&z' } } }, '/?a=1&b=2&%61=3', '/?b=2&a=x%20y%26z'],
  [{ query: { delete: ['utm_*', 'a'] } }, '/?utm_source=x&a&b=%2f', '/?b=%2f'],
  [{ query: { delete: ['a'] } }, '/?a=1', '/'],
  [{ query: { keepOnly: ['a'] } }, '/?b=1&a=2&a=3', '/?a=2&a=3'],
  [{ query: { modify: { a: '9', c: '9' } } }, '/?a=1&b=2', '/?a=9&b=2'],
  [{ query: { dropAll: true, add: { v: '1' } } }, '/?a=1', '/?v=1'],
  [
    {
      query: {
        add: { a: 'new' },
        delete: ['a', 'b'],
        keepOnly: ['b', 'c'],
        modify: { a: '9', b: '9', c: '9', d: '9' },
      },
    },
    '/?a=1&b=1&c=1&d=1&e=1',
    '/?c=1&d=9&a=new',
  ],
])('%j turns %s into %s', async (rule, url, expected) => {
  const site = await startSite({ rewriteRules: named(rule) });
  await site.get(url);
  expect(site.origin.last.url).toBe(expected);
});

test.each(['../secret', '%252e%252e/secret', 'a/..', '..%5Csecret', 'a%00.png'])(
  'a computed path cannot leave its directory by %s',
  async (file) => {
    const site = await startSite({ rewriteRules: named({ path: fromQuery }) });
    expect([await site.status(`/?f=${file}`), site.origin.requests]).toEqual([400, []]);
  },
);

test('the first match applies, and neither the cache key nor other conditions see it', async () => {
  const site = await startSite(
    {
      rewriteRules: named({ path: '/app' }, { path: '/never' }),
      requestHeaderRules: named({ headers: [{ op: 'set', name: 'X-Path', expression: 'http.request.uri.path' }] }),
    },
    CACHEABLE,
  );
  for (const path of ['/a', '/b', '/a']) await site.get(path);
  expect(site.origin.requests.map(({ url, headers }) => `${url} ${headers['x-path']}`)).toEqual(['/app /a', '/app /b']);
});
