import { BlockList } from 'node:net';
import fc from 'fast-check';
import {
  addressSet,
  compileRegex,
  compileWildcard,
  parseAddress,
  parseAddressRange,
  regexProblem,
} from '../../src/expression';
import { programOf } from '../../src/expression/regex';

test.each([
  ['192.0.2.1', '192.0.2.1', 4],
  ['::FFFF:192.0.2.1', '192.0.2.1', 4],
  ['::ffff:c000:201', '192.0.2.1', 4],
  ['2001:0DB8:0:0:0:0:0:1', '2001:db8::1', 6],
  ['fe80::1%eth0', 'fe80::1', 6],
  ['::', '::', 6],
  ['::192.0.2.1', '::c000:201', 6],
  ['64:ff9b::192.0.2.1', '64:ff9b::c000:201', 6],
])('%s is %s', (written, text, version) => {
  expect(parseAddress(written)).toMatchObject({ text, version });
});

test.each([
  '',
  '1.2.3',
  '010.0.0.1',
  '0x7f.0.0.1',
  '256.0.0.1',
  '1.2.3.4/',
  '1.2.3.4/33',
  '::/129',
  '1::2::3',
  '::ffff:010.0.0.1',
  '2.0.0.0..1.0.0.0',
  '1.0.0.0..::1',
])('%j is no address or range', (text) => expect(parseAddressRange(text)).toBeUndefined());

test("a set of overlapping networks agrees with Node's BlockList", () => {
  const spellings = {
    ipv4: (n: number) => `10.0.${n >> 8}.${n & 255}`,
    ipv6: (n: number) => `2001:db8::${n.toString(16)}`,
  };
  const networks = fc.array(fc.tuple(fc.nat(1023), fc.nat(9)), { maxLength: 8 });
  const property = fc.property(
    fc.constantFrom('ipv4', 'ipv6'),
    networks,
    fc.array(fc.nat(1023)),
    (family, listed, probes) => {
      const spell = spellings[family];
      const subnets = listed.map(
        ([base, hostBits]) => [spell(base), (family === 'ipv4' ? 32 : 128) - hostBits] as const,
      );
      const expected = new BlockList();
      for (const [base, length] of subnets) expected.addSubnet(base, length, family);
      const set = addressSet(subnets.map((subnet) => subnet.join('/')));
      const addresses = probes.map(spell);
      expect(addresses.map((text) => set.has(parseAddress(text)))).toEqual(
        addresses.map((text) => expected.check(text, family)),
      );
    },
  );
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test('a wildcard agrees with the regex that means the same', () => {
  const of = (...units: string[]) => fc.string({ unit: fc.constantFrom(...units), maxLength: 8 });
  const property = fc.property(of('a', 'b', '*', '*', '?'), of('a', 'a', 'b'), (pattern, text) => {
    const regex = new RegExp(`^${pattern.replaceAll('?', '.').replaceAll('*', '.*')}$`);
    return compileWildcard(pattern, { singleCharacter: true })(text) === regex.test(text);
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});

test('a backslash makes a star plain', () => {
  expect(['a*\\b', 'ax\\b'].map(compileWildcard('a\\*\\\\*'))).toEqual([true, false]);
});

// A backtracking matcher would not finish any of these.
test('patterns that invite backtracking finish on 30 KB', () => {
  const text = `${'a'.repeat(30_000)}!`;
  expect(compileRegex('^(a+)+$').test(text)).toBe(false);
  expect(compileRegex('^(a|aa)*$').replaceFirst(text, 'x')).toBe(text);
  expect(compileWildcard(`${'*a'.repeat(30)}*b*`)(text)).toBe(false);
  expect(compileWildcard(`${'*a?'.repeat(30)}*a?b*`, { singleCharacter: true })(text)).toBe(false);
});

test.each([
  ['a'.repeat(8193), /limit .* 8192 characters/],
  ['a{1000}'.repeat(1000), /limit .* repeats written out/],
  [`(${'a'.repeat(3000)}){2,1000}`, /limit .* repeats written out/],
  [`((${'[)]'.repeat(200)}){30}){30,}`, /limit .* repeats written out/],
  [`(\\Q${'['.repeat(3000)}\\E){1000}`, /limit .* repeats written out/],
  ['(){1000}'.repeat(1000), /limit .* repeats written out/],
  ['\\pL'.repeat(33), /limit .* 32 Unicode classes/],
  [`[${'B-\u{1E942}'.repeat(33)}]`, /limit .* 32 Unicode classes/],
  ['[B-\\x{0FFFF}]'.repeat(33), /limit .* 32 Unicode classes/],
  [`(${'a?'.repeat(80)}`, /missing closing \): `\(a\?/],
  [`[${'\\a'.repeat(4000)}`, /not a regex/],
])('a regex that is too large is refused before it is compiled (%#)', (pattern, problem) => {
  expect(regexProblem(pattern).message).toMatch(problem);
});

test.each([
  'a'.repeat(8192),
  `${'a'.repeat(200)}[a-z]{1,1000}`,
  '\\x{1000}'.repeat(200),
  '[a{1000}]'.repeat(200),
  '\\pL'.repeat(32),
  '\\\\p-я[a-\\x{ff}]'.repeat(200),
])('a regex within the limits is taken (%#)', (pattern) => expect(regexProblem(pattern)).toBeUndefined());

test('an anchored regex with many optional parts is spared the one-pass matcher, and matches as it would', () => {
  const letters = Array.from({ length: 200 }, (_, index) => String.fromCharCode(0x4e00 + index));
  const pattern = `^(a)${letters.join('?')}?$`;
  expect([programOf('^(a)b?$'), programOf(pattern)].map((program) => program.re2().onepass !== null)).toEqual([
    true,
    false,
  ]);
  const regex = compileRegex(pattern);
  expect([regex.exec(`a${letters[7]}`), regex.exec('-a')]).toEqual([[`a${letters[7]}`, 'a'], undefined]);
});

test('a regex searches, matches whole, gives groups and replaces', () => {
  const regex = compileRegex('a(x)?(b*)', { ignoreCase: true });
  expect([regex.test('-Ab'), regex.matchesWhole('-Ab'), regex.matchesWhole('Ab')]).toEqual([true, false, true]);
  expect(regex.exec('-Abb')).toEqual(['Abb', undefined, 'bb']);
  expect(regex.replaceAll('ab-a-', ([, , run]) => `$1${run}`)).toBe('$1b-$1-');
  expect(compileRegex('.*').replaceAll('/x', ([whole]) => `/api${whole}`)).toBe('/api/x');
  expect(compileRegex('b*').replaceAll('abc', () => '-')).toBe('-a-c-');
});
