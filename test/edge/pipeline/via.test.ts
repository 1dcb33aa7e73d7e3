import { startEdge } from '../../support/edge';
import { startOrigin } from '../../support/origin';
import { startProxy } from '../transports';

const siteOf = (origin: string, ...headers) => ({
  sites: { a: { hosts: ['*'], origin, requestHeaderRules: [{ name: 'via', headers }] } },
});
const remove = (name: string) => ({ op: 'remove', name });

test.each([
  [remove('Via'), undefined, 'front; a=1, selvedge'],
  [{ op: 'set', name: 'Via', value: '1.1 mine' }, '1.1 mine', 'front; a=1, selvedge'],
  [{ op: 'append', name: 'Via', value: '1.1 mine' }, '1.1 office, 1.1 selvedge, 1.1 mine', 'front; a=1'],
])('a rule has the last word on Via: %j', async (edit, via, cdnLoop) => {
  const origin = await startOrigin();
  const edge = await startEdge(siteOf(origin.url, edit));
  await edge.get('http://a.test/', { headers: { via: '1.1 office', 'cdn-loop': 'front; a=1' } });
  expect([origin.last.headers.via, origin.last.headers['cdn-loop']]).toEqual([via, cdnLoop]);
});

test('a route can remove Via', async () => {
  const origin = await startOrigin();
  const edge = await startProxy(origin.address, { route: { headers: { request: { remove: ['via'] } } } });
  await edge.get('http://a.test/');
  expect([origin.last.headers.via, origin.last.headers['cdn-loop']]).toEqual([undefined, 'selvedge']);
});

test('a loop of two edges is found although both remove Via and CDN-Loop', async () => {
  const [one, two] = await Promise.all(['one', 'two'].map((via) => startEdge({}, { environment: { via } })));
  await one.apply(siteOf(`http://127.0.0.1:${two.port}`, remove('Via'), remove('CDN-Loop')));
  await two.apply(siteOf(`http://127.0.0.1:${one.port}`, remove('Via'), remove('CDN-Loop')));
  expect((await one.get('http://a.test/')).status).toBe(508);
});
