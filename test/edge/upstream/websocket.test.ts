import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { createServer as createHttpsServer } from 'node:https';
import { setTimeout } from 'node:timers/promises';
import { WebSocket, WebSocketServer } from 'ws';
import { certificateFor } from '../../support/certificates';
import { onCleanup } from '../../support/cleanup';
import { startEdge } from '../../support/edge';
import { startOrigin } from '../../support/origin';
import { deadAddress, dial, listening, startRawOrigin } from '../../support/sockets';
import { describeOnBoth, get, startProxy, statusesIn } from '../transports';

const UPGRADE = 'Connection: keep-alive, Upgrade\r\nUpgrade: websocket\r\n';

async function startEcho(server = createServer()) {
  const sockets = new WebSocketServer({ server });
  sockets.on('connection', (socket) => socket.on('message', (message) => socket.send(message)));
  return { ...(await listening(server)), webSockets: sockets };
}

async function open(url: string, options = {}) {
  const client = new WebSocket(url, ['chat'], options);
  onCleanup(() => client.terminate());
  await once(client, 'open');
  const echo = async (message: Buffer) => {
    client.send(message);
    return message.equals((await once(client, 'message'))[0]);
  };
  return Object.assign(client, { echo });
}

describeOnBoth('a WebSocket', () => {
  test('passes a dead endpoint, carries messages, outlives every timeout, and closes with its code', async () => {
    const origin = await startEcho();
    const options = { route: { timeout: '400ms' }, keepAliveTimeoutMs: 20, stallTimeoutMs: 20, random: () => 0 };
    const edge = await startProxy([await deadAddress(), origin.address], options);
    const client = await open(`ws://127.0.0.1:${edge.port}/`);
    expect(client.protocol).toBe('chat');
    await setTimeout(450);
    expect(await client.echo(randomBytes(3_000_000))).toBe(true);
    client.close(4001);
    expect((await once(client, 'close'))[0]).toBe(4001);
    const ctx = await edge.done();
    expect(ctx).toMatchObject({ status: 101, flags: '' });
    expect(Math.min(ctx.bytesReceived, ctx.bytesSent)).toBeGreaterThan(3_000_000);
  });

  test('works for a Site, with TLS on both sides', async () => {
    const tls = await certificateFor('127.0.0.1');
    const origin = await startEcho(createHttpsServer({ cert: tls.certificate, key: tls.key }));
    const site = { hosts: ['127.0.0.1'], tls, origin: { url: `https://${origin.address}`, ca: tls.certificate } };
    const { edge } = await startEdge({ sites: { site } }, { listenTls: { host: '127.0.0.1', port: 0 } });
    const client = await open(`wss://127.0.0.1:${edge.addresses.https.port}/`, { ca: tls.certificate });
    expect(await client.echo(randomBytes(1_000_000))).toBe(true);
  });

  test('loses none of the bytes that come with either head', async () => {
    const origin = await startRawOrigin((socket, input) =>
      input.startsWith('GET') ? socket.write(`HTTP/1.1 101 OK\r\n${UPGRADE}\r\nwelcome, `) : socket.end(input),
    );
    const { port } = await startProxy(origin.address);
    expect(await dial(port, `${get('/', UPGRADE)}early`).closed).toMatch(/^HTTP\/1.1 101 .*\r\n\r\nwelcome, early$/s);
  });

  test('that the origin declines opens no tunnel', async () => {
    const origin = await startOrigin({ status: 403 });
    const { port } = await startProxy(origin.address);
    expect(statusesIn(await dial(port, get('/', UPGRADE) + get('/hidden')).closed)).toEqual([403]);
    expect(origin.requests).toHaveLength(1);
  });

  test.each(['client', 'origin'])('is closed at the other end when the %s vanishes', async (side) => {
    const origin = await startEcho();
    const client = await open(`ws://127.0.0.1:${(await startProxy(origin.address)).port}/`);
    const [server] = origin.webSockets.clients;
    (side === 'client' ? client : server).terminate();
    expect((await once(side === 'client' ? server : client, 'close'))[0]).toBe(1006);
  });
});
