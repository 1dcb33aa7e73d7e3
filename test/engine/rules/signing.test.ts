import { createHash, createHmac } from 'node:crypto';
import { signUrl } from 'selvedge';
import { CACHEABLE, named, startSite } from './site';

const key = 'aliyuncdnexp1234';
const MP3 = '/4/44/44c0909bcfc20a01afaf256ca99a8b8b.mp3';

describe.each([
  [
    { type: 'A' },
    '/video/standard/1K.html',
    1_444_435_200,
    '/video/standard/1K.html?auth_key=1444435200-0-0-80cd3862d699b7118eed99103f2a3a4f',
  ],
  [
    { type: 'B' },
    MP3,
    Date.parse('2015-08-15T08:00+08:00') / 1000,
    `/201508150800/9044548ef1527deadafa49a890a377f0${MP3}`,
  ],
  [{ type: 'C' }, '/test.flv', 0x55ce8100, '/a37fa50a5fb8f71214b1e7c95ec7a1bd/55CE8100/test.flv'],
  [
    { type: 'C', parameters: { hash: 'KEY1', timestamp: 'KEY2' } },
    '/test.flv',
    0x55ce8100,
    '/test.flv?KEY1=a37fa50a5fb8f71214b1e7c95ec7a1bd&KEY2=55CE8100',
  ],
] as const)("Alibaba's example of %j", (form, path, timestamp, signed) => {
  async function start(more = {}) {
    let seconds: number = timestamp;
    const reply = { headers: { 'Cache-Control': 'max-age=86400' } };
    const site = await startSite({ urlSignings: named({ ...form, key, ...more }) }, reply, {
      now: () => seconds * 1000,
    });
    return { ...site, wait: (time: number) => (seconds += time) };
  }

  test('is what signUrl makes', () => {
    expect(signUrl(path, { ...form, key, timestamp })).toBe(signed);
  });

  test('is good for 30 minutes, and no longer for being cached', async () => {
    const site = await start();
    expect(await site.status(signed)).toBe(200);
    site.wait(1800);
    expect((await site.get(signed)).headers['x-cache']).toBe('HIT');
    site.wait(1);
    expect(await site.status(signed)).toBe(403);
  });

  test('is left out of the cache key and the origin request', async () => {
    const site = await start();
    await site.get(signed);
    const { headers } = await site.get(signUrl(path, { ...form, key, timestamp: timestamp + 60 }));
    expect([headers['x-cache'], site.origin.requests.map(({ url }) => url)]).toEqual(['HIT', [path]]);
  });

  test('is refused when any character of it changes, or with no signature', async () => {
    const site = await start();
    await site.get(signed);
    const forgeries = [...signed].flatMap((character, index) =>
      /\w/.test(character) ? signed.slice(0, index) + (character === '9' ? '8' : '9') + signed.slice(index + 1) : [],
    );
    const statuses = await Promise.all([path, ...forgeries].map((url) => site.status(url)));
    expect(new Set(statuses)).toEqual(new Set([403]));
  });

  test('is accepted by a backup key, for the ttl of the rule', async () => {
    const site = await start({ key: 'the new key', backupKey: key, ttl: '10s' });
    expect(await site.status(signed)).toBe(200);
    site.wait(11);
    expect(await site.status(signed)).toBe(403);
  });
});

test('hmac-sha256 covers the time, the host, the path and the query', async () => {
  const site = await startSite({ urlSignings: named({ type: 'hmac-sha256', key }) });
  const timestamp = Math.floor(Date.now() / 1000);
  const hash = createHmac('sha256', key).update(`${timestamp}\nshop.test\n/a%20b\nw=1`).digest('hex');
  const signed = signUrl('http://shop.test/a b?w=1', { type: 'hmac-sha256', key, timestamp });
  expect(signed).toBe(`http://shop.test/a%20b?w=1&signature=${timestamp}-${hash}`);
  expect([await site.status(signed), site.origin.last.url]).toEqual([200, '/a%20b?w=1']);
  for (const [part, other] of [
    ['shop.', 'other.'],
    ['a%20b', 'b'],
    ['w=1', 'w=2'],
    ['w=1', 'w=1&h=1'],
    [timestamp, timestamp + 1],
  ]) {
    expect(await site.status(signed.replace(String(part), String(other)))).toBe(403);
  }
});

test('no condition sees a prefix, and one cannot be used to get past a rule', async () => {
  const site = await startSite(
    {
      urlSignings: named({ type: 'B', key, when: 'starts_with(http.request.uri.path, "/video/")' }),
      accessRules: named({ when: 'http.request.uri.path eq "/video/banned"', action: 'deny', status: 451 }),
      responseHeaderRules: named({ headers: [{ op: 'set', name: 'X-Uri', expression: 'http.request.uri' }] }),
    },
    CACHEABLE,
  );
  const sign = (path: string) => signUrl(path, { type: 'B', key });
  expect((await site.get(sign('/video/a?t=1'))).headers['x-uri']).toBe('/video/a?t=1');
  expect(await site.status(sign('/video/banned'))).toBe(451);
  expect(await site.status(`/209901010000/${'0'.repeat(32)}/video/a`)).toBe(403);
  expect(await site.status(`${sign('/video/a')}/../b`)).toBe(403);
  expect(await site.status('/public')).toBe(200);
});

test('the first matching rule decides which key is wanted', async () => {
  const urlSignings = named(
    { type: 'A', key: 'one', when: 'http.request.uri.path eq "/a"' },
    { type: 'A', key: 'two' },
  );
  const site = await startSite({ urlSignings });
  const status = (path: string, secret: string) => site.status(signUrl(path, { type: 'A', key: secret }));
  expect([await status('/a', 'one'), await status('/a', 'two'), await status('/b', 'two')]).toEqual([200, 403, 200]);
});

test("another signer's spelling of a path is accepted, and other parameters are passed on", async () => {
  const site = await startSite({ urlSignings: named({ type: 'A', key }) });
  const parts = `${Math.floor(Date.now() / 1000)}-477b3bbc-7`;
  const hash = createHash('md5').update(`/caf%c3%a9%7E-${parts}-${key}`).digest('hex');
  await site.get(`/caf%c3%a9%7E?a=1&auth_key=${parts}-${hash}&b=2`);
  expect(site.origin.last.url).toBe('/caf%C3%A9~?a=1&b=2');
  expect(await site.status(signUrl('/café', { type: 'A', key }))).toBe(200);
});

test('type C does not let the end of a path pass for the start of a later time', async () => {
  const site = await startSite({ urlSignings: named({ type: 'C', key }) });
  const [, hash, time] = signUrl('/file1', { type: 'C', key, timestamp: 1_500_000_000 }).split('/');
  expect(await site.status(`/${hash}/1${time}/file`)).toBe(403);
});

test.each([
  ['video.mp4', {}, /whole URL/],
  ['/a', { type: 'hmac-sha256' }, /whole URL/],
  ['/a', { rand: 'a-b' }, /letters and digits/],
  ['/a', { key: undefined }, /key/],
  ['/a', { type: 'D' }, /type/],
  ['/a', { timestamp: Date.now() }, /seconds/],
  ['/a', { timestamp: new Date('never') }, /seconds/],
])('signUrl refuses %s with %j', (url, options, words) => {
  expect(() => signUrl(url, { type: 'A', key, ...options } as never)).toThrow(words);
});
