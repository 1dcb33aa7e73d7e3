import { readFileSync, statSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { adminToken } from '../../src/control/admin-token';
import { LOOPBACK, startTestNode } from '../control/support/node';
import { markAt, markedSite } from '../control/support/sites';
import { certificateFor } from '../support/certificates';
import { scratchFolder } from '../support/cleanup';
import { freePort, listening } from '../support/sockets';

describe('the token', () => {
  test('is generated once, for its owner only', async () => {
    const first = await startTestNode({ token: undefined });
    const file = join(first.dataDirectory, 'token');
    expect(readFileSync(file, 'utf8')).toMatch(/^[\w-]{43}\n$/);
    expect(statSync(file).mode & 0o777).toBe(0o600);
    await first.close();
    expect((await startTestNode({ token: '', dataDirectory: first.dataDirectory })).token).toBe(first.token);
  });

  test.each(['0.0.0.0', '::', '192.0.2.1', 'edge.example.com'])(
    'must be given for an admin port on %s',
    async (host) => {
      const folder = scratchFolder();
      await adminToken(undefined, '127.0.0.1', folder);
      await expect(adminToken(' \n', host, folder)).rejects.toThrow(/beyond loopback.*Set SELVEDGE_TOKEN/);
      expect(await adminToken('given\n', host, folder)).toBe('given');
    },
  );
});

describe('the config of a start', () => {
  test('is laid over the stored one, and makes a revision only if it changes something', async () => {
    const config = { version: 1 as const, sites: { a: markedSite('a.test', 'file') } };
    const first = await startTestNode({ config });
    const { dataDirectory } = first;
    await first.apply({ sites: { a: markedSite('a.test', 'edited'), b: markedSite('b.test', 'b') } });
    await first.close();
    await (await startTestNode({ config, dataDirectory })).close();
    const node = await startTestNode({ config, dataDirectory });
    expect([await markAt(node, 'a.test'), await markAt(node, 'b.test')]).toEqual(['file', 'b']);
    expect(node.status().revision).toBe(3);
  });

  test('can mend a stored config that cannot be served', async () => {
    const gateways = (number: number) => ({ g: { servers: [{ port: { number, protocol: 'HTTP' }, hosts: ['*'] }] } });
    const port = await freePort();
    const first = await startTestNode();
    const { dataDirectory } = first;
    await first.apply({ gateways: gateways(port) });
    await first.close();
    await listening(createServer(), port);
    await expect(startTestNode({ dataDirectory })).rejects.toThrow(/gateways\.g.*it is in use/);
    const node = await startTestNode({ dataDirectory, config: { version: 1, gateways: gateways(await freePort()) } });
    expect(node.status().revision).toBe(2);
  });
});

test.each(['admin', 'listen'])(
  'a start that finds the %s port in use says so, and leaves nothing held',
  async (name) => {
    const dataDirectory = scratchFolder();
    const { port } = await listening(createServer());
    await expect(startTestNode({ dataDirectory, [name]: { ...LOOPBACK, port } })).rejects.toMatchObject({
      name: 'UserError',
      message: expect.stringContaining(`127.0.0.1:${port}`),
    });
    await startTestNode({ dataDirectory });
  },
);

test("an admin key that is not the certificate's is refused", async () => {
  const adminTls = { ...(await certificateFor('a.test')), key: (await certificateFor('b.test')).key };
  await expect(startTestNode({ adminTls })).rejects.toThrow(/--admin-tls-cert and --admin-tls-key are not/);
});

test('a node that has withdrawn is alive and serving, but not ready', async () => {
  const node = await startTestNode({ config: { version: 1, sites: { a: markedSite('a.test') } } });
  node.withdraw();
  expect((await node.admin('GET', '/readyz')).status).toBe(503);
  expect((await node.admin('HEAD', '/healthz')).status).toBe(200);
  expect(await markAt(node, 'a.test')).toBe('a');
});

test('one edge may stand in front of another, but not of itself', async () => {
  const [front, back] = [await startTestNode(), await startTestNode()];
  const via = (host: string, { addresses }: typeof back) => ({
    hosts: [host],
    origin: `http://127.0.0.1:${addresses.http?.port}`,
  });
  await back.apply({ sites: { a: markedSite('a.test') } });
  await front.apply({ sites: { a: via('a.test', back), loop: via('loop.test', front) } });
  expect([await markAt(front, 'a.test'), await markAt(front, 'loop.test')]).toEqual(['a', 508]);
});
