import { manifest, readManifests } from './manifests';

const SPEC = { hosts: ['Cart'], http: [{ route: [{ destination: { host: 'cart' } }] }] };
const cart = (key = 'cart', apiVersion?) => manifest('VirtualService', key, JSON.stringify(SPEC), apiVersion);
const route = (fields) =>
  manifest(
    'VirtualService',
    'cart',
    `\n  hosts: [cart]\n  http:\n  - route: [{ destination: { host: cart } }]\n    ${fields}`,
  );

test.each(['v1', 'v1beta1', 'v1alpha3'])('a VirtualService of %s comes in as it is', (version) => {
  expect(readManifests(cart('cart', `networking.istio.io/${version}`))).toStrictEqual({
    config: { version: 1, virtualServices: { cart: SPEC } },
    notes: [],
  });
});

test('two namespaces may share a name', () => {
  const { config } = readManifests(cart('default/cart'), cart('staging/cart'));
  expect(Object.keys(config.virtualServices)).toEqual(['cart', 'staging/cart']);
});

test("kubectl's output and the API server's lists give the objects in them", () => {
  const metadata = { name: 'cart', creationTimestamp: null, managedFields: [{ fieldsV1: { 'f:spec': { '.': {} } } }] };
  const apiVersion = 'networking.istio.io/v1';
  const item = { apiVersion, kind: 'VirtualService', metadata, spec: SPEC, status: { validationMessages: [] } };
  for (const list of [
    { apiVersion: 'v1', kind: 'List', items: [item], metadata: { resourceVersion: '' } },
    {
      apiVersion: 'v1',
      kind: 'List',
      items: [
        { kind: 'List', items: [item] },
        { kind: 'List', items: null },
      ],
    },
    { apiVersion, kind: 'VirtualServiceList', items: [{ metadata, spec: SPEC }] },
  ]) {
    expect(readManifests(JSON.stringify(list)).config.virtualServices).toEqual({ cart: SPEC });
  }
});

test("fields are read as protobuf reads them, and a map's keys are left alone", () => {
  const { config } = readManifests(
    route(`mirror: { host: shadow, subset: "", port: { number: "80" } }
    mirror_percent: "10"
    cors_policy: null
    retries:
    mirrors: []
    match: [{ port: 0, source_labels: { app_version: 1.10 }, query_params: { per_page: { exact: 010 } } }]`),
  );
  expect(config.virtualServices.cart.http[0]).toStrictEqual({
    ...SPEC.http[0],
    mirror: { host: 'shadow', port: { number: 80 } },
    mirrorPercent: 10,
    match: [{ sourceLabels: { app_version: '1.10' }, queryParams: { per_page: { exact: '010' } } }],
  });
});

test('other kinds, and kinds of the same name in other groups, are skipped with a note', () => {
  const { config, notes } = readManifests(
    manifest('Deployment', 'cart', '{}', 'apps/v1'),
    manifest('Gateway', 'public', '{ listeners: [] }', 'gateway.networking.k8s.io/v1'),
    manifest('Service', 'cart', '{ template: {} }', 'serving.knative.dev/v1'),
    manifest('Sidecar', 'default', '{}'),
  );
  expect(config).toEqual({ version: 1 });
  expect(notes).toHaveLength(4);
  expect(notes[1]).toMatch(/^mesh.yaml:6:1: Skipped "gateway.networking.k8s.io\/v1 Gateway public"/);
});

const gateway = (tls) =>
  manifest('Gateway', 'public', `{ servers: [{ hosts: ['*'], port: { number: 443, protocol: HTTPS }, tls: ${tls} }] }`);

test("a Gateway's mesh-only fields are skipped with a note", () => {
  const { config, notes } = readManifests(gateway('{ mode: SIMPLE, private_key: /etc/key, cipherSuites: [a] }'));
  expect(config.gateways.public.servers[0].tls).toEqual({ mode: 'SIMPLE' });
  expect(notes).toEqual([expect.stringMatching(/servers.tls.privateKey, servers.tls.cipherSuites\.$/)]);
});

test.each([
  ['an unknown field', [route('timout: 1s')], /^mesh.yaml:8:5: .*http\[0\].timout: .*Did you mean timeout/],
  [
    'a bad value under a snake_case key',
    [route('cors_policy:\n      max_age: 1.5s')],
    /^mesh.yaml:9:7: .*whole seconds/,
  ],
  ['one field in two spellings', [route('corsPolicy: {}\n    cors_policy: {}')], /^mesh.yaml:9:5: Duplicate key/],
  ['a misspelt field of a Gateway', [gateway('{ mode: SIMPLE, credentialname: a }')], /Did you mean credentialName/],
  ['an object defined twice', [cart(), cart('default/cart')], /^mesh.yaml:8:12: .* defined twice.*mesh.yaml:3:12/],
  ['a misspelt kind', [cart().replace('VirtualS', 'Virtuals')], /^mesh.yaml:2:1: .*Did you mean VirtualService/],
  ['an unknown version', [cart('cart', 'networking.istio.io/v2')], /^mesh.yaml:1:1: This is not a version/],
  ['a misspelt group', [cart('cart', 'network.istio.io/v1')], /^mesh.yaml:1:1: This is not a version/],
  ['no apiVersion', [cart('cart', '')], /has no apiVersion/],
  ['no name', [cart('')], /^mesh.yaml:3:1: This manifest has no metadata.name/],
  ['no spec', [manifest('Gateway', 'a', '')], /has no spec/],
  ['a field that slipped out of the spec', [`${cart()}gateways: [public]`], /^mesh.yaml:5:1: .*under spec/],
  [
    'a subset with no name',
    [manifest('DestinationRule', 'a', '\n  host: a\n  subsets:\n  - labels: {}')],
    /^mesh.yaml:7:5: spec.subsets\[0\].name: It is required/,
  ],
  [
    'a port out of range',
    [manifest('Service', 'a', '\n  ports:\n  - port: 70000', 'v1')],
    /^mesh.yaml:6:5: spec.ports\[0\].port = 70000/,
  ],
])('%s is refused at its line', (_, documents, message) => {
  expect(() => readManifests(...documents)).toThrow(message);
});

const filter = (name: string) => `{ configPatches: [{ patch: { value: { name: envoy.filters.http.${name} } } }] }`;

test.each([
  ['AuthorizationPolicy', '{ action: DENY }', 'security.istio.io/v1', 1],
  ['RequestAuthentication', '{}', 'security.istio.io/v1beta1', 1],
  ['PeerAuthentication', '{}', 'security.istio.io/v1', 1],
  ['EnvoyFilter', filter('ext_authz'), 'networking.istio.io/v1alpha3', 1],
  ['EnvoyFilter', filter('local_ratelimit'), 'networking.istio.io/v1alpha3', 1],
  ['WasmPlugin', '{ phase: AUTHN }', 'extensions.istio.io/v1alpha1', 1],
  ['EnvoyFilter', filter('compressor'), 'networking.istio.io/v1alpha3', 0],
  ['Telemetry', '{}', 'telemetry.istio.io/v1', 0],
])('a skipped %s with %s is a warning if it guards requests', (kind, spec, apiVersion, count) => {
  const { notes } = readManifests(manifest(kind, 'a', spec, apiVersion));
  const start = `${count ? 'warning: ' : ''}mesh.yaml:1:1: Skipped "${apiVersion} ${kind} a"`;
  expect(notes.map((note) => note.slice(0, start.length))).toEqual([start]);
});
