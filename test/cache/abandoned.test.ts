import { once } from 'node:events';
import type { ServerResponse } from 'node:http';
import { connect } from 'node:net';
import { setTimeout } from 'node:timers/promises';
import { onCleanup } from '../support/cleanup';
import { startOrigin } from '../support/origin';
import { startServe } from '../support/serve';
import { configOf, fileOf, HOST, MB, replyWith, rule } from './support';

test('a fetch with no answer is given up once nobody waits for it, and only then', async () => {
  const file = fileOf(2 * MB);
  const hanging = new Map<string, ServerResponse>();
  let isHanging = false;
  const origin = await startOrigin((request, response) => {
    if (isHanging) return void hanging.set(request.url, response);
    if (request.url === '/segment') return replyWith(file, request);
    return { headers: { 'Cache-Control': 'max-age=1, stale-while-revalidate=600', Age: '2' }, body: 'old' };
  });
  const edge = await startServe({ workers: 2 });
  await edge.apply(configOf(origin.url, rule()));
  file.headers['Cache-Control'] = 'max-age=600';
  await edge.get(`${HOST}/segment`, { headers: { range: 'bytes=0-9' } });
  await edge.get(`${HOST}/refreshed`);
  isHanging = true;

  const fetched = async (path: string) => {
    while (!hanging.has(path)) await setTimeout(10);
    return hanging.get(path) as ServerResponse;
  };
  /** Several clients ask, and all leave when the origin has been asked. */
  const abandon = async (path: string, lines = '') => {
    const sockets = [0, 1, 2, 3].map(() => connect(edge.port, '127.0.0.1').on('error', () => {}));
    for (const socket of sockets) {
      onCleanup(() => socket.destroy());
      await new Promise((done) => socket.write(`GET ${path} HTTP/1.1\r\nHost: example.com\r\n${lines}\r\n`, done));
    }
    const response = await fetched(path);
    for (const socket of sockets) socket.resetAndDestroy();
    return response;
  };

  expect((await edge.get(`${HOST}/refreshed`)).headers['x-cache']).toBe('STALE');
  const refreshed = await fetched('/refreshed');
  const retried = await abandon('/retried');
  const retry = edge.get(`${HOST}/retried`);
  await setTimeout(1000);
  const unwanted = [await abandon('/unwanted'), await abandon('/segment', `Range: bytes=${MB}-${MB + 9}\r\n`)];
  await Promise.all(unwanted.map((response) => response.destroyed || once(response, 'close')));

  expect([refreshed.destroyed, retried.destroyed]).toEqual([false, false]);
  for (const response of [refreshed, retried]) response.writeHead(200, { 'Cache-Control': 'max-age=600' }).end('new');
  expect((await retry).text).toBe('new');
  while ((await edge.get(`${HOST}/refreshed`)).text !== 'new');
  expect(origin.requests.filter(({ url }) => url === '/retried')).toHaveLength(1);
}, 40_000);
