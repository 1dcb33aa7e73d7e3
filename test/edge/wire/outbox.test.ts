import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import { type AddressInfo, connect, createServer } from 'node:net';
import { Writable } from 'node:stream';
import { Outbox } from '../../../src/edge/wire/outbox';
import { onCleanup } from '../../support/cleanup';
import { startEdge } from '../../support/edge';
import { startOrigin } from '../../support/origin';

test('bytes that a socket still holds are not written over', () => {
  const held: Buffer[] = [];
  const texts = Array.from({ length: 200 }, (_, index) => `${index}\xe9`.repeat(200));
  for (const [index, text] of texts.entries()) {
    const socket = new Writable({ write: (chunk, _, done) => (index % 2 ? done() : held.push(chunk)) });
    const outbox = new Outbox(socket);
    outbox.add(text);
    outbox.add(Buffer.from('!'));
    outbox.flush();
  }
  expect(held.map((chunk) => chunk.toString('latin1'))).toEqual(
    texts.filter((_, index) => index % 2 === 0).map((text) => `${text}!`),
  );
});

test.each([1000, 50_000])('a hit of %d bytes is one write', async (bytes) => {
  const origin = await startOrigin({ headers: { 'Cache-Control': 'max-age=60' }, body: Buffer.alloc(bytes) });
  const edge = await startEdge({ sites: { a: { hosts: ['a.test'], origin: origin.url } } });
  await edge.get('http://a.test/a.js');
  const spies = [jest.spyOn(fs, 'writeSync'), jest.spyOn(fs, 'writevSync')];
  const response = await edge.get('http://a.test/a.js', { headers: { connection: 'keep-alive' } });
  const written = spies.flatMap((spy) => spy.mock.results.map(({ value }) => value));
  jest.restoreAllMocks();
  expect(response.headers['x-cache']).toBe('HIT');
  expect(written).toHaveLength(1);
  expect(written[0]).toBeGreaterThan(bytes);
});

test.each([5000, 70_000])(
  'messages of %d bytes arrive whole and in order when the kernel takes only some',
  async (bytes) => {
    const server = createServer({ pauseOnConnect: true }).listen(0, '127.0.0.1');
    await once(server, 'listening');
    onCleanup(() => server.close());
    const socket = connect((server.address() as AddressInfo).port, '127.0.0.1');
    const [[peer]] = await Promise.all([once(server, 'connection'), once(socket, 'connect')]);
    const outbox = new Outbox(socket);
    const sent: Buffer[] = [];
    for (let held = 0; held < 3; held += socket.writableLength > 0 ? 1 : 0) {
      const [head, body] = [`\xe9${sent.length}`.repeat(100), randomBytes(bytes)];
      sent.push(Buffer.from(head, 'latin1'), body);
      outbox.add(head);
      outbox.add(body);
      outbox.flush();
    }
    socket.end();
    expect(Buffer.concat(await peer.toArray()).equals(Buffer.concat(sent))).toBe(true);
  },
);
