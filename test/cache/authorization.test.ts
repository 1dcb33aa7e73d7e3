import { rule, startSite } from './support';

const SIGNED_IN = { authorization: 'Bearer ann' };
const EAGER = { edgeTtl: '1h', ignoreOriginNoCache: true, staleWhileRevalidate: '1h' };

test.each([
  ['no-cache, no-store, must-revalidate', EAGER, 0, 'MISS'],
  ['max-age=0, must-revalidate', EAGER, 0, 'MISS'],
  ['max-age=100, must-revalidate', EAGER, 50, 'HIT'],
  ['max-age=100, must-revalidate', EAGER, 150, 'EXPIRED'],
  ['s-maxage=100', EAGER, 150, 'EXPIRED'],
  ['s-maxage=100', { ...EAGER, edgeTtl: 20 }, 50, 'EXPIRED'],
  ['public, max-age=100', EAGER, 150, 'HIT'],
])('an answer to Authorization with %s, under %j, is after %d s a %s', async (stated, props, seconds, expected) => {
  const site = await startSite(rule(props), { headers: { 'Cache-Control': stated } });
  await site.get('/a', SIGNED_IN);
  site.clock.advance(seconds);
  expect(await site.status()).toBe(expected);
});

test("a StatusCodeTtl does not outlast the origin's terms either", async () => {
  const site = await startSite(
    { statusCodeTtls: [{ name: 'made', ttl: '201=3600' }] },
    { status: 201, headers: { 'Cache-Control': 's-maxage=100' } },
  );
  await site.get('/a', SIGNED_IN);
  expect(await site.status()).toBe('HIT');
  site.clock.advance(150);
  expect(await site.status()).toBe('EXPIRED');
});
