import { brotliCompressSync, gzipSync } from 'node:zlib';
import { CacheEntry } from '../../src/cache/items/entry';
import { onCleanup } from '../support/cleanup';
import type { Handler } from '../support/origin';
import { drain, expectBytes, type File, fileOf, KB, MB, onDisk, replyWith, rule, serving, startSite } from './support';

const CACHED = rule({ edgeTtl: '1h' });
const GZIP = { 'accept-encoding': 'gzip' };

/** Cuts the range from the plain file, and then transforms the cut. */
function transforming(file: File, transform: (bytes: Buffer) => Buffer, added: object, statesLength: boolean): Handler {
  return (request) => {
    const reply = replyWith(file, request);
    const { 'Content-Length': _, ...headers } = reply.headers ?? {};
    const framing = statesLength ? {} : { 'Transfer-Encoding': 'chunked' };
    return { ...reply, headers: { ...headers, ...added, ...framing }, body: transform(reply.body) };
  };
}

const halved = (bytes: Buffer) => bytes.subarray(0, bytes.length / 2);
const doubled = (bytes: Buffer) => Buffer.concat([bytes, bytes]);

describe.each(['follow', 'always'] as const)('in mode %s', (mode) => {
  test.each([
    ['gzip', 'chunked', MB, gzipSync],
    ['gzip', 'with its length', MB, gzipSync],
    ['gzip', 'chunked', 10 * KB, gzipSync],
    ['br', 'with its length', 10 * KB, brotliCompressSync],
  ])('a range in %s, %s, of %d plain bytes is not taken for a segment', async (coding, framing, length, compress) => {
    const file = fileOf(length);
    const handler = transforming(file, compress, { 'Content-Encoding': coding }, framing !== 'chunked');
    const site = await startSite(rule({ edgeTtl: '1h', range: { mode } }), handler);
    const whole = compress(file.bytes);
    const part = await site.get('/a', { 'accept-encoding': coding, range: 'bytes=0-99' });
    expect(part.headers['content-range']).toBe(`bytes 0-99/${whole.length}`);
    expectBytes(part.body, whole.subarray(0, 100));
    expectBytes((await site.get('/a', { 'accept-encoding': coding })).body, whole);
    expect(site.origin.requests.map(({ headers }) => headers.range)).toEqual(['bytes=0-524287', undefined]);
  });

  test.each([
    ['short', MB, halved],
    ['long', MB, doubled],
    ['short', 10 * KB, halved],
  ])('a part that turns out %s, of %d bytes, spoils no later request', async (_, length, transform) => {
    const file = fileOf(length);
    const site = await startSite(rule({ edgeTtl: '1h', range: { mode } }), transforming(file, transform, {}, false));
    await site.open('/a', { range: 'bytes=0-' }).then(drain, () => {});
    expectBytes((await site.get()).body, transform(file.bytes));
  });
});

function precompressed(): File {
  const file = fileOf(MB);
  file.headers['Content-Encoding'] = 'gzip';
  return file;
}

test('a file that is kept compressed at the origin is still fetched in segments', async () => {
  const file = precompressed();
  const site = await startSite(CACHED, serving(file));
  await site.get('/a', { ...GZIP, range: 'bytes=0-9' });
  expectBytes((await site.get('/a', GZIP)).body, file.bytes);
  expect(site.origin.requests.map(({ headers }) => headers.range)).toEqual(['bytes=0-524287', 'bytes=524288-1048575']);
});

test('encoded segments in the form of release 0.1.0 are served only if none is missing', async () => {
  const file = precompressed();
  const site = await startSite(CACHED, serving(file), onDisk());
  const recordOf = Object.getOwnPropertyDescriptor(CacheEntry.prototype, 'record')?.get as () => CacheEntry['record'];
  const asReleased = jest.spyOn(CacheEntry.prototype, 'record', 'get').mockImplementation(function (this: CacheEntry) {
    const record = recordOf.call(this);
    return { ...record, head: record.head.replace(',"isLengthChecked":true', '') };
  });
  onCleanup(() => asReleased.mockRestore());
  await site.get('/partial', { ...GZIP, range: 'bytes=0-524287' });
  await site.get('/complete', { ...GZIP, range: 'bytes=0-' });
  await site.restart(() => asReleased.mockRestore());
  const status = (path: string) => site.status(path, { ...GZIP, range: 'bytes=0-9' });
  expect([await status('/partial'), await status('/partial'), await status('/complete')]).toEqual([
    'MISS',
    'HIT',
    'HIT',
  ]);
});
