import { once } from 'node:events';
import { connect } from 'node:tls';
import { rotatingTicketSecrets, SESSION_SECONDS } from '../../../src/edge/listeners/ticket-keys';
import { certificateFor } from '../../support/certificates';
import { startEdge } from '../../support/edge';
import { startServe } from '../../support/serve';
import { converse, signal } from '../../support/sockets';
import { dialEachWorker } from '../../support/workers';
import { get } from '../transports';

/** Makes one request, and gives the last session that the edge offered, and whether the one given was resumed. */
async function visit(options) {
  const client = converse(connect({ host: '127.0.0.1', servername: 'a.test', rejectUnauthorized: false, ...options }));
  let session: Buffer;
  client.socket.on('session', (offered) => {
    session = offered;
  });
  await once(client.socket, 'secureConnect');
  const isResumed = client.socket.isSessionReused();
  client.write(get('/', 'Connection: close\r\n'));
  await client.closed;
  return { session, isResumed };
}

const siteOf = async (host: string) => ({ hosts: [host], tls: await certificateFor(host) });

describe.each(['TLSv1.2', 'TLSv1.3'])('a session of %s', (maxVersion) => {
  test('resumes on every worker, and only under the certificate that it was made with', async () => {
    const edge = await startServe({ workers: 2, args: ['--listen-tls', '127.0.0.1:0'] });
    await edge.apply({ sites: { a: await siteOf('a.test'), b: await siteOf('b.test') } });
    const to = { port: edge.tlsPort, maxVersion };
    const { session } = await visit(to);
    const resumed = [];
    for (const { socket } of (await dialEachWorker(edge, edge.tlsPort)).values()) {
      resumed.push((await visit({ socket, maxVersion, session })).isResumed);
    }
    expect(resumed).toEqual([true, true]);
    expect((await visit({ ...to, session, servername: 'b.test' })).isResumed).toBe(false);
    await edge.apply({ sites: { a: await siteOf('a.test') } });
    expect((await visit({ ...to, session })).isResumed).toBe(false);
  });

  test('outlives one rotation of the keys, and not two', async () => {
    let now = 0;
    let asked = signal();
    const secrets = rotatingTicketSecrets(() => now);
    const ticketSecrets = async () => {
      setImmediate(asked.resolve);
      return { ...(await secrets()), rotatesInMs: 5 };
    };
    const rotate = () => {
      now += SESSION_SECONDS * 1000;
      asked = signal();
      return asked;
    };
    const options = { listenTls: { host: '127.0.0.1', port: 0 }, node: { catchUp: async () => {}, ticketSecrets } };
    const { edge } = await startEdge({ sites: { a: await siteOf('a.test') } }, options);
    const to = { port: edge.addresses.https.port, maxVersion };
    const resumes = async (...visits) =>
      (await Promise.all(visits.map(({ session }) => visit({ ...to, session })))).map(({ isResumed }) => isResumed);
    const first = await visit(to);
    await rotate();
    const second = await visit(to);
    expect(await resumes(first, second, first, second)).toEqual([true, true, true, true]);
    await rotate();
    expect(await resumes(first, second)).toEqual([false, true]);
  });
});
