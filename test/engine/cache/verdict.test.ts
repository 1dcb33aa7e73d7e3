import { BARE_ENVIRONMENT, compile, Fields } from '../../../src/engine';
import { type CachePlan, candidateOf, initialAgeMs, judge, parseHttpDate } from '../../../src/engine/cache';
import { parseConfig } from '../../../src/model/validate';

const NOW = Date.UTC(2030, 0, 1);
const connection = {
  remoteAddress: '127.0.0.1',
  remotePort: 1,
  localAddress: '127.0.0.1',
  localPort: 80,
  secure: false,
};
const date = (seconds: number) => new Date(NOW + seconds * 1000).toUTCString();
const control = (value: string) => ({ 'Cache-Control': value });

function engineWith(props: object, cacheProfile = 'cdn') {
  const site = { hosts: ['*'], origin: 'http://127.0.0.1:1', cacheProfile, cacheRules: [{ name: 'all', ...props }] };
  const engine = compile(parseConfig({ version: 1, sites: { site } }), BARE_ENVIRONMENT);
  return (target = '/a') =>
    engine.decide(
      { method: 'GET', target, version: 'HTTP/1.1', fields: Fields.from({ Host: 'a.test' }), connection },
      NOW,
      Math.random,
    );
}

function outcome(props: object, headers: Record<string, string>, cacheProfile?: string) {
  const { cache, request } = engineWith(props, cacheProfile)();
  const verdict = judge(cache as CachePlan, candidateOf(request, 200, Fields.from(headers)));
  return verdict.store ? `${verdict.ttlMs / 1000} by ${verdict.source}` : verdict.reason;
}

test.each<[Record<string, string>, string]>([
  [{ 'CDN-Cache-Control': 'max-age=1', ...control('s-maxage=2, no-store') }, '1 by cdn-cache-control'],
  [{ 'CDN-Cache-Control': 'foo=("a" b);x=1, max-age=1', Expires: '0' }, '1 by cdn-cache-control'],
  [{ 'CDN-Cache-Control': 'no-store', ...control('max-age=3') }, 'no-store'],
  [{ 'CDN-Cache-Control': 'max-age=1, &', ...control('max-age=3') }, '3 by max-age'],
  [{ 'CDN-Cache-Control': 'max-age="1"', ...control('max-age=3') }, 'zero-ttl'],
  [control('max-age=3, S-MAXAGE=2'), '2 by s-maxage'],
  [{ ...control('x="max-age=9, private", max-age="3"'), Expires: date(4) }, '3 by max-age'],
  [control('max-age=99999999999'), `${3 * 365 * 86_400} by max-age`],
  [control('max-age=-1'), 'zero-ttl'],
  [{ Expires: date(4), Date: date(-1) }, '5 by expires'],
  [{ Expires: '0', ETag: '"1"' }, '0 by expires'],
  [{ 'Last-Modified': date(-1000) }, '100 by last-modified'],
  [{ 'Last-Modified': date(-5) }, '10 by last-modified'],
  [{ 'Last-Modified': date(-1e6) }, '3600 by last-modified'],
  [{ ETag: '"1"' }, '10 by etag'],
  [{}, 'no-lifetime'],
  [{ ...control('no-cache, max-age=9'), ETag: '"1"' }, '0 by no-cache'],
  [control('no-cache="X-User", no-cache, max-age=9'), 'no-cache'],
  [control('max-age=0, stale-while-revalidate=9'), '0 by max-age'],
  [control('must-understand, no-store, max-age=9'), '9 by max-age'],
])('with no edgeTtl, %j gives %s', (headers, expected) => {
  expect(outcome({}, headers)).toBe(expected);
});

test.each<[Record<string, string>, string, string, string]>([
  [{}, '90 by edge-ttl', '90 by edge-ttl', '90 by edge-ttl'],
  [{ ETag: '"1"' }, '90 by edge-ttl', '90 by edge-ttl', '90 by edge-ttl'],
  [control('max-age=5'), '90 by edge-ttl', '5 by max-age', '90 by edge-ttl'],
  [control('max-age=0, s-maxage=5'), '90 by edge-ttl', '5 by s-maxage', '90 by edge-ttl'],
  [{ Expires: date(-5) }, '90 by edge-ttl', 'zero-ttl', '90 by edge-ttl'],
  [control('max-age=0'), 'zero-ttl', 'zero-ttl', '90 by edge-ttl'],
  [control('no-cache'), 'no-cache', 'no-cache', '90 by edge-ttl'],
  [control('no-store'), 'no-store', 'no-store', '90 by edge-ttl'],
  [{ Pragma: 'no-cache' }, 'no-cache', 'no-cache', '90 by edge-ttl'],
])('edgeTtl meets %j: plain %s, honorOriginTtl %s, ignoreOriginNoCache %s', (headers, ...expected) => {
  const switches = [{}, { honorOriginTtl: true }, { ignoreOriginNoCache: true }];
  expect(switches.map((props) => outcome({ edgeTtl: 90, ...props }, headers))).toEqual(expected);
});

test('Pragma in a response means something to a CDN, and nothing to RFC 9111', () => {
  const headers = { Pragma: 'no-cache', Expires: date(60) };
  expect([outcome({}, headers, 'cdn'), outcome({}, headers, 'rfc9111')]).toEqual(['no-cache', '60 by expires']);
});

test('requests that match the same rules share their settings, so that a stored object is judged once', () => {
  const decide = engineWith({ edgeTtl: 90 });
  expect(decide('/a').cache?.settings).toBe(decide('/b.png').cache?.settings);
});

test.each<[Record<string, string>, number]>([
  [{}, 2],
  [{ Age: '30, 99' }, 32],
  [{ Age: '-30' }, 2],
  [{ Age: '30', Date: date(-101) }, 100],
  [{ Date: date(500) }, 2],
])('after 2 s on the way, a response with %j is %d s old', (headers, seconds) => {
  expect(initialAgeMs(Fields.from(headers), NOW - 2000, NOW)).toBe(seconds * 1000);
});

test.each([
  ['Sun, 06 Nov 1994 08:49:37 GMT', 784_111_777_000],
  ['Sunday, 06-Nov-94 08:49:37 GMT', 784_111_777_000],
  ['Sun Nov  6 08:49:37 1994', 784_111_777_000],
  ['Sunday, 01-JAN-79 00:00:00 gmt', Date.UTC(2079, 0, 1)],
  ['Sun, 06 Nov 1994 08:49:37 UTC', undefined],
  ['Sat, 30 Feb 2030 08:49:37 GMT', undefined],
  ['2030', undefined],
])('the date %s', (text, expected) => {
  expect(parseHttpDate(text, NOW)).toBe(expected);
});
