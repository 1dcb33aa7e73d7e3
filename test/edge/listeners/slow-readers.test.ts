import { connect as connectHttp2 } from 'node:http2';
import { connect, type Socket } from 'node:net';
import { Duplex } from 'node:stream';
import { setTimeout } from 'node:timers/promises';
import { connect as connectTls } from 'node:tls';
import { cachingSite, eventually } from '../../control/support/sites';
import { certificateFor } from '../../support/certificates';
import { onCleanup } from '../../support/cleanup';
import { startOrigin } from '../../support/origin';
import { startServe } from '../../support/serve';
import { get } from '../transports';

// Within one stall timeout these clients read far less than it takes for the kernel to wake the edge's write.
const STALL_MS = 2000;
const BYTES_A_SECOND = 200_000;
const BODY = Buffer.alloc(16 * 2 ** 20, 'x');

/** A connection that is read at a steady pace until `hurry` is called. */
function slowLine(port: number, bytesASecond: number) {
  const tcp = connect(port, '127.0.0.1').on('error', () => {});
  const line = new Duplex({ read: () => {}, write: (chunk, _, done) => tcp.write(chunk, () => done()) });
  const sip = () => {
    const bytes = tcp.read(Math.min(tcp.readableLength, bytesASecond / 20) || 1);
    if (bytes) line.push(bytes);
  };
  const timer = bytesASecond > 0 ? setInterval(sip, 50) : undefined;
  onCleanup(() => [clearInterval(timer), tcp.destroy()]);
  const hurry = () => {
    clearInterval(timer);
    tcp.on('data', (bytes) => line.push(bytes)).on('close', () => line.push(null));
  };
  return { line: line as Socket, hurry };
}

/** How many bytes come before the stream ends or breaks. */
function countOf(stream: NodeJS.ReadableStream) {
  let count = 0;
  stream.on('data', (chunk) => (count += chunk.length)).on('error', () => {});
  return new Promise<number>((resolve) => stream.on('end', () => resolve(count)).on('close', () => resolve(count)));
}

test('a client that reads a cached file slowly but steadily is served, and one that reads nothing is cut', async () => {
  const origin = await startOrigin({ body: BODY });
  const tls = await certificateFor('a.test');
  const edge = await startServe({
    workers: 2,
    args: ['--stall-timeout', `${STALL_MS}ms`, '--listen-tls', '127.0.0.1:0'],
  });
  await edge.apply({ sites: { a: { ...cachingSite('a.test', origin.url), tls } } });
  await eventually(async () => expect((await edge.get('http://a.test/')).headers['x-cache']).toBe('HIT'));

  const request = get('/').replace('\r\n\r\n', '\r\nConnection: close\r\n\r\n');
  const overHttp1 = (socket: Socket) => {
    socket.write(request);
    return countOf(socket);
  };
  const overHttp2 = (socket: Socket) => {
    // A browser's windows are so large that it is TCP which holds the edge back.
    const settings = { initialWindowSize: 2 ** 25 };
    const session = connectHttp2('http://a.test', { createConnection: () => socket, settings }).on('error', () => {});
    session.on('connect', () => session.setLocalWindowSize(2 ** 25));
    onCleanup(() => session.destroy());
    return countOf(session.request());
  };
  const overTls = (socket: Socket) => overHttp1(connectTls({ socket, servername: 'a.test', ca: tls.certificate }));
  const downloads = (
    [
      [overHttp1, edge.port, BYTES_A_SECOND],
      [overTls, edge.tlsPort, BYTES_A_SECOND],
      [overHttp2, edge.port, BYTES_A_SECOND],
      [overHttp1, edge.port, 0],
      [overHttp2, edge.port, 0],
    ] as const
  ).map(([download, port, pace]) => {
    const { line, hurry } = slowLine(port, pace);
    return { hurry, count: download(line) };
  });

  await setTimeout(3 * STALL_MS);
  for (const { hurry } of downloads) hurry();
  const counts = await Promise.all(downloads.map(({ count }) => count));
  expect(counts.map((count) => count >= BODY.length)).toEqual([true, true, true, false, false]);
});
