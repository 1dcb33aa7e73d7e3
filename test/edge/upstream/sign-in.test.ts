import { Agent, createServer, request } from 'node:http';
import { createServer as createHttp2Server } from 'node:http2';
import { onCleanup } from '../../support/cleanup';
import { startEdge } from '../../support/edge';
import { startOrigin } from '../../support/origin';
import { startServe } from '../../support/serve';
import { deadAddress, dial, listening } from '../../support/sockets';
import { connectHttp2, describeOnBoth, get, outcomeOf, startProxy } from '../transports';
import { openCount, until } from './support';

/** Signs in connections as IIS does: `hello` is challenged, `proof NAME` signs in, and what follows is that user's. */
async function startIntranet({ http2 = false, headers = {} } = {}) {
  const states = new WeakMap();
  const seen = [];
  const serve = (incoming, response) => {
    const connection = incoming.stream?.session ?? incoming.socket;
    const [, step, name] = (incoming.headers.authorization ?? '').split(/\s+/);
    if (step === 'hello') states.set(connection, {});
    if (step === 'proof' && states.has(connection)) states.set(connection, { user: name });
    const user = states.get(connection)?.user;
    seen.push(`${incoming.url} ${user}`);
    if (!user) response.writeHead(401, { 'www-authenticate': step === 'hello' ? 'NTLM challenge' : 'NTLM' }).end();
    else if (incoming.url !== '/hang') response.writeHead(incoming.url === '/busy' ? 503 : 200, headers).end(user);
  };
  const server = http2 ? createHttp2Server(serve) : createServer(serve);
  server.on('upgrade', (_, socket) => {
    const head = 'HTTP/1.1 101 Switching Protocols\r\nUpgrade: websocket\r\nConnection: Upgrade\r\n\r\n';
    socket.write(`${head}welcome ${states.get(socket)?.user}.`);
  });
  return { ...(await listening(server)), seen };
}

/** One client connection. `ask` gives the body of a 200, and otherwise the status. */
function visitorOf(ask, leave: () => void) {
  onCleanup(leave);
  const signIn = async (name: string, { scheme = 'NTLM ', path = '/', headers = {} } = {}) => {
    expect(await ask(path, { ...headers, authorization: `${scheme}hello` })).toBe(401);
    return ask(path, { ...headers, authorization: `${scheme}proof ${name}` });
  };
  return { ask, signIn, leave };
}

function visitor({ port }) {
  const agent = new Agent({ keepAlive: true, maxSockets: 1 });
  const ask = (path = '/', headers = {}, method = 'GET') =>
    new Promise((resolve, reject) => {
      const options = { host: '127.0.0.1', port, path, method, agent, headers: { host: 'a.test', ...headers } };
      request(options, async (response) => {
        const text = Buffer.concat(await response.toArray()).toString();
        resolve(response.statusCode === 200 ? text : response.statusCode);
      })
        .on('error', reject)
        .end();
    });
  return visitorOf(ask, () => agent.destroy());
}

function http2Visitor({ port }) {
  const session = connectHttp2(port);
  const ask = async (path = '/', headers = {}) => {
    const { status, text } = await outcomeOf(session.request({ ':authority': 'a.test', ':path': path, ...headers }));
    return status === 200 ? text : status;
  };
  return visitorOf(ask, () => session.destroy());
}

const site = (origin, more = {}) => ({ sites: { a: { hosts: ['a.test'], origin, ...more } } });

describeOnBoth('a signed-in connection', () => {
  test.each(['NTLM ', 'ntlm\t', 'NEGOTIATE  ', 'Nego2 ', 'Kerberos '])(
    'by %j serves its own client alone, and ends with it',
    async (scheme) => {
      const origin = await startIntranet();
      const edge = await startEdge(site(origin.url));
      const [ann, bob] = [visitor(edge), visitor(edge)];
      expect([await ann.signIn('ann', { scheme }), await bob.signIn('bob', { scheme })]).toEqual(['ann', 'bob']);
      expect(await visitor(edge).ask()).toBe(401);
      expect([await ann.ask(), await bob.ask(), await ann.ask('/', {}, 'POST')]).toEqual(['ann', 'bob', 'ann']);
      ann.leave();
      await until(() => origin.sockets[0].destroyed);
      expect(await bob.ask()).toBe('bob');
    },
  );

  test('is pinned by the credentials that the origin gets, whoever wrote them', async () => {
    const origin = await startIntranet();
    const headers = [{ op: 'set', name: 'Authorization', expression: 'http.request.headers["x-sign-in"]' }];
    const requestHeaderRules = [{ name: 'copy', when: 'exists(http.request.headers["x-sign-in"])', headers }];
    const edge = await startEdge(site(origin.url, { requestHeaderRules }));
    const ann = visitor(edge);
    await ann.ask('/', { 'x-sign-in': 'NTLM hello' });
    expect([await ann.ask('/', { 'x-sign-in': 'NTLM proof ann' }), await visitor(edge).ask()]).toEqual(['ann', 401]);
  });

  test('keeps its client on one endpoint through an apply, until that endpoint is removed', async () => {
    const [a, b] = [await startIntranet(), await startIntranet()];
    const edge = await startProxy([await deadAddress(), a.address, b.address]);
    const ann = visitor(edge);
    expect([await ann.signIn('ann'), await ann.ask(), await ann.ask()]).toEqual(['ann', 'ann', 'ann']);
    const [used, other] = a.seen.length > 0 ? [a, b] : [b, a];
    const at = (...origins) => ({
      ...edge.config,
      services: { app: { endpoints: origins.map(({ address }) => ({ address })) } },
    });
    await edge.apply(at(other, used));
    expect([await ann.ask(), await ann.ask(), other.seen]).toEqual(['ann', 'ann', []]);
    await edge.apply(at(other));
    expect([await ann.ask(), await ann.signIn('ann')]).toEqual([401, 'ann']);
    await until(() => openCount(used) === 0);
  });

  test('is not given up for a retry, and is signed in again after the origin closes it', async () => {
    const origin = await startIntranet();
    const edge = await startProxy(origin.address, { route: { retries: { attempts: 2, retryOn: '5xx' } } });
    const ann = visitor(edge);
    expect([await ann.signIn('ann'), await ann.ask('/busy'), await ann.ask()]).toEqual(['ann', 503, 'ann']);
    origin.sockets[0].destroy();
    expect([await ann.ask(), await ann.signIn('ann'), await visitor(edge).ask()]).toEqual([401, 'ann', 401]);
  });

  test('is never made by a mirror', async () => {
    const [origin, shadow] = [await startIntranet(), await startOrigin()];
    const services = { shadow: { endpoints: [{ address: shadow.address }] } };
    const edge = await startProxy(origin.address, { route: { mirror: { host: 'shadow' } }, services });
    expect(await visitor(edge).signIn('ann')).toBe('ann');
    await until(() => shadow.requests.length === 2);
    expect(shadow.requests.map(({ headers }) => headers.authorization)).toEqual([undefined, undefined]);
  });

  test.each([false, true])('carries all the streams of an HTTP/2 client (HTTP/2 origin: %s)', async (http2) => {
    const origin = await startIntranet({ http2 });
    const edge = await startProxy(origin.address, { service: { protocol: http2 ? 'HTTP2' : 'HTTP' } });
    const ann = http2Visitor(edge);
    expect(await ann.signIn('ann')).toBe('ann');
    const answers = await Promise.all([ann.ask(), ann.ask(), http2Visitor(edge).ask(), ann.ask(), visitor(edge).ask()]);
    expect(answers).toEqual(['ann', 'ann', 401, 'ann', 401]);
    ann.leave();
    await until(() => origin.sockets[0].destroyed);
  });

  test("does not hold an HTTP/2 client's other requests behind an endless one", async () => {
    const ann = http2Visitor(await startProxy((await startIntranet()).address));
    await ann.signIn('ann');
    void ann.ask('/hang');
    expect([await ann.ask(), await ann.signIn('ann'), await ann.ask()]).toEqual([401, 'ann', 'ann']);
  });

  test('becomes the WebSocket that its client asks for', async () => {
    const edge = await startEdge(site((await startIntranet()).url));
    const ann = dial(edge.port, get('/', 'Authorization: NTLM hello\r\n'));
    await ann.until(' 401 ');
    ann.write(get('/', 'Authorization: NTLM proof ann\r\n'));
    await ann.until('\r\nann');
    ann.write(get('/', 'Upgrade: websocket\r\nConnection: Upgrade\r\n'));
    expect(await ann.until(/welcome .*\./)).toContain('welcome ann.');
  });

  test("lasts for one handshake behind a trusted proxy, whose connection is many visitors'", async () => {
    const origin = await startIntranet();
    const edge = await startEdge(site(origin.url), { environment: { trustedProxies: ['127.0.0.1'] } });
    const proxy = visitor(edge);
    const [ann, bob] = [{ 'x-forwarded-for': '192.0.2.1' }, { 'x-forwarded-for': '192.0.2.2' }];
    await proxy.ask('/', { ...ann, authorization: 'NTLM hello' });
    expect(await proxy.signIn('bob', { headers: bob })).toBe('bob');
    expect(await proxy.ask('/', { ...ann, authorization: 'NTLM proof ann' })).toBe('ann');
    await until(() => openCount(origin) === 0);
    const others = [await proxy.ask('/', ann), await proxy.ask('/', { ...ann, authorization: 'NTLM nonsense' })];
    expect(others).toEqual([401, 401]);
  });

  test('counts against maxConnections, and is closed for room when it is idle', async () => {
    const origin = await startIntranet();
    const edge = await startEdge(site({ url: origin.url, maxConnections: 1 }));
    const [ann, bob] = [visitor(edge), visitor(edge)];
    expect([await ann.signIn('ann'), await bob.signIn('bob'), await ann.ask()]).toEqual(['ann', 'bob', 401]);
    await ann.signIn('ann');
    ann.ask('/hang').catch(() => {});
    await until(() => origin.seen.includes('/hang ann'));
    expect(await bob.ask('/', { authorization: 'NTLM hello' })).toBe(503);
  });

  test('brings responses that are stored only as those to Authorization are', async () => {
    const origin = await startIntranet({ headers: { 'cache-control': 'max-age=60' } });
    const edge = await startEdge(site(origin.url, { cacheRules: [{ name: 'all', cache: true }] }));
    const [ann, bob] = [visitor(edge), visitor(edge)];
    await Promise.all([ann.signIn('ann'), bob.signIn('bob')]);
    const answers = await Promise.all([ann.ask('/me.png'), bob.ask('/me.png'), visitor(edge).ask('/me.png')]);
    expect([...answers, await visitor(edge).ask('/me.png')]).toEqual(['ann', 'bob', 401, 401]);
  });

  test('shares what the origin calls public, and is not used for a refresh in the background', async () => {
    const origin = await startIntranet({
      headers: { 'cache-control': 'public, max-age=60, stale-while-revalidate=600' },
    });
    const edge = await startEdge(site(origin.url));
    const [ann, bob] = [visitor(edge), visitor(edge)];
    await Promise.all([ann.signIn('ann'), bob.signIn('bob')]);
    expect([await ann.ask('/logo.png'), await bob.ask('/logo.png')]).toEqual(['ann', 'ann']);
    edge.clock.advance(100);
    expect(await bob.ask('/logo.png')).toBe('bob');
  });
});

test('sign-in works, and stays private, on two workers', async () => {
  const origin = await startIntranet({ headers: { 'cache-control': 'max-age=60' } });
  const served = await startServe({ workers: 2 });
  await served.apply(site(origin.url));
  const names = ['ann', 'bob', 'cat', 'dan'];
  const visitors = names.map(() => visitor(served));
  expect(await Promise.all(visitors.map(({ signIn }, index) => signIn(names[index])))).toEqual(names);
  await served.apply(site({ url: origin.url, maxConnections: 100 }));
  expect(await Promise.all(visitors.map(({ ask }) => ask('/me.png')))).toEqual(names);
  expect(await Promise.all(names.map(() => visitor(served).ask('/me.png')))).toEqual([401, 401, 401, 401]);
}, 60_000);
