import { writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { Etcd3 } from 'etcd3';
import type { Report } from '../../../src/control/etcd/presence';
import { createEtcdStore } from '../../../src/control/etcd/store';
import { planWrite } from '../../../src/control/ledger';
import { latestState } from '../../../src/control/store/history';
import type { Revision } from '../../../src/control/store/state';
import { certificateFor } from '../../support/certificates';
import { scratchFolder } from '../../support/cleanup';
import { startOrigin } from '../../support/origin';
import { describeWith } from '../../support/programs';
import { startServe } from '../../support/serve';
import { deadAddress, listening } from '../../support/sockets';
import { connectEtcd, startEtcd, startRelay } from '../support/etcd';
import { cachingSite, eventually, markAt, markedSite } from '../support/sites';

jest.setTimeout(60_000);

const [NO_SPACE, RAISE, DISARM] = [1, 1, 2];

function fileWith(text: string) {
  const file = join(scratchFolder(), 'file');
  writeFileSync(file, text);
  return file;
}

describeWith('etcd')('a member of a fleet', () => {
  test('speaks mutual TLS with a password, and says what is wrong without them', async () => {
    const [own, client] = [await certificateFor('etcd', '127.0.0.1'), await certificateFor('edge')];
    const [ca, certificate, key] = [own.certificate, client.certificate, client.key].map(fileWith);
    const server = await startEtcd('https', [
      ...['--cert-file', ca, '--key-file', fileWith(own.key), '--trusted-ca-file', certificate],
      ...['--client-cert-auth', '--bcrypt-cost', '4'],
    ]);
    const [rootCertificate, certChain, privateKey] = [own.certificate, client.certificate, client.key].map((pem) =>
      Buffer.from(pem),
    );
    const root = new Etcd3({
      hosts: server.url,
      grpcOptions: { 'grpc.ssl_target_name_override': 'etcd' },
      credentials: { rootCertificate, certChain, privateKey },
    });
    await (await root.user('root').create('root')).addRole('root');
    const role = await root.role('fleet').create();
    await role.grant({ permission: 'Readwrite', range: root.range({ prefix: '/selvedge/' }) });
    await (await root.user('node').create('secret')).addRole(role);
    await root.auth.authEnable();
    root.close();

    const options = { ca: own.certificate, ...client, username: 'node', password: 'secret', prefix: '/selvedge' };
    const read = (changes: object) => connectEtcd(server.url, { ...options, ...changes }).get('key');
    await expect(read({ password: 'wrong' })).rejects.toThrow(/authentication failed.*SELVEDGE_ETCD_PASSWORD/);
    await expect(read({ prefix: '/other' })).rejects.toThrow(/permission denied.*--etcd-prefix/);
    await expect(read({ ca: undefined })).rejects.toThrow(/self.signed certificate.*--etcd-ca/);
    await expect(read({ key: 'garbage' })).rejects.toThrow(/Cannot use etcd/);
    await expect(read({ urls: [server.url.replace('127.0.0.1', 'localhost')] })).rejects.toThrow(/altnames/);
    await expect(read({ urls: [`https://${await deadAddress()}`, server.url] })).resolves.toBeUndefined();

    const edge = await startServe({
      args: [
        '--etcd',
        server.url,
        '--etcd-ca',
        ca,
        '--etcd-cert',
        certificate,
        '--etcd-key',
        key,
        '--etcd-username',
        'node',
      ],
      env: { SELVEDGE_ETCD_PASSWORD: 'secret' },
    });
    expect((await edge.apply({ sites: { a: markedSite('a.test', 1) } })).revision).toBe(1);
    await server.stop();
    await server.start();
    await eventually(() => edge.apply({ sites: { a: markedSite('a.test', 2) } }));
    expect(edge.output.stderr).not.toMatch(/secret|Warning/);
  });

  test('is named by a purge while it is cut off, without being waited for, and catches up when it is back', async () => {
    let body = 'old';
    const [server, origin] = await Promise.all([startEtcd(), startOrigin(() => ({ body }))]);
    const relay = await startRelay(server.url);
    const join = (name: string, url: string) =>
      startServe({ args: ['--etcd', url, '--node-name', name, '--confirm-timeout', '10m'] });
    const [near, far] = await Promise.all([join('near', server.url), join('far', relay.url)]);
    const cached = async () => (await far.get('http://cached.test/')).text;
    await near.apply({ sites: { cached: cachingSite('cached.test', origin.url) } });
    await cached();

    relay.cut();
    // As etcd does ten seconds later.
    const raw = new Etcd3({ hosts: server.url });
    const { kvs } = await raw.getAll().prefix('/selvedge/pulses/').exec();
    const reports = await raw.getAll().prefix('/selvedge/nodes/').json();
    const { id } = Object.values<Report>(reports as never).find(({ status }) => status.name === 'far') as Report;
    await raw.leaseClient.leaseRevoke({ ID: kvs.find(({ value }) => String(value) === id)?.lease });
    raw.close();
    body = 'new';
    expect(await near.client.purge({ all: true })).toEqual({ lagging: ['far'] });
    expect(await cached()).toBe('old');
    expect((await near.client.status()).nodes[0]).toMatchObject({
      name: 'far',
      problem: expect.stringMatching(/purged objects/),
    });

    relay.mend();
    await eventually(async () => expect(await cached()).toBe('new'));
    expect(await near.client.purge({ all: true })).toEqual({ lagging: [] });
    await far.stop();
    expect((await near.client.status()).nodes).toHaveLength(1);
  });

  test('starts on the stored config, and says what is wrong, while etcd is out of space', async () => {
    const server = await startEtcd();
    const first = await startServe({ args: ['--etcd', server.url] });
    await first.apply({ sites: { a: markedSite('a.test', 1) } });
    const raw = new Etcd3({ hosts: server.url });
    const alarm = { memberID: (await raw.maintenance.status()).header.member_id, alarm: NO_SPACE };
    await raw.maintenance.alarm({ ...alarm, action: RAISE });

    const second = await startServe({ args: ['--etcd', server.url] });
    expect(await markAt(second, 'a.test')).toBe('1');
    expect((await second.client.status()).storeProblem).toMatch(/space exceeded.*disarm its alarm/);
    await expect(first.apply({ sites: { a: markedSite('a.test', 2) } })).rejects.toThrow(/space exceeded/);

    await raw.maintenance.alarm({ ...alarm, action: DISARM });
    raw.close();
    await eventually(async () => expect((await second.client.status()).nodes).toHaveLength(2));
  });

  test('applies --config once etcd is there, and stays on its config while it cannot serve the next', async () => {
    const server = await startEtcd();
    await server.stop();
    const config = fileWith(JSON.stringify({ version: 1, sites: { a: markedSite('a.test', 1) } }));
    const edge = await startServe({ args: ['--etcd', server.url, '--config', config] });
    await server.start();
    await eventually(async () => expect(await markAt(edge, 'a.test')).toBe('1'));

    const store = createEtcdStore(connectEtcd(server.url, { prefix: '/selvedge' }));
    const writeElsewhere = async (...intents: object[]) => {
      const { revision } = planWrite(await latestState(store), { intents: intents as never, warnings: [] }, {}, 0);
      await store.append(revision as Revision);
    };
    const reports = (problem: RegExp) =>
      eventually(async () => {
        expect((await edge.client.status()).nodes).toMatchObject([
          { revision: 1, problem: expect.stringMatching(problem) },
        ]);
      });

    await writeElsewhere({ kind: 'sites', key: 'a', resource: { ...markedSite('a.test', 2), ofNewerRelease: true } });
    await reports(/ofNewerRelease: There is no such key/);
    await expect(edge.apply({ sites: { b: markedSite('b.test') } })).rejects.toThrow(/ofNewerRelease.*newer release/s);
    await expect(startServe({ args: ['--etcd', server.url] })).rejects.toThrow(/exited with 1:\n.*ofNewerRelease/);
    const taken = await listening(createServer());
    const servers = [{ port: { number: taken.port, protocol: 'HTTP' }, hosts: ['*'] }];
    await writeElsewhere(
      { kind: 'sites', key: 'a', resource: markedSite('a.test', 3) },
      { kind: 'gateways', key: 'g', resource: { servers } },
    );
    await reports(/it is in use/);
    expect(await markAt(edge, 'a.test')).toBe('1');
    await taken.close();
    await eventually(async () => expect(await markAt(edge, 'a.test')).toBe('3'));
    await expect(edge.client.rollback({ revision: 2 })).rejects.toThrow(/ofNewerRelease/);
  });
});
