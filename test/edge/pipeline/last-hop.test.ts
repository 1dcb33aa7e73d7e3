import { startEdge } from '../../support/edge';
import { startOrigin } from '../../support/origin';
import { dial } from '../../support/sockets';
import { connectHttp2, describeOnBoth, outcomeOf, startProxy, statusesIn } from '../transports';

async function startShop(accessRules = []) {
  const origin = await startOrigin();
  const edge = await startEdge({ sites: { shop: { hosts: ['a.test'], origin: origin.url, accessRules } } });
  const ask = (method: string, hops: string, more = {}) =>
    edge.get('http://a.test/a?b', { method, headers: { 'Max-Forwards': hops, ...more } });
  return { origin, ask };
}

describeOnBoth('a target of *', () => {
  test('is answered by the edge for OPTIONS, and refused for any other method or a bad host', async () => {
    const origin = await startOrigin();
    const { port } = await startProxy(origin.address);
    const request = (method: string, host: string, more = '') => `${method} * HTTP/1.1\r\nHost: ${host}\r\n${more}\r\n`;
    const requests = [
      request('OPTIONS', 'a.test'),
      request('GET', 'a.test'),
      request('OPTIONS', 'a/b', 'Connection: close\r\n'),
    ];
    expect(statusesIn(await dial(port, requests.join('')).closed)).toEqual([200, 400, 400]);
    expect(origin.requests).toEqual([]);
  });
});

test('OPTIONS * is answered over HTTP/2', async () => {
  const { port } = await startEdge({});
  const stream = connectHttp2(port).request({ ':method': 'OPTIONS', ':path': '*' }).end();
  expect(await outcomeOf(stream)).toMatchObject({ status: 200, text: '' });
});

test.each([
  ['OPTIONS', '1', '0'],
  ['TRACE', '010', '9'],
  ['TRACE', '9'.repeat(30), '2147483647'],
  ['OPTIONS', 'many', 'many'],
  ['GET', '0', '0'],
])('%s with Max-Forwards: %s is passed on with %s', async (method, hops, expected) => {
  const { origin, ask } = await startShop();
  await ask(method, hops);
  expect(origin.last.headers['max-forwards']).toBe(expected);
});

test('Max-Forwards: 0 ends at the edge, whose TRACE reflects the way and nothing secret', async () => {
  const { origin, ask } = await startShop();
  expect(await ask('OPTIONS', '0')).toMatchObject({ status: 200, headers: { 'content-length': '0' } });
  expect(await ask('TRACE', '0', { Via: '1.1 office', Cookie: 'id=1', 'X-Balancer-Key': 'k' })).toMatchObject({
    status: 200,
    headers: { 'content-type': 'message/http' },
    text: 'TRACE /a?b HTTP/1.1\r\nhost: a.test\r\nMax-Forwards: 0\r\nVia: 1.1 office\r\n\r\n',
  });
  expect(origin.requests).toEqual([]);
});

test('Max-Forwards: 0 gets past no access rule', async () => {
  const { ask } = await startShop([{ name: 'closed', action: 'deny' }]);
  expect((await ask('TRACE', '0')).status).toBe(403);
});
