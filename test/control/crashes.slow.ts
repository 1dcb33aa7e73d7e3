import { survivesKills } from './support/crashes';

test('kill -9 at 50 moments of applying loses no acknowledged revision', () => survivesKills(50), 600_000);
