import { flagValue, QUICK } from '../harness/flags';
import { soakInProcess } from '../soak/in-process';
import { soakWorkers } from '../soak/workers';

/** Slow clients, aborts and a flapping origin must leave no socket, no file and no memory behind. */
export async function run(): Promise<void> {
  const rounds = Number(flagValue('rounds') ?? (QUICK ? 6 : 30));
  const only = flagValue('only');
  if (only !== 'workers') await soakInProcess(rounds);
  if (only !== 'in-process') await soakWorkers(Math.max(Math.ceil(rounds / 2), 3));
}
