import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Steps } from './steps';

/** Node accepts one connection in each turn of its event loop, so turns must stay short even when it has little to do. */
const SHORTEST_SLICE_MS = 2;
const LONGEST_SLICE_MS = 10;

/**
 * Does the work a slice at a time, with a turn of the event loop between two slices. A slice lasts about as long as the
 * turn before it, so that a process which is saturated with requests still gets the work done.
 */
export async function inSlices<Result>(steps: Steps<Result>): Promise<Result> {
  let deadline = performance.now() + SHORTEST_SLICE_MS;
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
    const paused = performance.now();
    if (paused < deadline) continue;
    await nextTurn();
    const resumed = performance.now();
    deadline = resumed + Math.min(Math.max(resumed - paused, SHORTEST_SLICE_MS), LONGEST_SLICE_MS);
  }
}
