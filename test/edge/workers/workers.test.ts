import { Agent, get } from 'node:http';
import { createServer } from 'node:net';
import { setTimeout } from 'node:timers/promises';
import { changesBetween } from '../../../src/edge/workers/changes';
import { EMPTY_CONFIG, withChanges } from '../../../src/model/config';
import { cachingSite, eventually, markAt, markedSite } from '../../control/support/sites';
import { onCleanup } from '../../support/cleanup';
import { send } from '../../support/http';
import { startOrigin } from '../../support/origin';
import { type Served, startServe } from '../../support/serve';
import { dial, listening, signal } from '../../support/sockets';
import { askEachWorker, childrenOf, dialEachWorker } from '../../support/workers';

const workersOf = ({ pid }: Served) => childrenOf(pid);

async function marksAt(edge: Served, host: string, port?: number) {
  const answers = await askEachWorker(edge, host, '/', port);
  return [...new Set(answers.map((answer) => /^location: \/(.*)\r$/im.exec(answer)?.[1]))];
}

async function replaced(edge: Served, pids: number[], how: NodeJS.Signals) {
  for (const pid of pids) process.kill(pid, how);
  for (const pid of pids) await edge.said(new RegExp(`Worker ${pid} .*is being replaced`));
  await eventually(async () => expect((await edge.client.status()).nodes[0].workers).toBe(2));
}

test('a worker is sent only what has changed, and keeps the rest as it was', () => {
  const [a, b, c] = ['a', 'b', 'c'].map((key) => ({
    kind: 'sites' as const,
    key,
    resource: markedSite(`${key}.test`),
  }));
  const before = withChanges(EMPTY_CONFIG, [a, b]);
  const after = withChanges(before, [{ ...b, resource: undefined }, c]);
  const inWorker = structuredClone(before);
  const changes = changesBetween(before, after);
  expect(changes.map(({ key }) => key)).toEqual(['b', 'c']);
  expect(withChanges(inWorker, changes)).toEqual(after);
  expect(withChanges(inWorker, changes).sites?.a).toBe(inWorker.sites?.a);
});

describe('two workers', () => {
  let edge: Served;
  beforeAll(async () => {
    edge = await startServe({ workers: 2 });
  });

  test('take 100 applies under load, drop no request and never show half a config', async () => {
    const origin = await startOrigin(({ headers }) => ({ body: `${headers['x-site']}` }));
    const mark = (name: string, value: number) => [
      { name, headers: [{ op: 'set' as const, name, value: `${value}` }] },
    ];
    const apply = (value: number) =>
      edge.apply({
        sites: { load: { hosts: ['load.test'], origin: origin.url, requestHeaderRules: mark('x-site', value) } },
        ruleSets: { load: { site: 'load', responseHeaderRules: mark('x-set', value) } },
      });
    const agent = new Agent({ keepAlive: true });
    onCleanup(() => agent.destroy());
    const sockets = new Set();
    const ask = () =>
      new Promise<unknown[]>((resolve, reject) => {
        get({ host: '127.0.0.1', port: edge.port, headers: { host: 'load.test' }, agent }, async (response) => {
          sockets.add(response.socket);
          resolve([response.statusCode, response.headers['x-set'], (await response.toArray()).join('')]);
        }).on('error', reject);
      });

    let acknowledged = 0;
    await apply(0);
    const seen = new Set();
    const load = async () => {
      while (acknowledged < 100) {
        const atLeast = acknowledged;
        const [status, fromSet, fromSite] = await ask();
        expect([status, fromSet, Number(fromSet) >= atLeast]).toEqual([200, fromSite, true]);
        seen.add(fromSet);
      }
    };
    const write = async () => {
      try {
        for (; acknowledged < 100; acknowledged++) await apply(acknowledged + 1);
      } finally {
        acknowledged = 100;
      }
    };
    await Promise.all([write(), load(), load(), load(), load()]);
    expect(seen.size).toBeGreaterThan(10);
    expect(sockets.size).toBeLessThanOrEqual(4);
  }, 90_000);

  test('act as one cache, which a purge empties and whose requests are summed', async () => {
    const released = signal();
    const origin = await startOrigin(() => released.then(() => ({})));
    await edge.apply({ sites: { shared: cachingSite('shared.test', origin.url) } });
    const cold = Array.from({ length: 200 }, () => edge.get('http://shared.test/'));
    await markAt(edge, 'other.test');
    released.resolve();
    expect(new Set((await Promise.all(cold)).map(({ text }) => text))).toEqual(new Set(['answer 1']));

    await edge.client.purge({ hosts: ['shared.test'] });
    expect(await edge.client.prefetch(['http://shared.test/'])).toMatchObject([{ status: 200, cacheStatus: 'MISS' }]);
    for (const answer of await askEachWorker(edge, 'shared.test')) expect(answer).toMatch(/answer 2$/);
    await eventually(async () => {
      const { rules } = await edge.client.counters();
      expect(rules.find(({ site }) => site === 'shared')?.matches).toBe(203);
    });
  });

  test('refuse a config that they cannot compile, and keep the old one', async () => {
    await edge.apply({ sites: { a: markedSite('a.test', 'old') } });
    const accessRules = [{ name: 'asn', when: 'ip.geoip.asnum eq 1', action: 'deny' as const }];
    await expect(edge.apply({ sites: { a: { ...markedSite('a.test', 'new'), accessRules } } })).rejects.toMatchObject({
      code: 'invalid',
      problems: [{ remedy: expect.stringContaining('--geoip') }],
    });
    expect(await marksAt(edge, 'a.test')).toEqual(['old']);
  });

  test('replace one that is killed, on a Gateway port that was once in use too', async () => {
    const { port, close } = await listening(createServer());
    const config = {
      sites: { a: markedSite('a.test', 'gateway') },
      gateways: { g: { servers: [{ port: { number: port, protocol: 'HTTP' }, hosts: ['*'] }] } },
    };
    await expect(edge.apply(config)).rejects.toThrow(/gateways.*cannot listen/);
    await close();
    await edge.apply(config);
    const counted = (await edge.client.counters()).sites;

    await replaced(edge, workersOf(edge).slice(0, 1), 'SIGKILL');
    expect((await edge.client.counters()).sites).toEqual(counted);
    expect(await marksAt(edge, 'a.test')).toEqual(['gateway']);
    expect(await marksAt(edge, 'a.test', port)).toEqual(['gateway']);
  });

  test.each(['SIGKILL', 'SIGTERM'] as const)('come back on the same port when both get %s', async (how) => {
    await edge.apply({ sites: { a: markedSite('a.test', how) } });
    await replaced(edge, workersOf(edge), how);
    expect(await marksAt(edge, 'a.test')).toEqual([how]);
  });

  test.each([0, 1])('keep their port when worker %i is told to stop in the middle of an apply', async (index) => {
    const pids = workersOf(edge);
    const [leaving, other] = [pids[index], pids[1 - index]];
    const clients = await dialEachWorker(edge);
    process.kill(other, 'SIGSTOP');
    const applied = edge.apply({ sites: { a: markedSite('a.test', index) } });
    try {
      await setTimeout(300);
      process.kill(leaving, 'SIGTERM');
      await setTimeout(300);
    } finally {
      process.kill(other, 'SIGCONT');
    }
    await applied;
    for (const { socket } of clients.values()) socket.destroy();
    await edge.said(new RegExp(`Worker ${leaving} .*is being replaced`));
    await eventually(async () => expect((await edge.client.status()).nodes[0].workers).toBe(2));
    expect(await marksAt(edge, 'a.test')).toEqual([`${index}`]);
  });

  test('do not outlive a primary that is killed', async () => {
    const client = dial(edge.port, 'GET / HTTP/1.1\r\nHost: a.test\r\n\r\n');
    await client.until('\r\n\r\n');
    expect(await edge.stop('SIGKILL')).toBeNull();
    await client.closed;
    await expect(edge.get('http://a.test/')).rejects.toThrow(/ECONNREFUSED/);
  });
});

test.each([1, 2])('on SIGTERM, an edge of %i worker(s) finishes its requests and takes no more', async (workers) => {
  const [arrived, released] = [signal(), signal()];
  const origin = await startOrigin(() => {
    arrived.resolve();
    return released.then(() => ({ body: 'whole' }));
  });
  const edge = await startServe({ workers, args: ['--access-log', '-', '--access-log-format', '%RESPONSE_CODE%'] });
  await edge.apply({ sites: { a: { hosts: ['a.test'], origin: origin.url } } });
  const slow = edge.get('http://a.test/');
  await arrived;

  const stopped = edge.stop('SIGTERM');
  await eventually(() => expect(edge.get('http://b.test/')).rejects.toThrow(/ECONNREFUSED/));
  expect((await send(Number(new URL(edge.endpoint).port), '/readyz')).status).toBe(503);
  await expect(edge.apply({})).rejects.toThrow(/is stopping/);
  released.resolve();
  expect((await slow).text).toBe('whole');
  expect(await stopped).toBe(0);
  expect(edge.output.stdout.split('\n')).toContain('200');
});
