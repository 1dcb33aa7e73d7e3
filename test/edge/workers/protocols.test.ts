import { createServer } from 'node:net';
import { certificateFor } from '../../support/certificates';
import { startOrigin } from '../../support/origin';
import { startServe } from '../../support/serve';
import { dial, freePort, listening } from '../../support/sockets';
import { connectHttp2, get, outcomeOf, statusesIn } from '../transports';

test('every kind of connection works in a worker', async () => {
  const edge = await startServe({ workers: 2, args: ['--listen-tls', '127.0.0.1:0'] });
  const origin = await startOrigin({ body: 'hello' });
  const app = await listening(createServer((socket) => socket.pipe(socket)));
  const [tls, number] = [await certificateFor('a.test'), await freePort()];
  await edge.apply({
    sites: { a: { hosts: ['a.test'], origin: origin.url, tls } },
    gateways: { door: { servers: [{ port: { number, protocol: 'TCP' }, hosts: ['*'] }] } },
    virtualServices: {
      all: { hosts: ['*'], gateways: ['door'], tcp: [{ route: [{ destination: { host: 'app' } }] }] },
    },
    services: { app: { endpoints: [{ address: app.address }] } },
  });

  const halfClosing = (port: number, text: string) => {
    const client = dial(port);
    client.socket.end(text);
    return client.closed;
  };
  const overHttp2 = async (port: number, options?: object) =>
    (await outcomeOf(connectHttp2(port, options).request({ ':authority': 'a.test' }))).text;
  const twice = <T>(visit: () => Promise<T>) => Promise.all([visit(), visit()]);

  expect(await twice(() => overHttp2(edge.port))).toEqual(['hello', 'hello']);
  expect(await twice(() => overHttp2(edge.tlsPort, { servername: 'a.test', ca: tls.certificate }))).toEqual([
    'hello',
    'hello',
  ]);
  expect(statusesIn((await twice(() => halfClosing(edge.port, get('/') + get('/')))).join())).toEqual([
    200, 200, 200, 200,
  ]);
  expect(await twice(() => halfClosing(number, 'echo'))).toEqual(['echo', 'echo']);
});
