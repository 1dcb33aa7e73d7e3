import { openGeography } from '../../../src/geo';
import { HANGZHOU, writeDatabase } from '../../geo/mmdb';
import { CACHEABLE, named, startSite } from './site';

const denying = (when: string) => ({ accessRules: named({ when, action: 'deny' }) });
const behindProxy = { environment: { trustedProxies: ['127.0.0.1', '10.0.0.0/8'] } };
const via = (hops: string) => ({ headers: { 'x-forwarded-for': hops } });

/** The status for each value of one header; an empty value is no header. */
async function statusesBy(header: string, rule: object, values: string[], options?) {
  const site = await startSite({ accessRules: named(rule) }, {}, options);
  const status = (value: string) => site.status('/', { headers: value ? { [header]: value } : {} });
  return Object.fromEntries(await Promise.all(values.map(async (value) => [value, await status(value)])));
}

test('no spelling of /admin gets past a rule on it', async () => {
  const site = await startSite(denying('starts_with(http.request.uri.path, "/admin")'));
  const spellings = [
    '/admin',
    '/x/../%61dmin',
    '/x/%2e%2E/admin',
    '/./admin',
    '/x\\..\\admin',
    '/../admin',
    '/x/..;/admin',
  ];
  for (const path of spellings) expect([path, await site.status(path)]).toEqual([path, 403]);
  expect(site.origin.requests).toEqual([]);
  await site.get('/x/../%70ublic');
  expect(site.origin.last.url).toBe('/public');
});

test('^(a+)+$ answers for a header of 30 KB', async () => {
  const site = await startSite(denying('http.request.headers["x-a"] matches "^(a+)+$"'));
  expect(await site.status('/', { headers: { 'x-a': `${'a'.repeat(30 * 1024)}!` } })).toBe(200);
  expect(await site.status('/', { headers: { 'x-a': 'a'.repeat(30 * 1024) } })).toBe(403);
});

test('every matching rule must let a request through, cached object or not', async () => {
  const accessRules = named({ ip: { allow: ['127.0.0.0/8'] } }, { userAgent: { deny: ['bot'] }, status: 451 });
  const site = await startSite({ accessRules }, CACHEABLE);
  expect(await site.status('/')).toBe(200);
  expect(await site.status('/', { headers: { 'user-agent': 'bot' } })).toBe(451);
});

test.each([
  [{ ip: { deny: ['127.0.0.1'] } }, { '': 403, '192.0.2.1': 403 }],
  [{ ip: { allow: ['192.0.2.0/24'] } }, { '': 403, '192.0.2.1': 403 }],
  [{ ip: { allow: [] } }, { '': 403 }],
  [
    { ip: { allow: ['192.0.2.0/24', '2001:db8::/32'], source: 'xff' } },
    {
      '': 403,
      '192.0.2.1, 10.0.0.1': 200,
      '10.0.0.1, 192.0.2.1': 403,
      '2001:db8::1': 200,
      '::ffff:192.0.2.1': 200,
      unknown: 403,
    },
  ],
])('%j by X-Forwarded-For, with no trusted proxy', async (rule, expected) => {
  expect(await statusesBy('x-forwarded-for', rule, Object.keys(expected))).toEqual(expected);
});

test('behind trusted proxies the client is the last address that is not one of them', async () => {
  const expected = {
    '192.0.2.1': 200,
    '192.0.2.1, 10.0.0.1': 200,
    '192.0.2.1:4711': 200,
    '192.0.2.1, 198.51.100.1': 403,
    '192.0.2.1, junk': 403,
    '': 403,
  };
  const rule = { ip: { allow: ['192.0.2.1'] } };
  expect(await statusesBy('x-forwarded-for', rule, Object.keys(expected), behindProxy)).toEqual(expected);
});

test.each([
  [
    { allow: ['example.com'] },
    {
      'https://example.com/a': 200,
      'http://A.b.Example.com.:8080': 200,
      'example.com/?next=https://a.test': 200,
      '': 403,
      'https://badexample.com/': 403,
      'https://example.com.evil.test/': 403,
      'https://example.com@evil.test/': 403,
      'https://evil.test/example.com': 403,
      'not a url': 403,
    },
  ],
  [
    { allow: ['example.com'], exact: true, allowEmpty: true },
    { 'https://example.com/': 200, 'https://a.example.com/': 403, '': 200 },
  ],
  [{ deny: ['evil.test'] }, { 'https://a.evil.test/': 403, 'https://example.com/': 200, '': 200 }],
  [
    { deny: ['*.evil.test'], allowEmpty: false },
    { 'https://a.evil.test/': 403, 'https://evil.test/': 200, '': 403 },
  ],
])('referer %j', async (referer, expected) => {
  expect(await statusesBy('referer', { referer }, Object.keys(expected))).toEqual(expected);
});

test.each([
  [{ deny: ['*bot*', 'curl/*', ''] }, { 'GoodBOT/1': 403, 'curl/8': 403, 'libcurl/8': 200, '': 403 }],
  [{ allow: ['app/*'] }, { 'App/2': 200, 'curl/8': 403, '': 403 }],
])('userAgent %j', async (userAgent, expected) => {
  expect(await statusesBy('user-agent', { userAgent }, Object.keys(expected))).toEqual(expected);
});

test('a list of 100,000 networks serves any number of rules', async () => {
  const blocked = Array.from(
    { length: 100_000 },
    (_, index) => `${100 + (index >> 16)}.${(index >> 8) & 255}.${index & 255}.0/25`,
  );
  const accessRules = named(...Array(50).fill({ when: 'ip.xff in $blocked', action: 'deny' }));
  const site = await startSite({ lists: { blocked }, accessRules });
  expect([await site.status('/', via('101.2.3.127')), await site.status('/', via('101.2.3.128'))]).toEqual([403, 200]);
});

describe('geolocation', () => {
  const located = (...files: string[]) => ({
    environment: { ...behindProxy.environment, geography: openGeography(files) },
  });

  test('countries work with no database of your own', async () => {
    const site = await startSite(denying('ip.geoip.country eq "US"'), {}, located());
    expect([await site.status('/', via('8.8.8.8')), await site.status('/', via('223.5.5.5'))]).toEqual([403, 200]);
  });

  test.each([
    'ip.src.subdivision_1_iso_code eq "CN-ZJ"',
    'ip.geoip.asnum eq 64500',
    'ip.xff.isp eq "示例电信"',
    'ip.geoip.continent eq "AS"',
  ])('%s needs a database, and is refused without one', async (when) => {
    const lacking = await startSite({}, {}, located());
    await expect(lacking.apply(denying(when))).rejects.toThrow(/accessRules\[0\].when.*--geoip/);
    expect(await lacking.status('/')).toBe(200);

    const site = await startSite(denying(when), {}, located(writeDatabase({ '192.0.2.0/24': HANGZHOU })));
    expect([await site.status('/', via('192.0.2.1')), await site.status('/', via('192.0.3.1'))]).toEqual([403, 200]);
  });
});
