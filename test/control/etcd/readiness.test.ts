import { send } from '../../support/http';
import { describeWith } from '../../support/programs';
import { type Served, startServe } from '../../support/serve';
import { startEtcd } from '../support/etcd';
import { eventually, markAt, markedSite } from '../support/sites';

jest.setTimeout(60_000);

const readiness = async ({ endpoint }: Served) => (await send(Number(new URL(endpoint).port), '/readyz')).status;

describeWith('etcd')('a node that cannot reach etcd', () => {
  test('is not ready until it has had a config once, even an empty one, and then stays so', async () => {
    const etcd = await startEtcd();
    await etcd.stop();
    const args = ['--etcd', etcd.url];
    let node = await startServe({ args, workers: 2 });
    const restart = async () => {
      await node.stop();
      node = await startServe({ args, dataDir: node.dataDir });
    };
    expect(await readiness(node)).toBe(503);
    expect(node.output.stderr).toMatch(/not ready until it has one from etcd/);
    await restart();
    expect(await readiness(node)).toBe(503);

    await etcd.start();
    await eventually(async () => expect(await readiness(node)).toBe(200));
    await etcd.stop();
    await restart();
    expect([await readiness(node), await markAt(node, 'a.test')]).toEqual([200, 404]);

    await etcd.start();
    await eventually(() => node.apply({ sites: { a: markedSite('a.test', 1) } }));
    await etcd.stop();
    await restart();
    expect([await readiness(node), await markAt(node, 'a.test')]).toEqual([200, '1']);
  });
});
