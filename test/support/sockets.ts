import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Server, type Socket } from 'node:net';
import { onCleanup } from './cleanup';

/** A promise with its `resolve`, for a test that waits until a server has got somewhere. */
export function signal<T = void>() {
  let resolve!: (value: T) => void;
  const promise = new Promise<T>((settle) => {
    resolve = settle;
  });
  return Object.assign(promise, { resolve });
}

/** Unlike `once(socket, 'close')`, it does not reject when the connection is reset. */
export function closeOf(stream: { once(event: 'close', listener: () => void): unknown }) {
  return new Promise<void>((resolve) => stream.once('close', () => resolve()));
}

/** A socket's input as text, for tests that speak HTTP byte by byte. */
export function converse(socket: Socket) {
  let text = '';
  let error: NodeJS.ErrnoException | undefined;
  socket.on('data', (chunk) => {
    text += chunk.toString('latin1');
  });
  socket.on('error', (failure) => {
    error = failure;
  });
  const closed = closeOf(socket).then(() => text);
  onCleanup(() => socket.destroy());
  return {
    socket,
    /** All that came, once the connection has closed. */
    closed,
    get error() {
      return error;
    },
    write: (bytes: string) => socket.write(bytes, 'latin1'),
    /** All that has come, once it matches. */
    async until(pattern: string | RegExp) {
      while (!(typeof pattern === 'string' ? text.includes(pattern) : pattern.test(text))) {
        if (socket.destroyed) throw new Error(`Closed before ${pattern} came, after: ${text}`);
        await Promise.race([new Promise((resolve) => socket.once('data', resolve)), closed]);
      }
      return text;
    },
  };
}

export function dial(port: number, opening = '') {
  const client = converse(connect({ host: '127.0.0.1', port, noDelay: true }));
  if (opening) client.write(opening);
  return client;
}

/** Listens on a loopback port until the test ends. */
export async function listening<T extends Server>(server: T, port = 0) {
  const sockets: Socket[] = [];
  server.on('connection', (socket) => sockets.push(socket.on('error', () => {})));
  await once(server.listen(port, '127.0.0.1'), 'listening');
  const bound = (server.address() as AddressInfo).port;
  const close = () => {
    for (const socket of sockets) socket.destroy();
    return new Promise((resolve) => server.close(resolve));
  };
  onCleanup(close);
  return { server, sockets, close, port: bound, address: `127.0.0.1:${bound}`, url: `http://127.0.0.1:${bound}` };
}

/** An origin with no HTTP in it: `reply` gets each piece of input as it comes. */
export function startRawOrigin(reply: (socket: Socket, input: string) => unknown) {
  return listening(createServer((socket) => socket.on('data', (chunk) => reply(socket, chunk.toString('latin1')))));
}

/** A port that was free a moment ago, for a Gateway to open. */
export async function freePort() {
  const { port, close } = await listening(createServer());
  await close();
  return port;
}

/** An address that refuses connections. Its port is that of a client's socket, so that no server can come by it. */
export async function deadAddress() {
  const { port } = await listening(createServer());
  const socket = connect({ host: '127.0.0.1', port, localAddress: '127.0.0.1' }).on('error', () => {});
  await once(socket, 'connect');
  onCleanup(() => socket.destroy());
  return `127.0.0.1:${socket.localPort}`;
}
