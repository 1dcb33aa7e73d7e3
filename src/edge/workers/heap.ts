import { setFlagsFromString } from 'node:v8';

/** Fits V8's collector to a cache. Only for a process that is ours alone. */
export function tuneHeap(): void {
  // With memory to spare, a heap may grow to four times what is alive. The cache's memory budget reckons with twice.
  setFlagsFromString('--heap-growing-percent=100');
  // Having seen a run of misses keep their headers, V8 would put those of every later request in the old generation.
  setFlagsFromString('--no-allocation-site-pretenuring');
  // Next to nothing of a request survives it, and with a worker on each core a helper thread only has to be waited for.
  setFlagsFromString('--no-parallel-scavenge');
}
