import { setTimeout as delay } from 'node:timers/promises';
import { messageOf } from '../../control/log';
import { tuneHeap } from '../../edge/workers/heap';
import { ConfigError } from '../../model/problem';
import { type RunningNode, startNode } from '../../node';
import { DirectoryLost } from '../../node/upgrade/hand-over';
import { Predecessor } from '../../node/upgrade/predecessor';
import { printMessage } from '../output';
import type { ServeFlags } from './flags';
import { nodeOptionsOf } from './node-options';
import { removePidFile, writePidFile } from './pid-file';
import type { Signals } from './signals';

async function announce({ pidFile }: ServeFlags): Promise<void> {
  if (pidFile !== undefined) await writePidFile(pidFile);
}

async function start(flags: ServeFlags, predecessor: Predecessor | undefined): Promise<RunningNode> {
  const options = { ...nodeOptionsOf(flags), predecessor, announce: () => announce(flags) };
  const input = flags.config?.length ? await (await import('../input/index.js')).loadInput(flags.config) : undefined;
  return startNode({ ...options, config: input?.config }).catch((error) => {
    throw error instanceof ConfigError ? new ConfigError(error.problems, input?.place) : error;
  });
}

/** Whether this process is to end now. */
async function upgrade(node: RunningNode, flags: ServeFlags, signals: Signals): Promise<boolean> {
  if (process.pid === 1) {
    printMessage('SIGUSR2 is ignored: this is process 1, and its container would end with it. Replace the container.');
    return false;
  }
  printMessage('Starting a new process on SIGUSR2.');
  try {
    printMessage(`Process ${await node.upgrade(signals.stopping)} has taken over. Draining process ${process.pid}.`);
    return true;
  } catch (error) {
    await announce(flags).catch((failure) => printMessage(messageOf(failure)));
    const isLost = error instanceof DirectoryLost;
    const sequel = isLost ? 'cannot take its data directory back, and stops' : 'serves on';
    printMessage(`The upgrade has failed, and process ${process.pid} ${sequel}. ${messageOf(error)}`);
    if (isLost) process.exitCode = 1;
    return isLost;
  }
}

async function withdraw(node: RunningNode, flags: ServeFlags, signal: NodeJS.Signals): Promise<void> {
  printMessage(`Draining on ${signal}. Press Ctrl-C to stop at once.`);
  // A wrapper such as npx passes on the SIGINT that the terminal has already delivered, which is not a second one.
  setTimeout(() => process.on('SIGINT', () => process.exit(130)), 250).unref();
  node.withdraw();
  if (signal === 'SIGTERM') await delay(flags.drainDelay);
}

async function run(flags: ServeFlags, signals: Signals, predecessor: Predecessor | undefined): Promise<void> {
  const node = await start(flags, predecessor);
  signals.onReopen = () => void node.context.server.reopenLog().catch((error) => printMessage(messageOf(error)));

  const { revision, workers, listeners } = node.status();
  const processes = `${workers} ${workers === 1 ? 'worker' : 'workers'}`;
  printMessage(`Serving revision ${revision} on ${listeners.join(' and ')} with ${processes}.`);
  printMessage(`Admin API on ${node.adminUrl}, data in ${flags.dataDir}.`);

  for (let isOver = false; !isOver; ) {
    if ((await signals.next()) === 'upgrade') {
      isOver = await upgrade(node, flags, signals);
    } else {
      await withdraw(node, flags, signals.stopping.reason);
      isOver = true;
    }
  }
  await node.close(flags.drainTimeout);
  printMessage('Stopped.');
  // gRPC keeps timers for connections that it is still trying to make, and a successor is a child of this process.
  setTimeout(() => process.exit(), 250).unref();
}

export async function serve(flags: ServeFlags, signals: Signals): Promise<void> {
  tuneHeap();
  // An edge outlives whatever was reading its log.
  process.stderr.on('error', () => {});
  const predecessor = Predecessor.ofThisProcess();
  try {
    await run(flags, signals, predecessor);
  } finally {
    if (flags.pidFile !== undefined) await removePidFile(flags.pidFile);
    predecessor?.disconnect();
  }
}
