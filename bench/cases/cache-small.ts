import type { RequestListener } from 'node:http';
import { Pool } from 'undici';
import { insist, MB, MEMORY_BUDGET, type Rig, WORKER_COUNTS, withRig } from '../cache/rig';
import { grouped, megabytes, table } from '../harness/figures';
import { QUICK } from '../harness/flags';

const OBJECTS = QUICK ? 150_000 : 1_000_000;
const OBJECT_BYTES = 1024;
/** Too little for them all, so that the disk evicts as well. */
const DISK_BUDGET = OBJECTS * OBJECT_BYTES;
const HOT_OBJECTS = 1000;
const CONNECTIONS = 32;
/** What a process may grow by under load, apart from the cache: its young heap and its buffers. */
const PROCESS_GROWTH = 64 * MB;

function bodyOf(path: string): string {
  return path.padEnd(OBJECT_BYTES, '.');
}

const answer: RequestListener = ({ url = '' }, response) => {
  response.setHeader('Content-Type', 'text/plain').setHeader('ETag', `"${url}"`).end(bodyOf(url));
};

/** Requests `count` objects, and gives how many were hits. */
async function request(pool: Pool, folder: string, count: number): Promise<number> {
  let [next, hits] = [0, 0];
  const client = async (): Promise<void> => {
    while (next < count) {
      const path = `/${folder}/${next++}`;
      const { headers, body } = await pool.request({ method: 'GET', path });
      if ((await body.text()) !== bodyOf(path)) throw new Error(`${path} has the wrong body`);
      if (headers['x-cache'] === 'HIT') hits++;
    }
  };
  await Promise.all(Array.from({ length: CONNECTIONS }, client));
  return hits;
}

async function measure({ edge, diskBytes }: Rig, processes: number): Promise<string[]> {
  const pool = new Pool(`http://127.0.0.1:${edge.port}`, { connections: CONNECTIONS });
  const idle = edge.peakResidentBytes();
  let diskPeak = 0;
  const watch = setInterval(() => (diskPeak = Math.max(diskPeak, diskBytes())), 250);
  for (let round = 0; round < 2; round++) await request(pool, 'hot', HOT_OBJECTS);
  const cpuBefore = edge.cpuSeconds();
  await request(pool, 'cold', OBJECTS);
  const cpuMicros = ((edge.cpuSeconds() - cpuBefore) * 1e6) / OBJECTS;
  const hotHits = await request(pool, 'hot', HOT_OBJECTS);
  clearInterval(watch);
  await pool.close();

  const { cache } = await edge.admin.counters();
  const peak = edge.peakResidentBytes();
  insist(cache.memoryBytes <= MEMORY_BUDGET, 'the cache counts no more than its memory budget');
  const mostGrowth = MEMORY_BUDGET + processes * PROCESS_GROWTH;
  insist(peak - idle < mostGrowth, `resident memory grows by less than ${megabytes(mostGrowth)}`);
  insist(diskPeak <= DISK_BUDGET + MB, 'the files stay within the disk budget');
  insist(hotHits === HOT_OBJECTS, 'the scan leaves the hot objects');
  return [grouped(cache.objects), ...[cache.memoryBytes, idle, peak, diskPeak].map(megabytes), grouped(cpuMicros)];
}

/** A scan of a million objects of 1 KB, through a cache that holds a few hot ones. */
export async function run(): Promise<void> {
  const rows: string[][] = [];
  for (const workers of WORKER_COUNTS) {
    const processes = workers === 1 ? 1 : workers + 1;
    rows.push([`${workers}`, ...(await withRig(workers, DISK_BUDGET, answer, (rig) => measure(rig, processes)))]);
  }
  console.log(
    `${grouped(OBJECTS)} objects, in ${megabytes(MEMORY_BUDGET)} of memory and ${megabytes(DISK_BUDGET)} of disk.`,
  );
  console.log(
    table(['workers', 'kept', 'counted', 'resident at start', 'at the peak', 'disk peak', 'CPU µs a miss'], rows),
  );
}
