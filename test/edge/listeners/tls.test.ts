import { X509Certificate } from 'node:crypto';
import { once } from 'node:events';
import { type ConnectionOptions, connect } from 'node:tls';
import { certificateFor } from '../../support/certificates';
import { startEdge } from '../../support/edge';
import { startOrigin } from '../../support/origin';
import { converse, dial } from '../../support/sockets';
import { connectHttp2, describeOnBoth, get, helloOf, outcomeOf, statusesIn } from '../transports';

async function startSecure(sites: object, options = {}) {
  const edge = await startEdge({ sites }, { listenTls: { host: '127.0.0.1', port: 0 }, ...options });
  const { port } = edge.edge.addresses.https;
  const handshake = async (tls: ConnectionOptions) => {
    const client = converse(connect({ host: '127.0.0.1', port, rejectUnauthorized: false, ...tls }));
    await once(client.socket, 'secureConnect');
    return Object.assign(client, { fingerprint: client.socket.getPeerCertificate().fingerprint256 });
  };
  return { ...edge, tlsPort: port, handshake };
}

const fingerprintOf = ({ certificate }) => new X509Certificate(certificate).fingerprint256;

describeOnBoth('HTTP/1 over TLS', () => {
  test('serves pipelined requests, large and small, and says that they were secure', async () => {
    const origin = await startOrigin(({ url, body }) => ({ body: url === '/large' ? body : url }));
    const tls = await certificateFor('a.test');
    const edge = await startSecure({ a: { hosts: ['a.test'], origin: origin.url, tls } });
    const client = await edge.handshake({
      servername: 'a.test',
      ca: tls.certificate,
      rejectUnauthorized: true,
      ALPNProtocols: ['http/1.1'],
    });
    const large = 'x'.repeat(2 ** 21);
    client.write(
      `${get('/one')}POST /large HTTP/1.1\r\nHost: a.test\r\nContent-Length: ${large.length}\r\n\r\n${large}`,
    );
    client.write(get('/two', 'Connection: close\r\n'));
    expect((await client.closed).replace(large, 'LARGE').match(/(?<=\r\n\r\n)(\/one|LARGE|\/two)/g)).toEqual([
      '/one',
      'LARGE',
      '/two',
    ]);
    expect(origin.last.headers['x-forwarded-proto']).toBe('https');
  });
});

describe('the TLS listener', () => {
  test('speaks HTTP/2 by ALPN', async () => {
    const origin = await startOrigin({ body: 'hello' });
    const tls = await certificateFor('a.test');
    const edge = await startSecure({ a: { hosts: ['a.test'], origin: origin.url, tls } });
    const session = connectHttp2(edge.tlsPort, { servername: 'a.test', ca: tls.certificate });
    expect((await outcomeOf(session.request({ ':authority': 'a.test' }))).text).toBe('hello');
    expect(origin.last.headers).toMatchObject({ via: '2 selvedge', 'x-forwarded-proto': 'https' });
  });

  test('picks the certificate by name, by wildcard, or by address where there is no name', async () => {
    const [exact, wild, bare] = await Promise.all(
      ['a.test', '*.test', '127.0.0.1'].map((name) => certificateFor(name)),
    );
    const edge = await startSecure({
      exact: { hosts: ['a.test'], tls: exact },
      wild: { hosts: ['*.test'], tls: wild },
      bare: { hosts: ['127.0.0.1'], tls: bare },
    });
    const clients = await Promise.all(
      ['A.test', 'b.test', undefined].map((servername) => edge.handshake({ servername })),
    );
    expect(clients.map(({ fingerprint }) => fingerprint)).toEqual([exact, wild, bare].map(fingerprintOf));
    await expect(edge.handshake({ servername: 'a.example' })).rejects.toThrow('unrecognized name');
  });

  test("gives the first Site's certificate to a client with no name, if no Site has its address", async () => {
    const [a, b] = [await certificateFor('a.test'), await certificateFor('b.test')];
    const edge = await startSecure({ b: { hosts: ['b.test'], tls: b }, a: { hosts: ['a.test'], tls: a } });
    expect((await edge.handshake({})).fingerprint).toBe(fingerprintOf(a));
  });

  test('swaps a certificate while its connections live on', async () => {
    const [before, after] = [await certificateFor('a.test'), await certificateFor('a.test')];
    const edge = await startSecure({ a: { hosts: ['a.test'], tls: before } });
    const old = await edge.handshake({ servername: 'a.test' });
    await edge.apply({ sites: { a: { hosts: ['a.test'], tls: after } } });
    expect((await edge.handshake({ servername: 'a.test' })).fingerprint).toBe(fingerprintOf(after));
    old.write(get('/'));
    expect(statusesIn(await old.until('\r\n\r\n'))).toEqual([404]);
  });

  test('resumes a session across an apply that leaves the certificate alone', async () => {
    const sites = { a: { hosts: ['a.test'], tls: await certificateFor('a.test') } };
    const edge = await startSecure(sites);
    const session = (await edge.handshake({ servername: 'a.test', maxVersion: 'TLSv1.2' })).socket.getSession();
    await edge.apply({ sites: structuredClone(sites) });
    expect(
      (await edge.handshake({ servername: 'a.test', maxVersion: 'TLSv1.2', session })).socket.isSessionReused(),
    ).toBe(true);
  });

  test('tells a plain HTTP client what is wrong', async () => {
    expect(await dial((await startSecure({})).tlsPort, get('/')).closed).toMatch(/^HTTP\/1.1 400 .*Use https/s);
  });

  test('closes at once when a client leaves within its handshake', async () => {
    const edge = await startSecure(
      { a: { hosts: ['a.test'], tls: await certificateFor('a.test') } },
      { headTimeoutMs: 600_000 },
    );
    const client = dial(edge.tlsPort);
    client.socket.write(await helloOf('a.test'));
    await once(client.socket, 'data');
    client.socket.end();
    expect(await client.closed).toMatch(/^\cV/);
  });

  test('drops a client that stops within its handshake', async () => {
    const edge = await startSecure({}, { headTimeoutMs: 40 });
    expect(await dial(edge.tlsPort, '\x16\x03\x01\x02\x00\x01').closed).toBe('');
  });
});
