import fc from 'fast-check';
import { formatDuration, formatSize, parseDuration, parseSize } from '../../src/model/units';

test.each([
  ['90s', 90_000],
  ['1h30m', 5_400_000],
  ['1h 30m', 5_400_000],
  ['30d', 2_592_000_000],
  ['250ms', 250],
  ['0.5s', 500],
  ['60', 60_000],
  [1.5, 1500],
  [0, 0],
])('the duration %j is %d ms', (written, expected) => {
  expect(parseDuration(written)).toBe(expected);
});

test.each(['', 's', '1M', '1w', '10 minutes', '1h30', '-1s', -1, Number.NaN, Number.POSITIVE_INFINITY])(
  '%j is no duration',
  (written) => {
    expect(parseDuration(written)).toBeUndefined();
  },
);

test.each([
  ['512KB', 524_288],
  ['512 kb', 524_288],
  ['4MiB', 4_194_304],
  ['1.5G', 1_610_612_736],
  ['100', 100],
  [100, 100],
])('the size %j is %d bytes', (written, expected) => {
  expect(parseSize(written)).toBe(expected);
});

test.each(['', 'MB', '1,5MB', '-1KB', 1.5, -1])('%j is no size', (written) => {
  expect(parseSize(written)).toBeUndefined();
});

test('what is formatted parses to the same amount', () => {
  fc.assert(
    fc.property(fc.nat(), fc.constantFrom(1, 1000, 1024, 3_600_000), (count, unit) => {
      expect(parseDuration(formatDuration(count * unit))).toBe(count * unit);
      expect(parseSize(formatSize(count * unit))).toBe(count * unit);
    }),
    { seed: 1 },
  );
});
