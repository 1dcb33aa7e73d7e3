import { lint, Simulator } from '../../src/analysis';
import { BARE_ENVIRONMENT } from '../../src/engine';
import { shop, under } from './support/site';

const tidy = { name: 'tidy', query: { delete: ['utm_source', 'fbclid'] } };
const legacy = { name: 'legacy', when: under('/v1/'), path: '/legacy' };
const messages = (...rewriteRules) => lint(shop({ rewriteRules })).map(({ message }) => message);

test('a path rewrite keeps a site-wide query.delete from its paths, and lint names both rules', () => {
  const config = shop({ rewriteRules: [legacy, tidy] });
  const simulator = new Simulator(config, BARE_ENVIRONMENT);
  const sent = (path: string) =>
    simulator.branches({ url: `https://${config.sites.shop.hosts[0]}${path}?fbclid=1` }, 0)[0].outcome.fetch.request
      .search;
  expect([sent('/v1/a'), sent('/v2/a')]).toEqual(['?fbclid=1', '']);
  expect(lint(config)).toMatchObject([
    {
      code: 'lost-query-edit',
      path: ['sites', 'shop', 'rewriteRules', 0],
      related: ['sites', 'shop', 'rewriteRules', 1],
      message: expect.stringContaining("'legacy' turns off the query.delete of rewrite rule 'tidy'"),
    },
  ]);
});

test.each([
  ['query.keepOnly and query.add', legacy, { ...tidy, query: { keepOnly: ['id'], add: { v: '1' } } }],
  ['query.delete of fbclid', { ...legacy, query: { delete: ['utm_*'] } }, tidy],
  ['query.delete', { name: 'add', when: legacy.when, query: { add: { v: '1' } } }, tidy],
  ['query.delete', { ...legacy, when: `${under('/v1/a/')} or ${under('/b/')}` }, { ...tidy, when: under('/v1/') }],
])('lint says that the %s is lost', (lost, first, second) => {
  expect(messages(first, second)).toEqual([expect.stringContaining(`turns off the ${lost} of rewrite rule`)]);
});

test.each([
  ['repeats the edit', { ...legacy, query: { delete: ['utm_*', 'fbclid'] } }, tidy],
  ['says that it drops nothing', { ...legacy, query: { delete: [] } }, tidy],
  ['drops all', { ...legacy, query: { dropAll: true } }, tidy],
  ['is an exception for the query alone', { name: 'own', when: legacy.when, query: { delete: ['x'] } }, tidy],
  ['matches other requests', legacy, { ...tidy, when: under('/v2/') }],
  ['comes before a disabled rule', legacy, { ...tidy, enabled: false }],
])('there is no warning where the first rule %s', (_, first, second) => {
  expect(messages(first, second)).toEqual([]);
});

test('a rule that can never apply is warned of once', () => {
  expect(messages({ name: 'all', path: '/a' }, tidy)).toEqual([expect.stringContaining("'tidy' can never apply")]);
});
