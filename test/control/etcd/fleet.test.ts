import { Etcd3 } from 'etcd3';
import { numbered } from '../../../src/control/etcd/connection';
import { scratchFolder } from '../../support/cleanup';
import { send } from '../../support/http';
import { startOrigin, type TestOrigin } from '../../support/origin';
import { describeWith } from '../../support/programs';
import { type Served, startServe } from '../../support/serve';
import { connectEtcd, startEtcd, type TestEtcd } from '../support/etcd';
import { cachingSite, eventually, markAt, markedSite } from '../support/sites';

jest.setTimeout(90_000);

describeWith('etcd')('a fleet of three', () => {
  let etcd: TestEtcd;
  let origin: TestOrigin;
  let content = 'old';
  const folders: string[] = [];
  const nodes: Served[] = [];

  async function start(index: number, args: string[] = []) {
    const flags = ['--etcd', etcd.url, '--node-name', `node${index}`, '--confirm-timeout', '20s', ...args];
    nodes[index] = await startServe({ dataDir: folders[index], args: flags, lasting: true });
  }
  const marks = (host: string) => Promise.all(nodes.map((node) => markAt(node, host)));
  const cached = async (node: Served, path: string) => (await node.get(`http://cached.test/${path}`)).text;
  const silent = async () =>
    (await nodes[0].client.status()).nodes.filter((node) => node.silent).map(({ name }) => name);
  const allReachEtcd = () =>
    eventually(async () => {
      for (const node of nodes) expect((await node.client.status()).storeProblem).toBeUndefined();
    });

  beforeAll(async () => {
    [etcd, origin] = [await startEtcd(), await startOrigin(() => ({ body: content }))];
    folders.push(scratchFolder(), scratchFolder(), scratchFolder());
    await Promise.all([start(0), start(1), start(2)]);
    await nodes[0].apply({ sites: { cached: cachingSite('cached.test', origin.url) } });
  });
  afterAll(() => Promise.all(nodes.map((node) => node.stop('SIGKILL'))));
  beforeEach(() => {
    content = 'old';
  });

  test('has an apply on every node when any node acknowledges it', async () => {
    for (const [index, node] of nodes.entries()) {
      expect((await node.apply({ sites: { a: markedSite('a.test', index) } })).lagging).toEqual([]);
      expect(await marks('a.test')).toEqual([`${index}`, `${index}`, `${index}`]);
    }
    const { store, nodes: listed } = await nodes[1].client.status();
    expect([store, ...listed.map(({ name, revision }) => `${name} ${revision}`)]).toEqual([
      'etcd',
      'node0 4',
      'node1 4',
      'node2 4',
    ]);
    await nodes[0].client.rollback({ revision: 3 });
    expect(await marks('a.test')).toEqual(['1', '1', '1']);
  });

  test('has purges on every node when they are acknowledged', async () => {
    const read = () =>
      Promise.all(nodes.flatMap((node) => ['p0', 'p1', 'p2', 'kept'].map((path) => cached(node, path))));
    await read();
    content = 'new';
    const purges = nodes.map((node, index) => node.client.purge({ urls: [`http://cached.test/p${index}`] }));
    expect(await Promise.all(purges)).toEqual(nodes.map(() => ({ lagging: [] })));
    expect(await read()).toEqual(nodes.flatMap(() => ['new', 'new', 'new', 'old']));
  });

  test('stores every write of writers on different nodes, and one of two claims', async () => {
    const keys = Array.from({ length: 12 }, (_, index) => `w${index}`);
    const writes = keys.map((key, index) =>
      nodes[index % 3].apply({ sites: { [key]: markedSite(`${key}.test`, key) } }),
    );
    expect(new Set((await Promise.all(writes)).map(({ revision }) => revision)).size).toBe(keys.length);
    for (const key of keys) expect(await marks(`${key}.test`)).toEqual([key, key, key]);

    const claims = [0, 1].map((index) => nodes[index].apply({ sites: { [`c${index}`]: markedSite('claimed.test') } }));
    expect((await Promise.allSettled(claims)).map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);
  });

  test("serves a site larger than etcd's request limit", async () => {
    const lists = { long: Array.from({ length: 2000 }, (_, index) => `${index}`.padEnd(1000, 'x')) };
    await nodes[0].apply({ sites: { big: { ...markedSite('big.test', 'big'), lists } } });
    expect(await marks('big.test')).toEqual(['big', 'big', 'big']);
    await nodes[1].client.apply({ changes: [{ kind: 'sites', key: 'big' }] });
  });

  test('names a node that lags, which after kill -9 and a compaction catches up before it serves', async () => {
    await nodes[0].stop();
    await start(0, ['--confirm-timeout', '1ms']);
    await Promise.all(['gone', 'stays'].map((path) => cached(nodes[2], path)));
    // Only what is on disk outlives the kill, and a stop flushes.
    await nodes[2].stop();
    await start(2);
    await nodes[2].stop('SIGKILL');
    content = 'new';

    expect(await nodes[0].run(['purge', '--url', 'http://cached.test/gone'])).toMatchObject({
      code: 3,
      stderr: expect.stringMatching(/these nodes lag: .*node2/),
    });
    for (let mark = 1; mark <= 25; mark++) await nodes[0].apply({ sites: { a: markedSite('a.test', mark) } });
    const raw = new Etcd3({ hosts: etcd.url });
    await raw.kv.compact({ revision: (await raw.getAll().limit(1).exec()).header.revision, physical: true });
    raw.close();

    await start(2);
    expect([await cached(nodes[2], 'gone'), await cached(nodes[2], 'stays')]).toEqual(['new', 'old']);
    expect(await markAt(nodes[2], 'a.test')).toBe('25');
    expect((await nodes[2].client.status()).nodes).toHaveLength(3);
  });

  test('names a paused node until it is forgotten, and holds the requests to it until it has caught up', async () => {
    await nodes[2].stop();
    await start(2, ['--workers', '2']);
    const paused = [nodes[1], nodes[2]];
    await Promise.all(paused.map((node) => cached(node, 'paused')));
    for (const { pid } of paused) process.kill(pid, 'SIGSTOP');
    let answers: Promise<unknown>;
    try {
      content = 'new';
      expect((await nodes[0].client.purge({ tags: ['x'] })).lagging).toEqual(
        expect.arrayContaining(['node1', 'node2']),
      );
      await eventually(async () => expect(await silent()).toEqual(['node1', 'node2']));
      expect(await nodes[0].client.purge({ urls: ['http://cached.test/paused'] })).toEqual({
        lagging: ['node1', 'node2'],
      });
      await nodes[0].client.call('DELETE', '/v1/nodes/node1');
      await expect(nodes[0].client.call('DELETE', '/v1/nodes/node0')).rejects.toThrow(
        'There is no silent node "node0"',
      );
      expect((await nodes[0].apply({ sites: { a: markedSite('a.test', 'paused') } })).lagging).toEqual(['node2']);
      answers = Promise.all(paused.flatMap((node) => [cached(node, 'paused'), markAt(node, 'a.test')]));
      await nodes[0].client.status();
    } finally {
      for (const { pid } of paused) process.kill(pid, 'SIGCONT');
    }
    expect(await answers).toEqual(['new', 'paused', 'new', 'paused']);
    expect((await nodes[0].client.status()).nodes).toHaveLength(3);
    expect(await silent()).toEqual([]);
  });

  test('empties the cache of a node whose missed purges are no longer in the log', async () => {
    await cached(nodes[2], 'unknown');
    await nodes[2].stop();
    content = 'new';
    for (const tag of ['x', 'y']) await nodes[1].client.purge({ tags: [tag] });
    const raw = connectEtcd(etcd.url, { prefix: '/selvedge' });
    const { number } = JSON.parse((await raw.range({ from: 'purges/', to: 'purges0' })).at(-1) as string);
    await raw.transact([], [{ delete: { from: 'purges/', to: numbered('purges', number) } }]);
    await start(2);
    expect(await cached(nodes[2], 'unknown')).toBe('new');
  });

  test('serves and restarts with etcd stopped, and takes writes when it is back', async () => {
    await nodes[1].apply({ sites: { a: markedSite('a.test', 'before') } });
    await Promise.all(nodes.map((node) => cached(node, 'outage')));
    await etcd.stop();
    content = 'new';
    await expect(nodes[1].apply({ sites: { a: markedSite('a.test', 'during') } })).rejects.toMatchObject({
      code: 'unavailable',
      message: expect.stringContaining(`Cannot use etcd at ${etcd.url}`),
    });
    await expect(nodes[0].client.purge({ tags: ['x'] })).rejects.toThrow(/Only this node/);
    await nodes[2].stop();
    await start(2);
    expect(await marks('a.test')).toEqual(['before', 'before', 'before']);
    expect([await cached(nodes[1], 'outage'), await cached(nodes[2], 'outage')]).toEqual(['old', 'new']);
    expect((await send(Number(new URL(nodes[2].endpoint).port), '/readyz')).status).toBe(200);
    expect((await nodes[2].client.status()).storeProblem).toMatch(/Cannot use etcd/);
    expect(await nodes[2].client.get('sites', 'a')).toBeDefined();
    await expect(nodes[2].client.get('sites', 'unheard-of')).rejects.toMatchObject({ code: 'unavailable' });

    await nodes[1].said(/Cannot use etcd/);
    await etcd.start();
    await allReachEtcd();
    await nodes[2].apply({ sites: { a: markedSite('a.test', 'after') } });
    expect(await marks('a.test')).toEqual(['after', 'after', 'after']);
  });

  test('gives its config back to an etcd that has lost everything', async () => {
    await etcd.stop();
    await etcd.start('rebuilt');
    await eventually(async () => {
      const { nodes: listed } = await nodes[1].client.status();
      expect(listed.map(({ revision }) => revision)).toEqual([1, 1, 1]);
    });
    expect(await marks('a.test')).toEqual(['after', 'after', 'after']);
    await nodes[1].apply({ sites: { a: markedSite('a.test', 'rebuilt') } });
    expect(await marks('a.test')).toEqual(['rebuilt', 'rebuilt', 'rebuilt']);
  });
});
