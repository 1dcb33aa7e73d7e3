import { once } from 'node:events';
import { connectHttp2, outcomeOf } from '../edge/transports';
import { rule, startSite } from './support';

async function startSearch() {
  const site = await startSite(rule(), ({ body }) => ({
    headers: { 'Cache-Control': 'max-age=60' },
    body: `[${body}]`,
  }));
  const session = connectHttp2(site.port);
  const begin = (headers = {}) =>
    session.request({ ':authority': 'example.com', ':path': '/a', ...headers }, { endStream: false });
  const seen = async (stream: ReturnType<typeof begin>) => {
    const { headers, text } = await outcomeOf(stream);
    return `${headers['x-cache']} ${text}`;
  };
  return { site, begin, seen };
}

test('an HTTP/2 GET whose body has no length is neither stored nor answered from the cache', async () => {
  const { site, begin, seen } = await startSearch();
  expect([await seen(begin().end('one')), await site.seen()]).toEqual(['BYPASS [one]', 'MISS []']);
  expect([await seen(begin().end('two')), await site.seen()]).toEqual(['BYPASS [two]', 'HIT []']);
  expect(await seen(begin({ ':method': 'HEAD' }).end('three'))).toBe('BYPASS ');
});

test('one that ends with an empty frame has no body', async () => {
  const { site, begin, seen } = await startSearch();
  expect([await seen(begin().end()), await seen(begin().end())]).toEqual(['MISS []', 'HIT []']);
  expect(site.origin.last.headers['transfer-encoding']).toBeUndefined();
});

test('one whose body is late, or waits to be asked for, goes to the origin', async () => {
  const { site, begin, seen } = await startSearch();
  await site.get();
  const late = begin();
  await site.arrived(2);
  expect(await seen(late.end('late'))).toBe('BYPASS [late]');
  const polite = begin({ expect: '100-continue' });
  await once(polite, 'continue');
  expect(await seen(polite.end('asked'))).toBe('BYPASS [asked]');
});
