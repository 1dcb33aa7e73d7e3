import { simulate } from 'selvedge/testing';
import { signal } from '../support/sockets';
import { configOf, HOST, rule, type SiteProps, startSite, startWorkers, times } from './support';

const SESSION = { Cookie: 'session=a' };
const VALIDATORS = [{ ETag: '"1"' }, { 'Last-Modified': 'Mon, 01 Jan 2024 00:00:00 GMT' }];
const TUNED = rule({ key: { query: { sort: true } } });
const RANGED = rule({ range: { segmentSize: '1MB' } });

test.each<[SiteProps, string, string | undefined, boolean, string]>([
  [{}, '/a.pdf', undefined, false, 'stored'],
  [{}, '/a.pdf', undefined, true, 'cookie'],
  [{}, '/a.ZIP', 'image/png', true, 'cookie'],
  [{}, '/a.png', undefined, true, 'stored'],
  [{}, '/a.woff2', 'application/octet-stream', true, 'stored'],
  [{}, '/a.js', 'text/javascript; charset=utf-8', true, 'stored'],
  [{}, '/a.mp4', 'video/mp4', true, 'stored'],
  [{}, '/account/a.css', 'text/html', true, 'cookie'],
  [rule(), '/a', 'text/html', false, 'stored'],
  [rule(), '/a', 'text/html', true, 'cookie'],
  [rule(), '/a', undefined, true, 'cookie'],
  [rule(), '/a', 'image/webp', true, 'stored'],
  [rule({ description: 'Pages', when: 'not ssl' }), '/a', undefined, false, 'stored'],
  [rule({ cache: true, staleIfError: '1h' }), '/a', undefined, false, 'stored'],
  [rule({ cache: true, range: { mode: 'off' } }), '/a', undefined, false, 'stored'],
  [{ cacheRules: [{ name: 'a', browserTtl: '1h' }, { name: 'b' }] }, '/a', undefined, false, 'stored'],
  [rule({ edgeTtl: '1h' }), '/a', 'text/html', true, 'stored'],
  [rule({ staleIfError: '1h' }), '/a', undefined, false, 'not-static'],
  [TUNED, '/a', 'image/png', false, 'not-static'],
  [{ ...TUNED, cacheProfile: 'rfc9111' }, '/a', undefined, false, 'not-static'],
  [TUNED, '/a.pdf', undefined, false, 'stored'],
  [RANGED, '/a.mp4', undefined, true, 'stored'],
])(
  'under %j, %s of type %s with a Cookie (%s) and only a validator: %s',
  async (props, path, type, hasCookie, fate) => {
    for (const validator of VALIDATORS) {
      const origin = { headers: { ...validator, ...(type && { 'Content-Type': type }) } };
      const headers = hasCookie ? SESSION : {};
      const site = await startSite(props, origin);
      const parameters = `Selvedge; fwd=uri-miss; ${fate === 'stored' ? fate : `detail=${fate}`}`;
      expect((await site.get(path, headers)).headers['cache-status']).toBe(parameters);
      expect(await site.status(path, headers)).toBe(fate === 'stored' ? 'HIT' : 'MISS');

      const config = { version: 1, ...configOf(site.origin.url, props) };
      const simulated = simulate(config).request('GET', HOST + path, { headers, origin });
      expect(simulated.headers['cache-status']).toBe(parameters);
      expect(simulated.cache.stored ? 'stored' : simulated.cache.reason).toBe(fate);
    }
  },
);

test('a rule that sets only range makes nothing eligible, and still applies to what is', async () => {
  const site = await startSite(rule({ range: { mode: 'always' } }), { headers: { 'Cache-Control': 'max-age=60' } });
  expect([await site.status('/a'), await site.status('/a'), site.origin.last.headers.range]).toEqual([
    'DYNAMIC',
    'DYNAMIC',
    undefined,
  ]);
  expect([await site.status('/a.mp4'), site.origin.last.headers.range]).toEqual(['MISS', 'bytes=0-524287']);
  expect([await site.status('/a.mp4'), await site.status('/b')]).toEqual(['HIT', 'DYNAMIC']);
});

const byCookie = ({ headers }) => ({ headers: { ETag: '"1"' }, body: headers.cookie ?? 'anonymous' });

test('a page that was stored by a guess is not for a visitor with a Cookie, and stays for the others', async () => {
  const { a, b, origin } = await startWorkers(rule(), byCookie);
  expect([await a.seen('/a'), await a.seen('/a', SESSION), await b.seen('/a', SESSION)]).toEqual([
    'MISS anonymous',
    'MISS session=a',
    'MISS session=a',
  ]);
  expect(origin.last.headers['if-none-match']).toBeUndefined();
  expect([await a.seen('/a'), await b.seen('/a')]).toEqual(['HIT anonymous', 'HIT anonymous']);
  expect([await a.seen('/a.png'), await b.seen('/a.png', SESSION)]).toEqual(['MISS anonymous', 'HIT anonymous']);
});

test('nor does it stand in for an error', async () => {
  const site = await startSite(rule({ cache: true, staleIfError: '1h' }), (request) =>
    site.origin.requests.length > 1 ? { status: 503, headers: { 'Cache-Control': 'no-store' } } : byCookie(request),
  );
  await site.get('/a');
  site.clock.advance(60);
  expect([(await site.get('/a', SESSION)).status, await site.seen('/a')]).toEqual([503, 'STALE anonymous']);
});

test('visitors with a Cookie do not wait for one another, and those without still share one fetch', async () => {
  const [anonymousAnswer, allThere] = [signal(), signal()];
  let signedIn = 0;
  const site = await startSite(rule(), async (request) => {
    if (request.headers.cookie === 'session=b' && ++signedIn === 3) allThere.resolve();
    if (request.headers.cookie !== SESSION.Cookie) await (request.headers.cookie ? allThere : anonymousAnswer);
    return byCookie(request);
  });
  await site.get('/a', SESSION);
  const anonymous = Promise.all(times(3, () => site.get('/a')));
  await site.arrived(4);
  anonymousAnswer.resolve();
  await anonymous;
  expect(site.origin.requests).toHaveLength(2);
  const seen = await Promise.all(times(3, () => site.seen('/a', { Cookie: 'session=b' })));
  expect(seen).toEqual(times(3, () => 'MISS session=b'));
});

test('a page that a rule stored for a Cookie is not kept on by a guess when the rule goes', async () => {
  const site = await startSite(rule({ edgeTtl: '1h' }), byCookie);
  await site.get('/a', SESSION);
  await site.deploy(rule());
  expect(await site.seen('/a')).toBe('MISS anonymous');
});
