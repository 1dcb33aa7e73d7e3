import fc from 'fast-check';
import { UserError } from '../../../src/model/problem';
import { decode, parseDocuments, plainValue, yamlText } from '../../../src/model/read';
import { draft, read } from './read';

const YAML = `sites:
  shop:
    hosts: [shop.example.com]
    cacheRules:
      - name: größe 😀
        description: |
          one
          two
`;
const shop = { hosts: ['shop.example.com'], cacheRules: [{ name: 'größe 😀', description: 'one\ntwo\n' }] };
const CONFIG = { version: 1, sites: { shop } };
const JSON_TEXT = JSON.stringify(CONFIG, null, '\t');

const utf16 = (text) => Buffer.from(text, 'utf16le');
const utf32 = (text) => Buffer.from(Uint32Array.from(text, (character: string) => character.codePointAt(0)).buffer);

describe('a file gives the same config when it is saved with', () => {
  test.each([
    ['a byte-order mark', `\ufeff${YAML}`],
    ['a byte-order mark before JSON', `\ufeff${JSON_TEXT}`],
    ['UTF-16LE', utf16(`\ufeff${YAML}`)],
    ['UTF-16BE', utf16(`\ufeff${YAML}`).swap16()],
    ['UTF-16LE and no mark', utf16(YAML)],
    ['UTF-16BE and no mark', utf16(YAML).swap16()],
    ['UTF-32LE', utf32(`\ufeff${YAML}`)],
    ['UTF-32BE', utf32(`\ufeff${YAML}`).swap32()],
    ['CRLF', YAML.replaceAll('\n', '\r\n')],
    ['CRLF converted twice', YAML.replaceAll('\n', '\r\r\n')],
    ['CR', YAML.replaceAll('\n', '\r')],
    ['comments and empty documents', `# top\n---\n---\n# nothing\n---\n${YAML}...\n---\n~\n`],
    ['a closing bracket under its key', YAML.replace('[shop.example.com]', '[\n      shop.example.com,\n    ]')],
    ['comments in JSON', `// top\n${JSON_TEXT.replace('"sites": {', '"sites": { /* "a"\n*/ // b')}`],
    ['several JSON values', `{"version": 1}\n${JSON_TEXT}`],
    ["an editor's schema", JSON.stringify({ $schema: 'https://example.com/schema.json', ...CONFIG })],
  ])('%s', (_, content) => expect(read(content)).toEqual(CONFIG));
});

test('anchors are written out, and a key beats a merged one wherever it stands', () => {
  const text = `
x-first: &first { origin: 'http://first', cacheProfile: cdn }
x-second: &second { origin: 'http://second', hosts: &hosts [a.test] }
sites:
  a: { cacheProfile: rfc9111, <<: [*first, *second] }
  b: { hosts: *hosts }`;
  const a = { cacheProfile: 'rfc9111', origin: 'http://first', hosts: ['a.test'] };
  expect(read(text)).toEqual({ version: 1, sites: { a, b: { hosts: ['a.test'] } } });
});

test('names that objects inherit are ordinary keys', () => {
  const { sites } = read('sites: { constructor: { lists: { __proto__: [a] } } }') as { sites: object };
  expect(JSON.stringify(sites)).toBe('{"constructor":{"lists":{"__proto__":["a"]}}}');
});

const levels = (count, line) => Array.from({ length: count }, (_, level) => line(level + 1, `*a${level}`)).join('\n');

test.each([
  ['a duplicate key', 'sites:\n  a: {}\n  a: {}', /^edge.yaml:3:3: Duplicate key "a": it is also at edge.yaml:2:3/],
  ['a duplicate key in JSON', '{"sites": {},\n "sites": {}}', /^edge.yaml:2:2: Duplicate key "sites"/],
  ['one key in two spellings', 'x-a: { 404: 1, "404": 2 }', /Duplicate key "404"/],
  ['a resource in two documents', 'sites: { a: {} }\n---\nsites: { a: {} }', /:3:10: Site "a" is defined twice.*:1:10/],
  ['both keys of one resource', 'services: { a: {}, default/a: {} }', /Service "default\/a" is defined twice/],
  ['a legacy code page', Buffer.from('sites:\n  café: {}', 'latin1'), /^edge.yaml:2:6: .*Save the file as UTF-8/],
  ['a tab', 'sites:\n\ta: {}', /^edge.yaml:2:1: .*Indent with spaces/],
  ['a no-break space after a key', 'version:\u00a01\nsites: {}', /^edge.yaml:2:6: .*Line 1 holds a no-break/],
  ['a bare wildcard', 'sites: { a: { hosts: [*.example.com] } }', /^edge.yaml:1:23: .*quote it/],
  ['a negation that YAML would drop', 'x-a:\n  when: ! ssl', /^edge.yaml:2:9: YAML reads a leading ! as a tag/],
  ['a template', 'sites:\n  a: {{ .Values.site }}', /^edge.yaml:2:7: .*render it first/],
  ['a bracket left open', 'sites:\n  a:\n    hosts: [a.test\n  b: {}', /^edge.yaml:4:3: This is not valid YAML/],
  ['a list of sites', 'sites:\n  - name: a', /^edge.yaml:1:1: sites is not a map/],
  ['an alias of itself', 'x-a: &a [*a]', /no complete anchor/],
  ['too many values', `[${'1,'.repeat(4_000_001)}1]`, /passes the limit of 4000000 values/],
  ['deep nesting', '['.repeat(100_000), /nested more than 200 levels/],
  ['deep nesting by aliases', `a0: &a0 1\n${levels(300, (n, last) => `a${n}: &a${n} [${last}]`)}`, /200 levels/],
  [
    'an alias bomb',
    `a0: &a0 lol\n${levels(40, (n, last) => `a${n}: &a${n} [${Array(9).fill(last)}]`)}`,
    /^edge.yaml:8:\d+: With its aliases written out, the config passes the limit of 32MB/,
  ],
  [
    'a merge bomb',
    `a0: &a0 { k: v }\n${levels(60, (n, last) => `a${n}: &a${n} { <<: [${last}, ${last}] }`)}`,
    /passes the limit of 32MB/,
  ],
])('%s is refused at its place', (_, content, message) => {
  expect(() => read(content)).toThrow(UserError);
  expect(() => read(content)).toThrow(message);
});

test('a syntax error does not quote its line, which may hold a key', () => {
  expect(() => read('x-a:\n  key: hunter2: x')).toThrow(/^edge.yaml:2:15(?!.*hunter2)/s);
});

test('a path is placed at its key, or at the nearest thing that is written', () => {
  const { place } = draft(`# first\r\n---\r\n${YAML}`);
  expect(place(['sites', 'shop', 'hosts', 0])).toBe('edge.yaml:5:13: sites.shop.hosts[0]');
  expect(place(['sites', 'shop', 'cacheRules', 0, 'description'])).toMatch(/^edge.yaml:8:9: /);
  expect(place(['sites', 'shop', 'origin'])).toBe('edge.yaml:4:3: sites.shop.origin');
  expect(place(['ruleSets', 'elsewhere'])).toBe('ruleSets.elsewhere');
});

test('any JSON value comes back from its JSON and from its YAML', () => {
  fc.assert(
    fc.property(fc.jsonValue({ stringUnit: 'binary' }), (inner) => {
      const json = JSON.stringify({ inner });
      for (const text of [json, yamlText(JSON.parse(json))]) {
        expect(JSON.stringify(parseDocuments(decode('any', Buffer.from(text))).map(plainValue))).toBe(`[${json}]`);
      }
    }),
    { seed: 1, numRuns: 300 },
  );
});
