import { once } from 'node:events';
import { promisify } from 'node:util';
import { Client, credentials, Metadata, Server, ServerCredentials, status } from '@grpc/grpc-js';
import { certificateFor } from '../../support/certificates';
import { onCleanup } from '../../support/cleanup';
import { startEdge } from '../../support/edge';
import { deadAddress, signal } from '../../support/sockets';
import { startProxy } from '../transports';

const GRPC = { service: { protocol: 'GRPC' } };
const encode = (text: string) => Buffer.from(text);
const decode = (bytes: Buffer) => bytes.toString();

function method(name: string, streams: boolean) {
  const codec = {
    requestSerialize: encode,
    responseSerialize: encode,
    requestDeserialize: decode,
    responseDeserialize: decode,
  };
  return { path: `/test.Echo/${name}`, requestStream: streams, responseStream: streams, ...codec };
}

async function startServer(handlers: object) {
  const server = new Server();
  server.addService({ Say: method('Say', false), Chat: method('Chat', true) }, handlers);
  const port = await promisify(server.bindAsync).call(server, '127.0.0.1:0', ServerCredentials.createInsecure());
  onCleanup(() => server.forceShutdown());
  return `127.0.0.1:${port}`;
}

function connect(port: number, security = credentials.createInsecure(), options = {}) {
  const client = new Client(`127.0.0.1:${port}`, security, { 'grpc.enable_http_proxy': 0, ...options });
  onCleanup(() => client.close());
  return {
    say: (text: string) =>
      new Promise((resolve) => {
        let reply: string | undefined;
        client
          .makeUnaryRequest('/test.Echo/Say', encode, decode, text, (_, value) => {
            reply = value;
          })
          .on('status', ({ code, details, metadata }) =>
            resolve({ reply, code, details, trailers: metadata.getMap() }),
          );
      }),
    chat: () => client.makeBidiStreamRequest('/test.Echo/Chat', encode, decode),
  };
}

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
