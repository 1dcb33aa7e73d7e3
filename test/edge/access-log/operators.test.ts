import { once } from 'node:events';
import { request } from 'node:http';
import { connect, createServer } from 'node:http2';
import { lint } from '../../../src/analysis';
import { compileFormat } from '../../../src/edge/access-log/format';
import { formatContextOf } from '../../../src/edge/access-log/format-context';
import { parseConfig } from '../../../src/model/validate';
import { certificateFor } from '../../support/certificates';
import { onCleanup } from '../../support/cleanup';
import { startEdge } from '../../support/edge';
import { startOrigin } from '../../support/origin';
import { startServe } from '../../support/serve';
import { listening, signal } from '../../support/sockets';

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/;

function configOf(address: string, { route = {}, service = {}, site = {} } = {}) {
  return {
    sites: { a: { hosts: ['a.test'], ...site } },
    virtualServices: { a: { hosts: ['a.test'], http: [{ route: [{ destination: { host: 'api' } }], ...route }] } },
    services: { api: { endpoints: [{ address }], ...service } },
  };
}

/** `logged` runs a request, and gives its line. */
async function startLogged(format: string, config, options = {}) {
  const lineOf = compileFormat(format);
  let next = signal<string>();
  const observers = [(decision, ctx) => next.resolve(lineOf(formatContextOf(decision, ctx)))];
  const edge = await startEdge(config, { observers, ...options });
  const logged = async (run: () => Promise<unknown>) => {
    next = signal<string>();
    await run();
    return next;
  };
  return { ...edge, logged };
}

async function call(session, headers) {
  const stream = session.request({ ':authority': 'a.test', ...headers }).end();
  await once(stream.resume(), 'close');
}

function session(url: string, options = {}) {
  const opened = connect(url, options);
  onCleanup(() => opened.destroy());
  return opened;
}

test('a request has one id at the origin, in its response and in the log, and ids do not split the cache', async () => {
  const origin = await startOrigin({ headers: { 'cache-control': 'max-age=60' } });
  const set = {
    'x-id': '%UNIQUE_ID%',
    'x-more': '%STREAM_ID% %CONNECTION_ID% %TRACE_ID% %START_TIME_LOCAL% %REQUEST_DURATION%',
  };
  const config = configOf(origin.address, { route: { headers: { request: { set }, response: { set } } } });
  expect(lint(parseConfig({ version: 1, ...config }))).toEqual([]);
  const edge = await startLogged('%STREAM_ID% %CACHE_STATUS%', config);
  const ids = [];
  const get = async () =>
    ids.push((await edge.get('http://a.test/a.js', { headers: { 'x-request-id': 'mine' } })).headers['x-id']);
  expect([await edge.logged(get), await edge.logged(get)]).toEqual([`${ids[0]} MISS`, `${ids[1]} HIT`]);
  expect(ids).toEqual([origin.last.headers['x-id'], expect.stringMatching(UUID)]);
  expect(ids[0]).not.toBe(ids[1]);
});

test("a trusted proxy's X-Request-Id is the request's id", async () => {
  const config = configOf((await startOrigin()).address);
  const edge = await startLogged('%UNIQUE_ID%', config, { environment: { trustedProxies: ['127.0.0.1'] } });
  expect(await edge.logged(() => edge.get('http://a.test/', { headers: { 'x-request-id': 'r-1' } }))).toBe('r-1');
  expect(await edge.logged(() => edge.get('http://a.test/'))).toMatch(UUID);
});

test('Host cannot hold an id', () => {
  const config = configOf('10.0.0.1', { route: { headers: { request: { set: { Host: '%TRACE_ID%.test' } } } } });
  expect(() => parseConfig({ version: 1, ...config })).toThrow('Host cannot hold %TRACE_ID%');
});

test('a trace id is read from W3C and B3 headers that are well formed', async () => {
  const [id, span] = ['4bf92f3577b34da6a3ce929d0e0e4736', '00f067aa0ba902b7'];
  const edge = await startLogged('%TRACE_ID%', configOf((await startOrigin()).address));
  for (const [headers, expected] of [
    [{ traceparent: `00-${id}-${span}-01`, 'x-b3-traceid': span }, id],
    [{ b3: `${id}-${span}-1` }, id],
    [{ traceparent: `00-${'0'.repeat(32)}-${span}-01`, 'x-b3-traceid': span }, span],
    [{ traceparent: 'nonsense', b3: '0' }, '-'],
  ] as const) {
    expect(await edge.logged(() => edge.get('http://a.test/', { headers }))).toBe(expected);
  }
});

test("the requests of a connection share its id and its handshake's version and cipher", async () => {
  const config = configOf((await startOrigin()).address, { site: { tls: await certificateFor('a.test') } });
  const format = '%CONNECTION_ID% %DOWNSTREAM_TLS_VERSION% %DOWNSTREAM_TLS_CIPHER%';
  const { edge, logged } = await startLogged(format, config, { listenTls: { host: '127.0.0.1', port: 0 } });
  const open = (options) =>
    session(`https://127.0.0.1:${edge.addresses.https.port}`, {
      servername: 'a.test',
      rejectUnauthorized: false,
      ...options,
    });
  const old = open({ maxVersion: 'TLSv1.2', ciphers: 'ECDHE-ECDSA-AES128-GCM-SHA256:ECDHE-RSA-AES128-GCM-SHA256' });
  const first = await logged(() => call(old, {}));
  expect(first).toMatch(/^\d+ TLSv1\.2 ECDHE-\w+-AES128-GCM-SHA256$/);
  expect(await logged(() => call(old, {}))).toBe(first);
  const other = await logged(() => call(open({ ciphers: 'TLS_AES_128_GCM_SHA256' }), {}));
  expect(other).toMatch(/^\d+ TLSv1\.3 TLS_AES_128_GCM_SHA256$/);
  expect(Number.parseInt(other, 10)).not.toBe(Number.parseInt(first, 10));
});

test("the durations part a request's time at the end of its upload and at the origin's head", async () => {
  let time = 0;
  const [arrived, answered] = [signal(), signal()];
  const origin = await startOrigin(async ({ method }, response) => {
    if (method === 'GET') return { headers: { 'cache-control': 'max-age=60' } };
    time += 20;
    response.write('a');
    await answered;
    time += 300;
    return void response.end();
  });
  origin.server.once('request', () => arrived.resolve());
  const format = '%REQUEST_DURATION% %RESPONSE_DURATION% %RESPONSE_TX_DURATION% %DURATION%';
  const edge = await startLogged(format, configOf(origin.address), { now: () => time });
  const upload = async () => {
    const sent = request({
      host: '127.0.0.1',
      port: edge.port,
      method: 'POST',
      headers: { host: 'a.test' },
      agent: false,
    });
    sent.write('a');
    await arrived;
    time += 1;
    const [response] = await once(sent.end(), 'response');
    answered.resolve();
    await response.toArray();
  };
  expect(await edge.logged(upload)).toBe('1 21 300 321');
  expect(await edge.logged(() => edge.get('http://a.test/a.js'))).toBe('0 0 0 0');
  expect(await edge.logged(() => edge.get('http://a.test/a.js'))).toBe('0 - - 0');
});

test("a gRPC call's status comes from its trailers, its head or its HTTP status", async () => {
  const server = createServer().on('stream', (stream, headers) => {
    const [, where, value] = headers[':path'].split('/');
    const head = {
      ':status': where === 'http' ? Number(value) : 200,
      ...(where === 'head' && { 'grpc-status': value }),
    };
    stream.resume().respond(head, { waitForTrailers: where === 'trailers' });
    stream.on('wantTrailers', () => stream.sendTrailers({ 'grpc-status': value, 'grpc-message': 'why' })).end();
  });
  const { port } = await listening(server);
  const format = '%GRPC_STATUS% %GRPC_STATUS(SNAKE_STRING)% %GRPC_STATUS(NUMBER)% %TRAILER(x-none?Grpc-Message):2%';
  const edge = await startLogged(format, configOf(`127.0.0.1:${port}`, { service: { protocol: 'GRPC' } }));
  const client = session(`http://127.0.0.1:${edge.port}`);
  for (const [path, type, expected] of [
    ['/trailers/0', 'application/grpc', 'OK OK 0 wh'],
    ['/trailers/1', 'application/grpc+proto', 'Canceled CANCELLED 1 wh'],
    ['/trailers/99', 'application/grpc', '99 99 99 wh'],
    ['/head/3', 'application/grpc', 'InvalidArgument INVALID_ARGUMENT 3 -'],
    ['/http/404', 'application/grpc', 'Unimplemented UNIMPLEMENTED 12 -'],
    ['/trailers/5', 'text/plain', '- - - wh'],
  ]) {
    expect(await edge.logged(() => call(client, { ':method': 'POST', ':path': path, 'content-type': type }))).toBe(
      expected,
    );
  }
  expect(() => compileFormat('%GRPC_STATUS(WORDS)%')).toThrow('does not take (WORDS)');
});

test('an endpoint with a name is logged by that name', async () => {
  const { port } = await startOrigin();
  const edge = await startLogged('%UPSTREAM_HOST_NAME% %UPSTREAM_HOST%', configOf(`localhost:${port}`));
  expect(await edge.logged(() => edge.get('http://a.test/'))).toBe(`localhost 127.0.0.1:${port}`);
});

test('workers log local time by TZ, and give no two requests or connections one id', async () => {
  const args = ['--access-log', '-', '--access-log-format', '%START_TIME_LOCAL(%z)% %UNIQUE_ID% %CONNECTION_ID%'];
  const edge = await startServe({ workers: 2, args, env: { TZ: 'Asia/Kolkata' } });
  await Promise.all(Array.from({ length: 20 }, () => edge.get('http://a.test/')));
  await edge.stop();
  const lines = edge.output.stdout
    .trim()
    .split('\n')
    .map((line) => line.split(' '));
  expect(new Set(lines.map(([zone]) => zone))).toEqual(new Set(['+0530']));
  expect(new Set(lines.flatMap(([, ...ids]) => ids)).size).toBe(40);
});
