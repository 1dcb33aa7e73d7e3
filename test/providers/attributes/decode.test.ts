import { UNKNOWN } from '../../../src/providers/attributes/values';
import { check, declarationOf } from '../../../src/providers/declaration';
import * as pulumi from '../../../src/providers/pulumi/names';
import { layouts } from '../../../src/providers/terraform/names';

const SITE = { name: 'shop', hosts: ['shop.test'] };
const TWO = { b: {}, a: { edge_ttl: '60' } };

function errorsOf(attributes: object, dialect = layouts) {
  return check(dialect, 'sites', { ...SITE, ...attributes }).map(({ summary, detail }) => `${summary}: ${detail}`);
}

test('rules run in the order of their list', () => {
  const { resource } = declarationOf(layouts, 'sites', { ...SITE, cache_rules: TWO, cache_rules_order: ['a', 'b'] });
  expect(resource).toEqual({ hosts: ['shop.test'], cacheRules: [{ name: 'a', edgeTtl: 60 }, { name: 'b' }] });
});

test.each([
  [{ cache_rules: TWO }, 'cache_rules_order: A map has no order, and that of rules matters.'],
  [{ cache_rules: TWO, cache_rules_order: ['a'] }, 'cache_rules_order: "b" is not listed.'],
  [{ cache_rules: TWO, cache_rules_order: ['a', 'a'] }, 'cache_rules_order: "a" is listed twice.'],
  [{ cache_rules_order: ['constructor'] }, 'cache_rules_order: "constructor" is not the name of a rule.'],
  [{ origin: { url: 'ftp://a' } }, 'origin.url: This is not an http or https URL.'],
  [{ status_code_ttls: { s: { ttl: { 304: '1' } } } }, 'status_code_ttls["s"].ttl["304"]: A 304 is never stored.'],
  [{ status_code_ttls: { s: { ttl_text: '2xx=1' } } }, 'status_code_ttls["s"].ttl_text: 2xx cannot be given one TTL.'],
  [
    { status_code_ttls: { s: { ttl: { 404: '1' }, ttl_text: '404=1' } } },
    'status_code_ttls["s"].ttl_text: It cannot go together with ttl.',
  ],
  [{ cache_rules: { a: { edge_ttl: 'soon', when: UNKNOWN } } }, 'cache_rules["a"].edge_ttl: This is not a duration.'],
])('%j is refused at its attribute', (attributes, error) => {
  expect(errorsOf(attributes)).toEqual([expect.stringContaining(`Site shop, ${error}`)]);
});

test.each([
  ['one rule and no order', { cache_rules: { a: {} } }],
  ['an unknown name', { name: UNKNOWN }],
  ['an unknown map of rules', { cache_rules: UNKNOWN, cache_rules_order: ['a'] }],
  ['an unknown rule', { cache_rules: { a: UNKNOWN } }],
  ['an unknown order', { cache_rules: TWO, cache_rules_order: UNKNOWN }],
  ['an unknown name in the order', { cache_rules: TWO, cache_rules_order: ['a', UNKNOWN] }],
  ['an unknown origin', { origin: UNKNOWN }],
  ['an unknown URL', { origin: { url: UNKNOWN } }],
  ['unknown TTLs', { status_code_ttls: { s: { ttl: UNKNOWN } } }],
])('%s passes', (_, attributes) => {
  expect(errorsOf(attributes)).toEqual([]);
});

test('Pulumi checks no input against a schema, so unknown keys and wrong types are refused here', () => {
  expect(errorsOf({ cacheRules: { a: { edgeTll: 1 } }, hosts: 'shop.test' }, pulumi.layouts)).toEqual([
    expect.stringMatching(/^Site shop, hosts: /),
    expect.stringMatching(/^Site shop, cacheRules\["a"\]\.edgeTll: .*edgeTtl/),
  ]);
});
