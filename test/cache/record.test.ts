import fc from 'fast-check';
import { decodeRecord, encodeRecord, excerptOf, recordLength } from '../../src/cache/disk/record';
import { bytesOf, KB } from './support';

const BYTES = bytesOf(70 * KB);
const KEY = 'body 7';

/** Anywhere, or where the payload crosses into another page. */
const offset = fc.oneof(
  fc.nat(BYTES.length),
  fc
    .tuple(fc.integer({ min: 1, max: 4 }), fc.integer({ min: -16, max: 1 }))
    .map(([page, more]) => page * 16 * KB + more),
);

function encoded(key: string, head: string, bytes: Buffer) {
  const stored = Buffer.alloc(recordLength({ key, head, bytes }));
  encodeRecord({ key, head, bytes }, stored);
  return stored;
}

test('a record comes back as it was, or not at all if a bit has changed', () => {
  const text = fc.string({ unit: 'grapheme' });
  const property = fc.property(text, text, offset, fc.nat(), (key, head, length, bit) => {
    const record = decodeRecord(encoded(key, head, BYTES.subarray(0, length)));
    expect([record?.key, record?.head, BYTES.compare(record?.bytes as Buffer, 0, length, 0, length)]).toEqual([
      key,
      head,
      0,
    ]);
    expect(record?.bytes.length).toBe(length);
    const damaged = encoded(key, head, BYTES.subarray(0, length));
    damaged[(bit >> 3) % damaged.length] ^= 1 << (bit % 8);
    expect(decodeRecord(damaged)).toBeUndefined();
  });
  fc.assert(property, { seed: 1 });
});

test('a part of a block is read and checked alone, and only under its own key', () => {
  const property = fc.property(offset, offset, offset, (...offsets) => {
    const [start, end, length] = offsets.sort((a, b) => a - b);
    const read = (key: string) => {
      const stored = encoded(KEY, '', BYTES.subarray(0, length));
      const excerpt = excerptOf(key, stored.length, { start, end: end + 1 });
      expect(excerpt.end - excerpt.start).toBeLessThan(end - start + 33 * KB);
      return excerpt.decode(stored.subarray(excerpt.start, excerpt.end))?.bytes as Buffer;
    };
    const bytes = read(KEY);
    expect(bytes.length).toBeGreaterThanOrEqual(Math.min(end + 1, length) - start);
    expect(bytes.equals(BYTES.subarray(start, Math.min(start + bytes.length, length)))).toBe(true);
    expect(read('body 8')).toBeUndefined();
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
