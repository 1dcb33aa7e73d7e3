import type { HttpRoute } from '../../../src/model/routing/http-route';
import { startEdge } from '../../support/edge';
import { startOrigin } from '../../support/origin';
import { to } from './support';

async function answersBy(canary: Partial<HttpRoute>, values: (string | undefined)[]) {
  const origin = await startOrigin({ headers: { 'cache-control': 'max-age=60' } });
  const http = [{ match: [{ headers: { 'x-canary': {} } }], route: to('api'), ...canary }, { route: to('api') }];
  const edge = await startEdge({
    sites: { a: { hosts: ['a.test'] } },
    virtualServices: { a: { hosts: ['a.test'], http } },
    services: { api: { endpoints: [{ address: origin.address }] } },
  });
  const counts = [];
  for (const value of values) {
    const { text } = await edge.get('http://a.test/app.js', { headers: value ? { 'x-canary': value } : {} });
    counts.push(Number(text.slice('answer '.length)));
  }
  return counts;
}

test.each<Partial<HttpRoute>>([
  { rewrite: { uri: '/next/' } },
  { rewrite: { uriRegexRewrite: { match: 'app', rewrite: 'next' } } },
  { rewrite: { authority: 'next.test' } },
  { headers: { request: { set: { 'x-release': 'next' } } } },
  { route: [{ destination: { host: 'api' }, headers: { request: { remove: ['accept'] } } }] },
])('a route that changes the request by %j has objects of its own on a shared upstream', async (canary) => {
  expect(await answersBy(canary, ['1', undefined, '1', undefined])).toEqual([1, 2, 1, 2]);
});

test('each Host that is computed from a request has objects of its own', async () => {
  const canary = { headers: { request: { set: { host: '%REQ(x-canary)%.test' } } } };
  expect(await answersBy(canary, ['a', 'b', 'a'])).toEqual([1, 2, 1]);
});

test('routes that send the same request to the same upstream share objects', async () => {
  expect(await answersBy({ headers: { response: { set: { 'x-a': '1' } } } }, ['1', undefined])).toEqual([1, 1]);
});
