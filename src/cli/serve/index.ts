import { setTimeout as delay } from 'node:timers/promises';
import { type RunningNode, startNode } from '../../control/node';
import { tuneHeap } from '../../edge/workers/heap';
import { ConfigError } from '../../model/problem';
import { printMessage } from '../output';
import type { ServeFlags } from './flags';
import { nodeOptionsOf } from './node-options';

/** Resolves at the first SIGTERM or SIGINT. It listens from the start, since process 1 has no default to fall back on. */
function stopSignal(): Promise<NodeJS.Signals> {
  return new Promise((resolve) => {
    process.on('SIGTERM', resolve).on('SIGINT', resolve);
  });
}

async function start(flags: ServeFlags): Promise<RunningNode> {
  const options = nodeOptionsOf(flags);
  const input = flags.config?.length ? await (await import('../input/index.js')).loadInput(flags.config) : undefined;
  return startNode({ ...options, config: input?.config }).catch((error) => {
    throw error instanceof ConfigError ? new ConfigError(error.problems, input?.place) : error;
  });
}

export async function serve(flags: ServeFlags): Promise<void> {
  tuneHeap();
  const stopped = stopSignal();
  // An edge outlives whatever was reading its log.
  process.stderr.on('error', () => {});
  const node = await start(flags);

  const { revision, workers, listeners } = node.status();
  const processes = `${workers} ${workers === 1 ? 'worker' : 'workers'}`;
  printMessage(`Serving revision ${revision} on ${listeners.join(' and ')} with ${processes}.`);
  printMessage(`Admin API on ${node.adminUrl}, data in ${flags.dataDir}.`);

  const signal = await stopped;
  printMessage(`Draining on ${signal}. Press Ctrl-C to stop at once.`);
  // A wrapper such as npx passes on the SIGINT that the terminal has already delivered, which is not a second one.
  setTimeout(() => process.on('SIGINT', () => process.exit(130)), 250).unref();
  node.withdraw();
  if (signal === 'SIGTERM') await delay(flags.drainDelay);
  await node.close(flags.drainTimeout);
  printMessage('Stopped.');
  // gRPC keeps timers for connections that it is still trying to make.
  setTimeout(() => process.exit(), 250).unref();
}
