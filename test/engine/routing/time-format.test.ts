import { formatTime } from '../../../src/engine/routing/time-format';

test.each([
  ['%Y-%m-%dT%H:%M:%S%z', '2024-03-03T00:09:05+0000'],
  ['%a, %e %b %y %T %Z', 'Sun,  3 Mar 24 00:09:05 UTC'],
  ['%A %B %h %C %j %u %w', 'Sunday March Mar 20 063 7 0'],
  ['%F %D %R %I%p %Ez', '2024-03-03 03/03/24 00:09 12AM +00:00'],
  ['%s.%3f %1f %f', '1709424545.070 0 070000000'],
  ['%E3S %E*S %E6f', '05.070 05.070 070000'],
  ['100%%f', '100%f'],
])('%s', (format, expected) => {
  expect(formatTime(format, Date.parse('2024-03-03T00:09:05.070Z'))).toBe(expected);
});
