import { once } from 'node:events';
import { constants } from 'node:http2';
import { setTimeout } from 'node:timers/promises';
import { credentials, Metadata, status } from '@grpc/grpc-js';
import { certificateFor } from '../../support/certificates';
import { startEdge } from '../../support/edge';
import { startOrigin } from '../../support/origin';
import { deadAddress, signal } from '../../support/sockets';
import { connect, encode, frame, startServer } from '../grpc';
import { connectHttp2, outcomeOf, startHttp2Origin, startProxy } from '../transports';

const GRPC = { service: { protocol: 'GRPC' } };

const echo = {
  Say: ({ request }, reply) =>
    request === 'missing'
      ? reply({ code: status.NOT_FOUND, details: 'no such thing' })
      : reply(null, request.toUpperCase(), Metadata.fromHttp2Headers({ cost: '7' })),
  Chat: (call) => call.on('data', (text) => call.write(text.toUpperCase())).on('end', () => call.end()),
};

describe('a gRPC client', () => {
  test('gets replies with their trailers, and errors with their details, past a dead endpoint', async () => {
    const { say } = connect((await startProxy([await deadAddress(), await startServer(echo)], GRPC)).port);
    expect(await say('hello')).toMatchObject({ code: status.OK, reply: 'HELLO', trailers: { cost: '7' } });
    expect(await say('missing')).toMatchObject({ code: status.NOT_FOUND, details: 'no such thing' });
    expect((await say('x'.repeat(2_000_000))).reply).toHaveLength(2_000_000);
  });

  test('converses on a stream, a message at a time', async () => {
    const call = connect((await startProxy(await startServer(echo), GRPC)).port).chat();
    for (const text of ['one', 'two']) {
      call.write(text);
      expect(await once(call, 'data')).toEqual([text.toUpperCase()]);
    }
    call.end();
    expect(await once(call, 'status')).toMatchObject([{ code: status.OK }]);
  });

  test('hears a server that ends the stream first', async () => {
    const address = await startServer({ Chat: (call) => call.once('data', () => call.write('bye', () => call.end())) });
    const call = connect((await startProxy(address, GRPC)).port).chat();
    call.write('hello');
    expect(await Promise.all([once(call, 'data'), once(call, 'status')])).toMatchObject([
      ['bye'],
      [{ code: status.OK }],
    ]);
  });

  test('that cancels is seen to by the server', async () => {
    const cancelled = signal();
    const address = await startServer({ Chat: (call) => call.on('cancelled', cancelled.resolve).write('ready') });
    const edge = await startProxy(address, GRPC);
    const call = connect(edge.port).chat();
    await once(call, 'data');
    call.on('error', () => {}).cancel();
    await cancelled;
    expect((await edge.done()).flags).toBe('DC');
  });

  test('has UNAVAILABLE retried by default', async () => {
    const down = await startServer({ Say: (_, reply) => reply({ code: status.UNAVAILABLE }) });
    const edge = await startProxy([down, await startServer(echo)], GRPC);
    expect(await connect(edge.port).say('hello')).toMatchObject({ reply: 'HELLO' });
    expect((await edge.done()).attempts).toBe(2);
  });

  test('gets a gRPC status when there is no server', async () => {
    const edge = await startProxy(await deadAddress(), GRPC);
    expect(await connect(edge.port).say('hello')).toMatchObject({ code: status.UNAVAILABLE });
    expect((await edge.done()).status).toBe(200);
  });

  test('works through a Site, over TLS', async () => {
    const tls = await certificateFor('a.test');
    const services = { app: { protocol: 'GRPC', endpoints: [{ address: await startServer(echo) }] } };
    const sites = { a: { hosts: ['a.test'], tls, origin: { service: 'app' } } };
    const { edge } = await startEdge({ sites, services }, { listenTls: { host: '127.0.0.1', port: 0 } });
    const name = { 'grpc.ssl_target_name_override': 'a.test', 'grpc.default_authority': 'a.test' };
    const { say } = connect(edge.addresses.https.port, credentials.createSsl(encode(tls.certificate)), name);
    expect(await say('hello')).toMatchObject({ reply: 'HELLO', trailers: { cost: '7' } });
    expect(await say('missing')).toMatchObject({ code: status.NOT_FOUND });
  });
});

const CALL = { ':method': 'POST', ':path': '/test.Echo/Chat', 'content-type': 'application/grpc' };

function throughSite(address: string, origin = {}, options = {}) {
  const services = { app: { protocol: 'GRPC', endpoints: [{ address }] } };
  return startEdge(
    { sites: { a: { hosts: ['127.0.0.1'], origin: { service: 'app', ...origin } } }, services },
    options,
  );
}

test('repeated binary metadata stays apart, in the request, the head and the trailers', async () => {
  const values = [Buffer.from([1]), Buffer.from([2, 255])];
  const address = await startServer({
    Chat: (call) => {
      call.sendMetadata(call.metadata);
      call.end(call.metadata);
    },
  });
  const edge = await startProxy(address, GRPC);
  const metadata = new Metadata();
  for (const value of values) metadata.add('id-bin', value);
  metadata.add('tag', 'a');
  metadata.add('tag', 'b');
  const call = connect(edge.port).chat(metadata).resume();
  const [[head], [ending]] = await Promise.all([once(call, 'metadata'), once(call, 'status')]);
  expect([head.get('id-bin'), ending.metadata.get('id-bin')]).toEqual([values, values]);
  const lines = [...(await edge.done()).originRequest.fields].filter(([name]) => name === 'id-bin');
  expect(lines).toHaveLength(2);
});

describe('a quiet call', () => {
  test("outlasts the stall timeout and a Site's idleTimeout, before its first message and between two", async () => {
    const edge = await throughSite(await startServer(echo), { idleTimeout: '50ms' }, { stallTimeoutMs: 50 });
    const call = connect(edge.port).chat();
    for (const text of ['one', 'two']) {
      await setTimeout(250);
      call.write(text);
      expect(await once(call, 'data')).toEqual([text.toUpperCase()]);
    }
    call.end();
    expect(await once(call, 'status')).toMatchObject([{ code: status.OK }]);
  });

  test('is not spared on its way to an HTTP/1 origin, which cannot serve gRPC', async () => {
    const edge = await startProxy((await startOrigin()).address, { stallTimeoutMs: 40 });
    expect((await outcomeOf(connectHttp2(edge.port).request(CALL))).reset).toBe(constants.NGHTTP2_INTERNAL_ERROR);
  });
});

describe.each([
  ['CANCEL', status.CANCELLED],
  ['ENHANCE_YOUR_CALM', status.RESOURCE_EXHAUSTED],
  ['INADEQUATE_SECURITY', status.PERMISSION_DENIED],
  ['INTERNAL_ERROR', status.INTERNAL],
])("an origin's reset with %s", (name, code) => {
  test.each(['before', 'after'])('gives the caller its status %s the head', async (when) => {
    const origin = await startHttp2Origin((stream) => {
      const reset = () => stream.close(constants[`NGHTTP2_${name}`]);
      if (when === 'before') return reset();
      stream.respond({ 'content-type': 'application/grpc' }, { waitForTrailers: true });
      return stream.on('wantTrailers', () => {}).once('data', reset);
    });
    const call = connect((await throughSite(origin.address)).port).chat();
    call.once('metadata', () => call.write('go')).resume();
    expect(await once(call, 'error')).toMatchObject([{ code }]);
  });
});

test('a server that goes away within a call is UNAVAILABLE', async () => {
  const origin = await startHttp2Origin((stream) => {
    stream.respond({ 'content-type': 'application/grpc' });
    stream.write(frame('one'));
  });
  const call = connect((await startProxy(origin.address, GRPC)).port).chat();
  call.once('data', () => origin.sockets[0].destroy());
  expect(await once(call, 'error')).toMatchObject([{ code: status.UNAVAILABLE }]);
});

describe('grpc-timeout', () => {
  // A grpc-js client or server would enforce the deadline itself, so neither end is one here.
  async function callWith(timeout: string, route = {}, answers = false) {
    const origin = await startHttp2Origin((stream) => {
      if (answers) stream.respond({ 'content-type': 'application/grpc' });
    });
    const edge = await startProxy(origin.address, { ...GRPC, route });
    const arrived = once(origin.server, 'stream');
    const stream = connectHttp2(edge.port).request({ ...CALL, 'grpc-timeout': timeout });
    const outcome = outcomeOf(stream);
    const [atOrigin, headers] = await arrived;
    return { edge, stream, outcome, atOrigin, sent: headers['grpc-timeout'] };
  }

  test.each(['300m', '300000u'])('of %s ends a call that is still uploading, and cancels it', async (timeout) => {
    const { edge, stream, atOrigin, sent } = await callWith(timeout, { timeout: '1h' });
    const cancelled = once(atOrigin, 'close');
    expect((await once(stream, 'response'))[0]['grpc-status']).toBe('4');
    await cancelled;
    expect([sent, atOrigin.rstCode, (await edge.done()).flags]).toEqual([timeout, constants.NGHTTP2_CANCEL, 'UT']);
  });

  test("is capped by the route's timeout, and ends a response that has begun with trailers", async () => {
    const { stream, outcome, sent } = await callWith('1H', { timeout: '300ms' }, true);
    stream.end();
    expect([sent, (await outcome).trailers['grpc-status']]).toEqual(['300m', '4']);
  });

  test.each(['99999999H', 'soon'])('of %s is passed on, and ends nothing', async (timeout) => {
    const { stream, outcome, atOrigin, sent } = await callWith(timeout);
    stream.end();
    await setTimeout(30);
    atOrigin.respond({ 'content-type': 'application/grpc', 'grpc-status': '0' }, { endStream: true });
    expect([sent, (await outcome).headers['grpc-status']]).toEqual([timeout, '0']);
  });

  test('reaches a real server capped', async () => {
    const address = await startServer({ Say: (call, reply) => reply(null, String(call.getDeadline() - Date.now())) });
    const edge = await startProxy(address, { ...GRPC, route: { timeout: '10s' } });
    const { reply } = await connect(edge.port).say('a', new Metadata(), { deadline: Date.now() + 3_600_000 });
    expect(Number(reply)).toBeGreaterThan(5000);
    expect(Number(reply)).toBeLessThanOrEqual(10_000);
  });

  test('that is too short does not get an endpoint left out', async () => {
    const slow = await startHttp2Origin(() => {});
    const quick = await startHttp2Origin((stream) => stream.respond({ 'grpc-status': '0' }, { endStream: true }));
    const session = connectHttp2((await startProxy([slow.address, quick.address], GRPC)).port);
    const statuses = [];
    for (let count = 0; count < 16; count++) {
      const { headers } = await outcomeOf(session.request({ ...CALL, 'grpc-timeout': '30m' }).end());
      statuses.push(headers['grpc-status']);
    }
    expect(statuses.filter((code) => code === '4').length).toBeGreaterThanOrEqual(8);
  });
});
