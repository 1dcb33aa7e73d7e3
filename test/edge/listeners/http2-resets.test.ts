import { once } from 'node:events';
import { constants } from 'node:http2';
import { startEdge } from '../../support/edge';
import { startOrigin } from '../../support/origin';
import { closeOf, signal } from '../../support/sockets';
import { connectHttp2, outcomeOf, startHttp2Origin, startProxy } from '../transports';

const { NGHTTP2_CANCEL, NGHTTP2_NO_ERROR, NGHTTP2_INTERNAL_ERROR } = constants;

async function startFilms(slow?: Promise<void>) {
  const origin = await startOrigin(async (request) => {
    if (request.url === '/slow') await slow;
    return {
      headers: { 'Cache-Control': 'max-age=600' },
      body: request.url === '/slow' ? 'late' : Buffer.alloc(2 ** 20),
    };
  });
  const edge = await startEdge({ sites: { a: { hosts: ['a.test'], origin: `http://${origin.address}` } } });
  await edge.get('http://a.test/film.mp4');
  const session = connectHttp2(edge.port);
  const request = (path: string) => session.request({ ':authority': 'a.test', ':path': path }).on('error', () => {});
  /** Resolves to whether the download was answered. */
  const cancelOne = async (code: number) => {
    const stream = request('/film.mp4');
    const answered = await Promise.race([once(stream, 'response').then(() => true), closeOf(stream).then(() => false)]);
    stream.resume().close(code);
    return answered;
  };
  return { session, request, cancelOne };
}

test.each([
  ['CANCEL', NGHTTP2_CANCEL],
  ['NO_ERROR', NGHTTP2_NO_ERROR],
])('a connection goes on working after hundreds of downloads are cancelled with %s', async (_, code) => {
  const { request, cancelOne } = await startFilms();
  let answered = 0;
  for (let count = 0; count < 400; count++) if (await cancelOne(code)) answered++;
  expect(answered).toBe(400);
  expect((await outcomeOf(request('/film.mp4'))).body).toHaveLength(2 ** 20);
});

test("a client that keeps cancelling is sent away before nghttp2's limit, and keeps its other stream", async () => {
  const slow = signal();
  const { session, request, cancelOne } = await startFilms(slow);
  const bystander = outcomeOf(request('/slow'));
  const goaway = once(session, 'goaway');
  let count = 0;
  for (; !session.closed && !session.destroyed && count < 1000; count++) await cancelOne(NGHTTP2_CANCEL);
  expect(count).toBeLessThan(1000);
  expect((await goaway)[0]).toBe(NGHTTP2_NO_ERROR);
  slow.resolve();
  expect((await bystander).text).toBe('late');
});

test.each([
  [constants.NGHTTP2_ENHANCE_YOUR_CALM, constants.NGHTTP2_ENHANCE_YOUR_CALM],
  [NGHTTP2_CANCEL, NGHTTP2_CANCEL],
  [NGHTTP2_NO_ERROR, NGHTTP2_INTERNAL_ERROR],
  [constants.NGHTTP2_REFUSED_STREAM, NGHTTP2_INTERNAL_ERROR],
])("an origin's reset with code %i within a body reaches the client as %i", async (sent, received) => {
  const begun = signal();
  const origin = await startHttp2Origin((stream) => {
    stream.respond({}, { waitForTrailers: true });
    stream.on('wantTrailers', () => {}).write('half');
    begun.then(() => stream.close(sent));
  });
  const stream = connectHttp2((await startProxy(origin.address, { service: { protocol: 'HTTP2' } })).port).request();
  stream.once('data', () => begun.resolve());
  expect(await outcomeOf(stream)).toMatchObject({ text: 'half', reset: received });
});

test('a repeated header keeps its lines where HTTP/2 allows, and is otherwise one value, on a hit too', async () => {
  const headers = {
    'Cache-Control': 'max-age=60',
    'WWW-Authenticate': ['Basic realm="a"', 'Bearer'],
    'Content-Type': ['text/html', 'text/css'],
    'X-Content-Type-Options': ['nosniff', 'nosniff'],
    'Content-Language': ['en', 'de'],
    Location: ['/first', '/second'],
  };
  const origin = await startOrigin({ headers, body: 'a' });
  const edge = await startEdge({ sites: { a: { hosts: ['a.test'], origin: `http://${origin.address}` } } });
  const session = connectHttp2(edge.port);
  for (const cacheStatus of ['MISS', 'HIT']) {
    const stream = session.request({ ':authority': 'a.test', ':path': '/a.css' }).resume();
    const [block, , raw] = await once(stream, 'response');
    expect(raw.filter((_, index) => raw[index - 1] === 'www-authenticate')).toEqual(headers['WWW-Authenticate']);
    expect(block).toMatchObject({
      'x-cache': cacheStatus,
      'content-type': 'text/css',
      'x-content-type-options': 'nosniff',
      'content-language': 'en, de',
      location: '/first',
    });
    await closeOf(stream);
  }
});
