import type { HttpMatch } from '../../../src/model/routing/match';
import { startEdge } from '../../support/edge';
import type { SendOptions } from '../../support/http';
import { says, startRoutes } from './support';

type Request = string | (SendOptions & { path?: string });

const header = (name: string, value: string | string[]) => ({ headers: { [name]: value } });

const CASES: [what: string, match: HttpMatch, hits: Request[], misses: Request[]][] = [
  ['uri.exact leaves out the query', { uri: { exact: '/a' } }, ['/a', '/a?b=1'], ['/a/', '/A']],
  ['uri.prefix is a plain string', { uri: { prefix: '/foo' } }, ['/foo', '/foobar', '/foo/x'], ['/fo', '/x?/foo']],
  ['uri.regex covers the whole path', { uri: { regex: '/v[0-9]+' } }, ['/v12', '/v1?x'], ['/v1/x', '/x/v1']],
  [
    'uri sees the normalised path',
    { uri: { prefix: '/admin' } },
    ['/x/../admin', '/%61dmin', '/x/..;y/admin'],
    ['//admin'],
  ],
  ['uri may be written unescaped', { uri: { prefix: '/café/%7e' } }, ['/caf%C3%A9/~x', '/caf%c3%a9/%7E'], ['/cafe/~']],
  ['a prefix may end in a dot', { uri: { prefix: '/.' } }, ['/.git'], ['/git', '/']],
  ['ignoreUriCase reaches exact', { uri: { exact: '/Ab' }, ignoreUriCase: true }, ['/aB'], ['/abc']],
  ['ignoreUriCase reaches prefix', { uri: { prefix: '/Ab' }, ignoreUriCase: true }, ['/aBc'], ['/a']],
  ['ignoreUriCase spares regex', { uri: { regex: '/ab' }, ignoreUriCase: true }, ['/ab'], ['/AB']],
  ['method', { method: { regex: 'PUT|POST' } }, [{ method: 'PUT' }], [{ method: 'GET' }]],
  ['authority has the port', { authority: { exact: 'a.test:81' } }, [header('host', 'a.test:81')], ['/']],
  ['headers: {} is present', { headers: { 'x-a': {} } }, [header('X-A', ''), header('x-a', '1')], ['/']],
  ['headers: absent fails all', { headers: { 'x-a': { regex: '.*' } } }, [header('x-a', '')], ['/']],
  [
    'headers: each line alone',
    { headers: { 'X-A': { exact: 'b' } } },
    [header('x-a', ['a', 'b'])],
    [header('x-a', 'a, b'), header('x-a', 'B')],
  ],
  ['headers: UTF-8', { headers: { 'x-a': { exact: 'é' } } }, [header('x-a', '\xc3\xa9')], [header('x-a', 'e')]],
  ['headers: pseudo-headers', { headers: { ':path': { exact: '/a?b' } } }, ['/a?b'], ['/a']],
  ['headers: constructor', { headers: { constructor: {} } }, [header('constructor', '1')], ['/']],
  ['withoutHeaders: {} is absent', { withoutHeaders: { 'x-a': {} } }, ['/'], [header('x-a', '')]],
  [
    'withoutHeaders: any line hits',
    { withoutHeaders: { 'x-a': { prefix: 'b' } } },
    ['/', header('x-a', 'a')],
    [header('x-a', ['a', 'bc'])],
  ],
  ['withoutHeaders: absent is empty', { withoutHeaders: { 'x-a': { regex: 'b*' } } }, [header('x-a', 'a')], ['/']],
  ['queryParams: the first value', { queryParams: { k: { exact: '1' } } }, ['/?k=1&k=2'], ['/?k=2&k=1', '/']],
  ['queryParams: not decoded', { queryParams: { k: { exact: 'a%20b' } } }, ['/?k=a%20b'], ['/?k=a+b']],
  ['queryParams: ?k is empty', { queryParams: { k: { exact: '' } } }, ['/?k', '/?k='], ['/', '/?k=1']],
  ['queryParams: prefix', { queryParams: { k: { prefix: 'ab' } } }, ['/?k=abc'], ['/?k=a']],
  ['queryParams: {} is present', { queryParams: { k: {} } }, ['/?k'], ['/?kk']],
  [
    'all of a block must hold',
    { uri: { exact: '/a' }, method: { exact: 'PUT' } },
    [{ path: '/a', method: 'PUT' }],
    ['/a', { method: 'PUT' }],
  ],
  ['a JWT claim', { headers: { '@request.auth.claims.sub': {} } }, [], ['/']],
  ['a JWT claim that must be absent', { withoutHeaders: { '@request.auth.claims.sub': {} } }, [], ['/']],
];

test.each(CASES)('%s', async (_, match, hits, misses) => {
  const { get } = await startRoutes([{ match: [match], ...says('hit') }, says('miss')]);
  for (const request of [...hits, ...misses]) {
    const { path = '/', ...options } = typeof request === 'string' ? { path: request } : request;
    expect([request, (await get(path, options)).text]).toEqual([request, hits.includes(request) ? 'hit' : 'miss']);
  }
});

test('the first route wins, by any of its blocks', async () => {
  const { get } = await startRoutes([
    { match: [{ uri: { exact: '/a' } }, { uri: { exact: '/b' } }], ...says('first') },
    { match: [{ uri: { regex: '/[a-c]' } }], ...says('second') },
  ]);
  expect((await get('/b')).text).toBe('first');
  expect((await get('/c')).text).toBe('second');
  expect((await get('/d')).status).toBe(404);
});

test("scheme is the client's, which a trusted proxy may report", async () => {
  const routes = [{ match: [{ scheme: { exact: 'https' } }], ...says('secure') }, says('plain')];
  const { get } = await startRoutes(routes, { environment: { trustedProxies: ['127.0.0.1'] } });
  expect((await get('/', header('x-forwarded-proto', 'https'))).text).toBe('secure');
  expect((await get('/')).text).toBe('plain');
});

test("port is the listener's, not the Host header's", async () => {
  const edge = await startEdge({});
  const http = [
    { match: [{ port: 81 }], ...says('host') },
    { match: [{ port: edge.port }], ...says('listener') },
  ];
  await edge.apply({ virtualServices: { a: { hosts: ['a.test'], http } } });
  expect((await edge.get('http://a.test:81/')).text).toBe('listener');
});

test("sourceLabels and sourceNamespace are tested against the edge's own", async () => {
  const { get } = await startRoutes(
    [
      { match: [{ sourceLabels: { zone: 'b' } }, { sourceNamespace: 'default' }], ...says('other') },
      { match: [{ sourceLabels: { zone: 'a' }, sourceNamespace: 'prod' }], ...says('this') },
    ],
    { environment: { namespace: 'prod', labels: { zone: 'a', tier: 'edge' } } },
  );
  expect((await get('/')).text).toBe('this');
});
