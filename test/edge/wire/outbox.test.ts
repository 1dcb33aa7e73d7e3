import { Socket } from 'node:net';
import { Writable } from 'node:stream';
import { Outbox } from '../../../src/edge/wire/outbox';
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

test.each([1000, 100_000])('a hit of %d bytes is one write', async (bytes) => {
  const origin = await startOrigin({ headers: { 'Cache-Control': 'max-age=60' }, body: Buffer.alloc(bytes) });
  const edge = await startEdge({ sites: { a: { hosts: ['a.test'], origin: origin.url } } });
  await edge.get('http://a.test/a.js');
  const writes = jest.spyOn(Socket.prototype, '_writeGeneric');
  const response = await edge.open('http://a.test/a.js', { headers: { connection: 'keep-alive' } });
  const ports = writes.mock.contexts.map((socket) => socket.localPort);
  writes.mockRestore();
  expect(response.resume().headers['x-cache']).toBe('HIT');
  expect(ports.filter((port) => port === edge.port)).toHaveLength(1);
});
