import { equal, ok } from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { openCache } from '../../src/cache';
import { Edge } from '../../src/edge/edge';
import { BARE_ENVIRONMENT } from '../../src/engine';
import { parseConfig } from '../../src/model/validate';
import { grouped, median, megabytes, table } from '../harness/figures';
import { flagValue, QUICK } from '../harness/flags';
import { scratchFolder } from '../harness/processes';
import { VISITS } from '../soak/clients';
import { type FlappingOrigin, HOST, startFlappingOrigin } from '../soak/origin';

const HOSTS = ['cached.test', 'routed.test'];
const VISITS_OF_EACH_KIND = 40;
const AT_ONCE = 100;
const TIMEOUT_MS = 200;

const MEMORY_CACHE_BYTES = 4 * 2 ** 20;
/** For the heap. Buffers may grow by the size of the memory cache. */
const GROWTH_ALLOWED = 2 ** 20;

function configOf(port: number): unknown {
  const route = { route: [{ destination: { host: 'app' } }], mirror: { host: 'app' }, timeout: `${TIMEOUT_MS}ms` };
  const origin = { url: `http://${HOST}:${port}`, responseTimeout: `${TIMEOUT_MS}ms` };
  return {
    version: 1,
    sites: { cached: { hosts: [HOSTS[0]], origin } },
    virtualServices: { routed: { hosts: [HOSTS[1]], http: [{ ...route, retries: { attempts: 1, retryOn: '5xx' } }] } },
    services: { app: { endpoints: [{ address: `${HOST}:${port}` }] } },
  };
}

/** Every kind of visit, many times, while the origin goes down and comes back. It is left down. */
async function abuse(port: number, origin: FlappingOrigin): Promise<number> {
  const visits = Array.from({ length: VISITS_OF_EACH_KIND }, (_, id) =>
    Object.values(VISITS).map((visit) => () => visit(port, HOSTS[id % 2] as string, id)),
  ).flat();
  const queue = visits.values();
  const visitors = Array.from({ length: AT_ONCE }, async () => {
    for (const visit of queue) await visit();
  });
  await setTimeout(400);
  await origin.down();
  await setTimeout(100);
  await origin.up();
  await Promise.all(visitors);
  await origin.down();
  return visits.length;
}

const openFiles = (): number => readdirSync('/proc/self/fd').length;

/** The count of open files once it is down to `expected`, or after five seconds. */
async function settledFiles(expected: number): Promise<number> {
  await setTimeout(3 * TIMEOUT_MS);
  for (let waits = 0; openFiles() > expected && waits < 50; waits++) await setTimeout(100);
  return openFiles();
}

/** The memory in use once buffers are down to `expected`, or after ten seconds. Some outlive their connection. */
async function settledMemory(expected: number): Promise<NodeJS.MemoryUsage> {
  for (let waits = 0; ; waits++) {
    for (const _ of ['collects', 'frees the buffers']) globalThis.gc?.();
    const usage = process.memoryUsage();
    if (usage.arrayBuffers <= expected || waits === 40) return usage;
    await setTimeout(250);
  }
}

/** Slow clients, aborts and a flapping origin must leave no socket, no file and no memory behind. */
export async function run(): Promise<void> {
  const origin = await startFlappingOrigin();
  const cache = openCache({ directory: scratchFolder(), memoryBytes: MEMORY_CACHE_BYTES, diskBytes: 32 * 2 ** 20 });
  const timeouts = { headTimeoutMs: TIMEOUT_MS, keepAliveTimeoutMs: TIMEOUT_MS, stallTimeoutMs: TIMEOUT_MS };
  const listen = { host: '127.0.0.1', port: 0 };
  const edge = await Edge.open({
    listen,
    environment: BARE_ENVIRONMENT,
    cache,
    ...timeouts,
    halfClosedTimeoutMs: TIMEOUT_MS,
  });

  const samples: ({ visits: number; files: number } & NodeJS.MemoryUsage)[] = [];
  let visits = 0;
  for (let round = 0, rounds = Number(flagValue('rounds') ?? (QUICK ? 6 : 30)); round < rounds; round++) {
    if (round > 0) await origin.up();
    (await edge.prepare(parseConfig(configOf(origin.port)))).commit();
    visits += await abuse(edge.addresses.http?.port ?? 0, origin);
    const files = await settledFiles(samples[0]?.files ?? Number.POSITIVE_INFINITY);
    samples.push({ visits, files, ...(await settledMemory(MEMORY_CACHE_BYTES + 2 * GROWTH_ALLOWED)) });
  }
  await edge.close();
  await cache.close();

  const rows = samples.map((sample) => [
    grouped(sample.visits),
    `${sample.files}`,
    ...[sample.heapUsed, sample.arrayBuffers, sample.rss].map(megabytes),
  ]);
  console.log(table(['connections', 'open files', 'heap', 'buffers', 'resident'], rows));
  equal(samples.filter(({ files }) => files > (samples[0]?.files ?? 0)).length, 0, 'Sockets or files were left open.');
  // The first third is for the compiler and the cache to fill up.
  const third = Math.floor(samples.length / 3);
  const growthOf = (kind: 'heapUsed' | 'arrayBuffers'): number =>
    median(samples.slice(-third).map((sample) => sample[kind])) -
    median(samples.slice(third, 2 * third).map((sample) => sample[kind]));
  const [heap, buffers] = [growthOf('heapUsed'), growthOf('arrayBuffers')];
  console.log(
    `From the middle third to the last, the heap grew by ${megabytes(heap)} and buffers by ${megabytes(buffers)}.`,
  );
  ok(heap < GROWTH_ALLOWED && buffers < MEMORY_CACHE_BYTES, 'Memory is not flat.');
}
