import { Agent, get } from 'node:http';
import { onCleanup, scratchFolder } from '../support/cleanup';
import { startOrigin } from '../support/origin';
import { startServe } from '../support/serve';
import { signal } from '../support/sockets';
import { bytesOf, configOf, HOST, KB, rule, times } from './support';

const CACHED = rule({ edgeTtl: '1h' });

/** Sends requests, and waits until each has been written to a connection of its own. */
async function sendAll(port: number, path: string, count: number) {
  const agent = new Agent();
  onCleanup(() => agent.destroy());
  const requests = times(count, () => get({ host: '127.0.0.1', port, path, agent, headers: { host: 'example.com' } }));
  const texts = requests.map(
    (request) =>
      new Promise<string>((resolve, reject) =>
        request.on('error', reject).on('response', async (response) => resolve((await response.toArray()).join(''))),
      ),
  );
  await Promise.all(requests.map((request) => new Promise((resolve) => request.on('finish', resolve))));
  return { texts: Promise.all(texts) };
}

test('with two workers, 200 cold requests make one, and 50 uncacheable ones make two rounds', async () => {
  const [firstRound, secondRound] = [signal(), signal()];
  const coldAnswer = signal();
  let privateCount = 0;
  const origin = await startOrigin(async ({ url }) => {
    if (url === '/cold') await coldAnswer;
    if (url !== '/private') return {};
    // Nobody is answered in the second round until all are there: a queue would never get that far.
    if (++privateCount === 50) secondRound.resolve();
    await (privateCount === 1 ? firstRound : secondRound);
    return { headers: { 'Cache-Control': 'private' } };
  });
  const edge = await startServe({ workers: 2 });
  await edge.apply(configOf(origin.url, CACHED));
  const reachWorkers = () => Promise.all(times(4, (index) => edge.get(`${HOST}/${origin.requests.length}-${index}`)));

  const cold = await sendAll(edge.port, '/cold', 200);
  await reachWorkers();
  coldAnswer.resolve();
  expect(new Set(await cold.texts).size).toBe(1);
  expect(origin.requests.filter(({ url }) => url === '/cold').length).toBe(1);

  const uncacheable = await sendAll(edge.port, '/private', 50);
  await reachWorkers();
  firstRound.resolve();
  expect(new Set(await uncacheable.texts).size).toBe(50);
}, 60_000);

test('after kill -9 in the middle of writes, no object is torn and no purged one returns', async () => {
  const sizeOf = (path: string) => [100, 30 * KB, 700 * KB, 1500 * KB][Number(path.slice(1)) % 4];
  const contents = times(4, (version) => bytesOf(1500 * KB, version));
  let version = 0;
  const origin = await startOrigin(({ url }) => ({
    headers: { 'X-Version': `${version}`, 'Cache-Tag': Number(url.slice(1)) % 3 === 0 ? 'thirds' : 'others' },
    body: contents[version].subarray(0, sizeOf(url)),
  }));
  const dataDir = scratchFolder();
  let paths = 0;
  let survivors = 0;

  for (const workers of [2, 1, 2]) {
    const edge = await startServe({ workers, dataDir });
    await edge.apply(configOf(origin.url, CACHED));
    const read = async (index: number) => {
      const { headers, body } = await edge.get(`${HOST}/${index}`);
      const served = Number(headers['x-version']);
      expect(body.equals(contents[served].subarray(0, sizeOf(`/${index}`)))).toBe(true);
      if (index % 3 === 0) expect(served).toBe(version);
      if (served < version) survivors++;
    };
    for (let index = 0; index < paths; index++) await read(index);
    if (version === 2) break;

    const busy = signal();
    const enough = paths + 30;
    const load = async () => {
      for (let count = 0; count < 50; count++) {
        if (paths === enough) busy.resolve();
        await edge.get(`${HOST}/${paths++}`);
      }
    };
    const loads = Promise.allSettled(times(4, load));
    await busy;
    version++;
    await edge.client.purge({ tags: ['thirds'] });
    await edge.stop('SIGKILL');
    await loads;
  }
  expect(survivors).toBeGreaterThan(0);
}, 120_000);
