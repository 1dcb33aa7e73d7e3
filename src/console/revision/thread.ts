import { parentPort, workerData } from 'node:worker_threads';
import type { Job, Results } from './jobs';

async function perform(job: Job): Promise<Results[Job['kind']]> {
  if (job.kind === 'edits') return job.edits.map((await import('./edits.js')).describeEdit);
  const { Diff } = await import('../../analysis/diff/index.js');
  const { environmentOf } = await import('../../edge/workers/settings.js');
  const { describeBehaviour } = await import('./behaviour.js');
  return describeBehaviour(new Diff(job.before, job.after, job.time, environmentOf(job.settings)).report());
}

void perform(workerData).then((result) => parentPort?.postMessage(result));
