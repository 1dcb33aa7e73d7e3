import { once } from 'node:events';
import { connect } from 'node:http2';
import { onCleanup } from '../support/cleanup';
import { startOrigin } from '../support/origin';
import { startServe } from '../support/serve';
import {
  begin,
  configOf,
  drain,
  expectBytes,
  fileOf,
  HOST,
  KB,
  MB,
  onDisk,
  replyWith,
  rule,
  serving,
  startSite,
  times,
} from './support';

const CACHED = rule({ edgeTtl: '1h' });

test('with more misses and stalled readers than the budget has room for, every body is whole', async () => {
  const file = fileOf(2 * MB + 1);
  const origin = await startOrigin(serving(file));
  const edge = await startServe({ workers: 2, args: ['--cache-memory', '8MB'] });
  await edge.apply(configOf(origin.url, CACHED));
  await edge.get(`${HOST}/hot`);
  const session = connect(`http://127.0.0.1:${edge.port}`);
  onCleanup(() => session.destroy());
  // Half of them cause a fetch of their own, and none reads more than HTTP/2's first window.
  const stalled = times(20, (at) =>
    session.request({ ':authority': 'example.com', ':path': at % 2 ? '/hot' : `/${at}` }),
  );
  await Promise.all(stalled.map((stream) => once(stream, 'response')));

  const answers = await Promise.all([edge.get(`${HOST}/hot`), ...times(20, (at) => edge.get(`${HOST}/miss/${at}`))]);
  for (const { body } of answers) expectBytes(body, file.bytes);
  expect(answers[0].headers['x-cache']).toBe('HIT');
  const bodies = await Promise.all(stalled.map((stream) => stream.toArray()));
  for (const chunks of bodies) expectBytes(Buffer.concat(chunks), file.bytes);
}, 60_000);

test('while stalled origins hold the whole budget a miss passes through, and afterwards it is stored', async () => {
  const file = fileOf(MB);
  const begun: ReturnType<typeof begin>[] = [];
  const site = await startSite(
    CACHED,
    (request, response) => {
      if (!request.url.startsWith('/stalled')) return replyWith(file, request);
      begun.push(begin(response, replyWith(file, request), 100 * KB));
    },
    onDisk(),
  );
  // The least budget has room for six blocks.
  const stalled = await Promise.all(times(6, (index) => site.open(`/stalled/${index}`)));
  const read = async () => {
    const { headers, body } = await site.get();
    expectBytes(body, file.bytes);
    return headers['x-cache'];
  };
  expect([await read(), await read()]).toEqual(['MISS', 'MISS']);

  for (const { finish } of begun.splice(0, 3)) finish();
  for (const { truncate } of begun) truncate();
  const ends = await Promise.all(stalled.map(drain));
  expect(ends.filter(({ complete }) => complete)).toHaveLength(3);
  expect([await read(), await read()]).toEqual(['MISS', 'HIT']);
});

test('whatever way fills and readers end, they give back all that they took', async () => {
  const file = fileOf(3 * MB + 1);
  const site = await startSite(
    CACHED,
    (request, response) => {
      if (request.url.startsWith('/cut')) return void begin(response, replyWith(file, request), MB + 1).truncate();
      if (request.url.startsWith('/chunked')) return { headers: { 'Transfer-Encoding': 'chunked' }, body: file.bytes };
      return replyWith(file, request);
    },
    // With no memory tier to speak of, all that is counted beside the index is in flight.
    onDisk(256 * MB, KB),
  );
  const paths = ['/cut', '/chunked', '/whole'].flatMap((path) => times(4, (index) => `${path}/${index % 3}`));
  const leave = async (path: string) => (await site.open(path)).on('error', () => {}).destroy();
  await Promise.allSettled([
    ...paths.map(async (path) => drain(await site.open(path))),
    ...paths.map((path) => leave(`${path}/left`)),
    ...times(4, (index) => site.get(`/range/${index}`, { range: `bytes=${MB - 1}-${2 * MB}` })),
  ]);
  await leave('/whole/0');
  while (site.cache.stats().memoryBytes > 16 * KB) await new Promise((resolve) => setTimeout(resolve, 20));
  expect(await site.status('/whole/0')).toBe('HIT');
});
