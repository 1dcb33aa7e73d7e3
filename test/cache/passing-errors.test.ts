import { execFileSync, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, renameSync, rmdirSync, writeFileSync } from 'node:fs';
import { Agent, request } from 'node:http';
import { connect } from 'node:http2';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { DiskStorage } from '../../src/cache/disk/disk-storage';
import { SlabReader } from '../../src/cache/disk/slab-reader';
import type { FilePlace } from '../../src/cache/storage-backend';
import { onCleanup, scratchFolder } from '../support/cleanup';
import { startOrigin } from '../support/origin';
import { describeWith } from '../support/programs';
import { type Served, startServe } from '../support/serve';
import { configOf, expectBytes, fileOf, HOST, KB, MB, onDisk, rule, serving, startSite, times } from './support';

const CACHED = rule({ edgeTtl: '1h' });
const PATHS = times(12, (index) => `/${index}`);

/** Sets a soft limit of a running process, and gives the function that puts it back. */
function limit({ pid }: Served, resource: 'nofile' | 'fsize', value: number) {
  const prlimit = (...args: string[]) => `${execFileSync('prlimit', ['--pid', `${pid}`, ...args])}`.trim();
  const before = prlimit(`--${resource}`, '--output=SOFT', '--noheadings');
  prlimit(`--${resource}=${value}:`);
  return () => prlimit(`--${resource}=${before}:`);
}

/** An edge that has every path on disk and none in memory. */
async function startStocked(workers: number) {
  const origin = await startOrigin();
  const first = await startServe();
  await first.apply(configOf(origin.url, CACHED));
  for (const path of PATHS) await first.get(HOST + path);
  await first.stop();
  const start = () => startServe({ workers, dataDir: first.dataDir });
  return { edge: await start(), start, directory: join(first.dataDir, 'cache') };
}

async function missesOf(edge: Served, paths = PATHS) {
  const answers = await Promise.all(paths.map((path) => edge.get(HOST + path)));
  return paths.filter((_, index) => answers[index].headers['x-cache'] !== 'HIT');
}

async function untilWritten(directory: string, name: string) {
  while (!readdirSync(directory).includes(name)) await setTimeout(20);
}

describeWith('prlimit')('on real processes', () => {
  jest.setTimeout(60_000);

  test.each([1, 2])('the limit of open files costs no object and no purge, with %d workers', async (workers) => {
    const { edge, start, directory } = await startStocked(workers);
    // These connections, to the edge, its origin and its admin API, are made while it can still have them.
    const session = connect(`http://127.0.0.1:${edge.port}`);
    onCleanup(() => session.destroy());
    const status = async (path: string, method = 'GET') => {
      const stream = session.request({ ':authority': 'example.com', ':path': path, ':method': method }).end();
      return (await once(stream.resume(), 'response'))[0]['x-cache'];
    };
    await status('/warm', 'POST');
    const agent = new Agent({ keepAlive: true });
    onCleanup(() => agent.destroy());
    const purge = async (path: string) => {
      const headers = { authorization: `Bearer ${edge.token}`, 'content-type': 'application/json' };
      const call = request(`${edge.endpoint}/v1/purge`, { method: 'POST', headers, agent });
      const [response] = await once(call.end(JSON.stringify({ urls: [HOST + path] })), 'response');
      await response.toArray();
      expect(response.statusCode).toBe(200);
    };
    await purge('/none');

    const restore = limit(edge, 'nofile', 16);
    await purge('/0');
    expect([await status('/new'), await status('/1', 'POST')]).toEqual(['MISS', 'DYNAMIC']);
    const read = status('/2');
    await edge.said(/cannot be written to: EMFILE/);
    restore();
    expect(await read).toBe('HIT');
    await untilWritten(directory, '0000000002.list');
    await setTimeout(300);

    await edge.stop('SIGKILL');
    expect(await missesOf(await start(), [...PATHS, '/new'])).toEqual(['/0', '/1']);
  });

  test('a purge that cannot be written is written later, and a crash before then does not undo it', async () => {
    const { edge, start, directory } = await startStocked(1);
    const restore = limit(edge, 'fsize', 10);
    await edge.client.purge({ urls: [`${HOST}/0`] });
    await edge.said(/purge could not be written.*EFBIG/);
    restore();
    await untilWritten(directory, 'purges.log');
    await edge.stop('SIGKILL');

    const second = await start();
    expect(await missesOf(second)).toEqual(['/0']);
    limit(second, 'fsize', 10);
    await second.client.purge({ urls: [`${HOST}/1`] });
    await second.stop('SIGKILL');
    const third = await start();
    await third.said(/starts empty: a purge could not be written/);
    expect(await missesOf(third, ['/1'])).toEqual(['/1']);
  });

  test('a purge that nothing can record is refused, is in force in every worker, and costs no other object', async () => {
    const { edge, directory } = await startStocked(2);
    const each = times(8, () => '/0');
    expect(await missesOf(edge, each)).toEqual([]);
    // A file cannot be renamed onto a directory.
    mkdirSync(join(directory, 'purges.incomplete'));
    limit(edge, 'fsize', 10);
    await expect(edge.client.purge({ urls: [`${HOST}/0`] })).rejects.toThrow(/in force, but a restart could undo it/);
    const answers = await Promise.all(each.map((path) => edge.get(HOST + path)));
    expect(answers.map(({ text }) => text)).not.toContain('answer 1');
    expect(await missesOf(edge, PATHS.slice(1))).toEqual([]);
  });
});

/** Until the returned function is called, reading the file fails with EISDIR. */
function makeUnreadable(file: string) {
  renameSync(file, `${file}.away`);
  mkdirSync(file);
  writeFileSync(join(file, 'size'), '');
  return () => {
    renameSync(join(file, 'size'), `${file}.size`);
    rmdirSync(file);
    renameSync(`${file}.away`, file);
  };
}

test('a slab that cannot be read for a while keeps its objects', async () => {
  const file = fileOf(MB);
  let isDown = false;
  const options = onDisk(256 * MB);
  const site = await startSite(
    CACHED,
    (request, response) => (isDown ? void response.destroy() : serving(file)(request, response)),
    options,
  );
  for (const path of ['/head', '/blocks', '/repaired']) await site.get(path);
  await site.restart();
  for (const path of ['/blocks', '/repaired']) await site.get(path, {}, 'HEAD');
  const restore = makeUnreadable(join(options.cache.directory, '0000000001.data'));
  // The reader keeps the file open for a second.
  await setTimeout(1100);
  expectBytes((await site.get('/repaired')).body, file.bytes);
  isDown = true;
  expect([(await site.get('/head')).status, (await site.get('/blocks')).status]).toEqual([503, 503]);
  restore();
  await setTimeout(1100);
  for (const path of ['/head', '/blocks']) expectBytes((await site.get(path)).body, file.bytes);
});

function smallStorage() {
  const directory = scratchFolder();
  const backend = new DiskStorage({ directory, warn() {}, seed: 1, diskBytes: 48 * KB, indexBytes: 0, bufferBytes: 0 });
  onCleanup(() => backend.close());
  const put = (key: string) => {
    backend.put({ key, group: key, version: 1, head: key, bytes: new Uint8Array(9 * KB) });
    return backend.flush();
  };
  return { directory, backend, put };
}

test.each(['list', 'data'])(
  'eviction that cannot read a %s file waits, and then keeps the hot record',
  async (kind) => {
    const { directory, backend, put } = smallStorage();
    await put('hot');
    backend.touch('hot');
    const restore = makeUnreadable(join(directory, `0000000001.${kind}`));
    for (let index = 0; index < 5; index++) await put(`cold ${index}`);
    expect(backend.stats().objects).toBe(6);
    restore();
    await backend.close();
    expect([backend.get('hot')?.place, backend.get('cold 4')?.place]).toEqual(
      times(2, () => expect.objectContaining({ offset: expect.any(Number) })),
    );
    expect(readdirSync(directory)).not.toContain('0000000001.data');
  },
);

test('a reader keeps to its share of open files, and still reads every slab', async () => {
  const { directory, backend, put } = smallStorage();
  const keys = times(5, (index) => `${index}`);
  for (const key of keys) await put(key);
  const reader = new SlabReader(2);
  onCleanup(() => reader.close());
  // `ls` exits with an error when a file is closed while it lists, and still prints the others.
  const openSlabs = () =>
    `${spawnSync('ls', ['-l', `/proc/${process.pid}/fd`]).stdout}`.split(`${directory}/`).length - 1;
  const counts: number[] = [];
  const read = (key: string) =>
    new Promise((done) =>
      reader.read(backend.get(key)?.place as FilePlace, key, undefined, (content) => {
        counts.push(openSlabs());
        done(content);
      }),
    );
  expect(await Promise.all(keys.map(read))).toMatchObject(keys.map((head) => ({ head })));
  expect(Math.max(...counts)).toBe(2);
});
