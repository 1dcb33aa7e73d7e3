import { Diff } from '../../src/analysis';
import type { Config } from '../../src/model/config';
import { NOW } from './support/observe';
import { shop, under } from './support/site';

const changes = (before: Config, after: Config) => new Diff(before, after, NOW).report().changes;
const pages = (props: object) => shop({ cacheRules: [{ name: 'pages', when: under('/pages/'), ...props }] });

test.each([
  [{}, { range: { segmentSize: '512KB' } }, 'range'],
  [{}, { key: {} }, 'key'],
  [{ staleIfError: '1h' }, { staleIfError: '1h', cache: true }, 'cache'],
])('a cache rule that goes from %j to %j changes what is stored', (before, after, prop) => {
  expect(changes(pages(before), pages(after))).toContainEqual(
    expect.objectContaining({
      cause: `cache rule pages changes ${prop}`,
      differences: expect.arrayContaining([expect.objectContaining({ aspect: 'edge TTL' })]),
    }),
  );
});

test('a rewrite to another URL empties the cache, and another way to write the same one does not', () => {
  const to = (path: unknown) =>
    shop({ cacheRules: [{ name: 'all', edgeTtl: '1h' }], rewriteRules: [{ name: 'r', path }] });
  expect(changes(to('/one'), to('/two'))).toMatchObject([{ emptiesCache: true }]);
  const same = new Diff(to('/one'), to({ match: '.+', replace: '/one' }), NOW).report();
  expect(same).toMatchObject({ changes: [], notes: [] });
});
