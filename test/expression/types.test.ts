import { typeErrors } from '../support/typescript';

/** A mistake, and beside it the nearest form that is right. */
const PAIRS = [
  [
    "new StatusCodeTtl(site, 'a', { ttl: { '2xx': '1s' } })",
    "new StatusCodeTtl(site, 'a', { ttl: { '4xx': '1s', 200: 5 } })",
  ],
  [
    "new CacheRule(site, 'a', { range: { segmentSize: '3MB' } })",
    "new CacheRule(site, 'a', { range: { segmentSize: '4MB' } })",
  ],
  [
    "new StatusCodeTtl(site, 'a', { directory: '/a', extensions: ['js'], ttl: { 404: 1 } })",
    "new StatusCodeTtl(site, 'a', { directory: '/a', ttl: { 404: 1 } })",
  ],
  ["request.ip.contains('10.')", "request.ip.in('10.0.0.0/8')"],
  ["request.bucket.lt('10')", 'request.bucket.lt(10)'],
  ['request.path.eq(request.ip)', 'request.path.eq(request.header("x-path"))'],
  ["request.device.eq('phone')", "request.device.in('mobile', 'tablet')"],
  ["request.method.eq('get')", "request.method.in(['GET', 'PURGE'])"],
  ["request.ssl.and('true')", "request.ssl.and(request.header('x-beta').exists())"],
  [
    "new CacheRule(site, 'a', { when: request.path })",
    "new CacheRule(site, 'a', { when: request.path.startsWith('/a') })",
  ],
  [
    "new CacheRule(site, 'a', { when: { match: { logic: 'and', criteria: [{ matchType: 'url', matchOperator: 'contains' }] } } })",
    "new CacheRule(site, 'a', { when: { match: { logic: 'and', criteria: [{ MatchType: 'uri', MatchOperator: 'contains', matchValue: '/*' }] } } })",
  ],
  [
    "new AccessRule(site, 'a', { ip: { allow: [] }, userAgent: { deny: [] } })",
    "new AccessRule(site, 'a', { ip: { allow: ['::1'] } })",
  ],
  [
    "new RedirectRule(site, 'a', { to: '/', status: 200 })",
    "new RedirectRule(site, 'a', { expression: request.path.lower(), status: 308 })",
  ],
  [
    "new ResponseHeaderRule(site, 'a', { headers: [{ op: 'set', name: 'A', value: request.ip }] })",
    "new ResponseHeaderRule(site, 'a', { headers: [{ op: 'set', name: 'A', expression: request.ip }] })",
  ],
];

test('mistakes do not compile, and the right forms do', () => {
  const lines = [
    "import { AccessRule, CacheRule, RedirectRule, ResponseHeaderRule, request, type Site, StatusCodeTtl } from 'selvedge'",
    'declare const site: Site',
    ...PAIRS.flat(),
  ];
  const errors = typeErrors({ 'sample.ts': lines.join(';\n') });
  const refused = new Set(errors.map((error) => lines[Number(error.split(':')[1]) - 1]));
  expect([...refused]).toEqual(PAIRS.map(([mistake]) => mistake));
}, 120_000);
