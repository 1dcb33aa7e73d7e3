import { loadAll } from 'js-yaml';
import { writeManifests } from '../../../src/interop/istio';
import { parseConfig } from '../../../src/model/validate';
import { manifest, readManifests } from './manifests';

function write(resources) {
  const notes: string[] = [];
  const omissions: string[] = [];
  const text = writeManifests(parseConfig({ version: 1, ...resources }), (note) =>
    (note.startsWith('An exported') ? omissions : notes).push(note),
  );
  const documents = loadAll(text);
  return {
    text,
    notes,
    omissions,
    documents,
    specs: Object.fromEntries(documents.map(({ kind, spec }) => [kind, spec])),
  };
}

const to = (host, number?) => ({ route: [{ destination: { host, ...(number && { port: { number } }) } }] });

test('a config comes back from its manifests', () => {
  const resources = {
    virtualServices: {
      'shop/cart': {
        hosts: ['Cart.example.com'],
        gateways: ['edge/public'],
        http: [{ ...to('cart'), timeout: '1m30s', headers: { request: { set: { on: 'no', at: '%START_TIME%' } } } }],
      },
    },
    services: {
      'shop/cart': {
        endpoints: [{ address: '192.0.2.1', ports: { web: 8080 }, labels: { version: '010' }, weight: 2 }],
        ports: [{ number: 80, name: 'web', protocol: 'HTTP' }],
        subsets: { v1: { version: '010' } },
        tls: { sni: 'cart.internal', verify: false },
        connectTimeout: '2s',
      },
      'wildcard.cdn.test': { hosts: ['*.cdn.test'], ports: [{ number: 443, name: 'tls', protocol: 'TLS' }] },
    },
    gateways: { 'edge/public': { servers: [{ port: { number: 80, name: 'web', protocol: 'http' }, hosts: ['*'] }] } },
  };
  const { text, notes } = write(resources);
  expect(notes).toEqual([]);
  expect(text).toMatch(/'on': 'no'/);
  expect(readManifests(text)).toStrictEqual({ config: { version: 1, ...resources }, notes: [] });
});

test('durations are spelt for Go', () => {
  const route = { ...to('a'), timeout: 1.5, corsPolicy: { maxAge: '1d' }, retries: { attempts: 1, backoff: '25ms' } };
  const [written] = write({ virtualServices: { a: { hosts: ['a'], http: [route] } } }).specs.VirtualService.http;
  expect([written.timeout, written.corsPolicy.maxAge, written.retries.backoff]).toEqual(['1.5s', '86400s', '25ms']);
});

test('a Service declares the ports that routes ask for, and TLS is added for an http route to HTTPS', () => {
  const { specs } = write({
    services: { api: { protocol: 'HTTPS', endpoints: [{ address: '[2001:db8::1]:9443' }] } },
    virtualServices: { api: { hosts: ['api'], http: [to('api', 443)] } },
  });
  expect(specs.ServiceEntry).toEqual({
    hosts: ['api.default.svc.cluster.local'],
    ports: [{ number: 443, name: 'https-443', protocol: 'HTTPS' }],
    resolution: 'STATIC',
    endpoints: [{ address: '2001:db8::1', ports: { 'https-443': 9443 } }],
  });
  expect(specs.DestinationRule).toEqual({
    host: 'api',
    trafficPolicy: { portLevelSettings: [{ port: { number: 443 }, tls: { mode: 'SIMPLE' } }] },
  });
});

test("a Service of the cluster's own gives only a DestinationRule", () => {
  const { specs } = write({ services: { api: { subsets: { v1: { version: 'v1' } } } } });
  expect(specs).toEqual({ DestinationRule: { host: 'api', subsets: [{ name: 'v1', labels: { version: 'v1' } }] } });
});

test('a Gateway gets the names that Istio requires, and references follow a renamed object', () => {
  const server = { port: { number: 443, protocol: 'HTTPS' }, tls: { mode: 'SIMPLE' } };
  const { documents, notes } = write({
    gateways: { Main_Gate: { servers: ['a.test', 'b.test'].map((host) => ({ ...server, hosts: [host] })) } },
    virtualServices: {
      Child: { http: [to('a')] },
      root: { hosts: ['a.test'], gateways: ['./Main_Gate', 'Elsewhere'], http: [{ delegate: { name: 'Child' } }] },
    },
  });
  expect(documents.map(({ metadata }) => metadata.name)).toEqual(['main-gate', 'child', 'root']);
  expect(documents[0].spec.servers.map(({ port, tls }) => [port.name, tls.credentialName])).toEqual([
    ['https-443', 'main-gate'],
    ['https-443-2', 'main-gate'],
  ]);
  expect(documents[2].spec.gateways).toEqual(['./main-gate', 'Elsewhere']);
  expect(documents[2].spec.http).toEqual([{ delegate: { name: 'child' } }]);
  expect(notes).toContainEqual(expect.stringContaining('a Secret named main-gate'));
});

test('two names that Kubernetes would take for one are refused', () => {
  const virtualServices = { a_b: { hosts: ['a'], http: [to('a')] }, 'A-b': { hosts: ['b'], http: [to('a')] } };
  expect(() => write({ virtualServices })).toThrow('A-b and a_b would both be the VirtualService default/a-b');
});

test('what a mesh lacks or refuses is noted', () => {
  const { notes } = write({
    sites: { shop: { hosts: ['shop.test'] } },
    services: { api: { healthCheck: {} } },
    virtualServices: { 'Team/all': { hosts: ['*'], http: [to('192.0.2.1')] } },
  });
  expect(notes).toEqual(
    [/sites.*shop/, /'\*' on the mesh/, /not a DNS name/, /healthCheck/, /namespace/].map((note) =>
      expect.stringMatching(note),
    ),
  );
});

test('the export says what each kind lacks, once, and names the default namespace', () => {
  const { config } = readManifests(
    manifest(
      'DestinationRule',
      'default/a',
      '{ host: a, subsets: [{ name: v1 }], trafficPolicy: { tls: { mode: ISTIO_MUTUAL } } }',
    ),
    manifest('DestinationRule', 'shop/b', '{ host: b, subsets: [{ name: v1 }] }'),
  );
  const { omissions, documents } = write(config);
  expect(omissions).toEqual([expect.stringMatching(/DestinationRule has no mutual TLS .* would remove them/)]);
  expect(documents.map(({ metadata }) => metadata)).toEqual([
    { name: 'a', namespace: 'default' },
    { name: 'b', namespace: 'shop' },
  ]);
});
