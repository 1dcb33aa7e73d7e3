import { once } from 'node:events';
import { connect as connectTcp, createServer, type Socket } from 'node:net';
import { connect as connectTls, createServer as createTlsServer } from 'node:tls';
import type { Server } from '../../../src/model/routing/gateway';
import { certificateFor } from '../../support/certificates';
import { startEdge } from '../../support/edge';
import { send } from '../../support/http';
import { startOrigin } from '../../support/origin';
import { converse, freePort, listening } from '../../support/sockets';
import { says } from './support';

const server = (number: number, protocol: string, hosts: string[], more: Partial<Server> = {}) => ({
  port: { number, protocol },
  hosts,
  ...more,
});

async function ask(port: number, url: string) {
  const { status, text, headers } = await send(port, `http://${url}`);
  return status === 200 ? text : (headers.location ?? status);
}

/** A destination that says its name and hangs up. */
async function greeter(name: string, tls?: { certificate: string; key: string }) {
  const greet = (socket: Socket) => socket.end(name);
  const { port } = await listening(
    tls ? createTlsServer({ cert: tls.certificate, key: tls.key }, greet) : createServer(greet),
  );
  return { host: '127.0.0.1', port: { number: port } };
}

const overTls = (port: number, servername: string) =>
  converse(connectTls({ host: '127.0.0.1', port, servername, rejectUnauthorized: false }));

describe('an HTTP port', () => {
  test('serves the hosts that a VirtualService shares with it, and Sites, and no others', async () => {
    const [port, origin] = [await freePort(), await startOrigin({ body: 'site' })];
    const edge = await startEdge({
      sites: { a: { hosts: ['site.a.test', 'b.test'], origin: origin.url } },
      gateways: { g: { servers: [server(port, 'http', ['*.a.test'])] } },
      virtualServices: {
        bound: { hosts: ['x.a.test', 'x.test'], gateways: ['g'], http: [says('gateway')] },
        both: { hosts: ['y.a.test'], gateways: ['mesh', 'default/g'], http: [says('both')] },
        mesh: { hosts: ['z.a.test'], http: [says('mesh')] },
      },
    });
    const hosts = ['x.a.test', 'y.a.test', 'z.a.test', 'x.test', 'site.a.test', 'b.test'];
    const at = (listener: number) => Promise.all(hosts.map((host) => ask(listener, host)));
    expect(await at(port)).toEqual(['gateway', 'both', 404, 404, 'site', 404]);
    expect(await at(edge.port)).toEqual([404, 'both', 'mesh', 404, 'site', 'site']);
  });

  test("joins a wildcard's routes with those of the exact host, whose catch-all comes first", async () => {
    const port = await freePort();
    const acme = { match: [{ uri: { prefix: '/.well-known' } }], ...says('acme') };
    await startEdge({
      gateways: { g: { servers: [server(port, 'HTTP', ['a.test'])] } },
      virtualServices: {
        any: { hosts: ['*'], gateways: ['g'], http: [acme, says('any')] },
        exact: { hosts: ['a.test'], gateways: ['g'], http: [says('exact')] },
      },
    });
    expect([await ask(port, 'a.test/.well-known/x'), await ask(port, 'a.test/')]).toEqual(['acme', 'exact']);
  });

  test('lets only the namespace before a host route it', async () => {
    const port = await freePort();
    const routes = (name: string) => ({ hosts: ['*'], gateways: ['edge/g'], http: [says(name)] });
    await startEdge({
      gateways: { 'edge/g': { servers: [server(port, 'HTTP', ['./own.test', 'team/team.test', '*/open.test'])] } },
      virtualServices: { a: routes('default'), 'edge/a': routes('edge'), 'team/a': routes('team') },
    });
    const answers = await Promise.all(['own', 'team', 'open'].map((name) => ask(port, `${name}.test`)));
    expect(answers).toEqual(['edge', 'team', 'default']);
  });

  test("a match block's gateways and port choose among the listeners", async () => {
    const [first, second] = [await freePort(), await freePort()];
    const http = [
      { match: [{ gateways: ['mesh'] }], ...says('mesh') },
      { match: [{ port: second }], ...says('second') },
      says('first'),
    ];
    const edge = await startEdge({
      gateways: { g: { servers: [server(first, 'HTTP', ['*']), server(second, 'GRPC', ['*'])] } },
      virtualServices: { a: { hosts: ['a.test'], gateways: ['g'], http } },
    });
    const answers = await Promise.all([edge.port, first, second].map((port) => ask(port, 'a.test')));
    expect(answers).toEqual(['mesh', 'first', 'second']);
  });

  test('redirects to HTTPS, on the HTTPS port if the client names ports', async () => {
    const [plain, secure] = [await freePort(), await freePort()];
    const servers = [
      server(plain, 'HTTP', ['a.test', 'b.test'], { tls: { httpsRedirect: true } }),
      server(plain, 'HTTP', ['*']),
      server(secure, 'HTTPS', ['a.test'], { tls: { mode: 'SIMPLE' } }),
    ];
    await startEdge({
      gateways: { g: { servers } },
      virtualServices: { a: { hosts: ['*'], gateways: ['g'], http: [says('plain')] } },
    });
    const answers = ['a.test/x?y', `a.test:${plain}/x`, `b.test:${plain}/x`, 'c.test'].map((url) => ask(plain, url));
    expect(await Promise.all(answers)).toEqual([
      'https://a.test/x?y',
      `https://a.test:${secure}/x`,
      'https://b.test/x',
      'plain',
    ]);
  });

  test.each([
    [{}, true],
    [{ istio: 'ingress', zone: 'a' }, true],
    [{ zone: 'a' }, false],
  ])('on an edge with the labels %j is open: %s', async (labels, isOpen) => {
    const port = await freePort();
    const g = { selector: { istio: 'ingress' }, servers: [server(port, 'HTTP', ['*'], { bind: '127.0.0.1' })] };
    const { edge } = await startEdge({ gateways: { g } }, { environment: { labels } });
    expect(edge.engine.routing.ports).toEqual(isOpen ? [{ port, bind: '127.0.0.1', protocol: 'http' }] : []);
    if (isOpen) expect(await ask(port, 'a.test')).toBe(404);
  });
});

test('one TLS port terminates, passes through or refuses, by the server name', async () => {
  const [port, own, theirs] = [await freePort(), await certificateFor('edge'), await certificateFor('backend')];
  const simple = { tls: { mode: 'SIMPLE', credentialName: 'certificate' } } as const;
  const servers = [
    server(port, 'HTTPS', ['web.test'], simple),
    server(port, 'TLS', ['db.test'], simple),
    server(port, 'tls', ['*.pass.test'], { tls: { mode: 'PASSTHROUGH' } }),
  ];
  const gateways = ['g'];
  const headers = { response: { set: { 'x-name': '%REQUESTED_SERVER_NAME%' } } };
  await startEdge({
    sites: { certificate: { hosts: ['other.test'], tls: own } },
    gateways: { g: { servers } },
    virtualServices: {
      web: { hosts: ['web.test', 'db.test'], gateways, http: [{ ...says('web'), headers }] },
      db: { hosts: ['db.test'], gateways, tcp: [{ route: [{ destination: await greeter('db') }] }] },
      pass: {
        hosts: ['*.pass.test'],
        gateways,
        tls: [
          { match: [{ sniHosts: ['a.pass.test'], port }], route: [{ destination: await greeter('a', theirs) }] },
          { match: [{ sniHosts: ['*.b.pass.test'] }], route: [{ destination: await greeter('b', theirs) }] },
        ],
      },
    },
  });
  const talk = async (name: string, host?: string) => {
    const socket = connectTls({ host: '127.0.0.1', port, servername: name, rejectUnauthorized: false });
    const client = converse(socket);
    const certified = once(socket, 'secureConnect').then(
      () => socket.getPeerCertificate().subject.CN,
      () => 'refused',
    );
    if (host) client.write(`GET / HTTP/1.1\r\nHost: ${host}\r\nConnection: close\r\n\r\n`);
    return [await certified, await client.closed];
  };

  expect(await talk('web.test', 'web.test')).toEqual(['edge', expect.stringMatching(/x-name: web\.test.*web$/s)]);
  expect(await talk('db.test')).toEqual(['edge', 'db']);
  expect(await talk('A.pass.test')).toEqual(['backend', 'a']);
  expect(await talk('x.b.pass.test')).toEqual(['backend', 'b']);
  for (const name of ['c.pass.test', 'other.test']) expect(await talk(name)).toEqual(['refused', '']);
  expect(await talk('web.test', 'db.test')).toEqual(['edge', expect.stringContaining(' 421 ')]);
});

test('a tls route with no gateways is served by the default TLS listener', async () => {
  const destination = await greeter('passed', await certificateFor('a.test'));
  const tls = [{ match: [{ sniHosts: ['a.test'], destinationSubnets: ['127.0.0.0/8'] }], route: [{ destination }] }];
  const { edge } = await startEdge(
    { virtualServices: { a: { hosts: ['a.test'], tls } } },
    { listenTls: { host: '127.0.0.1', port: 0 } },
  );
  expect(await overTls(edge.addresses.https.port, 'a.test').closed).toBe('passed');
});

describe('a TCP port', () => {
  const heard = (port: number, localAddress = '127.0.0.1') =>
    converse(connectTcp({ host: '127.0.0.1', port, localAddress })).closed;

  test('listens on the address that it is bound to', async () => {
    const port = await freePort();
    await startEdge({
      gateways: { g: { servers: [server(port, 'TCP', ['*'], { bind: '127.0.0.2' })] } },
      virtualServices: {
        a: { hosts: ['*'], gateways: ['g'], tcp: [{ route: [{ destination: await greeter('hello') }] }] },
      },
    });
    expect(await converse(connectTcp({ host: '127.0.0.2', port })).closed).toBe('hello');
  });

  test('routes by port and subnets, and closes what no route takes', async () => {
    const [first, second] = [await freePort(), await freePort()];
    const tcp = [
      { match: [{ destinationSubnets: ['192.0.2.0/24'] }], route: [{ destination: await greeter('elsewhere') }] },
      { match: [{ sourceSubnet: '127.0.0.2' }], route: [{ destination: await greeter('source') }] },
      { match: [{ port: first, destinationSubnets: ['127.0.0.1'] }], route: [{ destination: await greeter('port') }] },
    ];
    await startEdge({
      gateways: { g: { servers: [server(first, 'TCP', ['*']), server(second, 'MONGO', ['*'])] } },
      virtualServices: { a: { hosts: ['a.test'], gateways: ['g'], tcp } },
    });
    expect([await heard(first), await heard(first, '127.0.0.2'), await heard(second)]).toEqual(['port', 'source', '']);
  });

  test('draws weights for each connection, and adds TLS where the Service asks for it', async () => {
    const [port, tls] = [await freePort(), await certificateFor('db.test')];
    const secure = await greeter('secure', tls);
    const route = [
      { destination: await greeter('plain'), weight: 80 },
      { destination: { host: 'db' }, weight: 20 },
    ];
    let drawn = 0;
    await startEdge(
      {
        gateways: { g: { servers: [server(port, 'TCP', ['*'])] } },
        virtualServices: { a: { hosts: ['*'], gateways: ['g'], tcp: [{ route }] } },
        services: {
          db: {
            endpoints: [{ address: secure.host }],
            ports: [{ number: 5432, targetPort: secure.port.number, tls: { sni: 'db.test', ca: tls.certificate } }],
          },
        },
      },
      { random: () => drawn },
    );
    const names = [];
    for (drawn of [0.79, 0.81]) names.push(await heard(port));
    expect(names).toEqual(['plain', 'secure']);
  });
});
