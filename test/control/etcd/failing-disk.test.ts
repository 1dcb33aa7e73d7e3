import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { startOrigin } from '../../support/origin';
import { describeWith } from '../../support/programs';
import { type Served, startServe } from '../../support/serve';
import { canMount, startDisk } from '../support/disk';
import { startEtcd } from '../support/etcd';
import { cachingSite, eventually, markAt, markedSite } from '../support/sites';

jest.setTimeout(120_000);

const testOnDisk = canMount ? test : test.skip;
const cached = async (node: Served, path: string) => (await node.get(`http://cached.test/${path}`)).text;

/** A sound node, and one whose own disk holds the objects /a, /b and /kept, which have changed at the origin since. */
async function startFleet() {
  let body = 'old';
  const [etcd, origin, disk] = await Promise.all([startEtcd(), startOrigin(() => ({ body })), startDisk()]);
  const flags = (name: string) => ['--etcd', etcd.url, '--node-name', name, '--confirm-timeout', '20s'];
  const dataDir = join(disk.path, 'data');
  const start = (workers = 1) => startServe({ dataDir, workers, args: flags('ailing') });
  const [sound, first] = await Promise.all([startServe({ args: flags('sound') }), start()]);
  await sound.apply({ sites: { cached: cachingSite('cached.test', origin.url) } });
  for (const path of ['a', 'b', 'kept']) await cached(first, path);
  await first.stop();
  body = 'new';
  return {
    ...{ etcd, disk, dataDir, sound, start },
    problem: async () => (await sound.client.status()).nodes[0].problem,
    purge: async (path: string) => (await sound.client.purge({ urls: [`http://cached.test/${path}`] })).lagging,
  };
}

describeWith('etcd')('a node of a fleet', () => {
  testOnDisk('follows on with a full disk, says why, and catches its disk up when there is room', async () => {
    const { disk, dataDir, sound, start, problem, purge } = await startFleet();
    let node = await start(2);
    expect(await cached(node, 'a')).toBe('old');
    disk.fill();

    expect(await purge('a')).toEqual([]);
    expect((await sound.apply({ sites: { m: markedSite('m.test', 1) } })).lagging).toEqual([]);
    expect(await node.client.purge({ urls: ['http://cached.test/b'] })).toEqual({ lagging: [] });
    expect([await cached(node, 'a'), await cached(node, 'b'), await markAt(node, 'm.test')]).toEqual([
      'new',
      'new',
      '1',
    ]);
    expect((await sound.run(['status'])).stderr).toMatch(/ailing: This node cannot write to its disk.*ENOSPC/);
    expect((await node.client.status()).storeProblem).toBeUndefined();

    await node.stop('SIGKILL');
    disk.fill();
    node = await start();
    expect([await cached(node, 'a'), await cached(node, 'b'), await markAt(node, 'm.test')]).toEqual([
      'new',
      'new',
      '1',
    ]);
    expect(node.output.stderr).not.toMatch(/^\s+at /m);

    disk.free();
    await eventually(async () => expect(await problem()).toBeUndefined());
    const saved = (name: string) => readFileSync(join(dataDir, 'fleet', name), 'utf8');
    expect(JSON.parse(saved('node.json')).purged.number).toBe(2);
    expect(saved('last-config.jsonl')).toContain('m.test');
  });

  testOnDisk('starts and follows on a read-only disk, and serves nothing purged once that is writable', async () => {
    const { etcd, disk, sound, start, problem, purge } = await startFleet();
    await purge('a');
    await disk.setReadOnly(true);
    let node = await start(2);
    await expect(start()).rejects.toThrow(/Another edge is using/);
    expect(await purge('b')).toEqual([]);
    expect((await sound.apply({ sites: { m: markedSite('m.test', 1) } })).lagging).toEqual([]);
    expect([await cached(node, 'a'), await cached(node, 'b'), await markAt(node, 'm.test')]).toEqual([
      'new',
      'new',
      '1',
    ]);
    expect(await problem()).toMatch(/cannot write to its disk.*EROFS/);
    expect(await node.stop()).toBe(0);

    await etcd.stop();
    node = await start();
    expect(await cached(node, 'a')).toBe('new');
    expect(await node.stop()).toBe(0);
    expect(node.output.stderr).not.toMatch(/^\s+at /m);

    await Promise.all([etcd.start(), disk.setReadOnly(false)]);
    node = await start();
    expect([await cached(node, 'a'), await cached(node, 'b'), await cached(node, 'kept')]).toEqual([
      'new',
      'new',
      'old',
    ]);
  });
});

testOnDisk('a node by itself serves from a read-only disk, and a new one says what is wrong', async () => {
  const disk = await startDisk();
  const first = await startServe({ dataDir: join(disk.path, 'data') });
  await first.apply({ sites: { a: markedSite('a.test', 1) } });
  await first.stop('SIGKILL');
  await disk.setReadOnly(true);
  const node = await startServe({ dataDir: first.dataDir });
  expect(await markAt(node, 'a.test')).toBe('1');
  await expect(node.apply({ sites: { a: markedSite('a.test', 2) } })).rejects.toThrow(/The disk is read-only/);
  await expect(startServe({ dataDir: join(disk.path, 'new') })).rejects.toThrow(
    /exited with 1:\n.*Cannot create .*\n$/,
  );

  await disk.setReadOnly(false);
  await expect(startServe({ dataDir: first.dataDir })).rejects.toThrow(/Another edge is using/);
});
