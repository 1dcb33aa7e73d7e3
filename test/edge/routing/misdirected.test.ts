import { certificateFor } from '../../support/certificates';
import { startEdge } from '../../support/edge';
import { startOrigin } from '../../support/origin';
import { freePort } from '../../support/sockets';
import { connectHttp2, outcomeOf } from '../transports';

async function start(more: (destination: object) => object) {
  const origin = await startOrigin();
  const sites = { all: { hosts: ['*.a.test'], origin: origin.url, tls: await certificateFor('*.a.test') } };
  const config = { sites, ...more({ host: '127.0.0.1', port: { number: origin.port } }) };
  return startEdge(config, { listenTls: { host: '127.0.0.1', port: 0 } });
}

/** The statuses of requests for several hosts, on one connection that was made for www. */
function statusesOf(port: number, ...names: string[]) {
  const session = connectHttp2(port, { servername: 'www.a.test', rejectUnauthorized: false });
  return Promise.all(
    names.map(async (name) => (await outcomeOf(session.request({ ':authority': `${name}.a.test` }))).status),
  );
}

const passing = (destination: object) => ({
  hosts: ['pass.a.test'],
  tls: [{ match: [{ sniHosts: ['pass.a.test'] }], route: [{ destination }] }],
});

test.each([
  ['*.a.test', 200],
  ['www.a.test', 404],
])("a Gateway's tunnelled hosts get 421 on a connection to the server for %s", async (served, ofOther) => {
  const number = await freePort();
  const simple = { mode: 'SIMPLE', credentialName: 'all' };
  const servers = [
    { port: { number, protocol: 'HTTPS' }, hosts: [served], tls: simple },
    { port: { number, protocol: 'TLS' }, hosts: ['pass.a.test'], tls: { mode: 'PASSTHROUGH' } },
    { port: { number, protocol: 'TLS' }, hosts: ['db.a.test'], tls: simple },
  ];
  await start((to) => ({
    gateways: { g: { servers } },
    virtualServices: { pass: { ...passing(to), gateways: ['g'] } },
  }));
  expect(await statusesOf(number, 'www', 'pass', 'db', 'other')).toEqual([200, 421, 421, ofOther]);
});

test('so does the host of a tls route on the default TLS listener, but not on the plain one', async () => {
  const edge = await start((to) => ({ virtualServices: { pass: passing(to) } }));
  expect(await statusesOf(edge.edge.addresses.https.port, 'www', 'pass', 'other')).toEqual([200, 421, 200]);
  expect((await edge.get('http://pass.a.test/')).status).toBe(200);
});
