import { allOf, anyOf, concat, not, request, response } from 'selvedge';
import { parseValue } from '../../src/expression';
import { holds, treeOf } from './facts';

const { path, ip, ssl, bucket } = request;

test.each([
  [
    path.startsWith('/api').and(request.header('x-beta').exists()),
    'starts_with(http.request.uri.path, "/api") and exists(http.request.headers["x-beta"])',
  ],
  [request.extension.in('jpg', ['png', 'gif']), 'http.request.uri.path.extension in {"jpg" "png" "gif"}'],
  [
    ssl
      .or(ssl)
      .or(ssl)
      .and(not(ssl.xor(ssl))),
    '(ssl or ssl or ssl) and not (ssl xor ssl)',
  ],
  [allOf(), 'true'],
  [anyOf(), 'false'],
  [path.matches(/^\/a\.b/gi), 'http.request.uri.path matches "(?i)^\\/a\\.b"'],
  [
    path.strictWildcard('/a*').or(path.glob('/?')),
    'http.request.uri.path strict wildcard "/a*" or glob(http.request.uri.path, "/?")',
  ],
  [ip.in('10.0.0.0/8', '::1'), 'ip.src in {10.0.0.0/8 ::1}'],
  [
    ip.eq('::1').or(ip.eq(request.xff), ip.ne('10.0.0.0/8')),
    'ip.src eq ::1 or ip.src eq ip.xff or not ip.src in {10.0.0.0/8}',
  ],
  [request.xff.asn.inList('clouds'), 'ip.xff.asnum in $clouds'],
  [
    bucket.between(0, 9).or(bucket.in(50), bucket.gt(98.5)),
    'http.request.bucket in {0..9} or http.request.bucket in {50} or http.request.bucket gt 98.5',
  ],
  [request.arg('n').toNumber().le(path.len()), 'to_number(http.request.uri.args["n"]) le len(http.request.uri.path)'],
  [request.timeBetween('22:00', '06:00'), 'time_between("22:00", "06:00", "UTC")'],
  [
    response.status.ge(500).and(response.header('a').ne('b')),
    'http.response.code ge 500 and http.response.headers["a"] ne "b"',
  ],
  [
    concat('/', request.cookie('c').orElse('x').upper(), ip),
    'concat("/", upper(coalesce(http.request.cookies["c"], "x")), ip.src)',
  ],
  [path.urlDecode().lower().substring(1, -1), 'substring(lower(url_decode(http.request.uri.path)), 1, -1)'],
  [path.regexReplace(/\.(\w+)$/, '$1'), 'regex_replace(http.request.uri.path, "\\\\.(\\\\w+)$", "$1")'],
  [
    path.wildcardReplace('/a/*', '/$1', { strict: true }),
    'wildcard_replace(http.request.uri.path, "/a/*", "/$1", "s")',
  ],
])('%s', (built, text) => {
  expect(String(built)).toBe(text);
  expect(treeOf(text, parseValue)).toEqual(built.tree);
});

test('every field of the builder is one of the language', () => {
  const values = [request, request.ip, request.xff, response].flatMap(Object.values).filter((value) => value.tree);
  expect(values.length).toBeGreaterThan(30);
  for (const value of values) expect(treeOf(value, parseValue)).toEqual(value.tree);
});

test('a chain of a thousand alternatives stays flat', () => {
  let condition = path.eq('/0');
  for (let index = 1; index < 1000; index++) condition = condition.or(path.eq(`/${index}`));
  expect([holds(condition, { url: '/999' }), holds(condition, { url: '/1000' })]).toEqual([true, false]);
});

test.each([undefined, null, { apply() {} }])('%j is not taken for data', (given: never) => {
  const uses = [() => path.eq(given), () => path.in('/', given), () => ip.in(given), () => request.header(given)];
  for (const use of uses) expect(use).toThrow(/takes strings and numbers/);
});
