import { validate } from '../../../src/model/validate';
import { read } from './read';

const site = (fields) => read(`sites:\n  a:\n    ${fields}`).sites.a;
const cacheRule = (fields) => site(`cacheRules:\n      - ${fields}`).cacheRules[0];

test.each([
  ['hosts: [Shop.Example.COM., "*.Bücher.example"]', { hosts: ['shop.example.com', '*.xn--bcher-kva.example'] }],
  ['statusCodeTtls: [{ extensions: [.jpg, PNG, 001] }]', { statusCodeTtls: [{ extensions: ['jpg', 'PNG', '001'] }] }],
  ['statusCodeTtls: [{ ttl: { 404: "10", 5xx: 2 s } }]', { statusCodeTtls: [{ ttl: { 404: 10, '5xx': '2s' } }] }],
  ['throttleRules: [{ rate: 512 kb, after: "1024" }]', { throttleRules: [{ rate: '512KB', after: 1024 }] }],
  ['throttleRules: [{ rate: 1.5\u00a0MiB }]', { throttleRules: [{ rate: '1.5MB' }] }],
  ['redirectRules: [{ status: "301", keepQuery: no }]', { redirectRules: [{ status: 301, keepQuery: false }] }],
  ['origin: { service: 7, port: "8080", verify: "False" }', { origin: { service: '7', port: 8080, verify: false } }],
  ['urlSignings: [{ name: 1.10, key: 012e345 }]', { urlSignings: [{ name: '1.10', key: '012e345' }] }],
  ['lists: { a: [NO, 7, "7", 007, 1.10, true] }', { lists: { a: ['NO', 7, '7', '007', '1.10', 'true'] } }],
  ['cacheRules:\n    tls:\n    origin: null', {}],
])('%s', (written, clean) => expect(site(written)).toEqual(clean));

test.each([
  ['edgeTtl: 1h 30m', { edgeTtl: '1h30m' }],
  ['range: { mode: off }', { range: { mode: 'off' } }],
  ['when: true', { when: 'true' }],
  ['when: |\n          ssl\n', { when: 'ssl' }],
])('%s', (written, clean) => expect(cacheRule(written)).toEqual(clean));

test('an Alibaba condition becomes expression text, with its values as they are written', () => {
  const criterion =
    '{ matchType: querystring, matchObject: v, matchOperator: contains, matchValue: [1.10], negate: yes }';
  const { when } = cacheRule(`when: { name: beta, status: enable, match: { logic: and, criteria: [${criterion}] } }`);
  expect(when).toMatch(/^not .*http\.request\.uri\.args\["v"\].*"1\.10"/);
});

test('a number with a leading zero is refused where YAML versions disagree on it', () => {
  expect(() => cacheRule('edgeTtl: 060')).toThrow(/^edge.yaml:4:9: 060 is ambiguous.*Write 60 or 48\./);
  expect(cacheRule('edgeTtl: 05')).toEqual({ edgeTtl: 5 });
});

test.each([
  ['when', ''],
  ['when', '{ match: { logic: nand, criteria: [] } }'],
  ['edgeTtl', '1M'],
  ['edgeTtl', '1,5h'],
  ['edgeTtl', '"1 000"'],
  ['edgeTtl', '1:30'],
  ['edgeTtl', '.inf'],
  ['cache', 'maybe'],
])('%s: %s is not guessed at', (field, written) => {
  const rule = cacheRule(`name: a\n        ${field}: ${written}`);
  const problems = validate({ version: 1, sites: { a: { hosts: ['a.test'], cacheRules: [rule] } } });
  expect(problems).toContainEqual(
    expect.objectContaining({ severity: 'error', path: ['sites', 'a', 'cacheRules', 0, field] }),
  );
});
