import { once } from 'node:events';
import { constants } from 'node:http2';
import { setTimeout } from 'node:timers/promises';
import { Metadata, status } from '@grpc/grpc-js';
import { Simulator } from '../../../src/analysis';
import { explain } from '../../../src/analysis/explain';
import { GRPC_WEB } from '../../../src/edge/pipeline/grpc-web';
import { BARE_ENVIRONMENT, Fields } from '../../../src/engine';
import { startEdge } from '../../support/edge';
import { send } from '../../support/http';
import { deadAddress, freePort, signal } from '../../support/sockets';
import { connect, frame, startServer } from '../grpc';
import { connectHttp2, outcomeOf, startHttp2Origin } from '../transports';

const BINARY = 'application/grpc-web+proto';
const TEXT = 'application/grpc-web-text+proto';
const SAY = '/test.Echo/Say';
const CHAT = '/test.Echo/Chat';

const echo = {
  Say: ({ request }, reply) =>
    request === 'missing'
      ? reply({ code: status.NOT_FOUND, details: 'gone' })
      : reply(null, request.toUpperCase(), Metadata.fromHttp2Headers({ cost: '7' })),
  Chat: (call) => call.on('data', (text) => call.write(text.toUpperCase())).on('end', () => call.end()),
};

async function startGateway(address: string | undefined, { route = {}, site = undefined, protocol = 'GRPC-WEB' } = {}) {
  const port = await freePort();
  const config = {
    gateways: { g: { servers: [{ port: { number: port, protocol }, hosts: ['a.test'] }] } },
    virtualServices: {
      a: { hosts: ['a.test'], gateways: ['g'], http: [{ route: [{ destination: { host: 'app' } }], ...route }] },
    },
    services: { app: { protocol: 'GRPC', endpoints: address ? [{ address }] : [] } },
    ...(site && { sites: { a: { hosts: ['a.test'], ...site } } }),
  };
  const edge = await startEdge(config);
  const post = (path: string, body: Buffer | string, headers: object, host = 'a.test') =>
    send(port, `http://${host}${path}`, { method: 'POST', headers: { ...headers }, body });
  const open = (path: string, headers: object, host = 'a.test') =>
    connectHttp2(port).request({ ':method': 'POST', ':authority': host, ':path': path, ...headers });
  return { port, config, edge, post, open };
}

/** The messages of a body, and then its trailers as an object. */
function framesOf(body: Buffer, type: string) {
  const groups = type === TEXT ? (body.toString().match(/.{4}/g) ?? []) : undefined;
  let bytes = groups ? Buffer.concat(groups.map((group) => Buffer.from(group, 'base64'))) : body;
  const frames = [];
  while (bytes.length > 0) {
    const end = 5 + bytes.readUInt32BE(1);
    const text = bytes.toString('utf8', 5, end);
    const lines = text.split('\r\n').slice(0, -1);
    frames.push(bytes[0] === 0x80 ? Object.fromEntries(lines.map((line) => line.split(':'))) : text);
    bytes = bytes.subarray(end);
  }
  return frames;
}

describe.each([BINARY, TEXT])('a call in %s', (type) => {
  const encoded = (text: string) => (type === TEXT ? Buffer.from(frame(text).toString('base64')) : frame(text));
  const headers = { 'content-type': type, accept: type };

  describe.each(['HTTP/1.1', 'HTTP/2'])('over %s', (version) => {
    async function start(...args: Parameters<typeof startGateway>) {
      const { post, open } = await startGateway(...args);
      return async (path: string, body: Buffer, more = {}, host?: string) => {
        const all = { ...headers, ...more };
        const response =
          version === 'HTTP/2' ? await outcomeOf(open(path, all, host).end(body)) : await post(path, body, all, host);
        return { status: response.status, headers: response.headers, frames: framesOf(response.body, type) };
      };
    }

    test('gets its messages, and its trailers in the body', async () => {
      const call = await start(await startServer(echo));
      expect(await call(SAY, encoded('hello'))).toMatchObject({
        status: 200,
        headers: { 'content-type': type },
        frames: ['HELLO', { 'grpc-status': '0', cost: '7' }],
      });
      const long = 'x'.repeat(400_000);
      const { frames } = await call(CHAT, Buffer.concat(['a', '', long, 'bcd'].map(encoded)));
      expect(frames).toMatchObject(['A', '', long.toUpperCase(), 'BCD', { 'grpc-status': '0' }]);
    });

    test("gets a trailers-only answer, and the edge's own errors, in the head", async () => {
      const only = (code: string) => ({
        status: 200,
        headers: { 'content-type': type, 'grpc-status': code },
        frames: [],
      });
      const site = { accessRules: [{ name: 'no', when: 'http.request.uri.path eq "/denied"', action: 'deny' }] };
      const call = await start(await startServer(echo), { site });
      expect(await call(SAY, encoded('missing'))).toMatchObject(only('5'));
      expect(await call('/denied', encoded('a'))).toMatchObject(only('7'));
      expect(await call(SAY, encoded('a'), {}, 'b.test')).toMatchObject(only('12'));
      expect(await (await start(await deadAddress()))(SAY, encoded('a'))).toMatchObject(only('14'));
    });

    test('gets a deadline that passes between messages as its trailers', async () => {
      const origin = await startHttp2Origin((stream) => {
        stream.respond({ 'content-type': 'application/grpc' });
        stream.write(frame('one'));
      });
      const { frames } = await (await start(origin.address))(CHAT, encoded('a'), { 'grpc-timeout': '300m' });
      expect(frames).toMatchObject(['one', { 'grpc-status': '4' }]);
    });
  });

  test('gets each message as it comes, through a Site with a throttle', async () => {
    const site = { throttleRules: [{ name: 'slow', rate: '1MB' }] };
    const stream = (await startGateway(await startServer(echo), { site })).open(CHAT, headers);
    for (const text of ['a', 'bc', 'def']) {
      stream.write(encoded(text));
      expect(framesOf((await once(stream, 'data'))[0], type)).toEqual([text.toUpperCase()]);
    }
    expect(framesOf((await outcomeOf(stream.end())).body, type)).toMatchObject([{ 'grpc-status': '0' }]);
  });

  test('is cut if the origin fails within a message', async () => {
    const origin = await startHttp2Origin((stream) => {
      stream.respond({ 'content-type': 'application/grpc' });
      stream.write(frame('whole').subarray(0, 7));
    });
    const stream = (await startGateway(origin.address)).open(CHAT, headers).end();
    stream.once('data', () => origin.sockets[0].destroy());
    expect((await outcomeOf(stream)).reset).toBe(constants.NGHTTP2_INTERNAL_ERROR);
  });

  test('that is given up is cancelled at the server', async () => {
    const cancelled = signal();
    const address = await startServer({
      Chat: (call) => call.on('cancelled', () => cancelled.resolve(true)).write('a'),
    });
    const stream = (await startGateway(address)).open(CHAT, headers).on('error', () => {});
    await once(stream, 'data');
    stream.destroy();
    expect(await cancelled).toBe(true);
  });
});

test('a text response is the same however the origin splits it', () => {
  const messages = ['', 'a', 'bc', 'def', 'ghijklm'].map((text) => frame(text));
  const body = Buffer.concat(messages);
  const right = [...messages, frame('grpc-status:0\r\n', 0x80)].map((bytes) => bytes.toString('base64')).join('');
  for (let size = 1; size <= body.length; size++) {
    const written = [];
    const sink = { write: (chunk) => written.push(chunk) > 0, end() {} };
    const stage = GRPC_WEB.open({ isTextResponse: true }, sink, undefined, undefined);
    for (let at = 0; at < body.length; at += size) stage.write(body.subarray(at, at + size));
    stage.end(new Fields(['Grpc-Status', '0']));
    expect(written.join('')).toBe(right);
  }
});

test('a text request may come a character at a time, and ask for a binary response', async () => {
  const stream = (await startGateway(await startServer(echo))).open(SAY, { 'content-type': TEXT, accept: BINARY });
  const outcome = outcomeOf(stream);
  for (const character of frame('hello').toString('base64')) {
    stream.write(character);
    await setTimeout(1);
  }
  stream.end();
  expect(framesOf((await outcome).body, BINARY)[0]).toBe('HELLO');
});

test.each(['AAAA!!!!', 'AAAAAAF', 'A===', 'AA=A'])('the text request %s is refused', async (body) => {
  const { post } = await startGateway(await startServer(echo));
  expect((await post(SAY, body, { 'content-type': TEXT })).headers).toMatchObject({
    'content-type': TEXT,
    'grpc-status': '13',
    'grpc-message': 'The gRPC-Web body is not base64.',
  });
});

test('a page of another origin passes its preflight, and can read a status in the head', async () => {
  const corsPolicy = {
    allowOrigins: [{ exact: 'https://app.test' }],
    allowHeaders: ['x-grpc-web'],
    exposeHeaders: ['cost'],
  };
  const { port, post } = await startGateway(await startServer(echo), { route: { corsPolicy } });
  const origin = 'https://app.test';
  const asking = { origin, 'access-control-request-method': 'POST' };
  expect(await send(port, `http://a.test${SAY}`, { method: 'OPTIONS', headers: asking })).toMatchObject({
    status: 204,
    headers: { 'access-control-allow-headers': 'x-grpc-web' },
  });
  const exposedTo = async (from: string, text: string) =>
    (await post(SAY, frame(text), { 'content-type': BINARY, origin: from })).headers['access-control-expose-headers'];
  expect(await exposedTo(origin, 'hello')).toBe('cost');
  expect(await exposedTo(origin, 'missing')).toBe('cost, grpc-status,grpc-message');
  expect(await exposedTo('https://other.test', 'missing')).toBeUndefined();
});

test("an origin's error page keeps its body, and gains a gRPC status", async () => {
  const origin = await startHttp2Origin((stream) => {
    stream.respond({ ':status': 403, 'content-type': 'text/html' });
    stream.end('<p>No');
  });
  expect(await (await startGateway(origin.address)).post(SAY, '', { 'content-type': TEXT })).toMatchObject({
    status: 403,
    headers: { 'content-type': 'text/html', 'grpc-status': '7' },
    text: '<p>No',
  });
});

test('plain gRPC passes a GRPC-WEB server untouched, and an apply to GRPC ends the translation', async () => {
  const { port, post, edge, config } = await startGateway(await startServer(echo));
  const { say } = connect(port, undefined, { 'grpc.default_authority': 'a.test' });
  expect(await say('hello')).toMatchObject({ reply: 'HELLO', trailers: { cost: '7' } });
  await edge.apply({
    ...config,
    gateways: { g: { servers: [{ port: { number: port, protocol: 'GRPC' }, hosts: ['*'] }] } },
  });
  expect((await post(SAY, frame('a'), { 'content-type': BINARY })).headers['content-type']).not.toMatch(/grpc-web/);
});

test('explain shows the heads that the edge sends', async () => {
  const reply = { 'content-type': 'application/grpc' };
  const origin = await startHttp2Origin((stream) => stream.respond(reply, { endStream: true }));
  const headers = { 'content-type': 'application/grpc-web-text', 'grpc-timeout': '1M' };
  const explained = ({ config, port }) => {
    const scenario = { url: `http://a.test:${port}${SAY}`, method: 'POST', headers, origin: { headers: reply } };
    return explain(new Simulator({ version: 1, ...config }, BARE_ENVIRONMENT), scenario, 0);
  };

  const served = await startGateway(origin.address, { route: { timeout: '5s' } });
  const [[, sent], response] = await Promise.all([once(origin.server, 'stream'), served.post(SAY, '', headers)]);
  const call = {
    'content-type': 'application/grpc',
    te: 'trailers',
    'grpc-accept-encoding': 'identity',
    'grpc-timeout': '5000m',
  };
  expect([sent, explained(served).originRequest.headers]).toMatchObject([call, call]);
  expect([response, explained(served).response]).toMatchObject(Array(2).fill({ headers: { 'content-type': TEXT } }));

  const empty = await startGateway(undefined);
  const failure = { status: 200, headers: { 'content-type': TEXT, 'grpc-status': '14' } };
  expect([await empty.post(SAY, '', headers), explained(empty).response]).toMatchObject([failure, failure]);
});
