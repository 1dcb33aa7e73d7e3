import { CONSOLE_ROUTES } from '../../../src/console/routes';
import { routesWith } from '../../../src/control/api/routes';
import { SLUGS } from '../../../src/control/collections';
import { ALL_KINDS, KINDS } from '../../../src/model/config';
import { startOrigin } from '../../support/origin';
import { dial } from '../../support/sockets';
import { startTestNode, type TestNode } from '../support/node';
import { cachingSite, markAt, markedSite } from '../support/sites';

const ROUTES = routesWith(CONSOLE_ROUTES);

let node: TestNode;
beforeEach(async () => {
  node = await startTestNode({ namespace: 'edge', labels: { tier: 'front' }, trustedProxies: ['127.0.0.2'] });
});

describe('the token', () => {
  test('is needed on every route under /v1 and on /metrics, and on no probe', async () => {
    const guarded = ROUTES.filter(({ path }) => /^\/(v1|metrics)/.test(path));
    for (const { method, path } of [...guarded, { method: 'GET', path: '/v1/unknown' }]) {
      const { status, headers } = await node.admin(method, path.replace(/\{.*/, '1'), undefined, { authorization: '' });
      expect([path, status, headers['www-authenticate']]).toEqual([path, 401, 'Bearer realm="selvedge"']);
    }
    for (const path of ['/healthz', '/readyz']) {
      expect((await node.admin('GET', path, undefined, { authorization: '' })).status).toBe(200);
    }
  });

  test.each([
    ['bearer a-long-test-token', 200],
    ['Bearer a-long-test-toke', 401],
    ['Bearer a-long-test-token2', 401],
    ['Basic a-long-test-token', 401],
    ['a-long-test-token', 401],
  ])('as %j gives %i', async (authorization, status) => {
    expect((await node.admin('GET', '/v1/status', undefined, { authorization })).status).toBe(status);
  });
});

describe('a resource', () => {
  test('is put, read, listed and deleted by name', async () => {
    const created = await node.admin('PUT', '/v1/virtual-services/team%2Fapi?owner=shop', {
      hosts: ['api.test'],
      http: [{ directResponse: { status: 204 } }],
    });
    expect([created.status, created.headers.etag]).toEqual([200, '"1"']);
    const read = await node.admin('GET', '/v1/virtual-services/team/api');
    expect(read.json).toMatchObject({ key: 'team/api', owner: 'shop', etag: '"1"', resource: { hosts: ['api.test'] } });
    expect(await node.client.list('virtualServices')).toEqual([read.json]);
    expect((await node.admin('DELETE', '/v1/virtual-services/team/api')).status).toBe(200);
    expect((await node.admin('DELETE', '/v1/virtual-services/team/api')).status).toBe(404);
    expect(await node.client.get('virtualServices', 'team/api')).toBeUndefined();
    expect(await node.client.get('sites', 'constructor')).toBeUndefined();
  });

  test('has an ETag that only its own changes move', async () => {
    const put = (mark: number, headers = {}) => node.admin('PUT', '/v1/sites/a', markedSite('a.test', mark), headers);
    expect((await put(1, { 'if-match': '*' })).status).toBe(412);
    const { etag } = (await put(1, { 'if-none-match': '*' })).headers;
    expect((await put(1, { 'if-none-match': '*' })).status).toBe(412);
    await node.apply({ sites: { b: markedSite('b.test') } });

    const rivals = await Promise.all([2, 3].map((mark) => put(mark, { 'if-match': `"0", ${etag}` })));
    expect(rivals.map(({ status }) => status).sort()).toEqual([200, 412]);
    expect((await node.admin('DELETE', '/v1/sites/a', undefined, { 'if-match': `${etag}` })).json.code).toBe('stale');
  });

  test('is left alone by a dry run', async () => {
    expect((await node.admin('PUT', '/v1/sites/a?dryRun', markedSite('a.test'))).json.changes).toHaveLength(1);
    expect(await markAt(node, 'a.test')).toBe(404);
  });

  test('has the same slug for the client as for the model', () => {
    expect(SLUGS).toEqual(Object.fromEntries(ALL_KINDS.map((kind) => [kind, KINDS[kind].slug])));
  });
});

test("an apply can be made to depend on the whole config's ETag", async () => {
  const headers = { 'if-match': `${(await node.admin('GET', '/v1/config')).headers.etag}` };
  const apply = (mark: number) =>
    node.admin('POST', '/v1/apply', { config: { version: 1, sites: { a: markedSite('a.test', mark) } } }, headers);
  expect([(await apply(1)).status, (await apply(2)).status]).toEqual([200, 412]);
});

test.each<[string, string, unknown, number, RegExp]>([
  ['POST', '/v1/apply', '{"config": ', 400, /not JSON/],
  ['POST', '/v1/apply', '', 400, /not JSON/],
  ['POST', '/v1/apply', [], 400, /Write an object/],
  ['POST', '/v1/apply', { dryrun: true }, 400, /Did you mean dryRun/],
  ['POST', '/v1/apply', { changes: [{ kind: 'sites', key: 'a', resorce: {} }] }, 400, /Did you mean resource/],
  ['POST', '/v1/apply', { changes: [{ kind: 'sites', key: 'a', resource: null }] }, 422, /has no value/],
  ['POST', '/v1/apply?dryRun=true', {}, 400, /dryRun: .*takes no query/],
  ['POST', '/v1/purge?soft', { all: true }, 400, /soft: .*takes no query/],
  ['POST', '/v1/apply', `${'['.repeat(100_000)}${']'.repeat(100_000)}`, 400, /64 levels/],
  ['PUT', '/v1/sites/a?dryRun=yes', { hosts: ['a.test'] }, 400, /true or false/],
  ['PUT', '/v1/sites/a?dry_run', { hosts: ['a.test'] }, 400, /Did you mean dryRun/],
  ['GET', '/v1/sites/%E0', undefined, 400, /percent-escape/],
  ['GET', '/v1/revisions/x', undefined, 400, /whole number/],
  ['GET', '/v1/revisions?limit=0', undefined, 400, /limit: This is too small/],
  ['POST', '/v1/purge', {}, 400, /nothing to purge/],
  ['POST', '/v1/purge', { tags: ['x'.repeat(2 ** 20)] }, 413, /1MB/],
  ['GET', '/v1/apply', undefined, 405, /takes POST/],
  ['GET', '/v2/sites', undefined, 404, /no such route/],
])('%s %s with bad input %# is refused clearly', async (method, path, body, status, message) => {
  const response = await node.admin(method, path, body);
  expect([response.status, response.json.message]).toEqual([status, expect.stringMatching(message)]);
  expect(node.logged).toEqual([]);
});

test('a body past the limit is refused before it is sent, and one cut short changes nothing', async () => {
  const head = (length: number) =>
    `POST /v1/apply HTTP/1.1\r\nHost: x\r\nAuthorization: Bearer a-long-test-token\r\nContent-Length: ${length}\r\n\r\n`;
  const port = Number(new URL(node.adminUrl).port);
  const tooLarge = dial(port, head(40 * 2 ** 20));
  expect(await tooLarge.until('}')).toMatch(/^HTTP\/1.1 413 .*34MB/s);

  const body = JSON.stringify({ config: { version: 1, sites: { a: markedSite('a.test') } } });
  const cut = dial(port, head(body.length + 1) + body);
  cut.socket.end();
  await cut.closed;
  expect(await node.client.history()).toEqual([]);
  expect(node.logged).toEqual([]);
});

test('prefetch fills the cache, and purge empties it', async () => {
  const origin = await startOrigin();
  await node.apply({ sites: { a: cachingSite('a.test', origin.url) } });
  expect(await node.client.prefetch(['http://a.test/x', 'a.test', 'http://other.test/'])).toMatchObject([
    { url: 'http://a.test/x', status: 200, cacheStatus: 'MISS' },
    { error: expect.stringMatching(/not an http or https URL/) },
    { status: 404 },
  ]);
  await node.apply({ sites: { b: markedSite('b.test') } });
  expect((await node.get('http://a.test/x')).headers['x-cache']).toBe('HIT');
  expect(await node.client.purge({ urls: ['http://a.test/x'] })).toEqual({ lagging: [] });
  expect((await node.get('http://a.test/x')).text).toBe('answer 2');
});

test('the environment is what the node was started with', async () => {
  expect(await node.client.environment()).toMatchObject({
    namespace: 'edge',
    labels: { tier: 'front' },
    trustedProxies: ['127.0.0.2'],
    locationFields: ['country'],
  });
});

describe('the OpenAPI document', () => {
  test('has every route under /v1, and refers to nothing that it lacks', async () => {
    const { json, text } = await node.admin('GET', '/v1/openapi.json');
    for (const { method, path, id } of ROUTES.filter(({ path }) => path.startsWith('/v1'))) {
      expect(json.paths[path][method.toLowerCase()].operationId).toBe(id);
    }
    const referred = [...text.matchAll(/"\$ref":"#\/components\/schemas\/(\w+)"/g)].map(([, name]) => name);
    expect(new Set(referred)).toEqual(new Set(Object.keys(json.components.schemas)));
    expect(json.components.schemas.Site).toMatchObject({ required: ['hosts'], additionalProperties: false });
    expect(json.paths['/readyz'].get.security).toEqual([]);
    expect(json.paths['/v1/sites/{key}'].put.parameters).toContainEqual(expect.objectContaining({ name: 'dryRun' }));
  });

  test('describes what the routes really answer', async () => {
    await node.admin('PUT', '/v1/sites/1?owner=shop&note=why', markedSite('a.test'));
    await markAt(node, 'a.test');
    const readable = ROUTES.filter(({ method, path }) => method === 'GET' && /^[^{]*$|sites|revisions/.test(path));
    for (const { path, reply } of readable) {
      if (typeof reply === 'string') continue;
      const { json } = await node.admin('GET', path.replace(/\{.*/, '1'));
      expect([path, reply.safeParse(json).error?.issues]).toEqual([path, undefined]);
    }
  });
});
