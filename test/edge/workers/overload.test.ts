import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { eventually, markAt, markedSite } from '../../control/support/sites';
import { certificateFor } from '../../support/certificates';
import { onCleanup } from '../../support/cleanup';
import { send } from '../../support/http';
import { describeWith } from '../../support/programs';
import { runSelvedge, type Served, startServe } from '../../support/serve';
import { dial, freePort } from '../../support/sockets';
import { askEachWorker, childrenOf, filesOf } from '../../support/workers';
import { connectHttp2, get, outcomeOf } from '../transports';

const admin = (edge: Served, path: string) =>
  send(Number(new URL(edge.endpoint).port), path, { headers: { authorization: `Bearer ${edge.token}` } });
const isReady = async (edge: Served) => (await admin(edge, '/readyz')).status === 200;
const refusals = async (edge: Served) =>
  Number(/^selvedge_connections_refused_total (\d+)$/m.exec((await admin(edge, '/metrics')).text)?.[1]);

/** Connections that have each had an answer, and stay open unless that was a refusal. */
async function crowd(edge: Served, count: number) {
  const clients = [];
  while (clients.length < count) {
    const client = dial(edge.port, get('/'));
    clients.push({ ...client, status: Number((await client.until('\r\n\r\n')).split(' ')[1]) });
  }
  return clients;
}

test('past --max-connections a client gets 503 in any protocol, it is counted, and the node is not ready', async () => {
  const edge = await startServe({ args: ['--max-connections', '3', '--listen-tls', '127.0.0.1:0'] });
  const tls = await certificateFor('a.test');
  await edge.apply({ sites: { a: { ...markedSite('a.test'), tls } } });
  const clients = await crowd(edge, 4);
  expect(clients.map(({ status }) => status)).toEqual([302, 302, 302, 503]);
  expect(await clients[3].closed).toMatch(/Connection: close\r\n\r\nThe edge has too many connections/);
  for (const [port, options] of [[edge.port], [edge.tlsPort, { servername: 'a.test', ca: tls.certificate }]] as const) {
    const session = connectHttp2(port, options);
    const sentAway = once(session, 'goaway');
    expect((await outcomeOf(session.request({ ':authority': 'a.test' }))).status).toBe(503);
    await sentAway;
  }
  expect([await refusals(edge), await isReady(edge)]).toEqual([3, false]);

  clients[0].socket.destroy();
  await eventually(async () => expect([await isReady(edge), await markAt(edge, 'a.test')]).toEqual([true, 'a']));
});

test('--max-connections is for all workers together, and idle connections make room for others', async () => {
  const edge = await startServe({ workers: 2, args: ['--max-connections', '4'] });
  const served = (await crowd(edge, 40)).filter(({ status }) => status === 404);
  expect(served.filter(({ socket }) => !socket.destroyed).length).toBeLessThanOrEqual(4);
  expect(await refusals(edge)).toBe(40 - served.length);
  await Promise.race(served.map(({ closed }) => closed));
});

test('--max-connections takes a whole number', async () => {
  const { code, stderr } = await runSelvedge(['serve', '--max-connections', '0']);
  expect([code, stderr]).toEqual([1, expect.stringMatching(/--max-connections.*Write a whole number/)]);
});

describeWith('prlimit')('two workers with few open files', () => {
  test('refuse a flood before they run out, and serve again when it has gone', async () => {
    const edge = await startServe({ workers: 2, openFiles: 128, args: ['--max-connections', '5000'] });
    expect(edge.output.stderr).toMatch(/--max-connections is lowered to \d+, .* 128 open files/);
    await edge.apply({ sites: { a: markedSite('a.test') } });
    const flood = Array.from({ length: 400 }, () => dial(edge.port));
    await eventually(async () => expect(await refusals(edge)).toBeGreaterThan(300));
    for (const worker of childrenOf(edge.pid)) expect(filesOf(worker).length).toBeLessThan(100);
    for (const { socket } of flood) socket.destroy();
    await eventually(async () => expect((await askEachWorker(edge, 'a.test')).join()).toMatch(/ 302 .* 302 /s));
  });

  test('are not ready while they can open nothing, and take connections and ports afterwards', async () => {
    const edge = await startServe({ workers: 2, openFiles: 256 });
    const limit = (files: number) => {
      for (const worker of childrenOf(edge.pid)) execFileSync('prlimit', [`--pid=${worker}`, `--nofile=${files}:`]);
    };
    const port = await freePort();
    const config = {
      sites: { a: markedSite('a.test') },
      gateways: { g: { servers: [{ port: { number: port, protocol: 'HTTP' }, hosts: ['*'] }] } },
    };
    limit(8);
    const early = Array.from({ length: 10 }, () => dial(edge.port, get('/')));
    expect(await isReady(edge)).toBe(false);
    await expect(edge.apply(config)).rejects.toThrow(/run out of open files/);

    limit(256);
    for (const { socket } of early) socket.destroy();
    await edge.apply(config);
    expect(await isReady(edge)).toBe(true);
    for (const each of [edge.port, port])
      expect((await askEachWorker(edge, 'a.test', '/', each)).join()).toMatch(/ 302 .* 302 /s);
  });
});

test('a node whose workers stand still is not ready, and a client waits for the one that replaces them', async () => {
  const edge = await startServe({ workers: 2 });
  const workers = childrenOf(edge.pid);
  const signalAll = (signal: NodeJS.Signals) => {
    for (const worker of workers.filter((pid) => childrenOf(edge.pid).includes(pid))) process.kill(worker, signal);
  };
  onCleanup(() => signalAll('SIGKILL'));
  signalAll('SIGSTOP');
  const waiting = Array.from({ length: 8 }, () => edge.get('http://a.test/'));
  expect(await isReady(edge)).toBe(false);

  signalAll('SIGKILL');
  expect((await Promise.all(waiting)).map(({ status }) => status)).toEqual(Array(8).fill(404));
  await eventually(async () => expect(await isReady(edge)).toBe(true));
});

test('a second node cannot join the first on its port', async () => {
  const { port } = await startServe({ workers: 2 });
  await expect(startServe({ workers: 2, args: ['--listen', `127.0.0.1:${port}`] })).rejects.toThrow(/it is in use/);
});
