import { createSecureServer } from 'node:http2';
import type { Destination } from '../../../src/model/routing/destination';
import type { HttpRoute } from '../../../src/model/routing/http-route';
import type { Service } from '../../../src/model/routing/service';
import { certificateFor } from '../../support/certificates';
import { startEdge } from '../../support/edge';
import { type Received, startOrigin } from '../../support/origin';
import { listening, signal } from '../../support/sockets';
import { drawing, startRoutes, to } from './support';

const SHOW_CLUSTER = { response: { set: { 'x-cluster': '%UPSTREAM_CLUSTER%' } } };

async function reach(destination: Destination, services: Record<string, Service> = {}, key = 'a') {
  const http = [{ route: [{ destination }], headers: SHOW_CLUSTER }];
  const edge = await startEdge({ virtualServices: { [key]: { hosts: ['a.test'], http } }, services });
  const { status, text, headers } = await edge.get('http://a.test/');
  return { answer: status === 200 ? text : status, cluster: headers['x-cluster'] };
}

async function versions() {
  const [v1, v2] = [await startOrigin({ body: 'v1' }), await startOrigin({ body: 'v2' })];
  const api = {
    endpoints: [
      { address: v1.address, labels: { version: 'v1' } },
      { address: v2.address, labels: { version: 'v2', zone: 'b' } },
    ],
    subsets: { v1: { version: 'v1' }, v2: { version: 'v2' }, v3: { version: 'v3' } },
  };
  return { v1, v2, api };
}

test.each([
  [[1, 3], [0, 0.249, 0.25, 0.999], 'v1 v1 v2 v2'],
  [[0, 100], [0, 0.999], 'v2 v2'],
  [[100, undefined], [0, 1 - Number.EPSILON / 2], 'v1 v1'],
  [[0], [0.5], 'v1'],
])('weights %j with the draws %j give %s', async (weights, draws, expected) => {
  const { api } = await versions();
  const route = weights.map((weight, index) => ({ destination: { host: 'api', subset: `v${index + 1}` }, weight }));
  let drawn = 0;
  const edge = await startEdge(
    { virtualServices: { a: { hosts: ['a.test'], http: [{ route }] } }, services: { api } },
    { random: () => drawn },
  );
  const texts = [];
  for (drawn of draws) texts.push((await edge.get('http://a.test/')).text);
  expect(texts.join(' ')).toBe(expected);
});

test.each(['api', 'API.default.svc.cluster.local', 'api.default', 'api.default.svc'])(
  '%s names the Service',
  async (host) => {
    expect(await reach({ host, subset: 'v2' }, { api: (await versions()).api })).toEqual({
      answer: 'v2',
      cluster: 'outbound|80|v2|api.default.svc.cluster.local',
    });
  },
);

test("a short name is the Service of the VirtualService's namespace", async () => {
  const { v1, v2 } = await versions();
  const services = {
    api: { endpoints: [{ address: v1.address }] },
    'prod/api': { endpoints: [{ address: v2.address }] },
  };
  expect((await reach({ host: 'api' }, services, 'prod/a')).answer).toBe('v2');
});

test('a Service is found by its hosts, exact before wildcard', async () => {
  const { v1, v2 } = await versions();
  const services = {
    all: { hosts: ['*.ext.test'], endpoints: [{ address: v1.address }] },
    pay: { hosts: ['pay.ext.test'], endpoints: [{ address: v2.address }] },
  };
  expect(await reach({ host: 'pay.ext.test' }, services)).toEqual({
    answer: 'v2',
    cluster: 'outbound|80||pay.ext.test',
  });
  expect((await reach({ host: 'map.ext.test' }, services)).answer).toBe('v1');
});

test.each(['v3', 'v4', 'constructor'])('the subset %s, empty or unknown, gives 503', async (subset) => {
  expect((await reach({ host: 'api', subset }, { api: (await versions()).api })).answer).toBe(503);
});

test.each(['127.0.0.1', 'localhost'])('with no Service, %s is reached as it is', async (host) => {
  const { port } = await startOrigin({ body: 'direct' });
  expect(await reach({ host, port: { number: port } })).toEqual({
    answer: 'direct',
    cluster: `outbound|${port}||${host}`,
  });
});

test('a Service with no endpoints is looked up by its host', async () => {
  const { port } = await startOrigin({ body: 'found' });
  const services = { ext: { hosts: ['localhost'], ports: [{ number: port }] } };
  expect((await reach({ host: 'ext' }, services)).answer).toBe('found');
  const named = { '127.0.0.1': { hosts: ['127.0.0.2'], ports: [{ number: port }] } };
  expect((await reach({ host: '127.0.0.1' }, named)).answer).toBe('found');
});

test("an endpoint's port is its own for that name, or that of its address, or the target port", async () => {
  const { v1, v2 } = await versions();
  const ports = [
    { number: 80, name: 'web', targetPort: v1.port },
    { number: 81, name: 'admin', targetPort: v1.port },
  ];
  const named = { api: { ports, endpoints: [{ address: '127.0.0.1', ports: { admin: v2.port } }] } };
  const at = (number: number) => ({ host: 'api', port: { number } });
  expect((await reach(at(80), named)).answer).toBe('v1');
  expect((await reach(at(81), named)).answer).toBe('v2');
  expect((await reach(at(82), named)).answer).toBe(503);
  expect((await reach(at(80), { api: { ports, endpoints: [{ address: v2.address }] } })).answer).toBe('v2');
  expect((await reach(at(v1.port), { api: { endpoints: [{ address: '127.0.0.1' }] } })).answer).toBe('v1');
});

test("a Site's origin may be a subset of a Service", async () => {
  const edge = await startEdge({
    sites: {
      a: { hosts: ['a.test'], origin: { service: 'prod/api', subset: 'v2' } },
      b: { hosts: ['b.test'], origin: { service: 'localhost' } },
    },
    services: { 'prod/api': (await versions()).api },
  });
  expect((await edge.get('http://a.test/')).text).toBe('v2');
  expect((await edge.get('http://b.test/')).status).toBe(503);
});

test.each([
  [{ attempts: 2, retryOn: '409, 503', backoff: '1ms', retryRemoteLocalities: true }, 3],
  [{ attempts: 2 }, 1],
  [{ attempts: 0 }, 1],
])('retries %j try a 503 %i times', async (retries, tries) => {
  const { get, origin } = await startRoutes([{ retries, route: to('api') }], { reply: { status: 503 } });
  await get('/');
  expect(origin.requests).toHaveLength(tries);
});

test.each([
  [true, 200],
  [false, 503],
])('with retryIgnorePreviousHosts %s, a retry after the heavier endpoint fails gets %i', async (ignore, status) => {
  const [failing, good] = [await startOrigin({ status: 503 }), await startOrigin()];
  const retries = { attempts: 1, retryOn: '503', backoff: '1ms', retryIgnorePreviousHosts: ignore };
  const edge = await startEdge({
    virtualServices: { a: { hosts: ['a.test'], http: [{ route: to('api'), retries }] } },
    services: { api: { endpoints: [{ address: failing.address, weight: 10 }, { address: good.address }] } },
  });
  expect((await edge.get('http://a.test/')).status).toBe(status);
});

test("a Service's protocol and tls say how its endpoints are spoken to, unless its port does", async () => {
  const { certificate: ca, key } = await certificateFor('api.test');
  const server = createSecureServer({ cert: ca, key, allowHTTP1: true }, (request, response) =>
    response.end(request.httpVersion),
  );
  const endpoints = [{ address: (await listening(server)).address }];
  const tls = { ca, sni: 'api.test' };
  const cases: [Service, unknown][] = [
    [{ protocol: 'HTTPS' }, 503],
    [{ protocol: 'https', tls: { verify: false } }, '1.1'],
    [{ tls }, '1.1'],
    [{ protocol: 'HTTP2', tls }, '2.0'],
    [{ protocol: 'HTTP', tls: {}, ports: [{ number: 443, protocol: 'GRPC', tls }] }, '2.0'],
  ];
  for (const [service, expected] of cases) {
    expect((await reach({ host: 'api' }, { api: { ...service, endpoints } })).answer).toBe(expected);
  }
});

describe('a mirror', () => {
  const copy = { host: 'copy' };

  test.each<[Partial<HttpRoute>, string[]]>([
    [{ mirror: copy }, ['/v1/a', '/v1/b', '/v1/last']],
    [{ mirror: copy, mirrorPercentage: { value: 12.5 } }, ['/v1/a', '/v1/last']],
    [{ mirror: copy, mirrorPercent: 13 }, ['/v1/a', '/v1/last']],
    [
      {
        mirrors: [
          { destination: copy, percentage: {} },
          { destination: copy, percentage: { value: 12.5 } },
        ],
      },
      ['/v1/a', '/v1/last'],
    ],
  ])('%j gets %j, with the rewrites and edits', async (mirroring, expected) => {
    const complete = signal<Received>();
    const main = await startOrigin();
    const shadow = await startOrigin((request) => {
      if (shadow.requests.length === expected.length) complete.resolve(request);
      return { status: 500 };
    });
    const route = {
      ...mirroring,
      route: to('api'),
      rewrite: { uri: '/v1/' },
      headers: { request: { set: { 'x-a': '1' } } },
    };
    const edge = await startEdge(
      {
        virtualServices: { a: { hosts: ['a.test'], http: [route] } },
        services: {
          api: { endpoints: [{ address: main.address }] },
          copy: { endpoints: [{ address: shadow.address }] },
        },
      },
      { random: drawing(0.12, 0.13, 0) },
    );
    for (const path of ['a', 'b', 'last']) expect((await edge.get(`http://a.test/${path}`)).status).toBe(200);
    expect((await complete).headers).toMatchObject({ host: 'a.test', 'x-a': '1' });
    expect(shadow.requests.map(({ url }) => url).sort()).toEqual(expected);
  });
});
