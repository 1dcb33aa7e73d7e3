import { ALL_KINDS, KINDS } from '../../src/model/config';
import { formatProblem } from '../../src/model/problem';
import { fingerprint, redactConfig } from '../../src/model/secrets';
import { type Shape, shapeOf } from '../../src/model/shape';
import { validate } from '../../src/model/validate';

const shop = { hosts: ['shop.example.com'], origin: 'http://127.0.0.1:3000' };
const messages = (config, options?) =>
  validate({ version: 1, ...config }, options).map((found) => formatProblem(found));
const ofSite = (site, options?) => messages({ sites: { shop: { ...shop, ...site } } }, options);

test('a sound config has no problem, whatever its resources are called', () => {
  expect(messages({ sites: { constructor: shop }, ruleSets: { toString: { site: 'constructor' } } })).toEqual([]);
});

test('every mistake is reported at once, with place, value and remedy', () => {
  expect(
    ofSite({
      hosts: ['https://shop.example.com'],
      cacheRules: [{ name: 'a', edgeTtl: 'soon', edgeTTL: '1s' }, { name: 'a' }],
      statusCodeTtls: [{ name: 'b', directory: '/a', extensions: ['jpg'], ttl: { '2xx': 1 } }],
    }),
  ).toEqual([
    expect.stringMatching(/^sites.shop.hosts\[0\] = "https:\/\/shop.example.com": This is not a host. Write/),
    expect.stringMatching(/^sites.shop.cacheRules\[0\].edgeTtl = "soon": This is not a duration. Write/),
    'sites.shop.cacheRules[0].edgeTTL: There is no such key. Did you mean edgeTtl?',
    'sites.shop.statusCodeTtls[0].ttl.2xx = 1: 2xx cannot be given one TTL. List its statuses one by one.',
    'sites.shop.statusCodeTtls[0].directory = "/a": It cannot go together with extensions. Keep one of them.',
    expect.stringMatching(/cacheRules\[1\].name = "a": Two rules.* The other is sites.shop.cacheRules\[0\]. Rename/),
  ]);
});

test.each([
  [{ hosts: undefined }, 'hosts: It is required, and missing. Set it to a list.'],
  [{ origin: 3000 }, 'origin = 3000: This has the wrong type. Write a string or an object.'],
  [{ origin: { url: 'http://a', verfy: false } }, 'origin.verfy: There is no such key. Did you mean verify?'],
  [
    { origin: { url: 'http://a', verify: 'no' } },
    'origin.verify = "no": This has the wrong type. Write true or false.',
  ],
  [
    { origin: { url: 'http://a', sni: 'b' } },
    'origin.sni = "b": It has no effect on an http URL. Remove it, or use https.',
  ],
  [{ origin: {} }, 'origin: A required choice is missing. Set one of url, service.'],
  [{ cacheProfile: 'rfc' }, 'cacheProfile = "rfc": This value is not allowed. Use one of cdn, rfc9111.'],
  [
    { lists: { big: Array(100_001).fill('a') } },
    'lists.big: The limit is 100000 entries. Shorten the list, or split it.',
  ],
])('mistake %# is told in plain words', (site, expected) => {
  expect(ofSite(site)).toEqual([`sites.shop.${expected}`]);
});

test('two sites cannot claim one host, however it is spelt', () => {
  const sites = { a: { hosts: ['bücher.example'] }, b: { hosts: ['XN--BCHER-KVA.example.'] } };
  expect(messages({ sites })).toEqual([expect.stringMatching(/^sites.b.hosts\[0\].*The other is sites.a.hosts\[0\]/)]);
});

test('a rule set whose site is gone is a warning', () => {
  expect(validate({ version: 1, ruleSets: { search: { site: 'shop' } } })).toMatchObject([
    { severity: 'warning', path: ['ruleSets', 'search', 'site'] },
  ]);
});

test("a rule set can use its site's lists, and no list that is not there", () => {
  const accessRules = [{ name: 'a', when: 'ip.src in $office', action: 'deny' }];
  const ruleSets = { team: { site: 'shop', accessRules } };
  expect(messages({ sites: { shop: { ...shop, lists: { office: ['192.0.2.0/24'] } } }, ruleSets })).toEqual([]);
  expect(messages({ sites: { shop }, ruleSets })).toEqual([
    expect.stringMatching(/^ruleSets.team.accessRules\[0\].when/),
  ]);
});

test('the limit on rules counts those of rule sets', () => {
  const cacheRules = Array.from({ length: 5001 }, (_, index) => ({ name: `r${index}` }));
  expect(
    messages({ sites: { shop: { ...shop, cacheRules } }, ruleSets: { more: { site: 'shop', cacheRules } } }),
  ).toEqual([expect.stringContaining('The limit is 10000 rules a site')]);
});

test('a value that is not known yet passes, and the mistakes beside it do not', () => {
  const isUnknown = (value) => value === 'LATER';
  const cacheRules = [{ name: 'a', edgeTtl: 'LATER', browserTtl: 'never', edgeTTL: 'LATER' }];
  expect(ofSite({ hosts: 'LATER', origin: 'LATER', cacheRules }, { isUnknown })).toEqual([
    expect.stringContaining('browserTtl = "never"'),
    expect.stringContaining('edgeTTL: There is no such key'),
  ]);
});

test('a secret is neither quoted in an error nor left in a redacted config', () => {
  expect(
    ofSite({ tls: { certificate: '-----BEGIN CERTIFICATE-----', key: 'hunter2', kye: 'hunter2' } }).join(),
  ).not.toContain('hunter2');
  const urlSignings = [{ name: 's', type: 'A' as const, key: 'hunter2' }];
  expect(redactConfig({ version: 1, sites: { shop: { ...shop, urlSignings } } }).sites?.shop).toEqual({
    ...shop,
    urlSignings: [{ name: 's', type: 'A', key: fingerprint('hunter2') }],
  });
});

test('every field has a description, and every optional one says what happens without it', () => {
  const undocumented = (shape: Shape, path: string): string[] => {
    if (shape.type === 'list' || shape.type === 'map') return undocumented(shape.element, path);
    if (shape.type === 'union') return shape.options.flatMap((option) => undocumented(option, path));
    if (shape.type !== 'object') return [];
    return Object.entries(shape.fields).flatMap(([name, field]) => [
      ...(field.description && field.optional === Boolean(field.absent) ? [] : [`${path}.${name}`]),
      ...undocumented(field, `${path}.${name}`),
    ]);
  };
  expect(ALL_KINDS.flatMap((kind) => undocumented(shapeOf(KINDS[kind].schema), kind))).toEqual([]);
});
