import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { scratchFolder } from '../../support/cleanup';
import { describeWith } from '../../support/programs';
import { type Served, startServe } from '../../support/serve';
import { startEtcd, startRelay } from '../support/etcd';
import { eventually } from '../support/sites';

jest.setTimeout(90_000);

/** A node named `edge`, on a machine that says it has the host name. */
function startOn(host: string, etcd: string, dataDir?: string) {
  const preload = join(scratchFolder(), 'host.js');
  writeFileSync(preload, `require('node:os').hostname = () => ${JSON.stringify(host)};`);
  return startServe({
    dataDir,
    args: ['--etcd', etcd, '--node-name', 'edge'],
    env: { NODE_OPTIONS: `--require ${preload}` },
  });
}

const listed = async (node: Served) => (await node.client.status()).nodes.flatMap(({ listeners }) => listeners);
const urlOf = ({ port }: Served) => `http://127.0.0.1:${port}`;

describeWith('etcd')('nodes of one name', () => {
  test('are one node if each was killed before the next began, with its data directory or a new one', async () => {
    const { url } = await startEtcd();
    const first = await startOn('one', url);
    let node = first;
    for (const [host, dataDir] of [['two', first.dataDir], ['three'], ['one', first.dataDir]]) {
      await node.stop('SIGKILL');
      node = await startOn(host, url, dataDir);
      await eventually(async () => expect(await listed(node)).toEqual([urlOf(node)]));
      expect(await node.client.purge({ all: true })).toEqual({ lagging: [] });
      expect(node.output.stderr).not.toMatch(/Another running node/);
    }
  });

  test("do not hide each other's lag if they ran side by side, even after a restart", async () => {
    const { url } = await startEtcd();
    const relay = await startRelay(url);
    const far = await startOn('far', relay.url);
    let near = await startOn('near', url);
    await Promise.all([far, near].map((node) => node.said(/Another running node is named "edge" too/)));

    relay.cut();
    await eventually(async () => expect((await near.client.status()).nodes.some(({ silent }) => silent)).toBe(true));
    expect(await near.client.purge({ all: true })).toEqual({ lagging: ['edge'] });
    await near.stop();
    near = await startOn('near', url, near.dataDir);
    expect(await near.client.purge({ all: true })).toEqual({ lagging: ['edge'] });
  });

  test('are both listed again if one only stood still while the other began', async () => {
    const { url } = await startEtcd();
    const paused = await startOn('one', url);
    process.kill(paused.pid, 'SIGSTOP');
    await delay(3000);
    const node = await startOn('two', url);
    await eventually(async () => expect(await listed(node)).toEqual([urlOf(node)]));
    process.kill(paused.pid, 'SIGCONT');
    await node.said(/Another running node/);
    expect(await listed(node)).toHaveLength(2);
  });
});
