import { portabilityWarnings } from '../../../src/interop/alibaba';
import { formatProblem } from '../../../src/model/problem';
import { parseConfig } from '../../../src/model/validate';

const rules = (conditions: string[]) => conditions.map((when, index) => ({ name: `r${index}`, when, cache: false }));
const times = (count: number, make: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => make(index));

function warnings(conditions: string[], more = {}) {
  const lists = { long: times(33, String) };
  const sites = { shop: { hosts: ['shop.test'], lists, cacheRules: rules(conditions) } };
  return portabilityWarnings(parseConfig({ version: 1, sites, ...more }), 'alibaba-cdn').map((problem) => {
    expect(problem.severity).toBe('warning');
    return formatProblem(problem);
  });
}

const nested = (levels: number): string =>
  levels === 0 ? 'http.host eq "a"' : `ssl ${levels % 2 ? 'and' : 'or'} (${nested(levels - 1)})`;

test.each([
  [
    'sub-rules',
    20,
    (count: number) => times(count, (index) => `exists(http.request.cookies["c${index}"])`).join(' and '),
  ],
  ['levels', 3, nested],
  ['values', 32, (count: number) => `not http.host in {${times(count, (index) => `"h${index}"`).join(' ')}}`],
  [
    'values',
    32,
    (count: number) => times(count, (index) => `http.request.uri.path wildcard "/${index}/*"`).join(' or '),
  ],
])('a condition may have so many %s: %d', (what, most, make) => {
  expect(warnings([make(most)])).toEqual([]);
  expect(warnings([make(most + 1)])).toEqual([
    expect.stringMatching(`^sites.shop.cacheRules\\[0\\].when: .* ${most + 1} ${what}.* takes ${most}\\.`),
  ]);
});

test('a regex and a long list are not portable', () => {
  expect(warnings(['http.host matches "a"', 'http.host in $long'])).toEqual([
    expect.stringContaining('no regex'),
    expect.stringContaining('33 values'),
  ]);
});

test("the rules of a site's rule sets count towards its 50", () => {
  const fifty = times(50, () => 'ssl');
  expect(warnings(fifty)).toEqual([]);
  const ruleSets = { team: { site: 'shop', cacheRules: rules(['ssl']) } };
  expect(warnings(fifty, { ruleSets })).toEqual([expect.stringMatching(/^sites.shop: .*51 rules/)]);
});
