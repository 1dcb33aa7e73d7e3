import { once } from 'node:events';
import { request as httpRequest } from 'node:http';
import { openGeography } from '../../../src/geo';
import { HANGZHOU, writeDatabase } from '../../geo/mmdb';
import { named, startSite } from './site';

// Every match type and operator of Alibaba CDN's rules engine, with the values that its manual gives as examples.

let site: Awaited<ReturnType<typeof startSite>>;

beforeAll(async () => {
  const geography = openGeography([writeDatabase({ '192.0.2.0/24': HANGZHOU })]);
  site = await startSite({}, {}, { environment: { geography, trustedProxies: ['127.0.0.1'] } });
});

interface Sent {
  url?: string;
  method?: string;
  headers?: Record<string, string>;
  time?: string;
}

async function matches(criterion: object, sent: string | Sent) {
  const when = JSON.stringify({ name: 'rule', status: 'enable', match: { logic: 'and', criteria: [criterion] } });
  await site.apply({ accessRules: named({ when, action: 'deny' }) });
  const {
    url = '/',
    time = '2024-01-15T12:00Z',
    ...options
  } = typeof sent === 'string' ? ({ url: sent } as Sent) : sent;
  site.edge.clock.set(time);
  return (await site.status(url, options)) === 403;
}

const header = (name: string, value: string) => ({ headers: { [name]: value } });
const from = (hops: string) => header('x-forwarded-for', hops);
const xa = (value: string) => header('x-a', value);

test.each([
  ['scheme', '', 'equals', 'https', header('x-forwarded-proto', 'https'), '/'],
  ['method', '', 'equals', 'put', { method: 'PUT' }, '/'],
  ['uri', '', 'contains', '/favicon.ico', '/FAVICON.ico?v=1', '/a/favicon.ico'],
  ['uri', '', 'contains', '/*/my_path/*', '/a/b/my_path/c', '/my_path/c'],
  ['uri', '', 'contains', '/a,/v?/*', '/v2/x', '/v10/x'],
  ['uri', '', 'regex', '^/v\\d+/', '/v10/x', '/vx/'],
  ['basename', '', 'contains', 'name1', '/a/name1.mp4', '/name1/a.mp4'],
  ['extension', '', 'contains', '.mp4', '/a.b.MP4', '/a.mp4/b'],
  ['extension', '', 'contains', '.*', '/a.b', '/a'],
  ['extension', '', 'contains', '*4,mp3', '/a.mp4', '/a.mp3'],
  ['hostname', '', 'contains', 'a.test,*.b.test', 'http://X.b.test:8080/', 'http://b.test/'],
  ['clientip', 'CONNECTING_IP', 'contains', '120.209.0.0/31', from('120.209.0.1'), from('120.209.0.2')],
  ['clientip', 'CONNECTING_IP', 'contains', ['240e:95c:3004:2:3:0:0:3f7'], from('240e:95c:3004:2:3::3f7'), '/'],
  ['clientip', 'CONNECTING_IP', 'contains', '10.10.10.10', from('10.10.10.10'), from('10.10.10.10,192.168.0.1')],
  ['clientip', 'CONNECTING_IP', 'contains', '192.168.0.1', from('10.10.10.10,192.168.0.1'), from('10.10.10.10')],
  ['clientip', 'XFF_IP', 'contains', '10.10.10.10', from('10.10.10.10,192.168.0.1'), from('192.168.0.1,10.10.10.10')],
  ['clientipVer', 'CONNECTING_IP', 'equals', 'v6', from('2001:db8::1'), from('::ffff:192.0.2.1')],
  ['clientipVer', 'XFF', 'equals', 'v4', from('192.0.2.1,::1'), from('::1,192.0.2.1')],
  ['geolocation', 'CONNECTING_IP', 'contains', 'cn,JP', from('192.0.2.1'), from('8.8.8.8')],
  ['geolocation', 'XFF_IP', 'contains', 'JP,示例电信', from('192.0.2.1,8.8.8.8'), from('8.8.8.8,192.0.2.1')],
  ['querystring', 'a', 'exists', undefined, '/?a', '/?ab=1'],
  ['querystring', 'a', 'contains', 'a', '/?a=a', '/?a=abc'],
  ['querystring', 'a', 'contains', 'a*', '/?a=abc', '/?a=bca'],
  ['querystring', 'a', 'contains', '*a', '/?a=bca', '/?a=abc'],
  ['querystring', 'a', 'contains', '*a*', '/?a=bcabc', '/?a=bc'],
  ['header', 'X-A', 'gt', '9', xa('10'), xa('9')],
  ['header', 'X-A', 'ge', '9', xa('9'), xa('8')],
  ['header', 'X-A', 'lt', '10', xa('9'), xa('10')],
  ['header', 'X-A', 'le', '10', xa('10'), xa('ten')],
  ['header', 'X-A', 'exists', '', xa(''), '/'],
  ['cookie', 'id', 'contains', 'a?c', header('cookie', 'x=1; id=ABC'), header('cookie', 'xid=abc')],
  [
    'useragent',
    '',
    'contains',
    '*Chrome/25*',
    header('user-agent', 'Mozilla/5.0 Chrome/25.0'),
    header('user-agent', 'Chrome/26'),
  ],
  ['range', '', 'equals', '50', from('192.0.2.1'), from('192.0.2.3')],
  ['time', '', 'contains', '09:10~14:22', { time: '2024-01-15T01:10Z' }, { time: '2024-01-15T09:10Z' }],
  ['ngxvar', 'request_method', 'equals', 'POST', { method: 'POST' }, '/'],
  ['ngxvar', '$arg_n', 'gt', '1', '/?n=2', '/?n=1'],
  ['ngxvar', '$host:$uri:$arg_v', 'contains', 'shop.test:/a*:', '/ab', '/ab?v=1'],
])('%s %s %s %j', async (matchType, matchObject, matchOperator, matchValue, taken, left) => {
  const criterion = { matchType, matchObject, matchOperator, matchValue, negate: false };
  const negated = { ...criterion, negate: true };
  expect([await matches(criterion, taken), await matches(criterion, left)]).toEqual([true, false]);
  expect([await matches(negated, taken), await matches(negated, left)]).toEqual([false, true]);
});

test.each(['/A', '/A*', '/?A'])('caseSensitive applies to %s', async (matchValue) => {
  const criterion = { matchType: 'uri', matchOperator: 'contains', matchValue, caseSensitive: true };
  const url = matchValue.replace(/[*?]/, 'x');
  expect([await matches(criterion, url), await matches(criterion, url.toLowerCase())]).toEqual([true, false]);
});

test('the host of an absolute target beats the Host header', async () => {
  await matches({ matchType: 'hostname', matchOperator: 'contains', matchValue: 'a.test' }, '/');
  const request = httpRequest({
    host: '127.0.0.1',
    port: site.edge.port,
    path: 'http://a.test/',
    headers: { host: 'b.test' },
    agent: false,
  });
  const [response] = await once(request.end(), 'response');
  expect(response.resume().statusCode).toBe(403);
});
