import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { startEdge } from '../support/edge';
import { configFor, replyTo, visits } from './release-0.1.0/visits';
import writtenAt from './release-0.1.0/written-at.json';
import { HOST, onDisk, startUndatedOrigin } from './support';

test('of what release 0.1.0 stored, all is served but what it may have stored for the wrong visitor', async () => {
  const { cache } = onDisk();
  cpSync(join(__dirname, 'release-0.1.0', 'cache'), cache.directory, { recursive: true });
  const origin = await startUndatedOrigin(({ url }) => replyTo(url));
  const now = () => writtenAt + 1000;
  const edge = await startEdge(configFor(origin.address), { now, cache: { ...cache, now } });
  const visitAll = async () => {
    const results: string[] = [];
    for (const [path, headers] of visits.map(({ later }) => later)) {
      const response = await edge.get(HOST + path, { headers });
      results.push(`${response.headers['x-cache']} ${response.text}`);
    }
    return results;
  };
  const expected = visits.map(({ gets }) => gets);
  expect(await visitAll()).toEqual(expected);

  // They are in memory now, and what was refused has been replaced if it can be stored.
  const isNeverStored = (result: string) => /short\/(guess|shop)/.test(result);
  expect(await visitAll()).toEqual(expected.map((gets) => (isNeverStored(gets) ? gets : gets.replace('MISS', 'HIT'))));
});
