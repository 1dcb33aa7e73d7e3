import { equal, ok } from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { openCache } from '../../src/cache';
import { Edge } from '../../src/edge/edge';
import { BARE_ENVIRONMENT } from '../../src/engine';
import { grouped, megabytes, table } from '../harness/figures';
import { scratchFolder } from '../harness/processes';
import { startFlappingOrigin } from './origin';
import { abuse, configOf, growthOver, settledFiles, TIMEOUT_MS } from './round';

const MEMORY_CACHE_BYTES = 4 * 2 ** 20;
/** For the heap. Buffers may grow by the size of the memory cache. */
const GROWTH_ALLOWED = 2 ** 20;

const openFiles = (): number => readdirSync('/proc/self/fd').length;

/** The memory in use once buffers are down to `expected`, or after ten seconds. Some outlive their connection. */
async function settledMemory(expected: number): Promise<NodeJS.MemoryUsage> {
  for (let waits = 0; ; waits++) {
    for (const _ of ['collects', 'frees the buffers']) globalThis.gc?.();
    const usage = process.memoryUsage();
    if (usage.arrayBuffers <= expected || waits === 40) return usage;
    await setTimeout(250);
  }
}

/** In this process the collector can be run, so that a small leak shows. */
export async function soakInProcess(rounds: number): Promise<void> {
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
  for (let round = 0; round < rounds; round++) {
    if (round > 0) await origin.up();
    (await edge.prepare(configOf(origin.port))).commit();
    visits += await abuse(edge.addresses.http?.port ?? 0, origin);
    const files = await settledFiles(openFiles, samples[0]?.files ?? Number.POSITIVE_INFINITY);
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
  const heap = growthOver(samples.map(({ heapUsed }) => heapUsed));
  const buffers = growthOver(samples.map(({ arrayBuffers }) => arrayBuffers));
  console.log(
    `From the middle third to the last, the heap grew by ${megabytes(heap)} and buffers by ${megabytes(buffers)}.`,
  );
  ok(heap < GROWTH_ALLOWED && buffers < MEMORY_CACHE_BYTES, 'Memory is not flat.');
}
