import { Duplex } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import { readWithNodeHttp } from '../../../src/edge/listeners/node-http-reader';
import { LlhttpReader } from '../../../src/edge/wire/llhttp';
import { startEdge } from '../../support/edge';
import { startOrigin } from '../../support/origin';
import { dial } from '../../support/sockets';
import { connectHttp2, describeOnBoth, get, outcomeOf, startProxy, statusesIn } from '../transports';

const E = '\xc3\xa9';
const post = (path: string, body: string, lines = '') =>
  `POST ${path} HTTP/1.1\r\nHost: a.test\r\n${lines}Content-Length: ${body.length}\r\n\r\n${body}`;
const chunked = (path: string, body: string, lines = '') =>
  `PUT ${path} HTTP/1.1\r\nHost: a.test\r\n${lines}Transfer-Encoding: chunked\r\n\r\n${body.length.toString(16)}\r\n${body}\r\n0\r\n\r\n`;
const bare = (method: string, path: string) => get(path).replace('GET', method);
const H2C = 'Connection: Upgrade\r\nUpgrade: h2c\r\n';

describe.each([
  ['llhttp', (socket, listener) => new LlhttpReader(socket, 'REQUEST', 1000, listener)],
  ['node', (socket, listener) => readWithNodeHttp(socket, 1000, listener)],
])('wherever the reads are cut (%s)', (_, open) => {
  /** Each request as `method target body`, up to the first error. */
  async function parse(reads: string[]) {
    const socket = new Duplex({ read() {}, write() {} });
    const seen: string[] = [];
    open(socket, {
      onHead: ({ method, target }) => seen.push(`${method} ${target} `) > 0,
      onBody: (chunk) => seen.push(seen.pop() + Buffer.from(chunk).toString('latin1')),
      onComplete() {},
      onUpgrade: () => false,
      onError: () => seen.at(-1) === 'error' || seen.push('error'),
      onParsed() {},
    });
    for (const read of reads) socket.push(Buffer.from(read, 'latin1'));
    await setImmediate();
    socket.destroy();
    return seen;
  }

  test.each([
    ['a path and a query', get(`/caf${E}?q=${E}\xff`) + get('/b'), ['GET /caf%C3%A9?q=%C3%A9%FF ', 'GET /b ']],
    [
      'a body that looks like such a request',
      post(`/${E}`, get(`/${E}`)) + chunked('/b', get(`/${E}`)) + get(`/c${E}`),
      [`POST /%C3%A9 ${get(`/${E}`)}`, `PUT /b ${get(`/${E}`)}`, 'GET /c%C3%A9 '],
    ],
    [
      'a body that ends like a request line',
      post('/', 'DELETE /x') + get(`/${E}`),
      ['POST / DELETE /x', 'GET /%C3%A9 '],
    ],
    ['a method that ends in another', post('/', '<a/>') + bare('UNLOCK', `/${E}`), ['POST / <a/>', 'UNLOCK /%C3%A9 ']],
    ['a control character after a raw byte', get(`/${E}\x7f`) + get(`/${E}`), ['error']],
    ['two lengths', post(`/${E}`, 'a', 'Content-Length: 2\r\n') + get(`/${E}`), ['error']],
    [
      'bodies of requests that offer h2c',
      post('/a', 'one', H2C) + chunked(`/${E}`, 'two', H2C) + get(`/${E}`),
      ['POST /a one', 'PUT /%C3%A9 two', 'GET /%C3%A9 '],
    ],
  ])('%s', async (_, text, expected) => {
    for (let cut = 1; cut < text.length; cut++) {
      expect([cut, await parse([text.slice(0, cut), text.slice(cut)])]).toEqual([cut, expected]);
    }
    expect(await parse([text])).toEqual(expected);
    expect(await parse([...text])).toEqual(expected);
  });

  test('the end of a body is never taken for the start of a method', async () => {
    expect(await parse([post('/', '\nUN') + bare('LOCK', `/${E}`)])).toEqual(['POST / \nUN', 'error']);
  });
});

describeOnBoth('raw bytes in a target', () => {
  test('are one spelling with their escapes, for rules, the key and the origin, over HTTP/2 too', async () => {
    const origin = await startOrigin({ headers: { 'cache-control': 'max-age=60' } });
    const redirectRules = [{ name: 'old', when: 'http.request.uri.path eq "/%C3%A9"', to: 'https://b.test/' }];
    const edge = await startEdge({ sites: { a: { hosts: ['a.test'], origin: origin.url, redirectRules } } });
    const client = dial(edge.port, get(`/caf${E}.js?q=${E}`) + get('/caf%C3%A9.js?q=%C3%A9'));
    client.write(get(`/${E}`, 'Connection: close\r\n'));
    expect(statusesIn(await client.closed).map((status) => Math.floor(status / 100))).toEqual([2, 2, 3]);
    const stream = connectHttp2(edge.port).request({ ':authority': 'a.test', ':path': `/caf${E}.js?q=${E}` });
    expect((await outcomeOf(stream)).headers['x-cache']).toBe('HIT');
    expect(origin.requests.map(({ url }) => url)).toEqual(['/caf%C3%A9.js?q=%C3%A9']);
  });

  test('are repaired when the request line comes in two reads', async () => {
    const origin = await startOrigin();
    const { port } = await startProxy(origin.address);
    const client = dial(port, `${get('/a')}GET /caf`);
    await client.until('answer 1');
    client.write(`${E} HTTP/1.1\r\nHost: a.test\r\n\r\n`);
    await client.until('answer 2');
    expect(origin.last.url).toBe('/caf%C3%A9');
  });

  test('do not get round the limit on a head', async () => {
    const { port } = await startProxy((await startOrigin()).address);
    expect(statusesIn(await dial(port, get(`/${E.repeat(6000)}`)).closed)).toEqual([414]);
  });
});
