import { createServer, type Socket } from 'node:net';
import { createServer as createTlsServer } from 'node:tls';
import { certificateFor } from '../../support/certificates';
import { dial, listening } from '../../support/sockets';
import { describeOnBoth, startProxy } from '../transports';

const UPLOAD = Buffer.alloc(4 * 2 ** 20);

/** What a client gets from an origin that replies to the start of an upload, and closes with the rest unread. */
async function uploadTo(reply: string, isSecure: boolean) {
  const { certificate: cert, key } = await certificateFor('127.0.0.1');
  const refuse = (socket: Socket) =>
    socket.on('error', () => {}).once('data', () => socket.pause().write(reply, () => socket.destroy()));
  const origin = await listening(isSecure ? createTlsServer({ cert, key }, refuse) : createServer(refuse));
  const { port } = await startProxy(origin.address, { service: isSecure ? { tls: { ca: cert } } : {} });
  return () => {
    const client = dial(port, `PUT / HTTP/1.1\r\nHost: a.test\r\nContent-Length: ${UPLOAD.length}\r\n\r\n`);
    client.socket.write(UPLOAD);
    return client.until(/too large(\r\n0\r\n\r\n)?$|reached/).finally(() => client.socket.destroy());
  };
}

describeOnBoth('an origin that closes during an upload', () => {
  describe.each([false, true])('with TLS %s', (isSecure) => {
    test.each([
      ['a length', 'HTTP/1.1 413 No\r\nConnection: close\r\nContent-Length: 9\r\n\r\ntoo large'],
      ['keep-alive', 'HTTP/1.1 413 No\r\nContent-Length: 9\r\n\r\ntoo large'],
      ['no framing', 'HTTP/1.0 413 No\r\n\r\ntoo large'],
    ])('has its response with %s passed on', async (_, reply) => {
      const upload = await uploadTo(reply, isSecure);
      for (let round = 0; round < 3; round++) expect(await upload()).toMatch(/^HTTP\/1.1 413 .*too large/s);
    });

    test('gives 503 if it has said nothing', async () => {
      expect(await (await uploadTo('', isSecure))()).toMatch(/^HTTP\/1.1 503 /);
    });
  });
});
