import { writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { AdminClient } from '../../src/control/client';
import { resolveConnection } from '../../src/control/connection';
import { certificateFor } from '../support/certificates';
import { scratchFolder } from '../support/cleanup';
import { startOrigin } from '../support/origin';
import { deadAddress, listening, startRawOrigin } from '../support/sockets';
import { startTestNode } from './support/node';

beforeAll(() => {
  for (const name of ['SELVEDGE_TOKEN', 'SELVEDGE_CA']) delete process.env[name];
});

const read = (endpoint: string, options = {}) =>
  new AdminClient({ endpoint, token: 'secret', ...options }).get('sites', 'a');

describe('never takes trouble for a missing resource:', () => {
  test('an edge that is down', async () => {
    const address = await deadAddress();
    await expect(read(address)).rejects.toMatchObject({
      code: 'unreachable',
      message: expect.stringMatching(`^Cannot reach the edge at http://${address} \\(ECONNREFUSED\\)\\. [^\n]+$`),
    });
  });

  test('an edge that is silent', async () => {
    const { url } = await listening(createServer());
    await expect(read(url, { timeoutMs: 20 })).rejects.toThrow(/no answer in 0.02s/);
  });

  test('another server that answers 404', async () => {
    const { url } = await startOrigin({ status: 404, body: '{"code":"not-found","message":"x"}' });
    await expect(read(url)).rejects.toThrow(/answered 404, but not as an edge's admin API/);
  });

  test('an endpoint with a stray path', async () => {
    const { adminUrl, token } = await startTestNode();
    await expect(read(`${adminUrl}/v1`, { token })).rejects.toThrow(/no such route.*endpoint/);
  });

  test('a wrong token', async () => {
    const { adminUrl } = await startTestNode();
    const error = await read(adminUrl).catch((refusal) => refusal);
    expect(error.message).toMatch(`${adminUrl} refused the token. Set SELVEDGE_TOKEN`);
    expect(error.message).not.toContain('secret');
  });
});

describe('names the remedy for', () => {
  const write = (endpoint: string) => new AdminClient({ endpoint, token: 'secret' }).purge({ all: true });
  const HEAD = 'HTTP/1.1 200 OK\r\nSelvedge-Version: 1\r\n';

  test.each([
    ['a connection that ends before the answer', '', /\(ECONNRESET\)\. The change may have been made/],
    ['one that ends within it', `${HEAD}Content-Length: 9\r\n\r\n{`, /\(ECONNRESET\)\. The change may have been made/],
    ['an answer that is cut short and has no length', `${HEAD}\r\n{`, /The change may have been made/],
    ['a proxy that has given up', 'HTTP/1.1 504 Gateway Timeout\r\n\r\n', /answered 504.*may have been made/],
    ['another protocol', 'SSH-2.0-server\r\n', /does not speak HTTP/],
  ])('%s', async (_, bytes, message) => {
    const { url } = await startRawOrigin((socket) => socket.end(bytes));
    await expect(write(url)).rejects.toMatchObject({ code: 'unreachable', message: expect.stringMatching(message) });
  });

  test('the wrong scheme', async () => {
    const [plain, secure] = [
      await startTestNode(),
      await startTestNode({ adminTls: await certificateFor('127.0.0.1') }),
    ];
    await expect(read(plain.adminUrl.replace('http:', 'https:'))).rejects.toThrow('endpoint with http://');
    await expect(read(secure.adminUrl.replace('https:', 'http:'))).rejects.toThrow('endpoint with https://');
  });
});

test('verifies the certificate of an admin port with TLS', async () => {
  const adminTls = await certificateFor('127.0.0.1');
  const node = await startTestNode({ adminTls });
  expect(node.adminUrl).toMatch(/^https:/);
  expect((await node.client.status()).revision).toBe(0);
  await expect(read(node.adminUrl)).rejects.toThrow(/SELF_SIGNED.*SELVEDGE_CA/);
});

test.each([
  ['http://127.0.0.1:1', 'local'],
  ['localhost:1', 'local'],
  ['http://[::1]:1', 'local'],
  ['https://edge.example.com', undefined],
  ['http://127.example.com', undefined],
])("keeps the data directory's token for loopback: %s", (endpoint, token) => {
  const dataDirectory = scratchFolder();
  writeFileSync(join(dataDirectory, 'token'), 'local\n');
  expect(resolveConnection({ endpoint, dataDirectory }).token).toBe(token);
});

test.each(['ftp://a.test', 'http://', 'http://user:secret@a.test'])('refuses the endpoint %s', (endpoint) => {
  expect(() => resolveConnection({ endpoint })).toThrow(/^The endpoint is not the URL of an admin port\. Write/);
});
