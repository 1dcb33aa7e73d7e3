import { connect as connectHttp2 } from 'node:http2';
import { connect, type Socket } from 'node:net';
import { setTimeout } from 'node:timers/promises';

/** One visit to the edge. It resolves when its connection has closed. */
type Visit = (port: number, host: string, id: number) => Promise<unknown>;

const closeOf = (socket: Socket): Promise<unknown> => new Promise((resolve) => socket.on('close', resolve));

function visit(opening: (host: string, id: number) => string, then: (socket: Socket) => unknown): Visit {
  return (port, host, id) => {
    const socket = connect(port, '127.0.0.1', () => {
      socket.write(opening(host, id));
      then(socket);
    });
    return closeOf(socket.on('error', () => {}));
  };
}

function ask(kind: string, lines = 'Connection: close\r\n', method = 'GET'): (host: string, id: number) => string {
  return (host, id) => `${method} /${kind}/${id % 50}.js HTTP/1.1\r\nHost: ${host}\r\n${lines}\r\n`;
}

const upload = ask('small', 'Content-Length: 100000\r\n', 'POST');
const read = (socket: Socket): unknown => socket.resume();
const reset = (socket: Socket): unknown => socket.destroyed || socket.resetAndDestroy();
const resetAtFirstByte = (socket: Socket): unknown => socket.once('data', () => reset(socket));

export const VISITS: Readonly<Record<string, Visit>> = {
  plain: visit(ask('small'), read),
  large: visit(ask('large'), read),
  range: visit(ask('large', 'Range: bytes=600000-700000\r\nConnection: close\r\n'), read),
  idles: visit(ask('small', ''), read),
  pipelines: visit((host, id) => ask('small', '')(host, id).repeat(20) + ask('small')(host, id), read),
  'says nothing': visit(() => '', read),
  'stalls in its head': visit(() => 'GET / HTTP/1.1\r\nHo', read),
  'stalls in its upload': visit(upload, read),
  'aborts its upload': visit(upload, (socket) => socket.write(Buffer.alloc(50_000), () => socket.destroy())),
  'does not read': visit(
    (host, id) => ask('large', '')(host, id).repeat(4),
    (socket) => setTimeout(600, socket).then(reset),
  ),
  'aborts its download': visit(ask('large'), resetAtFirstByte),
  'leaves while it waits': visit(ask('hang'), (socket) => setTimeout(20).then(() => socket.destroy())),
  'talks nonsense': visit(() => '\0\0\0', read),
  'drops its WebSocket': visit(ask('small', 'Connection: Upgrade\r\nUpgrade: websocket\r\n'), resetAtFirstByte),
  ...Object.fromEntries(['hang', 'reset', 'garble', 'cut'].map((kind) => [`meets a ${kind}`, visit(ask(kind), read)])),
  'drops its HTTP/2 streams': (port, host, id) => {
    const socket = connect(port, '127.0.0.1');
    const session = connectHttp2(`http://${host}`, { createConnection: () => socket }).on('error', () => {});
    for (const kind of ['large', 'hang', 'cut'])
      session.request({ ':path': `/${kind}/${id % 50}.js` }).on('error', () => {});
    void setTimeout(50).then(() => socket.destroy());
    return closeOf(socket);
  },
};
