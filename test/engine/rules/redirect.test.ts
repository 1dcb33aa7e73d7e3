import { named, startSite } from './site';

test.each([
  [{ to: 'https://new.test/' }, '/old?a=1', 302, 'https://new.test/?a=1'],
  [{ to: '/new?b=2#top', status: 308 }, '/old?a=1', 308, '/new?b=2&a=1#top'],
  [{ to: '/new', status: 301, keepQuery: false }, '/old?a=1', 301, '/new'],
  [{ to: '/新 页', status: 303 }, '/old', 303, '/%E6%96%B0%20%E9%A1%B5'],
  [
    { expression: 'concat("https://", http.host, http.request.uri)', status: 307 },
    '/a?b=1',
    307,
    'https://shop.test/a?b=1',
  ],
  [{ expression: 'concat("//cdn.test", http.request.uri.path)' }, '/a', 302, '//cdn.test/a'],
  [{ expression: 'wildcard_replace(http.request.uri.path, "/old/*", "/${1}")' }, '/old//evil.test', 302, '/evil.test'],
  [
    { expression: 'url_decode(http.request.uri.args["to"])', keepQuery: false },
    '/?to=/%09/a%0D%0AX:1',
    302,
    '/%09/a%0D%0AX:1',
  ],
])('%j sends %s to a %d', async (rule, url, status, location) => {
  const site = await startSite({ redirectRules: named(rule) });
  expect(await site.get(url)).toMatchObject({ status, headers: { location, 'x-cache': 'DYNAMIC' } });
  expect(site.origin.requests).toEqual([]);
});

test('the first match applies, after access rules', async () => {
  const site = await startSite({
    accessRules: named({ when: 'http.request.uri.path eq "/private"', action: 'deny' }),
    redirectRules: named({ when: 'http.request.uri.path eq "/a"', to: '/first' }, { to: '/second' }),
  });
  const responses = await Promise.all(['/a', '/b', '/private'].map((path) => site.get(path)));
  expect(responses.map(({ headers, status }) => headers.location ?? status)).toEqual(['/first', '/second', 403]);
});

test('a request for which the expression has no value is not redirected', async () => {
  const site = await startSite({ redirectRules: named({ expression: 'concat("/", http.request.cookies["lang"])' }) });
  expect([await site.status('/'), await site.status('/', { headers: { cookie: 'lang=fr' } })]).toEqual([200, 302]);
});
