import { once } from 'node:events';
import { createServer } from 'node:https';
import { join } from 'node:path';
import { connect } from 'node:tls';
import { certificateFor } from '../support/certificates';
import { folderWith } from '../support/files';
import { send } from '../support/http';
import { type Served, startServe } from '../support/serve';
import { listening } from '../support/sockets';

jest.setTimeout(180_000);

const SIGNING_KEY = 'signing-key-4f1c9a';

/** A config with a certificate and its key, as one file, in every field that takes certificates. */
async function strayKeys() {
  const pair = await certificateFor('a.test', '127.0.0.1');
  const both = `${pair.key}${pair.certificate}\n`;
  const server = createServer({ cert: pair.certificate, key: pair.key }, (_, response) => response.end('hello'));
  const { port } = await listening(server);
  const origin = { url: `https://127.0.0.1:${port}`, ca: both };
  const urlSignings = [{ name: 'paid', when: 'http.request.uri.path eq "/paid"', type: 'A', key: SIGNING_KEY }];
  const config = {
    version: 1,
    sites: { a: { hosts: ['a.test'], tls: { certificate: both, key: both }, origin, urlSignings } },
    ruleSets: { more: { site: 'a', originRules: [{ name: 'other', when: 'http.request.uri.path eq "/b"', origin }] } },
    services: {
      s: { endpoints: [{ address: '127.0.0.1' }], tls: { ca: both }, ports: [{ number: port, tls: { ca: both } }] },
    },
  };
  const file = join(folderWith({ 'edge.json': JSON.stringify(config) }), 'edge.json');
  return {
    config,
    file,
    pair,
    secrets: new RegExp(`${SIGNING_KEY}|${pair.key.split('\n')[2].replaceAll('+', '\\+')}`),
  };
}

async function expectServing(node: Served, ca: string) {
  expect((await node.get('http://a.test/')).text).toBe('hello');
  const socket = connect({ host: '127.0.0.1', port: node.tlsPort, servername: 'a.test', ca });
  await once(socket, 'secureConnect').finally(() => socket.destroy());
}

const start = (dataDir?: string) => startServe({ dataDir, workers: 2, args: ['--listen-tls', '127.0.0.1:0'] });

test('a key among certificates works, is warned of, and comes out by no route, nor does a signing key', async () => {
  const [first, second] = [await strayKeys(), await strayKeys()];
  const writer = await start();
  const { warnings } = await writer.apply(first.config as never);
  expect(warnings.filter(({ message }) => message.includes('private key'))).toHaveLength(5);
  await writer.apply(second.config as never);
  await writer.stop();
  const node = await start(writer.dataDir);
  await expectServing(node, second.pair.certificate);

  const said = [JSON.stringify(warnings)];
  async function ask(status: number, path: string, body?: object) {
    const request = { method: body ? 'POST' : 'GET', headers: { authorization: `Bearer ${node.token}` } };
    const reply = await send(Number(new URL(node.endpoint).port), path, { ...request, body: JSON.stringify(body) });
    expect([path, reply.status]).toEqual([path, status]);
    said.push(reply.text);
  }
  for (const path of ['config', 'sites', 'sites/a', 'rule-sets/more', 'services/s', 'revisions', 'revisions/1']) {
    await ask(200, `/v1/${path}`);
  }
  for (const view of ['sites', 'sites/a', 'routes', 'revisions/2', 'edits/1', 'edits/2', 'behaviour/2']) {
    await ask(200, `/console/${view}`);
  }
  for (const path of ['/v1/explain', '/console/trace']) {
    for (const url of ['https://a.test/b', 'https://a.test/paid']) await ask(200, path, { url });
  }
  await ask(200, '/v1/apply', { config: first.config, dryRun: true });
  await ask(200, '/v1/rollback', { revision: 1, dryRun: true });
  const tls = { certificate: first.config.sites.a.tls.key, key: second.pair.key };
  const broken = { hosts: ['a.test'], tls, origin: { url: 'https://127.0.0.1', ca: first.pair.key } };
  for (const a of [broken, { hosts: ['a.test'], tls }])
    await ask(422, '/v1/apply', { config: { version: 1, sites: { a } } });

  for (const args of [
    ...['yaml', 'istio'].flatMap((format) => [
      ['export', '--format', format],
      ['export', '--format', format, first.file],
    ]),
    ['import', first.file],
    ['validate', first.file],
    ['diff', first.file],
    ['diff', '--json', first.file],
    ['explain', '--all', '--config', first.file, 'https://a.test/paid'],
    ['explain', '--json', '--config', first.file, 'https://a.test/b'],
  ]) {
    const { stdout, stderr } = await node.run(args);
    expect([args, stdout]).not.toEqual([args, '']);
    said.push(stdout + stderr);
  }
  said.push(writer.output.stderr, node.output.stderr);
  for (const { secrets } of [first, second]) expect(said.filter((text) => secrets.test(text))).toEqual([]);
});

test('its export changes nothing on the same edge, and works on one that never had the key', async () => {
  const { config, file, pair } = await strayKeys();
  const [node, other] = await Promise.all([start(), startServe()]);
  await node.apply(config as never);
  const { stdout: exported } = await node.run(['export']);
  expect(await node.run(['apply', '-'], exported)).toMatchObject({
    stdout: expect.stringMatching(/Nothing to change at revision 1/),
    stderr: expect.stringContaining('holds a private key'),
  });
  expect((await node.run(['apply', '-'], exported.replace('name: other', 'name: renamed'))).code).toBe(0);
  await expectServing(node, pair.certificate);
  expect((await node.run(['apply', file])).stdout).toMatch(/^update rule-set more\nRevision 3/);
  expect(JSON.parse((await node.run(['diff', '--json', file])).stdout)).toMatchObject({ changes: [], unexplained: [] });

  const { hosts, origin } = (await node.client.config()).config.sites?.a ?? { hosts: [] };
  await other.apply({ sites: { a: { hosts, origin } } });
  expect((await other.get('http://a.test/')).text).toBe('hello');
});
