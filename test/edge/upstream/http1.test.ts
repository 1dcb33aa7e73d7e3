import { once } from 'node:events';
import { createServer as createHttpsServer } from 'node:https';
import { createServer } from 'node:net';
import { certificateFor } from '../../support/certificates';
import { startEdge } from '../../support/edge';
import { startOrigin } from '../../support/origin';
import { closeOf, dial, listening, startRawOrigin } from '../../support/sockets';
import { describeOnBoth, flood, get, startProxy, statusesIn } from '../transports';

const OK = 'HTTP/1.1 200 OK\r\nContent-Length: 2\r\n\r\nok';
const CHUNKED = 'HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n0\r\n\r\n';
const URL = 'http://a.test/';

const siteOf = (origin: object) => ({ sites: { a: { hosts: ['*'], origin } } });

describeOnBoth('an HTTP/1 upstream', () => {
  test('keeps one connection for every host and through an apply', async () => {
    const origin = await startRawOrigin((socket) => socket.write(OK));
    const edge = await startProxy(origin.address);
    await edge.get('http://a.test/');
    await edge.apply(edge.config);
    expect((await edge.get('http://b.test/')).text).toBe('ok');
    expect(origin.sockets).toHaveLength(1);
    const upstreamLocalAddress = `127.0.0.1:${origin.sockets[0].remotePort}`;
    expect(await edge.done(1)).toMatchObject({
      attempts: 1,
      flags: '',
      upstreamHost: origin.address,
      upstreamLocalAddress,
    });
  });

  test("has its response's hop-by-hop headers dropped", async () => {
    const hops =
      'Connection: X-Secret, Upgrade\r\nX-Secret: 1\r\nKeep-Alive: timeout=9\r\nProxy-Connection: a\r\nUpgrade: h2\r\nTE: a';
    const origin = await startRawOrigin((socket) => socket.write(OK.replace('\r\n', `\r\n${hops}\r\nX-Kept: 1\r\n`)));
    const text = await dial((await startProxy(origin.address)).port, get('/')).until('ok');
    expect(text.match(/^[\w-]+(?=:)/gm)).toEqual(['X-Kept', 'Content-Length', 'Date']);
  });

  test('is sent a length for a POST with no body, and chunks for a body of unknown length', async () => {
    const origin = await startOrigin();
    const { port } = await startProxy(origin.address);
    const chunked = `${get('/', 'Transfer-Encoding: chunked\r\nConnection: close\r\n')}2\r\nab\r\n0\r\n\r\n`;
    await dial(port, get('/').replace('GET', 'POST') + chunked).closed;
    expect(origin.requests[0].headers['content-length']).toBe('0');
    expect(origin.last).toMatchObject({ headers: { 'transfer-encoding': 'chunked' }, body: Buffer.from('ab') });
  });

  test('is sent no chunks for another method with no body', async () => {
    const origin = await startOrigin();
    await dial((await startProxy(origin.address)).port, get('/').replace('GET', 'MKCOL')).until('answer');
    expect(origin.last.headers['transfer-encoding']).toBeUndefined();
  });

  test("is sent the bytes of an upload's file name", async () => {
    const origin = await startOrigin();
    const lines = 'Content-Length: 2\r\nContent-Disposition: attachment; filename="caf\xe9"\r\n';
    await dial((await startProxy(origin.address)).port, `${get('/', lines).replace('GET', 'PUT')}ab`).until('answer');
    expect(origin.last.headers['content-disposition']).toBe('attachment; filename="caf\xe9"');
  });

  test('has the length of an interim response dropped, and the trailers that its Connection names', async () => {
    const hint = 'HTTP/1.1 103 Early Hints\r\nContent-Length: 0\r\n\r\n';
    const head = 'HTTP/1.1 200 OK\r\nConnection: X-Hop\r\nTransfer-Encoding: chunked\r\n\r\n';
    const origin = await startRawOrigin((socket) => socket.write(`${hint}${head}0\r\nX-Hop: 1\r\nX-Kept: 1\r\n\r\n`));
    const text = await dial((await startProxy(origin.address)).port, get('/')).until('X-Kept');
    expect(text).not.toMatch(/Content-Length|X-Hop/);
  });

  test('that speaks unasked loses its connection', async () => {
    const origin = await startRawOrigin((socket) => socket.write(OK));
    const edge = await startProxy(origin.address);
    await edge.get(URL);
    origin.sockets[0].write('HTTP/1.1 200 OK\r\n');
    await closeOf(origin.sockets[0]);
    expect((await edge.get(URL)).text).toBe('ok');
  }, 20_000);

  test('is told that TE is for this hop, and of no trailers that will not come', async () => {
    const origin = await startOrigin();
    await dial((await startProxy(origin.address)).port, get('/', 'TE: trailers\r\nTrailer: X\r\n')).until('answer');
    expect(origin.last.headers).toMatchObject({ te: 'trailers', connection: 'TE' });
    expect(origin.last.headers.trailer).toBeUndefined();
  });

  test('may end its body by closing', async () => {
    const origin = await startRawOrigin((socket) => socket.end('HTTP/1.0 200 OK\r\n\r\nall of it'));
    expect((await (await startProxy(origin.address)).get(URL)).text).toBe('all of it');
  });

  test('may answer before the upload has ended, and is not used again', async () => {
    const origin = await startRawOrigin(
      (socket, input) => /^[A-Z]/.test(input) && socket.write(OK.replace('200', '413')),
    );
    const client = dial(
      (await startProxy(origin.address)).port,
      'PUT / HTTP/1.1\r\nHost: a.test\r\nContent-Length: 4\r\n\r\nab',
    );
    await client.until('413');
    client.write(`cd${get('/', 'Connection: close\r\n')}`);
    expect(statusesIn(await client.closed)).toEqual([413, 413]);
    expect(origin.sockets).toHaveLength(2);
  });

  test.each([OK.replace('ok', 'no'), 'HTTP/1.1 200 OK\r\nContent-Length: 2\r\n\r', ' and more'])(
    'cannot give the surplus %j to the next client',
    async (surplus) => {
      const origin = await startRawOrigin((socket) => socket.write(OK + surplus));
      const edge = await startProxy(origin.address);
      expect([(await edge.get(URL)).text, (await edge.get(URL)).text]).toEqual(['ok', 'ok']);
    },
  );

  test.each([
    ['is not HTTP', 'SSH-2.0-OpenSSH\r\n', 502, 'UPE'],
    ['has two lengths', OK.replace('\r\n', '\r\nContent-Length: 1\r\n'), 502, 'UPE'],
    ['has a length and chunks', OK.replace('\r\n', '\r\nTransfer-Encoding: chunked\r\n'), 502, 'UPE'],
    ['has a coding that was not asked for', CHUNKED.replace('chunked', 'gzip, chunked'), 502, 'UPE'],
    ['has a coding that is unknown', CHUNKED.replace('chunked', 'br, chunked'), 502, 'UPE'],
    ['is chunked twice', CHUNKED.replace('chunked', 'chunked, chunked'), 502, 'UPE'],
    ['is chunked in HTTP/1.0', CHUNKED.replace('1.1', '1.0'), 502, 'UPE'],
    ['has a folded line', OK.replace('\r\n', '\r\nX: a\r\n b\r\n'), 502, 'UPE'],
    ['has a space before a colon', OK.replace('\r\n', '\r\nX : a\r\n'), 502, 'UPE'],
    ['has a status below 100', OK.replace('200', '099'), 502, 'UPE'],
    ['has a head over 64 KB', OK.replace('\r\n', `\r\nX: ${'x'.repeat(70_000)}\r\n`), 502, 'UPE'],
    ['switches protocols unasked', 'HTTP/1.1 101 OK\r\nConnection: Upgrade\r\nUpgrade: h2c\r\n\r\n', 502, 'UPE'],
    ['switches to nothing', 'HTTP/1.1 101 OK\r\n\r\n', 502, 'UPE'],
    ['stops within its head', 'HTTP/1.1 200 OK\r\nX', 503, 'UC'],
    ['never comes', '', 503, 'UC'],
  ])('whose response %s', async (_, response, status, flags) => {
    const origin = await startRawOrigin((socket) => socket.end(response));
    const edge = await startProxy(origin.address);
    expect((await edge.get(URL)).status).toBe(status);
    expect(await edge.done()).toMatchObject({ flags, attempts: 1 });
  });

  test.each([
    ['by its length', 'Content-Length: 9\r\n\r\nab'],
    ['in chunks', 'Transfer-Encoding: chunked\r\n\r\n2\r\nab\r\n'],
  ])('that breaks off a body framed %s breaks the response', async (_, rest) => {
    const origin = await startRawOrigin((socket) => socket.end(`HTTP/1.1 200 OK\r\n${rest}`));
    const edge = await startProxy(origin.address, { route: { retries: { attempts: 2, retryOn: '5xx' } } });
    await expect(edge.get(URL)).rejects.toThrow('aborted');
    expect(await edge.done()).toMatchObject({ flags: 'UC', attempts: 1 });
  });

  describe('that closes a kept connection', () => {
    const closingAtSecondUse = () =>
      startRawOrigin((socket) => (socket.bytesWritten > 0 ? socket.destroy() : socket.write(OK)));

    test('after reading a request does not get it again if retries are off', async () => {
      const read = [];
      const origin = await startRawOrigin((socket, input) => {
        read.push(input);
        return input.includes('/last') ? socket.destroy() : socket.write(OK);
      });
      const edge = await startProxy(origin.address, { route: { retries: { attempts: 0 } } });
      await edge.get(URL);
      expect([(await edge.get('http://a.test/last')).status, read.length]).toEqual([503, 2]);
    });

    test('as a request is sent costs nothing, and is not counted as a retry', async () => {
      const origin = await closingAtSecondUse();
      const edge = await startProxy(origin.address);
      await edge.get(URL);
      expect((await edge.get(URL, { method: 'PUT', body: 'again' })).text).toBe('ok');
      expect(await edge.done(1)).toMatchObject({ flags: '', attempts: 1 });
      expect(origin.sockets).toHaveLength(2);
    });

    test('after it has begun to answer is not asked again', async () => {
      const origin = await startRawOrigin((socket) =>
        socket.bytesWritten > 0 ? socket.end('HTTP/1.1 200 OK\r\nX') : socket.write(OK),
      );
      const edge = await startProxy(origin.address);
      await edge.get(URL);
      expect([(await edge.get(URL)).status, origin.sockets.length]).toEqual([503, 1]);
    });

    test('while it is idle costs a POST nothing', async () => {
      const origin = await startRawOrigin((socket) => socket.write(OK));
      const edge = await startProxy(origin.address);
      await edge.get(URL);
      await closeOf(origin.sockets[0].end());
      expect((await edge.get(URL, { method: 'POST' })).text).toBe('ok');
    });

    test('after reading a POST never gets that POST twice', async () => {
      let posts = 0;
      const origin = await startRawOrigin((socket, input) => {
        if (!input.startsWith('POST')) return socket.write(OK);
        posts++;
        return socket.destroy();
      });
      const edge = await startProxy(origin.address);
      await edge.get(URL);
      expect((await edge.get(URL, { method: 'POST' })).status).toBe(503);
      expect(posts).toBe(1);
    });
  });

  describe('that is slow', () => {
    test('to shake hands is a failed connect', async () => {
      const { address } = await listening(createServer());
      const edge = await startProxy(address, { service: { tls: {}, connectTimeout: '20ms' } });
      expect((await edge.get(URL)).status).toBe(503);
      expect(await edge.done()).toMatchObject({ flags: 'URX,UF', attempts: 3 });
    });

    test("to shake hands is held to its Service's limit as a Site's origin too", async () => {
      const { address } = await listening(createServer());
      const failures = [];
      const edge = await startEdge(
        {
          ...siteOf({ service: 'app' }),
          services: { app: { endpoints: [{ address }], tls: {}, connectTimeout: '20ms' } },
        },
        { observers: [(_, { failure }) => failures.push(failure.detail)] },
      );
      await edge.get(URL);
      expect(failures).toEqual([`${address}: no connection in 20 ms`]);
    });

    test('to answer is a 504', async () => {
      const origin = await startOrigin(() => {});
      const edge = await startEdge(siteOf({ url: origin.url, responseTimeout: '30ms' }));
      expect((await edge.get(URL)).status).toBe(504);
    });

    test('to take an upload is a 504', async () => {
      const origin = await listening(createServer({ pauseOnConnect: true }));
      const edge = await startEdge(siteOf({ url: origin.url, responseTimeout: '30ms' }));
      const client = dial(edge.port, `PUT / HTTP/1.1\r\nHost: a.test\r\nContent-Length: ${2 ** 30}\r\n\r\n`);
      await flood(client.socket, 32 * 2 ** 20);
      expect(statusesIn(await client.until('\r\n'))).toEqual([504]);
    });

    test('within its body is cut', async () => {
      const origin = await startRawOrigin((socket) => socket.write(OK.slice(0, -1)));
      const edge = await startEdge(siteOf({ url: origin.url, idleTimeout: '30ms' }));
      await expect(edge.get(URL)).rejects.toThrow('aborted');
    });
  });

  describe('over TLS', () => {
    async function startSecureOrigin(...names: string[]) {
      const { certificate, key } = await certificateFor(...names);
      const server = createHttpsServer({ cert: certificate, key }, ({ socket }, response) =>
        response.end(`sni ${socket.servername}`),
      );
      const origin = await listening(server);
      return { ...origin, url: `https://${origin.address}`, ca: certificate };
    }

    test.each([
      ['an unknown issuer', { sni: 'origin.test', ca: undefined }, 503],
      ['a trusted issuer', { sni: 'origin.test' }, 200],
      ['a name that is given with a port', { sni: 'origin.test:8443' }, 200],
      ['another name', { sni: 'other.test' }, 503],
      ['only the name in the request', {}, 503],
      ['anything, with verify off', { ca: undefined, verify: false }, 200],
    ])('with a certificate of %s', async (_, options, status) => {
      const { url, ca } = await startSecureOrigin('origin.test', 'a.test');
      expect((await (await startEdge(siteOf({ url, ca, ...options }))).get(URL)).status).toBe(status);
    });

    test('is sent the configured name or none, never that of the request', async () => {
      const { url, ca } = await startSecureOrigin('origin.test', '127.0.0.1');
      const edge = await startEdge(siteOf({ url, ca }));
      expect((await edge.get(URL)).text).toBe('sni false');
      await edge.apply(siteOf({ url, ca, sni: 'origin.test' }));
      expect((await edge.get(URL)).text).toBe('sni origin.test');
    });

    test('shares no unverified connection with an origin that verifies', async () => {
      const { url } = await startSecureOrigin('127.0.0.1');
      const edge = await startEdge(siteOf({ url, verify: false }));
      expect((await edge.get(URL)).status).toBe(200);
      await edge.apply(siteOf({ url }));
      expect((await edge.get(URL)).status).toBe(503);
    });
  });

  test('has its connections closed with the edge', async () => {
    const origin = await startRawOrigin((socket) => socket.write(OK));
    const { edge, get } = await startProxy(origin.address);
    await get(URL);
    await Promise.all([once(origin.sockets[0], 'end'), edge.close()]);
  });
});
