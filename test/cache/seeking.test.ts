import { once } from 'node:events';
import type { Reply } from '../support/origin';
import { signal } from '../support/sockets';
import { begin, drain, expectBytes, fileOf, MB, replyWith, rule, startWorkers } from './support';

const file = fileOf(4 * MB);
const SEEK = { range: `bytes=${MB}-${MB + 9}` };
const SOUGHT = file.bytes.subarray(MB, MB + 10);

/** One worker's download has stalled after its first bytes. Later requests get `instead`, or else their range. */
async function startStalled(first: Record<string, string>, instead?: Reply) {
  let finish = () => {};
  const askedAgain = signal();
  const workers = await startWorkers(rule({ edgeTtl: '1h' }), (request, response) => {
    if (workers.origin.requests.length > 1) {
      response.on('close', () => askedAgain.resolve());
      return instead ?? replyWith(file, request);
    }
    ({ finish } = begin(response, replyWith(file, request), 10));
  });
  const download = await workers.a.open('/a', first);
  await once(download, 'readable');
  return { ...workers, download, askedAgain, finish: () => finish() };
}

test.each([
  ['the whole', {}],
  ['a long range', { range: `bytes=0-${4 * MB - 1}` }],
])('seeks ahead of a slow fetch of %s share one segment of their own', async (_, first) => {
  const { a, b, origin, download, finish } = await startStalled(first);
  for (const { body } of await Promise.all([a.get('/a', SEEK), b.get('/a', SEEK)])) expectBytes(body, SOUGHT);
  finish();
  expectBytes((await drain(download)).body, file.bytes);
  expect(await b.status()).toBe('HIT');
  expect(origin.requests.slice(1).map(({ headers }) => headers.range)).toEqual(['bytes=1048576-1572863']);
});

test.each([
  ['the whole again', { headers: file.headers, body: file.bytes }],
  ['an error', { status: 429 }],
])('a seek that is answered with %s waits for the fetch under way', async (_, instead) => {
  const { b, origin, askedAgain, finish } = await startStalled({}, instead);
  const seek = b.get('/a', SEEK);
  await askedAgain;
  finish();
  expectBytes((await seek).body, SOUGHT);
  expect([await b.status(), origin.requests.length]).toEqual(['HIT', 2]);
});
