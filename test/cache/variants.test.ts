import { variantKey } from '../../src/cache/http/vary';
import { Variants } from '../../src/cache/items/cached';
import { HOST, onDisk, rule, startSite, startWorkers } from './support';

const CACHED = rule({ cache: true });
const FRESH = { 'Cache-Control': 'max-age=600' };
const CHROME = 'gzip, deflate, br, zstd';
const accepting = (value?: string) => (value === undefined ? {} : { 'accept-encoding': value });

/** Its body is the Accept-Encoding that it got, and its coding the first of `codings` that this mentions. */
const negotiating =
  (...codings: string[]) =>
  ({ headers }) => {
    const asked = headers['accept-encoding'];
    const coding = codings.find((each) => asked?.includes(each));
    return {
      headers: { ...FRESH, Vary: 'Accept-Encoding', ...(coding && { 'Content-Encoding': coding }) },
      body: `${asked}`,
    };
  };

describe('Accept-Encoding', () => {
  test('spellings that accept the same codings share one fetch, across workers', async () => {
    const { a, b, origin } = await startWorkers(CACHED, negotiating('zstd', 'br', 'gzip'));
    const spellings = {
      'gzip, br, zstd': [CHROME, 'ZSTD,br , gzip', 'deflate, gzip, br, zstd, sdch'],
      'gzip, br': ['gzip, deflate, br', 'br;q=1.0, gzip; q=0.9', 'gzip, br, zstd;q=0'],
      gzip: [
        'gzip, deflate',
        'gzip',
        'gzip;q=1.0,identity;q=0.3',
        'gzip, br;q=0.000, *',
        'gzip, br;q=x',
        'br, gzip, br;q=0',
      ],
      identity: ['deflate', undefined, '', 'identity;q=1, *;q=0', '*', 'gzip;q=0', 'identity, gzip;q=0.5', 'notgzip'],
      'deflate, identity;q=0': ['deflate, identity;q=0'],
    };
    for (const [asked, values] of Object.entries(spellings)) {
      for (const [index, value] of values.entries()) {
        const seen = await (index % 2 ? b : a).seen('/a', accepting(value));
        expect([value, seen]).toEqual([value, `${index ? 'HIT' : 'MISS'} ${asked}`]);
      }
    }
    expect(origin.requests).toHaveLength(5);
  });

  test('a coding that a request without the header got is not given to one for identity', async () => {
    const site = await startSite(
      CACHED,
      (request) => negotiating('gzip')({ headers: { 'accept-encoding': 'gzip', ...request.headers } }),
      onDisk(),
    );
    expect([await site.seen(), await site.seen()]).toEqual(['MISS gzip', 'HIT gzip']);
    await site.restart();
    expect(await site.seen()).toBe('HIT gzip');
    expect(await site.seen('/a', accepting('identity'))).toBe('MISS identity');
  });

  test('it goes as sent when the request is not looked up, or a signature covers it', async () => {
    const site = await startSite({}, negotiating());
    const sent = accepting(CHROME);
    const authorization = 'AWS4-HMAC-SHA256 SignedHeaders=accept-encoding;host, Signature=1';
    expect(await site.seen('/page', sent)).toBe(`DYNAMIC ${CHROME}`);
    expect(await site.seen('/a.js', sent, 'POST')).toBe(`DYNAMIC ${CHROME}`);
    expect(await site.seen('/b.js', { ...sent, authorization })).toBe(`MISS ${CHROME}`);
    expect(await site.seen('/c.js?X-Amz-SignedHeaders=accept-encoding%3Bhost', sent)).toBe(`MISS ${CHROME}`);
  });

  test('a header rule has the last word, and what it writes tells variants apart', async () => {
    const headers = [{ op: 'set', name: 'Accept-Encoding', value: 'deflate' } as const];
    const requestHeaderRules = [{ name: 'old', when: 'http.user_agent eq "old"', headers }];
    const site = await startSite({ ...CACHED, requestHeaderRules }, negotiating('deflate', 'gzip'));
    expect(await site.seen('/a', { ...accepting(CHROME), 'user-agent': 'old' })).toBe('MISS deflate');
    expect(await site.seen('/a', accepting(CHROME))).toBe('MISS gzip, br, zstd');
    expect(await site.seen('/a', accepting('zstd, br, gzip'))).toBe('HIT gzip, br, zstd');
    expect(await site.seen('/a', { 'user-agent': 'old' })).toBe('HIT deflate');
  });

  test.each([
    ['gzip', 'HIT gzip, deflate'],
    ['deflate', 'MISS gzip'],
  ])('a %s variant under the spelling of its client, as 0.1.0 stored it, still serves', async (coding, forOthers) => {
    const headers = [{ op: 'set', name: 'Accept-Encoding', value: 'gzip, deflate' } as const];
    const asSpelt = { ...CACHED, requestHeaderRules: [{ name: 'spelt', headers }] };
    const site = await startSite(asSpelt, negotiating(coding), onDisk());
    await site.get('/a');
    await site.get('/purged');
    await site.restart();
    await site.deploy(CACHED);
    await site.cache.purge({ urls: [`${HOST}/purged`] });
    expect(await site.seen('/a', accepting('gzip, deflate'))).toBe('HIT gzip, deflate');
    expect(await site.seen('/a', accepting('gzip'))).toBe(forOthers);
    expect(await site.seen('/purged', accepting('gzip, deflate'))).toBe('MISS gzip');
  });

  test('the keys and the lists of 0.1.0 are still understood', () => {
    const key = (value?: string) => variantKey('id', ['accept-encoding'], { header: () => value }, 'own');
    expect([key(CHROME), key()]).toEqual(['id\nvary accept-encoding:br,deflate,gzip,zstd', 'id\nvary accept-encoding']);
    expect(Variants.from('id', 'group', ['origin'], new Uint8Array(0)).record.head).toBe('["origin"]');
  });
});

describe('an origin that sends Vary on some responses only', () => {
  const ALLOWED = { origin: 'https://www.example.org' };
  const bucket =
    (always: string[]) =>
    ({ headers }) => {
      const isAllowed = headers.origin === ALLOWED.origin;
      const Vary = [...always, ...(isAllowed ? ['Origin', 'Access-Control-Request-Method'] : [])];
      return { headers: { ...FRESH, ...(Vary.length > 0 && { Vary }) }, body: isAllowed ? 'cors' : 'plain' };
    };

  test.each([[[]], [['Accept-Encoding']]])(
    'keeps the CORS variant in every worker, beside a Vary of %j',
    async (always) => {
      const { a, b } = await startWorkers(CACHED, bucket(always));
      expect(await a.seen('/a', ALLOWED)).toBe('MISS cors');
      expect([await b.seen(), await b.seen('/a', { origin: 'https://other.example' })]).toEqual([
        'MISS plain',
        'MISS plain',
      ]);
      for (const worker of [a, b])
        expect([await worker.seen('/a', ALLOWED), await worker.seen()]).toEqual(['HIT cors', 'HIT plain']);
    },
  );

  test('keeps it apart after expiry, an error, a purge and a restart', async () => {
    let isDown = false;
    const site = await startSite(CACHED, (request) => (isDown ? { status: 503 } : bucket([])(request)), onDisk());
    const both = async () => [(await site.get()).text, (await site.get('/a', ALLOWED)).text];
    await site.get('/a', ALLOWED);
    await site.restart();
    site.clock.advance(1000);
    expect(await both()).toEqual(['plain', 'cors']);
    site.clock.advance(1000);
    isDown = true;
    await site.get('/a', ALLOWED);
    isDown = false;
    site.clock.advance(2);
    expect(await both()).toEqual(['plain', 'cors']);
    await site.cache.purge({ urls: [`${HOST}/a`] });
    expect(await both()).toEqual(['plain', 'cors']);
  });

  test.each(['expiry', 'a purge', 'a new answer to the same request'])('stops varying after %s', async (cause) => {
    let headers: object = { ...FRESH, Vary: 'Cookie' };
    const site = await startSite(rule({ honorClientCacheControl: true }), () => ({ headers }), onDisk());
    const visit = (cookie: string, more = {}) => site.status('/a', { cookie, ...more });
    await visit('1');
    headers = FRESH;
    await site.restart();
    expect([await visit('2'), await visit('3'), await visit('1')]).toEqual(['MISS', 'MISS', 'HIT']);
    if (cause === 'expiry') site.clock.advance(800);
    else if (cause === 'a purge') await site.cache.purge({ urls: [`${HOST}/a`] });
    else await visit('1', { 'cache-control': 'no-cache' });
    await visit('4');
    expect(await visit('5')).toBe('HIT');
  });
});
