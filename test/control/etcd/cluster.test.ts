import { Etcd3 } from 'etcd3';
import { within } from '../../../src/control/etcd/connection';
import { onCleanup } from '../../support/cleanup';
import { describeWith } from '../../support/programs';
import { deadAddress, freePort, signal } from '../../support/sockets';
import { connectEtcd, startEtcd, startRelay } from '../support/etcd';

function rawClient(hosts: string) {
  const client = new Etcd3({ hosts });
  onCleanup(() => client.close());
  return client;
}

describeWith('etcd')('the connection to etcd', () => {
  test('goes past the proxy that the environment names', async () => {
    const { url } = await startEtcd();
    const original = process.env;
    process.env = { http_proxy: `http://${await deadAddress()}` };
    try {
      await expect(connectEtcd(url).get('key')).resolves.toBeUndefined();
    } finally {
      process.env = original;
    }
  });

  test('takes a password before etcd asks for one, and logs in once it does', async () => {
    const { url } = await startEtcd('http', ['--bcrypt-cost', '4']);
    const etcd = connectEtcd(url, { username: 'root', password: 'secret' });
    await etcd.put('key', 'value');
    const raw = rawClient(url);
    await (await raw.user('root').create('secret')).addRole('root');
    await raw.auth.authEnable();
    expect(String(await etcd.get('key'))).toBe('value');
  });

  test('names the flag of a request limit that is too low', async () => {
    const { url } = await startEtcd('http', ['--max-request-bytes', '1000']);
    for (const bytes of [2 ** 11, 2 ** 20]) {
      await expect(connectEtcd(url).put('key', Buffer.alloc(bytes))).rejects.toThrow(/--max-request-bytes/);
    }
  });

  test('ends its watch on a member that it leaves, where it could stay silent for ever', async () => {
    const { url } = await startEtcd();
    const relay = await startRelay(url);
    const etcd = connectEtcd(url, { urls: [relay.url, url] });
    const [created, ended] = [signal(), signal()];
    await etcd.watch(within('news'), created.resolve, ended.resolve);
    await created;
    relay.swallow();
    await expect(etcd.get('key')).resolves.toBeUndefined();
    await ended;
  }, 20_000);

  test('reads on through a change of leader, with one URL', async () => {
    const peers = [`http://127.0.0.1:${await freePort()}`, `http://127.0.0.1:${await freePort()}`];
    const members = await Promise.all(
      peers.map((peer, index) =>
        startEtcd('http', [
          ...['--name', `m${index}`, '--listen-peer-urls', peer, '--initial-advertise-peer-urls', peer],
          ...['--initial-cluster', `m0=${peers[0]},m1=${peers[1]}`, '--election-timeout', '1000'],
        ]),
      ),
    );
    const clients = members.map(({ url }) => rawClient(url));
    const etcd = connectEtcd(members[0].url);
    const failures: unknown[] = [];
    for (let round = 0; round < 6; round++) {
      const states = await Promise.all(clients.map(({ maintenance }) => maintenance.status()));
      const leader = states.findIndex(({ header, leader: id }) => header.member_id === id);
      let isMoving = true;
      const read = async () => {
        while (isMoving) await etcd.get('key').catch((error) => failures.push(error.message));
      };
      const readers = Array.from({ length: 4 }, read);
      await clients[leader]?.maintenance.moveLeader({ targetID: states[1 - leader].header.member_id }).finally(() => {
        isMoving = false;
      });
      await Promise.all(readers);
    }
    expect(failures).toEqual([]);
  });
});
