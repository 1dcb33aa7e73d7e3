import { keyText } from '../../src/engine/cache';
import type { CacheKey } from '../../src/model/rules/cache-key';
import { validate } from '../../src/model/validate';
import { startEdge } from '../support/edge';
import { startOrigin } from '../support/origin';
import { configOf, HOST, rule, startSite } from './support';

const MAC = 'Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) AppleWebKit/537.36 Chrome/126.0.X.X Safari/537.36';
const PHONE = 'Mozilla/5.0 (iPhone; CPU iPhone OS 17_0 like Mac OS X) Mobile/15E148 Safari/604.1';

type Request = [url: string, headers?: Record<string, string>];

interface Example {
  key: CacheKey;
  request: Request;
  text: string;
  same: Request;
  different: Request;
}

const language = { name: 'language', source: 'header', field: 'Accept-Language' } as const;

const EXAMPLES: Record<string, Example> = {
  'DCDN: URIs': {
    key: { path: [{ match: '/a/b/(c/)?', replace: '/c/' }] },
    request: ['/a/b/test.jpg'],
    text: 'http://example.com/c/test.jpg',
    same: ['/a/b/c/test.jpg'],
    different: ['/a/b/other.jpg'],
  },
  'DCDN: parameter actions': {
    key: { query: { add: { add_par: '1' }, exclude: ['delete_par'], modify: { modify_par: '2' } } },
    request: ['/a/b/test.jpg?delete_par=1&modify_par=1'],
    text: 'http://example.com/a/b/test.jpg?modify_par=2&add_par=1',
    same: ['/a/b/test.jpg?add_par=7&modify_par=9'],
    different: ['/a/b/test.jpg?delete_par=1'],
  },
  'DCDN: add, then delete, then retain only, then modify': {
    key: {
      query: { add: { a: 'x' }, exclude: ['a', 'b'], include: ['b', 'c'], modify: { a: 'y', b: 'y', c: 'y' } },
    },
    request: ['/f?a=1&b=2&c=3&e=5'],
    text: 'http://example.com/f?c=3&a=x',
    same: ['/f?c=3'],
    different: ['/f?c=4'],
  },
  'DCDN: HTTP headers': {
    key: { headerValues: ['User-Agent', 'Accept-Language'] },
    request: ['/a/b/test.jpg', { 'User-Agent': 'Mozilla/5.0 (Linux; X11)', 'Accept-Language': 'en' }],
    text: 'http://example.com/a/b/test.jpgMozilla/5.0(Linux;X11)en',
    same: ['/a/b/test.jpg', { 'User-Agent': 'Mozilla/5.0(Linux;X11)', 'Accept-Language': 'en' }],
    different: ['/a/b/test.jpg', { 'User-Agent': 'Mozilla/5.0 (Linux; X11)e', 'Accept-Language': 'n' }],
  },
  'DCDN: a variable from a header': {
    key: { variables: [{ ...language, match: '([%w]+),([%w]+)', value: '$1aa' }] },
    request: ['/a/b/test.jpg', { 'Accept-Language': 'en,ch' }],
    text: 'http://example.com/a/b/test.jpgenaa',
    same: ['/a/b/test.jpg', { 'Accept-Language': 'en,fr' }],
    different: ['/a/b/test.jpg', { 'Accept-Language': 'ch,en' }],
  },
  'DCDN: a variable from a cookie': {
    key: { variables: [{ name: 'expired', source: 'cookie', field: 'a', match: '[%w]+:(.*)', value: '$1' }] },
    request: ['/a/b/test.jpg', { Cookie: 'a=expired_time:12635187' }],
    text: 'http://example.com/a/b/test.jpg12635187',
    same: ['/a/b/test.jpg', { Cookie: 'b=1; a=other:12635187' }],
    different: ['/a/b/test.jpg12635187'],
  },
  'DCDN: a URI rule, and a variable that reads the path as it was sent': {
    key: {
      path: [{ match: '/abc/.*/abc', replace: '/abc' }],
      variables: [{ name: 'testname', source: 'path', match: '/abc/xyz/([^/]*)', value: '$1' }],
    },
    request: ['/abc/xyz/abc/test.jpg'],
    text: 'http://example.com/abc/test.jpgabc',
    same: ['/abc/xyz/abc/d/abc/test.jpg'],
    different: ['/abc/uvw/abc/test.jpg'],
  },
  'DCDN and ESA: one URL for several clients': {
    key: { headers: { include: ['client'] } },
    request: ['/app.bin', { client: 'ios' }],
    text: 'http://example.com/app.binclient:ios',
    same: ['/app.bin', { Client: 'ios' }],
    different: ['/app.bin', { client: 'android' }],
  },
  'DCDN and ESA: ignoring the query': {
    key: { query: { ignore: true } },
    request: ['/image.jpg?a=1&b=2'],
    text: 'http://example.com/image.jpg',
    same: ['/image.jpg?c=3'],
    different: ['http://www.example.com/image.jpg'],
  },
  'ESA: query, headers and user': {
    key: {
      query: { exclude: ['key456'] },
      headers: { include: ['name123'], presence: ['name456'] },
      device: true,
      country: true,
      language: true,
    },
    request: [
      'http://www.example.com/image.jpg?key123=321&key456=654',
      { name123: '321', name456: '654', 'User-Agent': MAC, 'Accept-Language': 'zh-CN' },
    ],
    text: 'http://www.example.com/image.jpg?key123=321name123:321name456desktopCNAccept-Language:zh-CN',
    same: [
      'http://www.example.com/image.jpg?key123=321',
      { name123: '321', name456: '', 'Accept-Language': 'zh-CN,en;q=0.5' },
    ],
    different: [
      'http://www.example.com/image.jpg?key123=321',
      { name123: '321', name456: '654', 'User-Agent': PHONE, 'Accept-Language': 'zh-CN' },
    ],
  },
  'sorting, and wildcards': {
    key: { query: { exclude: ['utm_*'], sort: true } },
    request: ['/f?b=2&utm_source=x&a=1&a=0'],
    text: 'http://example.com/f?a=1&a=0&b=2',
    same: ['/f?a=1&b=2&a=0'],
    different: ['/f?a=0&a=1&b=2'],
  },
  cookies: {
    key: { cookies: { include: ['plan'], presence: ['beta'] } },
    request: ['/f', { Cookie: 'beta=1; id=7; plan=pro' }],
    text: 'http://example.com/fplan:probeta',
    same: ['/f', { Cookie: 'plan=pro; beta=0' }],
    different: ['/f', { Cookie: 'plan=probeta' }],
  },
  'variables from the query, the URI and the scheme': {
    key: {
      query: { ignore: true },
      variables: [
        { name: 'width', source: 'query', field: 'w', match: '^%d' },
        { name: 'draft', source: 'uri', match: 'draft', value: '$$' },
        { name: 'scheme', source: 'scheme' },
      ],
    },
    request: ['/f?w=320&draft'],
    text: 'http://example.com/f3$http',
    same: ['/f?draft&w=399'],
    different: ['/f?w=320'],
  },
  'the default': {
    key: {},
    request: ['http://Example.com:80/x/../f?b=1&a=2'],
    text: 'http://example.com/f?b=1&a=2',
    same: ['/f?b=1&a=2'],
    different: ['http://example.com:8080/f?b=1&a=2'],
  },
};

test.each(Object.entries(EXAMPLES))('%s', async (_, { key, request, text, same, different }) => {
  const keys: string[] = [];
  const site = await startSite(rule({ edgeTtl: '1h', key }), undefined, {
    environment: { geography: { fields: new Set(['country']), locate: () => ({ country: 'CN' }) } },
    observers: [({ cache }) => cache && keys.push(keyText(cache.key))],
  });
  expect(await site.seen(...request)).toBe('MISS answer 1');
  expect(site.origin.last.url).toBe(request[0].replace(/^http:\/\/[^/]*(\/x\/\.\.)?/, ''));
  expect(await site.seen(...same)).toBe('HIT answer 1');
  expect(await site.seen(...different)).toBe('MISS answer 2');
  expect(keys[0]).toBe(text);
});

test('a path in a key cannot spell another host', async () => {
  const site = await startSite(rule({ edgeTtl: '1h', key: { path: [{ match: '^/v1/', replace: '' }] } }));
  await site.get('/v1/:8080/f');
  expect(await site.status('http://example.com:8080/f')).toBe('MISS');
});

test('what one origin answered is not served for another', async () => {
  const [stable, canary] = [await startOrigin({ body: 'stable' }), await startOrigin({ body: 'canary' })];
  const originRules = [{ name: 'canary', when: 'http.cookie contains "canary"', origin: canary.url }];
  const edge = await startEdge(configOf(stable.url, { ...rule({ edgeTtl: '1h' }), originRules }));
  const texts = [];
  for (const cookie of ['canary', 'none', 'canary', 'none']) {
    texts.push((await edge.get(`${HOST}/a`, { headers: { cookie } })).text);
  }
  expect(texts).toEqual(['canary', 'stable', 'canary', 'stable']);
  expect([stable.requests.length, canary.requests.length]).toEqual([1, 1]);
});

test.each([
  ['/account/x.css', 'text/html; charset=utf-8', 'MISS'],
  ['/account/x.ZIP', 'application/json', 'MISS'],
  ['/x.css', 'text/css', 'HIT'],
  ['/x.jpg', 'image/webp', 'HIT'],
  ['/x.woff2', 'application/octet-stream', 'HIT'],
  ['/page', 'text/html', 'HIT'],
])('with deceptionDefense, %s as %s is a %s the second time', async (path, type, status) => {
  const site = await startSite(rule({ edgeTtl: '1h', key: { deceptionDefense: true } }), {
    headers: { 'Content-Type': type },
  });
  await site.get(path);
  expect(await site.status(path)).toBe(status);
});

test.each<[CacheKey, string]>([
  [{ path: [{ match: '^/a', replace: '/$1' }] }, 'replace'],
  [{ variables: [{ ...language, match: '(%a+)', value: '$2' }] }, 'value'],
  [{ variables: [{ ...language, value: '$1' }] }, 'value'],
])('%j names a group that is not there', (key, field) => {
  const problems = validate({ version: 1, ...configOf('http://127.0.0.1:1', rule({ key })) });
  expect(problems.map(({ path, message }) => [path.at(-1), message])).toEqual([
    [field, expect.stringContaining('uses group')],
  ]);
});
