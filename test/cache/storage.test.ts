import {
  appendFileSync,
  existsSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { DiskStorage } from '../../src/cache/disk/disk-storage';
import type { StorageBackend } from '../../src/cache/storage-backend';
import { memoryStorage } from '../../src/cache/store/memory-storage';
import { onCleanup, scratchFolder } from '../support/cleanup';
import type { Handler } from '../support/origin';
import {
  bytesOf,
  drain,
  expectBytes,
  fileOf,
  HOST,
  KB,
  MB,
  onDisk,
  replyWith,
  rule,
  startSite,
  times,
} from './support';

const CACHED = rule({ edgeTtl: '1h' });

/** `/N` is a file of N bytes. */
const sized: Handler = (request) => replyWith(fileOf(Number.parseInt(request.url.slice(1), 10)), request);

function filesIn(directory: string, ending = '') {
  return readdirSync(directory)
    .filter((name) => name.endsWith(ending))
    .map((name) => join(directory, name));
}

function usageOf(directory: string) {
  return filesIn(directory).reduce((total, file) => total + statSync(file).size, 0);
}

async function startOnDisk(handler: Handler = sized, diskBytes?: number) {
  const warnings: string[] = [];
  const options = { cache: { ...onDisk(diskBytes).cache, warn: (message: string) => warnings.push(message) } };
  const site = await startSite(CACHED, handler, options);
  /** Checks the bytes, and gives X-Cache. */
  const read = async (length: number) => {
    const { headers, body } = await site.get(`/${length}`);
    expectBytes(body, bytesOf(length));
    return headers['x-cache'];
  };
  return { site, read, warnings, options, directory: options.cache.directory };
}

test('objects of every size, their variants and their age survive a restart; invalidated ones do not', async () => {
  const { site, read } = await startOnDisk((request, response) => {
    response.setHeader('Vary', 'Accept').setHeader('Age', 70);
    return sized(request, response);
  });
  const lengths = [0, 1, 512 * KB, 512 * KB + 1, 3 * MB];
  for (const length of [...lengths, 7]) await read(length);
  await site.restart();
  await site.get('/7', {}, 'POST');
  await site.restart();
  expect(site.cache.stats().objects).toBe(lengths.length);
  for (const length of lengths) expect(await read(length)).toBe('HIT');
  expect(Number((await site.get('/1')).headers.age)).toBeGreaterThanOrEqual(70);
  expect([await read(7), await site.status('/1', { accept: 'x' })]).toEqual(['MISS', 'MISS']);
});

const DAMAGE: Record<string, (file: string) => void> = {
  'cut short': (file) => truncateSync(file, statSync(file).size >> 1),
  zeroed: (file) => writeFileSync(file, Buffer.alloc(statSync(file).size)),
  overwritten: (file) => writeFileSync(file, bytesOf(statSync(file).size, 9)),
  'changed in one byte': (file) => {
    const bytes = readFileSync(file);
    bytes[bytes.length >> 1] ^= 1;
    writeFileSync(file, bytes);
  },
  deleted: (file) => rmSync(file),
};

describe.each(['.data', '.list', '.log', '.json'])('a %s file', (ending) => {
  test.each(Object.keys(DAMAGE))('that is %s gives no wrong byte, and the cache heals', async (damage) => {
    const { site, read, directory } = await startOnDisk();
    const lengths = [100, 600 * KB, 200];
    await site.cache.purge({ tags: ['any'] });
    for (const length of lengths) await read(length);
    await site.restart(() => filesIn(directory, ending).forEach(DAMAGE[damage]));
    for (const length of lengths) await read(length);
    for (const length of lengths) expect(await read(length)).toBe('HIT');
  });
});

test('a purge journal that is damaged empties the cache; one whose last line is torn does not', async () => {
  const { site, read, directory, warnings } = await startOnDisk();
  const journal = join(directory, 'purges.log');
  await Promise.all([read(1), read(2), read(3)]);
  await site.cache.purge({ urls: [`${HOST}/1`] });
  await site.restart(() => appendFileSync(journal, '123 {"epo'));
  await site.cache.purge({ urls: [`${HOST}/2`] });
  await site.restart();
  expect([await read(1), await read(2), await read(3), warnings]).toEqual(['MISS', 'MISS', 'HIT', []]);
  await site.restart(() => writeFileSync(journal, readFileSync(journal, 'utf8').replace('/1', '/9')));
  expect([await read(3), warnings]).toEqual(['MISS', [expect.stringContaining('starts empty')]]);
});

test('a newer format is left alone with a message, and learns of purges that it misses', async () => {
  const { site, read, directory, warnings } = await startOnDisk();
  const format = join(directory, 'format.json');
  const own = readFileSync(format, 'utf8');
  const contents = () => filesIn(directory).map((file) => [file, readFileSync(file, 'hex')]);
  let before: unknown;
  await read(1);
  await site.restart(() => {
    writeFileSync(format, '{"format":2}');
    before = contents();
  });
  expect([await read(1), await read(1)]).toEqual(['MISS', 'HIT']);
  expect(warnings).toEqual([expect.stringMatching(/is ignored.*format 2, which is newer/)]);
  await site.restart();
  expect(contents()).toEqual(before);

  await site.cache.purge({ urls: [`${HOST}/1`] });
  await site.restart(() => writeFileSync(format, own));
  expect(await read(1)).toBe('MISS');
});

(existsSync('/dev/full') ? test : test.skip)('a full disk means serving without storing, and one warning', async () => {
  const { site, read, directory, warnings } = await startOnDisk((request) => ({
    body: bytesOf(Number(request.url.slice(1))),
  }));
  for (let slab = 1; slab < 100; slab++)
    symlinkSync('/dev/full', join(directory, `${`${slab}`.padStart(10, '0')}.data`));
  const stalled = await site.open(`/${12 * MB}`);
  expect([await read(100), await read(100)]).toEqual(['MISS', 'HIT']);
  expectBytes((await drain(stalled)).body, bytesOf(12 * MB));
  expect([await read(12 * MB), warnings]).toEqual(['MISS', [expect.stringContaining('ENOSPC')]]);
});

test.each([{}, { 'Transfer-Encoding': 'chunked' }])(
  'an object larger than the disk is served, with %j',
  async (headers) => {
    const body = bytesOf(6 * MB);
    const { site, read, directory } = await startOnDisk(() => ({ headers, body }), 2 * MB);
    expect([await read(6 * MB), await read(6 * MB)]).toEqual(['MISS', 'MISS']);
    await site.restart();
    expect(usageOf(directory)).toBeLessThan(2 * MB + KB);
  },
);

test('a smaller budget is met after a restart', async () => {
  const { site, read, directory, options } = await startOnDisk(sized, 16 * MB);
  for (let length = MB; length < MB + 8; length++) await read(length);
  await site.restart(undefined, { cache: { ...options.cache, diskBytes: 3 * MB } });
  await site.restart(undefined, { cache: { ...options.cache, diskBytes: 3 * MB } });
  expect(usageOf(directory)).toBeLessThan(3 * MB + KB);
});

test('a scan leaves hot objects in memory and on disk', async () => {
  const body = bytesOf(40 * KB);
  const options = onDisk(2 * MB, MB);
  const site = await startSite(CACHED, { body }, options);
  const hot = () => Promise.all(times(5, (index) => site.status(`/hot/${index}`)));
  await hot();
  await hot();
  for (let index = 0; index < 200; index++) await site.get(`/cold/${index}`);
  expect(await hot()).toEqual(times(5, () => 'HIT'));
  await site.restart();
  expect(await hot()).toEqual(times(5, () => 'HIT'));
  expect(await site.status('/cold/0')).toBe('MISS');
  expect(usageOf(options.cache.directory)).toBeLessThan(2 * MB + KB);
});

describe.each<[string, () => StorageBackend]>([
  ['memory', () => memoryStorage(MB)],
  [
    'disk',
    () =>
      new DiskStorage({
        directory: scratchFolder(),
        seed: 1,
        diskBytes: MB,
        indexBytes: 0,
        bufferBytes: MB,
        warn: () => {},
      }),
  ],
])('the %s backend', (_, open) => {
  /** Stores records in batches, and gives their keys. */
  async function stock(backend: StorageBackend, name: string, count: number, length: number) {
    const keys = times(count, (index) => `${name} ${index}`);
    for (let at = 0; at < count; at += 250) {
      const put = (key: string) =>
        new Promise((done) =>
          backend.put({ key, group: key, version: 1, head: '', bytes: new Uint8Array(length) }, done),
        );
      await Promise.all(keys.slice(at, at + 250).map(put));
      const { memoryBytes, diskBytes } = backend.stats();
      expect(Math.max(memoryBytes, diskBytes)).toBeLessThanOrEqual(MB);
    }
    return keys;
  }

  test.each([10, 2 * KB])(
    'keeps to its budget, and lets a new hot set of %d-byte records replace an old one',
    async (length) => {
      const backend = open();
      onCleanup(() => backend.close());
      let hot: string[] = [];
      for (let generation = 0; generation < 4; generation++) {
        hot = await stock(backend, `hot ${generation}`, 50, length);
        for (const key of [...hot, ...hot]) backend.touch(key);
        for (const key of await stock(backend, `warm ${generation}`, 50, length)) backend.touch(key);
        await stock(backend, `cold ${generation}`, 750, length);
      }
      expect(hot.filter((key) => !backend.get(key))).toEqual([]);
      expect(backend.get('cold 0 0')).toBeUndefined();
    },
  );
});

test('a flood of misses skips the memory tier, and is still stored', async () => {
  const site = await startSite(CACHED, { body: bytesOf(10 * KB) }, { ...onDisk(), isClockStopped: true });
  const flood = async (from: number) => {
    for (let at = from; at < from + 250; at += 25) await Promise.all(times(25, (index) => site.get(`/${at + index}`)));
  };
  await flood(0);
  await flood(250);
  expect(await site.status('/499')).toBe('HIT');
  await site.cache.close();
  expect(site.cache.stats()).toMatchObject({ objects: 500 });
  expect(site.cache.stats().memoryBytes).toBeLessThan(350 * 10 * KB);
});
