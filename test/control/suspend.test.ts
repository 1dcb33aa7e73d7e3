import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { Etcd3 } from 'etcd3';
import { startOrigin } from '../support/origin';
import { describeWith } from '../support/programs';
import { startServe } from '../support/serve';
import { startEtcd } from './support/etcd';
import { startTestNode, type TestNode } from './support/node';
import { cachingSite, markAt, markedSite } from './support/sites';

jest.setTimeout(60_000);
// A node loads this module by its compiled name.
jest.mock('../../src/control/etcd/fleet.js', () => jest.requireActual('../../src/control/etcd/fleet'), {
  virtual: true,
});

/** Suspends the node's fleet, and starts a process on its data directory. */
async function startSuccessor(node: TestNode, args: string[] = []) {
  await node.context.fleet.suspend();
  const locks = readdirSync(node.dataDirectory).filter((name) => name.startsWith('lock-'));
  for (const name of locks) rmSync(join(node.dataDirectory, name));
  return startServe({ dataDir: node.dataDirectory, args: ['--cache-disk', '0', ...args] });
}

test('a node by itself writes nothing while suspended, and resumes on what another process wrote and compacted', async () => {
  const node = await startTestNode();
  await node.apply({ sites: { a: markedSite('a.test', 1) } });
  const successor = await startSuccessor(node);
  await expect(node.apply({ sites: { b: markedSite('b.test') } })).rejects.toMatchObject({ code: 'unavailable' });
  await expect(node.client.purge({ all: true })).rejects.toMatchObject({ code: 'unavailable' });
  for (let mark = 2; mark <= 23; mark++) await successor.apply({ sites: { a: markedSite('a.test', mark) } });
  await successor.stop();

  await node.context.fleet.resume();
  expect(await markAt(node, 'a.test')).toBe('23');
  expect((await node.apply({ sites: { a: markedSite('a.test', 24) } })).revision).toBe(24);
  expect(await node.context.fleet.store.list()).toHaveLength(24);
  expect(await node.client.purge({ all: true })).toEqual({ lagging: [] });
});

describeWith('etcd')('a suspended node of a fleet', () => {
  async function startFleet() {
    const { url } = await startEtcd();
    const node = await startTestNode({ name: 'one', etcd: { urls: [url], prefix: '/selvedge', confirmMs: 20_000 } });
    const other = await startTestNode({ name: 'two', etcd: { urls: [url], prefix: '/selvedge', confirmMs: 200 } });
    const listed = async () => (await other.client.status()).nodes.map(({ name, silent }) => [name, silent ?? false]);
    return { url, node, other, listed, flags: ['--etcd', url, '--node-name', 'one'] };
  }
  const BOTH_LIVE = [
    ['one', false],
    ['two', false],
  ];

  test('stays listed, but neither follows, writes nor renews', async () => {
    const { url, node, other, listed } = await startFleet();
    await node.context.fleet.suspend();
    const files = () =>
      ['node.json', 'last-config.jsonl'].map((name) => readFileSync(join(node.dataDirectory, 'fleet', name), 'utf8'));
    const before = files();
    expect((await other.apply({ sites: { a: markedSite('a.test', 1) } })).lagging).toEqual(['one']);
    expect((await other.client.purge({ all: true })).lagging).toEqual(['one']);
    await expect(node.client.purge({ all: true })).rejects.toMatchObject({ code: 'unavailable' });
    await delay(2100);
    await node.context.fleet.catchUp();
    expect([await markAt(node, 'a.test'), files(), await listed()]).toEqual([404, before, BOTH_LIVE]);

    const raw = new Etcd3({ hosts: url });
    const { kvs } = await raw.getAll().prefix('/selvedge/pulses/').exec();
    const leases = await Promise.all(kvs.map(({ lease }) => raw.leaseClient.leaseTimeToLive({ ID: lease } as never)));
    raw.close();
    expect(Math.min(...leases.map(({ TTL }) => Number(TTL)))).toBeLessThan(8);
  });

  test("leaves its successor's listing alone", async () => {
    const { node, other, listed, flags } = await startFleet();
    const successor = await startSuccessor(node, flags);
    await node.close();
    expect(await listed()).toEqual(BOTH_LIVE);
    expect((await other.client.status()).nodes[0].listeners).toEqual([`http://127.0.0.1:${successor.port}`]);
  });

  test('resumes after a successor has followed purges and delisted it', async () => {
    let body = 'old';
    const origin = await startOrigin(() => ({ body }));
    const { node, other, listed, flags } = await startFleet();
    await node.apply({ sites: { cached: cachingSite('cached.test', origin.url) } });
    await node.get('http://cached.test/');
    const successor = await startSuccessor(node, flags);
    body = 'new';
    await successor.client.purge({ urls: ['http://cached.test/'] });
    await successor.apply({ sites: { a: markedSite('a.test', 1) } });
    await successor.stop();
    expect(await listed()).toEqual([['two', false]]);

    await node.context.fleet.resume();
    expect([(await node.get('http://cached.test/')).text, await markAt(node, 'a.test')]).toEqual(['new', '1']);
    expect(await listed()).toEqual(BOTH_LIVE);
    expect((await node.apply({ sites: { a: markedSite('a.test', 2) } })).lagging).toEqual([]);
    await node.close();
    expect((await other.client.status()).nodes).toHaveLength(1);
  });
});
