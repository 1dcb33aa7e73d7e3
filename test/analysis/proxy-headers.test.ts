import { Diff, Simulator } from '../../src/analysis';
import { BARE_ENVIRONMENT, compile, Fields } from '../../src/engine';
import type { Config } from '../../src/model/config';
import { NOW } from './support/observe';
import { API, api, SHOP, shop, to } from './support/site';

const BEHIND_PROXY = { ...BARE_ENVIRONMENT, trustedProxies: ['10.1.0.0/16'] };
const REST = { route: [to('v1')] };
const routing = (block: object) => api([{ match: [block], route: [to('v2')] }, REST]);
const denying = (when: string) => shop({ accessRules: [{ name: 'r', when, action: 'deny' }] });
const changes = (before: Config, after: Config, environment = BARE_ENVIRONMENT) =>
  new Diff(before, after, NOW, environment).report().changes;

test.each([
  { headers: { 'x-forwarded-proto': { exact: 'http' } } },
  { withoutHeaders: { 'X-Forwarded-Proto': { exact: 'https' } } },
  { headers: { 'x-forwarded-for': { exact: '192.0.2.9' } } },
  { headers: { 'x-forwarded-for': { prefix: '192.0.2.9,' } } },
  { headers: { 'x-forwarded-for': { regex: '.*192\\.0\\.2\\.9' } } },
  { headers: { 'x-envoy-external-address': { exact: '192.0.2.9' } } },
  { headers: { 'x-envoy-external-address': { prefix: '10.2.' } } },
  { headers: { 'user-agent': { regex: '.*' } } },
  { uri: { exact: '/a|b' } },
  { uri: { prefix: '/a%5Bb' }, ignoreUriCase: true },
])('diff finds a request for the route %j', (block) => {
  expect(changes(api([REST]), routing(block))).not.toEqual([]);
});

test('diff finds no change between two spellings of a path', () => {
  expect(changes(routing({ uri: { exact: '/a|b' } }), routing({ uri: { exact: '/a%7Cb' } }))).toEqual([]);
});

test("diff finds a rule on a proxy's header only where a proxy is trusted", () => {
  const after = denying('http.request.headers["x-forwarded-client-cert"] contains "guest"');
  expect(changes(shop(), after)).toEqual([]);
  expect(changes(shop(), after, BEHIND_PROXY)).not.toEqual([]);
});

test('diff sees that a missing User-Agent is empty, and that it does not exist', () => {
  const empty = denying('http.user_agent eq ""');
  expect(changes(empty, denying('len(http.user_agent) eq 0'))).toEqual([]);
  expect(changes(empty, denying('exists(http.user_agent) and http.user_agent matches "^$"'))).not.toEqual([]);
});

test('a simulated request loses what a real one does', () => {
  const simulator = new Simulator(routing({ headers: { 'x-envoy-internal': {} } }), BEHIND_PROXY);
  const routeOf = (ip: string) =>
    simulator.decide({ url: API, ip, headers: { 'x-envoy-internal': 'true' } }, NOW).route?.route.path.at(-1);
  expect([routeOf('192.0.2.9'), routeOf('10.1.0.9')]).toEqual([1, 0]);
});

test('rules read the host of an absolute target as Host', () => {
  const connection = { remoteAddress: '192.0.2.9', remotePort: 1, localAddress: '::1', localPort: 443, secure: true };
  const head = {
    method: 'GET',
    target: `${SHOP}/`,
    version: 'HTTP/1.1',
    fields: Fields.from({ host: 'b.test' }),
    connection,
  };
  const { request } = compile(shop(), BARE_ENVIRONMENT).decide(head, NOW, () => 0);
  expect(request.header('host')).toBe('shop.example.com');
});
