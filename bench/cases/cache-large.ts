import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { get, type IncomingMessage, type RequestListener } from 'node:http';
import { Readable } from 'node:stream';
import { crc32 } from 'node:zlib';
import { insist, MB, MEMORY_BUDGET, WORKER_COUNTS, withRig } from '../cache/rig';
import { grouped, megabytes, table } from '../harness/figures';
import { QUICK } from '../harness/flags';

const LENGTH = (QUICK ? 600 : 5120) * MB;
/** What an edge may have resident beyond its memory budget. */
const ALLOWANCE = 300 * MB;
const DISK_BUDGET = 10_240 * MB;
/** Its length is prime, so that no two blocks of the object are alike. */
const PATTERN = randomBytes(1_000_003);

function* pieces(): Iterable<Buffer> {
  for (let sent = 0; sent < LENGTH; sent += PATTERN.length) yield PATTERN.subarray(0, LENGTH - sent);
}

const answer: RequestListener = (_, response) => {
  Readable.from(pieces()).pipe(response.writeHead(200, { 'Content-Length': LENGTH }));
};

async function checksumOf(chunks: AsyncIterable<Buffer> | Iterable<Buffer>): Promise<number> {
  let checksum = 0;
  for await (const chunk of chunks) checksum = crc32(chunk, checksum);
  return checksum;
}

/** Gives megabytes a second. */
async function download(port: number, status: string, checksum: number): Promise<string> {
  const start = performance.now();
  const [response] = (await once(get({ host: '127.0.0.1', port, agent: false }), 'response')) as [IncomingMessage];
  insist(response.headers['x-cache'] === status, `the download is a ${status}`);
  insist((await checksumOf(response)) === checksum, `the bytes of the ${status} are right`);
  return grouped(LENGTH / MB / ((performance.now() - start) / 1000));
}

/** One object of 5 GB, from the origin and then from disk. */
export async function run(): Promise<void> {
  const checksum = await checksumOf(pieces());
  const rows: string[][] = [];
  for (const workers of WORKER_COUNTS) {
    await withRig(workers, DISK_BUDGET, answer, async ({ edge, originRequests }) => {
      const idle = edge.peakResidentBytes();
      const rates = [await download(edge.port, 'MISS', checksum), await download(edge.port, 'HIT', checksum)];
      const peak = edge.peakResidentBytes();
      insist(originRequests() === 1, 'the origin is asked once');
      insist(peak < MEMORY_BUDGET + ALLOWANCE, `the edge stays within ${megabytes(ALLOWANCE)} of its memory budget`);
      rows.push([`${workers}`, megabytes(idle), megabytes(peak), ...rates]);
    });
  }
  console.log(`An object of ${megabytes(LENGTH)}, with a memory budget of ${megabytes(MEMORY_BUDGET)}.`);
  console.log(table(['workers', 'resident at start', 'at the peak', 'miss, MB/s', 'hit, MB/s'], rows));
}
