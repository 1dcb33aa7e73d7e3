import fc from 'fast-check';
import { PrefixTrie } from '../../src/engine/prefix-trie';

const found = (prefixes, text) =>
  new PrefixTrie(new Map(prefixes.map((prefix) => [prefix, prefix]))).reduce(text, [], (all, one) => [...all, one]);

test('a text finds each of its prefixes, the shortest first', () => {
  const word = fc.string({ unit: fc.constantFrom('/', 'a', '\xe9'), maxLength: 4 });
  fc.assert(
    fc.property(fc.uniqueArray(word, { maxLength: 30, size: 'max' }), word, (prefixes, text) => {
      expect(found(prefixes, text)).toEqual(prefixes.filter((prefix) => text.startsWith(prefix)).sort());
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('a prefix may be as long as an expression', () => {
  const long = 'a'.repeat(64 * 2 ** 10);
  expect(found([long, `${long}c`], `${long}b`)).toEqual([long]);
});
