import { once } from 'node:events';
import { createServer } from 'node:net';
import { connect, createServer as createTlsServer } from 'node:tls';
import { parseConfig } from '../../../src/model/validate';
import { certificateFor } from '../../support/certificates';
import { startEdge } from '../../support/edge';
import { send } from '../../support/http';
import { startOrigin } from '../../support/origin';
import { converse, deadAddress, dial, freePort, listening, signal } from '../../support/sockets';
import { describeOnBoth, get, startProxy, statusesIn } from '../transports';

function gatewayOn(number: number, protocol: string, routes: object, tls?: object) {
  return {
    gateways: { door: { servers: [{ port: { number, protocol }, hosts: ['*'], tls }] } },
    virtualServices: { all: { hosts: ['*'], gateways: ['door'], ...routes } },
  };
}

const answering = (number: number, status = 200) =>
  gatewayOn(number, 'HTTP', { http: [{ directResponse: { status } }] });
const toApp = [{ destination: { host: 'app' } }];
const appAt = (...addresses: string[]) => ({ app: { endpoints: addresses.map((address) => ({ address })) } });

/** Answers with all that it was sent, once the client has closed its side. */
function parrot(socket) {
  socket.allowHalfOpen = true;
  const chunks = [];
  socket.on('data', (chunk) => chunks.push(chunk)).on('end', () => socket.end(`heard ${Buffer.concat(chunks)}`));
}

describe('a Gateway port', () => {
  test('opens on an apply, keeps its connections through the next, and closes with its Gateway', async () => {
    const port = await freePort();
    const edge = await startEdge(answering(port, 201));
    const client = dial(port, get('/'));
    await client.until(' 201 ');
    await edge.apply(answering(port, 202));
    client.write(get('/'));
    await client.until(' 202 ');
    await edge.apply({});
    await expect(send(port, '/')).rejects.toThrow('ECONNREFUSED');
    expect(statusesIn(await client.closed)).toEqual([201, 202]);
  });

  test('holds a connection that comes before the commit, and is given back by a discard', async () => {
    const port = await freePort();
    const { edge } = await startEdge({});
    const config = parseConfig({ version: 1, ...answering(port) });
    await (await edge.prepare(config)).discard();
    await expect(send(port, '/')).rejects.toThrow('ECONNREFUSED');
    const prepared = await edge.prepare(config);
    const client = dial(port, get('/', 'Connection: close\r\n'));
    await once(client.socket, 'connect');
    await send(edge.addresses.http.port, '/');
    prepared.commit();
    expect(statusesIn(await client.closed)).toEqual([200]);
  });

  test('that cannot be bound fails the apply, and changes nothing', async () => {
    const taken = await listening(createServer());
    const [kept, added] = [await freePort(), await freePort()];
    const edge = await startEdge(answering(kept));
    const next = answering(added, 204);
    next.gateways.door.servers.push(...answering(taken.port).gateways.door.servers);
    await expect(edge.apply(next)).rejects.toThrow(
      `gateways.door.servers[1].port: The edge cannot listen on ${taken.address}: it is in use.`,
    );
    await expect(edge.apply(answering(edge.port))).rejects.toThrow("one of the edge's default listeners");
    expect((await send(kept, '/')).status).toBe(200);
    await expect(send(added, '/')).rejects.toThrow('ECONNREFUSED');
  });

  test('changes its protocol to TCP, and tunnels past a dead endpoint, half-close and all', async () => {
    const app = await listening(createServer(parrot));
    const port = await freePort();
    const edge = await startEdge(answering(port));
    await edge.apply({
      ...gatewayOn(port, 'TCP', { tcp: [{ route: toApp }] }),
      services: appAt(await deadAddress(), app.address),
    });
    const client = dial(port);
    client.socket.end('hello');
    expect(await client.closed).toBe('heard hello');
  });

  test('lets the server of a tunnel speak first, and closes a tunnel that leads nowhere', async () => {
    const app = await listening(createServer((socket) => socket.end('220 ready')));
    const port = await freePort();
    await startEdge({ ...gatewayOn(port, 'TCP', { tcp: [{ route: toApp }] }), services: appAt(app.address) });
    expect(await dial(port).closed).toBe('220 ready');
    await app.close();
    expect(await dial(port).closed).toBe('');
  });

  test('closes a tunnel whose client has left and whose server says nothing', async () => {
    const app = await listening(createServer({ allowHalfOpen: true }));
    const port = await freePort();
    await startEdge(
      { ...gatewayOn(port, 'TCP', { tcp: [{ route: toApp }] }), services: appAt(app.address) },
      { stallTimeoutMs: 40 },
    );
    const client = dial(port);
    client.socket.end();
    expect(await client.closed).toBe('');
  });

  test('passes TLS through by its name, untouched', async () => {
    const { certificate, key } = await certificateFor('a.test');
    const app = await listening(createTlsServer({ cert: certificate, key }, parrot));
    const port = await freePort();
    const tls = [{ match: [{ sniHosts: ['a.test'] }], route: toApp }];
    await startEdge({ ...gatewayOn(port, 'TLS', { tls }, { mode: 'PASSTHROUGH' }), services: appAt(app.address) });
    const open = (servername: string) => converse(connect({ host: '127.0.0.1', port, servername, ca: certificate }));
    const client = open('a.test');
    client.socket.end('hello');
    expect(await client.closed).toBe('heard hello');
    await expect(once(open('b.test').socket, 'secureConnect')).rejects.toThrow('unrecognized name');
  });

  test('ends TLS with the certificate of the Site that it names, for a tunnel', async () => {
    const tls = await certificateFor('db.test');
    const app = await listening(createServer(parrot));
    const port = await freePort();
    await startEdge({
      ...gatewayOn(port, 'TLS', { tcp: [{ route: toApp }] }, { mode: 'SIMPLE', credentialName: 'keys' }),
      sites: { keys: { hosts: ['other.test'], tls } },
      services: appAt(app.address),
    });
    const client = converse(
      connect({ host: '127.0.0.1', port, servername: 'db.test', ca: tls.certificate, ALPNProtocols: ['postgresql'] }),
    );
    client.socket.end('hello');
    expect(await client.closed).toBe('heard hello');
  });
});

describeOnBoth('draining', () => {
  test('takes no new connection, finishes what has begun, and closes the idle', async () => {
    const reply = signal();
    const origin = await startOrigin(({ url }) => (url === '/slow' ? reply.then(() => ({})) : {}));
    const { port, edge } = await startProxy(origin.address, { halfClosedTimeoutMs: 100 });
    const idle = dial(port, get('/'));
    await idle.until('answer');
    const busy = dial(port, get('/slow'));
    await once(origin.server, 'request');
    const closed = edge.close({ deadlineMs: 60_000 });
    await expect(send(port, '/')).rejects.toThrow('ECONNREFUSED');
    await idle.closed;
    reply.resolve();
    expect(await busy.closed).toMatch(/^HTTP\/1.1 200 .*Connection: close\r\n\r\nanswer 2$/s);
    await closed;
  });

  test('cuts what outlasts the deadline', async () => {
    const origin = await startOrigin(() => {});
    const { port, edge } = await startProxy(origin.address);
    const client = dial(port, get('/'));
    await once(origin.server, 'request');
    await edge.close({ deadlineMs: 20 });
    expect(await client.closed).toBe('');
  });
});
