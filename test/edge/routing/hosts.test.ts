import { startEdge, type TestEdge } from '../../support/edge';
import { startOrigin } from '../../support/origin';
import { says, to } from './support';

const serving = (host: string, text: string, more = {}) => ({ hosts: [host], http: [says(text)], ...more });
const at = (prefix: string) => [{ uri: { prefix } }];

function answers(edge: TestEdge, ...urls: string[]) {
  return Promise.all(
    urls.map(async (url) => {
      const { status, text } = await edge.get(`http://${url}`);
      return status === 200 ? text : status;
    }),
  );
}

test('the exact host wins, then the longest wildcard, then *, whatever the case and port', async () => {
  const edge = await startEdge({
    virtualServices: {
      a: serving('*', 'any'),
      b: serving('*.a.test', 'short'),
      c: serving('*.b.a.test', 'long'),
      d: serving('WWW.a.test', 'exact'),
    },
  });
  expect(await answers(edge, 'www.A.test:81', 'x.y.b.a.test', 'b.a.test', 'a.test')).toEqual([
    'exact',
    'long',
    'short',
    'any',
  ]);
});

test('a wildcard may stand for the start of a label', async () => {
  const edge = await startEdge({
    virtualServices: {
      a: serving('*.a.test', 'any'),
      b: serving('*-API.a.test', 'api'),
      c: serving('*.x-api.a.test', 'x'),
    },
  });
  const hosts = ['dev-api.a.test', 'b.dev-api.a.test', 'b.x-api.a.test', 'api.a.test'];
  expect(await answers(edge, ...hosts)).toEqual(['api', 'api', 'x', 'any']);
});

test("a request that its host's routes pass by goes to the Site's origin or gets 404, never to a wildcard", async () => {
  const origin = await startOrigin({ body: 'site' });
  const edge = await startEdge({
    sites: { a: { hosts: ['a.test'], origin: origin.url } },
    virtualServices: {
      any: serving('*', 'any'),
      api: { hosts: ['a.test', 'b.test'], http: [{ match: at('/api'), ...says('api') }] },
    },
  });
  expect(await answers(edge, 'a.test/api', 'a.test/x', 'b.test/x')).toEqual(['api', 'site', 404]);
});

test('VirtualServices of one host are joined by namespace and name, catch-alls last', async () => {
  const edge = await startEdge({
    virtualServices: {
      'a/z': {
        hosts: ['a.test'],
        http: [
          { match: at('/'), ...says('a/z') },
          { match: at('/dead'), ...says('dead') },
        ],
      },
      'a-b/a': { hosts: ['a.test'], http: [{ match: at('/x'), ...says('a-b/a') }, says('second catch-all')] },
      b: { hosts: ['a.test'], http: [{ match: [...at('/x'), ...at('/y')], ...says('default/b') }] },
    },
  });
  expect(await answers(edge, 'a.test/x', 'a.test/y', 'a.test/dead')).toEqual(['a-b/a', 'default/b', 'a/z']);
});

test("a short host resolves in its own namespace, and answers to Kubernetes' spellings", async () => {
  const edge = await startEdge(
    {
      virtualServices: {
        reviews: serving('reviews', 'default'),
        'prod/reviews': serving('reviews', 'prod'),
        local: serving('localhost', 'local'),
      },
    },
    { environment: { namespace: 'prod' } },
  );
  expect(
    await answers(
      edge,
      'reviews',
      'reviews.prod.svc.cluster.local',
      'reviews.default',
      'reviews.default.svc',
      'localhost',
    ),
  ).toEqual(['prod', 'prod', 'default', 'default', 'local']);
});

test("exportTo is tested against the edge's namespace", async () => {
  const edge = await startEdge(
    {
      virtualServices: {
        private: serving('a.test', 'a', { exportTo: ['.'] }),
        named: serving('b.test', 'b', { exportTo: ['.', 'prod'] }),
        public: serving('c.test', 'c', { exportTo: ['*'] }),
        'prod/own': serving('d.test', 'd', { exportTo: ['.'] }),
      },
    },
    { environment: { namespace: 'prod' } },
  );
  expect(await answers(edge, 'a.test', 'b.test', 'c.test', 'd.test')).toEqual([404, 'b', 'c', 'd']);
});

describe('a delegate', () => {
  test("takes the root's place, within its match, and inherits what it does not set", async () => {
    const [team, copy] = [await startOrigin(), await startOrigin()];
    const copied = new Promise((resolve) => copy.server.once('request', ({ url }) => resolve(url)));
    const edge = await startEdge({
      virtualServices: {
        root: {
          hosts: ['a.test'],
          http: [
            {
              name: 'root',
              match: [{ uri: { prefix: '/shop' }, headers: { 'x-in': {} } }],
              delegate: { name: 'shop', namespace: 'team' },
              rewrite: { uri: '/v1' },
              mirror: { host: 'api' },
              corsPolicy: { allowOrigins: [{ exact: '*' }] },
              headers: { response: { set: { 'x-route': '%ROUTE_NAME%' } } },
            },
            says('fallback'),
          ],
        },
        'team/shop': {
          http: [
            { name: 'cart', match: at('/shop/cart'), route: to('api') },
            { route: to('api'), rewrite: { uri: '/v2' }, headers: {}, mirrorPercent: 0 },
          ],
        },
      },
      services: {
        'team/api': { endpoints: [{ address: team.address }] },
        api: { endpoints: [{ address: copy.address }] },
      },
    });
    const headers = { 'x-in': '1' };
    const cart = await edge.get('http://a.test/shop/cart/7', { headers });
    expect(cart.headers).toMatchObject({ 'x-route': 'root-cart', vary: 'Origin' });
    expect(await copied).toBe('/v1/7');
    expect((await edge.get('http://a.test/shop/list', { headers })).headers['x-route']).toBeUndefined();
    expect(team.requests.map(({ url }) => url)).toEqual(['/v1/7', '/v2/list']);
    expect(await answers(edge, 'a.test/shop/cart')).toEqual(['fallback']);
  });

  test('inherits timeout, retries and fault', async () => {
    const origin = await startOrigin(({ url }) => (url === '/slow' ? undefined : { status: 500 }));
    const delegate = { name: 'child' };
    const edge = await startEdge({
      virtualServices: {
        root: {
          hosts: ['a.test'],
          http: [
            { match: at('/slow'), delegate, timeout: '20ms' },
            { match: at('/again'), delegate, retries: { attempts: 1, retryOn: '500', backoff: '1ms' } },
            { delegate, fault: { abort: { httpStatus: 418, percentage: { value: 100 } } } },
          ],
        },
        child: { http: [{ route: to('api') }] },
      },
      services: { api: { endpoints: [{ address: origin.address }] } },
    });
    expect(await answers(edge, 'a.test/slow', 'a.test/again', 'a.test/x')).toEqual([504, 500, 418]);
    expect(origin.requests.filter(({ url }) => url === '/again')).toHaveLength(2);
  });

  test("is skipped when it is missing, or not exported to the root's namespace", async () => {
    const edge = await startEdge({
      virtualServices: {
        root: {
          hosts: ['a.test'],
          http: [{ delegate: { name: 'gone' } }, { delegate: { name: 'hidden', namespace: 'team' } }, says('root')],
        },
        'team/hidden': { exportTo: ['.'], http: [says('hidden')] },
      },
    });
    expect(await answers(edge, 'a.test')).toEqual(['root']);
  });
});
