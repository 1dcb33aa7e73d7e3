import type { CorsPolicy } from '../../../src/model/routing/cors-policy';
import type { HttpRoute } from '../../../src/model/routing/http-route';
import { startEdge } from '../../support/edge';
import type { Response } from '../../support/http';
import { startOrigin } from '../../support/origin';
import { says, startRoutes, to } from './support';

const APP = 'https://app.test';
const POLICY: CorsPolicy = {
  allowOrigins: [{ exact: APP }],
  allowMethods: ['GET', 'PUT'],
  allowHeaders: ['X-A', 'X-B'],
  exposeHeaders: ['X-Total'],
  maxAge: '24h',
  allowCredentials: true,
};

const from = (origin: string) => ({ headers: { origin } });
const preflight = (origin: string) => ({
  method: 'OPTIONS',
  headers: { origin, 'access-control-request-method': 'PUT', 'access-control-request-headers': 'x-a,x-c' },
});

function corsOf({ headers }: Response) {
  const own = Object.entries(headers).filter(([name]) => /^(access-control-|vary)/.test(name));
  return Object.fromEntries(own.map(([name, value]) => [name.replace('access-control-', ''), value]));
}

const startPolicy = (corsPolicy: CorsPolicy, headers = {}) =>
  startRoutes([{ route: to('api'), corsPolicy }], { reply: { headers } });

test("the edge answers an allowed origin's preflight", async () => {
  const { get, origin } = await startPolicy(POLICY);
  const response = await get('/', preflight(APP));
  expect(response.status).toBe(204);
  expect(corsOf(response)).toEqual({
    'allow-origin': APP,
    'allow-credentials': 'true',
    'allow-methods': 'GET,PUT',
    'allow-headers': 'X-A,X-B',
    'max-age': '86400',
    vary: 'Origin',
  });
  expect(origin.requests).toEqual([]);
});

test('a list that is just * echoes what was asked', async () => {
  const { get } = await startPolicy({ ...POLICY, allowMethods: ['*'], allowHeaders: ['*'] });
  expect(corsOf(await get('/', preflight(APP)))).toMatchObject({ 'allow-methods': 'PUT', 'allow-headers': 'x-a,x-c' });
});

test.each([
  [undefined, 200, 1],
  ['FORWARD', 200, 1],
  ['IGNORE', 204, 0],
] as const)("with unmatchedPreflights %s, another origin's gets %i", async (unmatchedPreflights, status, forwarded) => {
  const { get, origin } = await startPolicy({ ...POLICY, unmatchedPreflights });
  const response = await get('/', preflight('https://other.test'));
  expect([response.status, corsOf(response), origin.requests.length]).toEqual([status, { vary: 'Origin' }, forwarded]);
});

test('OPTIONS that asks for no method is an ordinary request', async () => {
  const { get } = await startPolicy(POLICY);
  expect((await get('/', { method: 'OPTIONS', ...from(APP) })).text).toBe('answer 1');
});

test("an allowed origin gets the policy's headers over the upstream's, and any other the upstream's own", async () => {
  const { get } = await startPolicy(POLICY, { 'access-control-allow-origin': '*', vary: 'Accept' });
  expect(corsOf(await get('/', from(APP)))).toEqual({
    'allow-origin': APP,
    'allow-credentials': 'true',
    'allow-methods': 'GET,PUT',
    'expose-headers': 'X-Total',
    vary: 'Accept, Origin',
  });
  for (const request of [from(`${APP}.evil.test`), {}]) {
    expect(corsOf(await get('/', request))).toEqual({ 'allow-origin': '*', vary: 'Accept, Origin' });
  }
});

test("allowCredentials: false withdraws the upstream's", async () => {
  const policy = { allowOrigin: ['*'], allowCredentials: false };
  const { get } = await startPolicy(policy, { 'access-control-allow-credentials': 'true' });
  expect(corsOf(await get('/', from(APP)))).toEqual({ 'allow-origin': APP, vary: 'Origin' });
});

test.each<[CorsPolicy, boolean]>([
  [{ allowOrigins: [{ prefix: 'https://app' }] }, true],
  [{ allowOrigins: [{ regex: 'https://[a-z]+\\.test' }] }, true],
  [{ allowOrigins: [{ regex: 'app' }] }, false],
  [{ allowOrigins: [{ exact: '*' }] }, true],
  [{ allowOrigins: [{ regex: '.' }] }, true],
  [{ allowOrigin: [APP] }, true],
  [{ allowOrigin: [APP], allowOrigins: [{ exact: 'https://other.test' }] }, false],
  [{}, false],
])('%j allows the origin: %s', async (policy, isAllowed) => {
  const { get } = await startPolicy(policy);
  expect(corsOf(await get('/', from(APP)))['allow-origin']).toBe(isAllowed ? APP : undefined);
});

test.each<[string, HttpRoute]>([
  ['a redirect', { redirect: { uri: '/new' } }],
  ['a direct response', says('hello')],
  ['an injected fault', { route: to('api'), fault: { abort: { httpStatus: 500, percentage: { value: 100 } } } }],
  ['a failure', { route: [{ destination: { host: 'api', subset: 'none' } }] }],
])('it covers %s', async (_, route) => {
  const { get } = await startRoutes([{ ...route, corsPolicy: POLICY }]);
  expect(corsOf(await get('/', from(APP)))).toMatchObject({ 'allow-origin': APP, vary: 'Origin' });
});

test('a route limited to GET never sees the preflight', async () => {
  const { get } = await startRoutes([{ match: [{ method: { exact: 'GET' } }], route: to('api'), corsPolicy: POLICY }]);
  expect((await get('/', preflight(APP))).status).toBe(404);
});

test('one stored object serves all origins', async () => {
  const origin = await startOrigin({ headers: { 'cache-control': 'max-age=60' } });
  const corsPolicy = { allowOrigins: [{ regex: 'https://[ab]\\.test' }] };
  const edge = await startEdge({
    sites: { a: { hosts: ['a.test'] } },
    virtualServices: { a: { hosts: ['a.test'], http: [{ route: to('api'), corsPolicy }] } },
    services: { api: { endpoints: [{ address: origin.address }] } },
  });
  const allowed = [];
  for (const name of 'abc') {
    allowed.push(corsOf(await edge.get('http://a.test/x.js', from(`https://${name}.test`)))['allow-origin']);
  }
  expect(allowed).toEqual(['https://a.test', 'https://b.test', undefined]);
  expect(origin.requests).toHaveLength(1);
});
