import fc from 'fast-check';
import { Trie } from '../../../src/engine/matching/trie';
import { finish } from '../../../src/steps';

const trieOf = (texts) => finish(Trie.of(new Map(texts.map((text) => [text, text]))));
const found = (prefixes, text) => trieOf(prefixes).reduce(text, [], (all, one) => [...all, one]);

test('a text finds itself, and each of its prefixes, the shortest first', () => {
  const word = fc.string({ unit: fc.constantFrom('/', 'a', '\xe9'), maxLength: 4 });
  fc.assert(
    fc.property(fc.uniqueArray(word, { maxLength: 30, size: 'max' }), word, (prefixes, text) => {
      expect(trieOf(prefixes).get(text)).toBe(prefixes.find((prefix) => prefix === text));
      expect(found(prefixes, text)).toEqual(prefixes.filter((prefix) => text.startsWith(prefix)).sort());
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('a prefix may be as long as an expression', () => {
  const long = 'a'.repeat(64 * 2 ** 10);
  expect(found([long, `${long}c`], `${long}b`)).toEqual([long]);
});
