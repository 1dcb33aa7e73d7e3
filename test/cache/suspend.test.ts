import { readdirSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { startEdge } from '../support/edge';
import { send } from '../support/http';
import type { Handler } from '../support/origin';
import {
  begin,
  configOf,
  drain,
  expectBytes,
  fileOf,
  HOST,
  MB,
  onDisk,
  replyWith,
  rule,
  serving,
  startSite,
  startWorkers,
} from './support';

const CACHED = rule({ edgeTtl: '1h' });

function listing(directory: string) {
  return readdirSync(directory).map((name) => {
    const { size, mtimeMs } = statSync(join(directory, name));
    return { name, size, mtimeMs };
  });
}

/** The process that takes the directory over. */
async function startSuccessor(origin: string, options: ReturnType<typeof onDisk>) {
  const { port, cache } = await startEdge(configOf(origin, CACHED), options);
  const status = async (path: string, method = 'GET') => (await send(port, HOST + path, { method })).headers['x-cache'];
  return { cache, status };
}

async function statuses(client: { status(path: string): Promise<unknown> }, paths: string[]) {
  const seen: Record<string, unknown> = {};
  for (const path of paths) seen[path] = await client.status(path);
  return seen;
}

test('a suspended cache serves on, changes no file, and tells the next process of its invalidations', async () => {
  const options = onDisk();
  const { a, b, shared, origin } = await startWorkers(CACHED, {}, options);
  await statuses(a, ['/kept', '/posted', '/purged']);
  const told: string[] = [];
  await shared.suspend((groups) => told.push(...groups));
  const before = listing(options.cache.directory);

  await a.get('/posted', {}, 'POST');
  await shared.purge({ urls: [`${HOST}/purged`] });
  const expected = { '/kept': 'HIT', '/posted': 'MISS', '/purged': 'MISS', '/new': 'MISS' };
  expect(await statuses(b, Object.keys(expected))).toEqual(expected);
  expect(await a.status('/new')).toBe('HIT');
  await shared.close();
  expect(listing(options.cache.directory)).toEqual(before);

  const next = await startSuccessor(origin.url, options);
  await next.cache.invalidate(told);
  expect(await statuses(next, ['/kept', '/posted'])).toEqual({ '/kept': 'HIT', '/posted': 'MISS' });
});

test('with no disk budget, a purge leaves its mark only once the cache has resumed', async () => {
  const options = onDisk();
  const site = await startSite(CACHED, {}, options);
  await site.restart(undefined, { cache: { ...options.cache, diskBytes: 0 } });
  await site.get('/kept');
  await site.cache.suspend(() => {});
  const before = listing(options.cache.directory);
  await site.cache.purge({ tags: ['any'] });
  expect(listing(options.cache.directory)).toEqual(before);
  await site.cache.resume();
  expect(readdirSync(options.cache.directory)).toContain('purge-missed');
  expect(await site.status('/kept')).toBe('HIT');
});

test.each(['suspended', 'resumed'])('downloads under way and new ones are whole when it is %s', async (state) => {
  const file = fileOf(20 * MB);
  let finish = () => {};
  const handler: Handler = (request, response) => {
    if (origin.requests.length > 1) return serving(file)(request, response);
    finish = begin(response, replyWith(file, request), 2 * MB).finish;
  };
  const { a, b, shared, origin } = await startWorkers(CACHED, handler, onDisk(256 * MB));
  const downloads = [await a.open('/big'), await b.open('/big')];
  await shared.suspend(() => {});
  finish();
  expectBytes((await a.get('/other')).body, file.bytes);
  if (state === 'resumed') await shared.resume();
  for (const download of downloads) expectBytes((await drain(download)).body, file.bytes);
});

test('a cache that resumes has the objects, purges and invalidations of both processes, and writes again', async () => {
  const options = onDisk();
  const { a, b, shared, origin } = await startWorkers(CACHED, {}, options);
  await statuses(a, ['/kept', '/old-post', '/old-purge', '/new-post', '/new-purge']);
  await shared.suspend(() => {});
  const next = await startSuccessor(origin.url, options);
  await a.get('/late');
  for (const path of ['/new-post', '/late']) await next.status(path, 'POST');
  await next.cache.purge({ urls: [`${HOST}/new-purge`] });
  await statuses(next, ['/theirs', '/their-post', '/their-purge']);
  for (const path of ['/old-post', '/their-post']) await a.get(path, {}, 'POST');
  await shared.purge({ urls: [`${HOST}/old-purge`, `${HOST}/their-purge`] });
  await next.cache.close();
  await shared.resume();

  const gone = ['/old-post', '/old-purge', '/new-post', '/new-purge', '/their-post', '/their-purge', '/late'];
  const expected = { '/kept': 'HIT', '/theirs': 'HIT', ...Object.fromEntries(gone.map((path) => [path, 'MISS'])) };
  // A HEAD's answer does not stand in for a GET, so these leave the outcome of the later GETs as it is.
  const head = { status: (path: string) => a.status(path, {}, 'HEAD') };
  expect(await statuses(head, Object.keys(expected))).toEqual(expected);
  expect([await b.status('/after'), await a.status('/after')]).toEqual(['MISS', 'HIT']);
  await shared.close();
  const restarted = await startSuccessor(origin.url, options);
  expect(await statuses(restarted, [...Object.keys(expected), '/after'])).toEqual({ ...expected, '/after': 'HIT' });
});

test('a directory that the other process has given a newer format is left alone', async () => {
  const warnings: string[] = [];
  const cache = { ...onDisk().cache, warn: (message: string) => warnings.push(message) };
  const site = await startSite(CACHED, {}, { cache });
  await site.get();
  await site.cache.suspend(() => {});
  writeFileSync(join(cache.directory, 'format.json'), '{"format":2}');
  const before = listing(cache.directory);
  await site.cache.resume();
  expect([await site.status(), await site.status()]).toEqual(['MISS', 'HIT']);
  await site.cache.close();
  expect([listing(cache.directory), warnings]).toEqual([before, [expect.stringContaining('which is newer')]]);
});

test('a directory that cannot be read is taken back once it can, with the purges since', async () => {
  const warnings: string[] = [];
  const cache = { ...onDisk().cache, warn: (message: string) => warnings.push(message) };
  const { directory } = cache;
  const site = await startSite(CACHED, {}, { cache });
  await statuses(site, ['/kept', '/purged']);
  await site.cache.suspend(() => {});
  renameSync(directory, `${directory}.away`);
  writeFileSync(directory, '');
  await site.cache.resume();
  await expect(site.cache.purge({ urls: [`${HOST}/purged`] })).rejects.toMatchObject({ name: 'UserError' });
  renameSync(directory, `${directory}.away/blocker`);
  renameSync(`${directory}.away`, directory);
  while (!readFileSync(join(directory, 'purges.log'), 'utf8')) await new Promise((done) => setTimeout(done, 50));
  await site.restart();
  expect(await statuses(site, ['/kept', '/purged'])).toEqual({ '/kept': 'HIT', '/purged': 'MISS' });
  expect(warnings).toEqual([expect.stringContaining('cannot be opened again')]);
});
