import { once } from 'node:events';
import { constants } from 'node:http2';
import { startEdge } from '../../support/edge';
import { signal, startRawOrigin } from '../../support/sockets';
import { connectHttp2, outcomeOf, startHttp2Origin, startProxy } from '../transports';

const HTTP2 = { service: { protocol: 'HTTP2' } };
const NO_RETRIES = { ...HTTP2, route: { retries: { attempts: 0 } } };

function ok(stream) {
  stream.respond();
  stream.end('ok');
}

test.each([1, 3])('an origin that allows %i streams gets no more on a connection, from a cold start', async (limit) => {
  const held = [];
  const origin = await startHttp2Origin(
    (stream) => {
      held.push(stream.resume());
      if (held.length === 12) for (const each of held.splice(0)) ok(each);
    },
    { settings: { maxConcurrentStreams: limit } },
  );
  const session = connectHttp2((await startProxy(origin.address, NO_RETRIES)).port);
  for (const _ of ['cold', 'warm']) {
    const calls = Array.from({ length: 12 }, () => outcomeOf(session.request({ ':method': 'POST' }).end('a')));
    expect((await Promise.all(calls)).map(({ text }) => text)).toEqual(Array(12).fill('ok'));
  }
  expect(origin.sockets).toHaveLength(12 / limit);
});

test.each([
  ['speaks HTTP/1', (socket) => socket.write('HTTP/1.1 400 Bad Request\r\n\r\n'), 502],
  ['hangs up', (socket) => socket.destroy(), 503],
])('calls that wait for the SETTINGS of an origin that %s all fail', async (_, serve, status) => {
  const session = connectHttp2((await startProxy((await startRawOrigin(serve)).address, NO_RETRIES)).port);
  const outcomes = await Promise.all([1, 2, 3].map(() => outcomeOf(session.request())));
  expect(outcomes.map((outcome) => outcome.status)).toEqual([status, status, status]);
});

test("cancellations by many clients do not trip an origin's reset limit under a bystander", async () => {
  const finish = signal();
  const origin = await startHttp2Origin((stream, headers) => {
    stream.respond();
    if (headers[':path'] === '/bystander') finish.then(() => stream.end('whole'));
  });
  const resets = new Map();
  origin.server.on('stream', (stream) => {
    const { session } = stream;
    stream.on('aborted', () => resets.set(session, (resets.get(session) ?? 0) + 1));
  });
  const { port } = await startProxy(origin.address, HTTP2);
  const bystander = connectHttp2(port).request({ ':path': '/bystander' });
  const outcome = outcomeOf(bystander);
  await once(bystander, 'response');
  const cancelMany = async () => {
    const session = connectHttp2(port);
    for (let count = 0; count < 60; count++) {
      const stream = session.request();
      await once(stream, 'response');
      stream.close(constants.NGHTTP2_CANCEL);
    }
  };
  await Promise.all(Array.from({ length: 20 }, cancelMany));
  finish.resolve();
  expect(await outcome).toMatchObject({ text: 'whole', reset: 0 });
  expect(Math.max(...resets.values())).toBeLessThan(250);
}, 30_000);

test.each([
  ['resets them', (stream) => setImmediate(() => stream.close(constants.NGHTTP2_NO_ERROR))],
  ['leaves them open', (stream) => stream.pause()],
])(
  'an origin that answers 1,200 uploads early and %s stays usable',
  async (_, leave) => {
    const origin = await startHttp2Origin((stream, headers) => {
      if (headers[':method'] === 'GET') return ok(stream);
      stream.respond({ ':status': 413 }, { endStream: true });
      return leave(stream);
    });
    const edge = await startProxy(origin.address, NO_RETRIES);
    const body = Buffer.alloc(200_000);
    const statuses = new Set();
    const uploadMany = async () => {
      const session = connectHttp2(edge.port);
      for (let count = 0; count < 60; count++) {
        const stream = session.request({ ':method': 'POST' }).on('error', () => {});
        stream.write(body);
        statuses.add((await once(stream, 'response'))[0][':status']);
        stream.destroy();
      }
    };
    await Promise.all(Array.from({ length: 20 }, uploadMany));
    expect([...statuses]).toEqual([413]);
    expect((await edge.get('http://a.test/')).text).toBe('ok');
  },
  60_000,
);

test('with retries off, a request that the origin has read is not sent again when the connection drops', async () => {
  let requests = 0;
  const origin = await startHttp2Origin((stream) => {
    requests++;
    if (stream.id > 1) stream.session.destroy();
    else ok(stream);
  });
  const edge = await startProxy(origin.address, NO_RETRIES);
  await edge.get('http://a.test/');
  expect([(await edge.get('http://a.test/')).status, requests]).toEqual([503, 2]);
});

test('a connection on which the origin says ENHANCE_YOUR_CALM takes no more requests', async () => {
  const origin = await startHttp2Origin((stream) =>
    origin.sockets.length === 1 ? stream.close(constants.NGHTTP2_ENHANCE_YOUR_CALM) : ok(stream),
  );
  const edge = await startProxy(origin.address, HTTP2);
  expect([(await edge.get('http://a.test/')).status, (await edge.get('http://a.test/')).status]).toEqual([503, 200]);
});

test('a connection with many resets stays in use while maxConnections allows no other', async () => {
  const origin = await startHttp2Origin((stream) => stream.respond());
  const edge = await startEdge({
    sites: { a: { hosts: ['127.0.0.1'], origin: { service: 'app', maxConnections: 1 } } },
    services: { app: { protocol: 'HTTP2', endpoints: [{ address: origin.address }] } },
  });
  const session = connectHttp2(edge.port);
  const statuses = new Set();
  for (let count = 0; count < 120; count++) {
    const stream = session.request().on('error', () => {});
    statuses.add((await once(stream, 'response'))[0][':status']);
    if (count > 0) stream.close(constants.NGHTTP2_CANCEL);
  }
  expect([[...statuses], origin.sockets.length]).toEqual([[200], 1]);
});

test('a Node origin whose own count of memory is used up by cancelled downloads costs the next client nothing', async () => {
  const film = Buffer.alloc(2 * 2 ** 20);
  const origin = await startHttp2Origin((stream) => {
    stream.respond();
    stream.end(film);
  });
  const session = connectHttp2((await startProxy(origin.address, HTTP2)).port);
  const statuses = new Set();
  for (let count = 0; count < 30; count++) {
    const stream = session.request().on('error', () => {});
    statuses.add((await once(stream, 'response'))[0][':status']);
    stream.resume().close(constants.NGHTTP2_CANCEL);
  }
  expect([...statuses]).toEqual([200]);
});
