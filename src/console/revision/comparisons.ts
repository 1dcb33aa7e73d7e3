import { once } from 'node:events';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { UserError } from '../../model/problem';
import { createQueue } from '../../queue';
import type { Job, Results } from './jobs';

const MOST_SECONDS = 120;
const MOST_MEGABYTES = 1024;
const KEPT = 16;

async function inThread<Result>(job: Job): Promise<Result> {
  const resourceLimits = { maxOldGenerationSizeMb: MOST_MEGABYTES };
  const thread = new Worker(join(__dirname, 'thread.js'), { workerData: job, resourceLimits });
  try {
    const result = once(thread, 'message', { signal: AbortSignal.timeout(MOST_SECONDS * 1000) });
    // After the listener is added, which would make the process wait for the thread again.
    thread.unref();
    return (await result)[0];
  } catch (error) {
    if (!['ABORT_ERR', 'ERR_WORKER_OUT_OF_MEMORY'].includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
    throw new UserError('This revision is too large to compare beside live traffic. Use `selvedge diff`.');
  } finally {
    void thread.terminate();
  }
}

/**
 * Comparing large configs takes seconds, in a process that may be serving traffic. So each job runs in a thread, one
 * at a time, and the latest results are kept by `key`.
 */
export function createComparisons<Kind extends Job['kind']>(): (
  key: string,
  prepare: () => Promise<Job & { kind: Kind }>,
) => Promise<Results[Kind]> {
  const inTurn = createQueue();
  const kept = new Map<string, Promise<Results[Kind]>>();
  return (key, prepare) => {
    const known = kept.get(key);
    if (known) return known;
    const result = inTurn(async () => inThread<Results[Kind]>(await prepare()));
    result.catch(() => kept.delete(key));
    kept.set(key, result);
    for (const oldest of [...kept.keys()].slice(0, -KEPT)) kept.delete(oldest);
    return result;
  };
}
