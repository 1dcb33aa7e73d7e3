import { startEdge } from '../support/edge';
import { startOrigin } from '../support/origin';
import { drain, expectBytes, type File, fileOf, HOST, MB, replyWith, rule, serving, startSite, times } from './support';

const CACHED = rule({ edgeTtl: '1h' });
const ALL = { range: 'bytes=0-' };
const { bytes } = fileOf(3 * MB);

const byTag = (index: number): File => ({ bytes, headers: { ETag: `"${index}"` } });
const byDate = (index: number): File => ({ bytes, headers: { 'Last-Modified': new Date(index * 1000).toUTCString() } });

async function startService(files: File[]) {
  const origins = await Promise.all(files.map((file) => startOrigin(serving(file))));
  const edge = await startEdge({
    services: { web: { endpoints: origins.map(({ address }) => ({ address })) } },
    sites: { shop: { hosts: ['example.com'], origin: { service: 'web' }, ...CACHED } },
  });
  return { origins, get: (headers: Record<string, string>) => edge.get(`${HOST}/a`, { headers }) };
}

/** One address, with replicas behind it that take turns. */
function startBalanced(replicaFor: (turn: number) => File) {
  let turn = 0;
  return startSite(CACHED, (request) => replyWith(replicaFor(turn++), request));
}

describe.each([
  ['ETag', byTag],
  ['Last-Modified', byDate],
])('replicas that each have their own %s', (_, replica) => {
  test('as endpoints: all segments come from one, for later requests too', async () => {
    const { origins, get } = await startService(times(3, replica));
    await get({ range: 'bytes=0-9' });
    expectBytes((await get({ range: 'bytes=-5' })).body, bytes.subarray(-5));
    expectBytes((await get(ALL)).body, bytes);
    expect(origins.map(({ requests }) => requests.length).sort()).toEqual([0, 0, 6]);
  });

  test('behind one address: the right one is looked for, and the object is stored', async () => {
    const site = await startBalanced((turn) => replica(turn % 3));
    expectBytes((await site.get('/a', ALL)).body, bytes);
    expect([await site.status(), site.origin.requests.length]).toEqual(['HIT', 4]);
  });
});

test('another endpoint takes over from one that has gone', async () => {
  const { origins, get } = await startService([byTag(0), byTag(1)]);
  await get({ range: 'bytes=0-9' });
  await origins.find(({ requests }) => requests.length > 0)?.close();
  const { headers, body } = await get({ range: `bytes=${MB}-` });
  expect(headers.etag).toBe('"1"');
  expectBytes(body, bytes.subarray(MB));
});

test("replicas with different versions give the bytes of the response's own ETag, even if they begin alike", async () => {
  const other = { bytes: Buffer.concat([bytes.subarray(0, MB), Buffer.alloc(2 * MB)]), headers: { ETag: '"1"' } };
  const site = await startBalanced((turn) => (turn % 2 ? other : byTag(0)));
  const { headers, body } = await site.get('/a', ALL);
  expect(headers.etag).toBe('"0"');
  expectBytes(body, bytes);
});

test('an object whose ETag is never the same twice is fetched whole after one broken response', async () => {
  const site = await startBalanced(byTag);
  expect((await drain(await site.open('/a', ALL))).complete).toBe(false);
  expectBytes((await site.get('/a', ALL)).body, bytes);
  expect([site.origin.last.headers.range, await site.status()]).toEqual([undefined, 'HIT']);
});
