import type { IncomingHttpHeaders } from 'node:http';
import { expectBytes, fileOf, MB, replyWith, rule, serving, startSite } from './support';

const COVERED = ['range', 'if-range', 'if-none-match', 'if-modified-since'];
const signatureOf = (headers: IncomingHttpHeaders) => `Signed ${COVERED.map((name) => headers[name] ?? '-').join()}`;
const signed = (headers: Record<string, string>) => ({ ...headers, authorization: signatureOf(headers) });

/** An origin that refuses a request whose signature does not match its headers. */
async function startBucket(props: Parameters<typeof rule>[0], cacheControl = 'max-age=60') {
  const file = fileOf(2 * MB);
  file.headers['Cache-Control'] = cacheControl;
  const site = await startSite(rule({ cache: true, ...props }), (request) => {
    const { authorization = signatureOf(request.headers) } = request.headers;
    return authorization === signatureOf(request.headers) ? replyWith(file, request) : { status: 403 };
  });
  return { site, file };
}

test.each(['follow', 'off', 'always'] as const)('in mode %s, a signed request goes as it came', async (mode) => {
  const { site } = await startBucket({ range: { mode } });
  const cases = [
    [{ range: 'bytes=100-199' }, 206, 100],
    [{ range: 'bytes=-5', 'if-range': '"v1"' }, 206, 5],
    [{ 'if-none-match': '"v1"' }, 304, 0],
    [{ 'if-modified-since': 'Wed, 01 Jan 2020 00:00:00 GMT' }, 200, 2 * MB],
    [{}, 200, 2 * MB],
  ] as const;
  for (const [index, [headers, ...expected]] of cases.entries()) {
    const { status, body } = await site.get(`/${index}`, signed(headers));
    expect([status, body.length]).toEqual(expected);
  }
  expect(site.origin.requests.length).toBe(cases.length);
});

test('a signed range is served from stored segments, and leaves them alone when it needs others', async () => {
  const { site, file } = await startBucket({});
  await site.get('/a', { range: 'bytes=0-9' });
  expectBytes((await site.get('/a', signed({ range: `bytes=5-${MB}` }))).body, file.bytes.subarray(5, MB + 1));
  expect(await site.status('/a', signed({ range: 'bytes=0-9' }))).toBe('HIT');
});

test('a signed request for a stale object gets no validators, and is not turned into a refresh', async () => {
  const { site } = await startBucket({ staleWhileRevalidate: '1h' }, 'public, max-age=60');
  await site.get();
  site.clock.advance(100);
  expect(await site.get('/a', signed({}))).toMatchObject({ status: 200, headers: { 'x-cache': 'EXPIRED' } });
});

test('a bearer token keeps its Range, and still validates a stale object', async () => {
  const file = fileOf(MB);
  file.headers['Cache-Control'] = 'public, max-age=60';
  const site = await startSite(rule(), serving(file));
  const bearer = { authorization: 'Bearer ann' };
  await site.get('/a', { ...bearer, range: 'bytes=5-9' });
  expect(site.origin.last.headers.range).toBe('bytes=5-9');
  await site.get('/a', bearer);
  site.clock.advance(100);
  expect(await site.status('/a', bearer)).toBe('REVALIDATED');
});

test.each([
  ['host%3Brange', 'bytes=5-9'],
  ['host', 'bytes=0-524287'],
])('a presigned URL that covers %s is asked for %s', async (covered, expected) => {
  const site = await startSite(rule(), serving(fileOf(MB)));
  await site.get(`/a?X-Amz-SignedHeaders=${covered}`, { range: 'bytes=5-9' });
  expect(site.origin.last.headers.range).toBe(expected);
});
