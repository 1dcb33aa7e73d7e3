import { createServer } from 'node:net';
import { Edge } from '../../src/edge/edge';
import { BARE_ENVIRONMENT } from '../../src/engine';
import { onCleanup } from '../support/cleanup';
import { startEdge } from '../support/edge';
import { send } from '../support/http';
import { startOrigin } from '../support/origin';
import { freePort, listening } from '../support/sockets';

const site = (origin: string) => ({ sites: { a: { hosts: ['a.test'], origin } } });

test('an address that is taken is a clear error, and leaves no port open', async () => {
  const taken = await listening(createServer());
  const listen = { host: '127.0.0.1', port: await freePort() };
  const opening = Edge.open({
    listen,
    listenTls: { ...listen, port: taken.port },
    environment: BARE_ENVIRONMENT,
    cache: { serve() {} },
  });
  await expect(opening).rejects.toMatchObject({
    name: 'UserError',
    message: expect.stringContaining(`${taken.address}: it is in use`),
  });
  await expect(send(listen.port, '/')).rejects.toThrow('ECONNREFUSED');
});

test('an internal error costs one request', async () => {
  const logged = jest.spyOn(console, 'error').mockImplementation(() => {});
  const edge = await Edge.open({
    config: { version: 1, ...site((await startOrigin()).url) },
    listen: { host: '127.0.0.1', port: 0 },
    environment: BARE_ENVIRONMENT,
    cache: { serve: () => JSON.parse('') },
  });
  onCleanup(() => edge.close().then(() => logged.mockRestore()));
  await expect(send(edge.addresses.http.port, 'http://a.test/')).rejects.toThrow('socket hang up');
  expect((await send(edge.addresses.http.port, 'http://b.test/')).status).toBe(404);
  expect(logged).toHaveBeenCalledTimes(1);
});

test('a prefetch fills the cache, and says how it went', async () => {
  const origin = await startOrigin({ headers: { 'Cache-Control': 'max-age=60' }, body: 'hello' });
  const { edge, get } = await startEdge(site(origin.url));
  expect(await edge.prefetch('http://a.test/a.js')).toEqual({
    status: 200,
    cacheStatus: 'MISS',
    bytes: 5,
    complete: true,
  });
  expect((await get('http://a.test/a.js')).headers['x-cache']).toBe('HIT');
  expect(await edge.prefetch('http://b.test/')).toMatchObject({ status: 404, cacheStatus: undefined });
  await expect(edge.prefetch('ftp://a.test/')).rejects.toThrow('not an http or https URL');
});
