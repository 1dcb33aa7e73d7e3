import { survivesKills } from './support/crashes';

test('kill -9 while applying loses no acknowledged revision', () => survivesKills(3), 60_000);
