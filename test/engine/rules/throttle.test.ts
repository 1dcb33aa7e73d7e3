import { once } from 'node:events';
import { CACHEABLE, named, startSite } from './site';

// A slow machine only makes these slower, so each shows a least time or that something never has to wait.

const body = Buffer.alloc(60 * 1024, 'abcdefg');

test('the first matching rule paces a response, from the cache too', async () => {
  const site = await startSite({ throttleRules: named({ rate: '200KB' }, { rate: 1 }) }, { ...CACHEABLE, body });
  for (const expected of ['MISS', 'HIT']) {
    const start = performance.now();
    const response = await site.get('/');
    expect(performance.now() - start).toBeGreaterThanOrEqual(290);
    expect([response.headers['x-cache'], response.body.equals(body)]).toEqual([expected, true]);
  }
});

test('what comes before `after` is not paced, and neither are other responses', async () => {
  const throttleRules = named({ when: 'http.request.uri.path eq "/slow"', rate: 1, after: '50KB' });
  const site = await startSite({ throttleRules }, { body });
  const slow = await site.edge.open('/slow');
  let received = 0;
  slow.on('data', (chunk) => {
    received += chunk.length;
  });
  while (received < 50 * 1024) await once(slow, 'data');
  expect((await site.get('/other')).body).toHaveLength(body.length);
  expect(received).toBeLessThan(51 * 1024);
  slow.on('error', () => {}).socket.resetAndDestroy();
});

test('a paced response holds the origin back, and lets it go when the client leaves', async () => {
  const megabyte = Buffer.alloc(2 ** 20);
  let written = 0;
  let originClosed: Promise<unknown>;
  const site = await startSite({ throttleRules: named({ rate: '100KB' }) }, (_, response) => {
    originClosed = once(response, 'close');
    const pour = () => {
      while (++written < 500 && response.write(megabyte));
    };
    response.setHeader('Cache-Control', 'no-store').on('drain', pour);
    pour();
  });
  const response = await site.edge.open('/');
  for (let received = 0; received < 50 * 1024; ) received += (await once(response, 'data'))[0].length;
  expect(written).toBeLessThan(50);
  response.on('error', () => {}).socket.resetAndDestroy();
  await originClosed;
});
