import { startEdge } from '../../support/edge';
import { startOrigin } from '../../support/origin';
import { CACHEABLE, named, startSite } from './site';

const beta = 'exists(http.request.cookies["beta"])';
const asBeta = { headers: { cookie: 'beta=1' } };

test("the first matching rule's origin answers, and no origin's answer is served for another", async () => {
  const [first, second] = [await startOrigin({ ...CACHEABLE, body: 'beta' }), await startOrigin()];
  const originRules = named({ when: beta, origin: first.url }, { when: beta, origin: second.url });
  const site = await startSite({ originRules }, { ...CACHEABLE, body: 'stable' });
  const answers = [];
  for (const options of [asBeta, {}, asBeta, {}]) {
    const { text, headers } = await site.get('/', options);
    answers.push(`${text} ${headers['x-cache']}`);
  }
  expect(answers).toEqual(['beta MISS', 'stable MISS', 'beta HIT', 'stable HIT']);
});

test('two names on one server are two origins', async () => {
  const site = await startSite({}, ({ headers }) => ({ ...CACHEABLE, body: headers.host }));
  await site.apply({ originRules: named({ when: beta, origin: { url: site.origin.url, host: 'beta.internal' } }) });
  expect([(await site.get('/')).text, (await site.get('/', asBeta)).text]).toEqual(['shop.test', 'beta.internal']);
});

test('an origin may be a subset of a service, and a site needs none of its own', async () => {
  const [v1, v2] = [await startOrigin({ body: 'v1' }), await startOrigin({ body: 'v2' })];
  const endpoints = Object.entries({ v1, v2 }).map(([version, { address }]) => ({ address, labels: { version } }));
  const edge = await startEdge({
    services: { app: { endpoints, subsets: { next: { version: 'v2' } } } },
    sites: {
      shop: { hosts: ['*'], originRules: [{ name: 'beta', when: beta, origin: { service: 'app', subset: 'next' } }] },
    },
  });
  expect([(await edge.get('/', asBeta)).text, (await edge.get('/')).status]).toEqual(['v2', 404]);
});
