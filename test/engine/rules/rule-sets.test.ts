import {
  AccessRule,
  OriginRule,
  RedirectRule,
  RequestHeaderRule,
  ResponseHeaderRule,
  RewriteRule,
  RuleSet,
  request,
  Site,
  signUrl,
  ThrottleRule,
  UrlSigning,
} from 'selvedge';
import { synth } from 'selvedge/testing';
import { startEdge } from '../../support/edge';
import { startOrigin } from '../../support/origin';

const marks = (value: string) => ({
  responseHeaderRules: [{ name: 'mark', headers: [{ op: 'append' as const, name: 'X-Order', value }] }],
  redirectRules: [{ name: 'go', to: `/${value}` }],
});

test('sets run by priority and then by name, whichever came first', async () => {
  const sets = Object.entries({ b: undefined, a: 100, late: 101, early: -1, zero: 0, ten: 10 });
  const edge = await startEdge({});
  for (const order of [sets, sets.toReversed()]) {
    const ruleSets = Object.fromEntries(
      order.map(([name, priority]) => [name, { site: 'shop', priority, ...marks(name) }]),
    );
    await edge.apply({ sites: { shop: { hosts: ['*'], ...marks('own') } }, ruleSets });
    expect((await edge.get('/')).headers).toMatchObject({
      'x-order': 'early, own, zero, ten, a, b, late',
      location: '/early',
    });
  }
});

test('a set lies dormant without its site, and never touches another', async () => {
  const ruleSets = { team: { site: 'shop', ...marks('team') } };
  const other = { hosts: ['other.test'] };
  const edge = await startEdge({ sites: { other }, ruleSets });
  expect((await edge.get('http://shop.test/')).status).toBe(404);
  await edge.apply({ sites: { other, shop: { hosts: ['shop.test'] } }, ruleSets });
  expect([(await edge.get('http://shop.test/')).status, (await edge.get('http://other.test/')).status]).toEqual([
    302, 404,
  ]);
});

test("a set's list hides the site's from the set's rules only", async () => {
  const deny = (status: number) => [
    { name: 'deny', when: 'http.request.uri.path in $paths', action: 'deny' as const, status },
  ];
  const edge = await startEdge({
    sites: { shop: { hosts: ['*'], lists: { paths: ['/a'] }, accessRules: deny(401) } },
    ruleSets: { team: { site: 'shop', priority: -1, lists: { paths: ['/b'] }, accessRules: deny(402) } },
  });
  expect([(await edge.get('/a')).status, (await edge.get('/b')).status]).toEqual([401, 402]);
});

test('each rule kind works as a construct in a set, with each form of condition', async () => {
  const origin = await startOrigin({ body: 'x'.repeat(100) });
  const key = 'secret';
  const config = synth((scope) => {
    const set = new RuleSet(scope, 'team', { site: new Site(scope, 'shop', { hosts: ['*'] }) });
    const criteria = [{ matchType: 'method', matchOperator: 'equals', matchValue: 'delete' }] as const;
    new AccessRule(set, 'read-only', { when: { match: { logic: 'and', criteria } }, action: 'deny', status: 405 });
    new UrlSigning(set, 'video', { when: request.extension.eq('mp4'), type: 'A', key });
    new RedirectRule(set, 'old', { when: 'http.request.uri.path eq "/old"', expression: request.path.upper() });
    new OriginRule(set, 'all', { origin: origin.url });
    new RewriteRule(set, 'lower', { path: { expression: request.path.lower() } });
    new RequestHeaderRule(set, 'ip', { headers: [{ op: 'set', name: 'X-Ip', expression: request.ip }] });
    new ResponseHeaderRule(set, 'host', { headers: [{ op: 'set', name: 'X-Host', expression: request.host }] });
    new ThrottleRule(set, 'slow', { rate: '1KB' });
  });
  const edge = await startEdge(config);
  expect((await edge.get('/', { method: 'DELETE' })).status).toBe(405);
  expect((await edge.get('/A.mp4')).status).toBe(403);
  expect((await edge.get('/old')).headers.location).toBe('/OLD');
  const start = performance.now();
  expect((await edge.get(signUrl('http://shop.test/A.mp4', { type: 'A', key }))).headers['x-host']).toBe('shop.test');
  expect(performance.now() - start).toBeGreaterThan(90);
  expect(origin.last).toMatchObject({ url: '/a.mp4', headers: { 'x-ip': '127.0.0.1' } });
});
