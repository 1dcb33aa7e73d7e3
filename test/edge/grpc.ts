import { promisify } from 'node:util';
import { Client, credentials, Metadata, Server, ServerCredentials } from '@grpc/grpc-js';
import { onCleanup } from '../support/cleanup';

// A real gRPC server and client for a service whose messages are plain text: Say is unary, and Chat streams both ways.

export const encode = (text: string) => Buffer.from(text);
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

export async function startServer(handlers: object) {
  const server = new Server();
  server.addService({ Say: method('Say', false), Chat: method('Chat', true) }, handlers);
  const port = await promisify(server.bindAsync).call(server, '127.0.0.1:0', ServerCredentials.createInsecure());
  onCleanup(() => server.forceShutdown());
  return `127.0.0.1:${port}`;
}

export function connect(port: number, security = credentials.createInsecure(), options = {}) {
  const client = new Client(`127.0.0.1:${port}`, security, { 'grpc.enable_http_proxy': 0, ...options });
  onCleanup(() => client.close());
  return {
    say: (text: string, metadata = new Metadata(), callOptions = {}) =>
      new Promise((resolve) => {
        let reply: string | undefined;
        client
          .makeUnaryRequest('/test.Echo/Say', encode, decode, text, metadata, callOptions, (_, value) => {
            reply = value;
          })
          .on('status', ({ code, details, metadata }) =>
            resolve({ reply, code, details, trailers: metadata.getMap() }),
          );
      }),
    chat: (metadata = new Metadata()) => client.makeBidiStreamRequest('/test.Echo/Chat', encode, decode, metadata),
  };
}

/** A message as it travels in a body. */
export function frame(text: string, flags = 0) {
  const bytes = Buffer.concat([Buffer.from([flags, 0, 0, 0, 0]), encode(text)]);
  bytes.writeUInt32BE(bytes.length - 5, 1);
  return bytes;
}
