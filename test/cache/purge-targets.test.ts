import { purgeWarnings } from '../../src/cache/purge/warnings';
import { expandWildcards } from '../../src/cache/purge/wildcards';
import { type PurgeRequest, purgeRequest } from '../../src/cache/purge-request';
import { parseConfig } from '../../src/model/validate';
import { configOf, HOST, onDisk, rule, startSite, times } from './support';

const SPELLINGS = [
  ['/%7Bc%7D', '/{c}', '/%7bc}'],
  ['/a%40b,c', '/a@b%2Cc'],
  ['/a?t=caf%C3%A9', '/a?t=caf%c3%a9', '/a?%74=%63af%C3%a9'],
  ['/a?t=it%27s', "/a?t=it's"],
  ['/a?t=x+y', '/a?t=x%20y'],
  ['/a?t=x%2By'],
  ['/a?t=YQ==', '/a?t=YQ%3d%3D'],
  ['/a?t=5%', '/a?t=5%25'],
  ['/a?t=%2541'],
  ['/a?t=A'],
  ['/a%3Ft=A'],
  ['/a?t%3DA'],
  ['/a?t=A&u'],
  ['/a?t=A%26u'],
  ['/a/b'],
  ['/a%2Fb'],
];

test('a purge takes every spelling of its URL, and no other URL', async () => {
  const site = await startSite(rule({ edgeTtl: '1h' }));
  const missing = async () => {
    const urls = SPELLINGS.flatMap((group) => group.slice(0, 2));
    const statuses = await Promise.all(urls.map((url) => site.status(url)));
    return urls.filter((_, index) => statuses[index] !== 'HIT');
  };
  await missing();
  for (const group of SPELLINGS) {
    await site.cache.purge({ urls: [HOST + group.at(-1)] });
    expect(await missing()).toEqual(group.slice(0, 2));
  }
});

test.each<[PurgeRequest, string]>([
  [{ prefixes: [`${HOST}/{`] }, '/%7Bc%7D'],
  [{ prefixes: [`${HOST}/a?t=é`] }, '/a?t=%c3%a9x'],
  [{ prefixes: [`${HOST}/a?t=%C`] }, '/a?t=%C3%A9'],
  [{ urls: [`${HOST}/%7Bc%7D`], ignoreQuery: true }, '/{c}?v=1'],
  [{ urls: [`${HOST}/a?t=it's&utm_source=x`] }, '/a?utm_source=y&t=it%27s'],
])('%j takes %s, after a restart too', async (request, url) => {
  const site = await startSite(rule({ edgeTtl: '1h', key: { query: { exclude: ['utm_*'] } } }), {}, onDisk());
  await Promise.all([site.get(url), site.get('/other')]);
  await site.cache.purge(request);
  await site.restart();
  expect([await site.status(url), await site.status('/other')]).toEqual(['MISS', 'HIT']);
});

describe('a trailing *', () => {
  test.each<[PurgeRequest, PurgeRequest]>([
    [
      { urls: [`${HOST}/a/*`, `${HOST}/b`], soft: true },
      { urls: [`${HOST}/b`], prefixes: [`${HOST}/a/`], soft: true },
    ],
    [{ prefixes: [`${HOST}/a/**`, `${HOST}/b?v=*`] }, { prefixes: [`${HOST}/a/`, `${HOST}/b?v=`] }],
    [
      { urls: [`${HOST}/a*?v=1`], ignoreQuery: true },
      { urls: [], prefixes: [`${HOST}/a`] },
    ],
    [{ urls: [`${HOST}/a#*`, `${HOST}/a%2A`] }, { urls: [`${HOST}/a#*`, `${HOST}/a%2A`] }],
  ])('makes %j into %j', (request, expected) => {
    const parts = expandWildcards(request);
    expect(parts).toMatchObject([expected]);
    expect(purgeRequest.safeParse(parts[0]).success).toBe(true);
  });

  test('never makes a request too long for another node, which would purge everything', () => {
    const parts = expandWildcards({
      urls: times(600, (n) => `${HOST}/${n}/*`),
      prefixes: times(600, (n) => `${HOST}/p${n}`),
      soft: true,
    });
    expect(parts.map((part) => [purgeRequest.safeParse(part).success, part.prefixes?.length, part.soft])).toEqual([
      [true, 1000, true],
      [true, 200, true],
    ]);
  });
});

test('a * that is no wildcard, and a host that no site has, are warned of', () => {
  const request = {
    urls: ['https://EXAMPLE.com.:8443/a/*', `${HOST}/*.png`, 'https://example.org/a'],
    prefixes: ['https://www.example.com', `${HOST}/*/a/*`, 'https://example.co'],
    tags: ['product', 'product-*'],
    hosts: ['example.org:80', 'Shop.example.com:8080'],
  };
  const warnings = purgeWarnings(request, parseConfig({ version: 1, ...configOf('http://127.0.0.1:1') }));
  expect(warnings.map(({ path }) => path.join())).toEqual([
    'urls,1',
    'urls,2',
    'prefixes,1',
    'prefixes,2',
    'tags,1',
    'hosts,0',
  ]);
});
