import { fork } from 'node:child_process';
import type { SharedCache } from '../../cache';
import { Channel } from '../../channel';
import type { OpenSockets } from '../listeners/listening-sockets';
import type { NodeService } from '../pipeline/gates';
import { sendable } from '../wire/bound-socket';
import { NODE, PRIMARY, SOCKET_MESSAGE, WORKER, type WorkerService } from './services';

/** A worker that leaves a call unanswered for this long is stuck, and is killed. */
const STUCK_MS = 60_000;
/** These take as long as origins and clients do. */
const UNHURRIED: readonly (keyof WorkerService)[] = ['prefetch', 'close'];

type Result<Name extends keyof WorkerService> = Awaited<ReturnType<WorkerService[Name]>>;

/** A worker process, as the primary sees it. */
export interface Worker {
  readonly pid: number | undefined;
  /** Rejects if it ends first. */
  readonly loaded: Promise<void>;
  /** Resolves with how it ended. */
  readonly ended: Promise<string>;
  /** Rejects with the worker's own error, or with a ChannelClosed if it ends first. */
  call<Name extends keyof WorkerService>(name: Name, ...args: Parameters<WorkerService[Name]>): Promise<Result<Name>>;
  kill(): void;
}

interface WorkerOptions {
  readonly sharedCache: SharedCache;
  /** Gives the sockets that this worker is to accept from. */
  readonly openSockets: OpenSockets;
  readonly node: NodeService;
  readonly onLeaving: () => Promise<void>;
}

export function forkWorker({ sharedCache, openSockets, node, onLeaving }: WorkerOptions): Worker {
  const child = fork(require.resolve('./main'), [], { serialization: 'advanced' });
  const { pid } = child;
  const kill = (): void => void child.kill('SIGKILL');
  const ended = new Promise<string>((resolve) => {
    child.on('exit', (code, signal) => resolve(signal ?? `exit code ${code}`));
    // A process that could not be spawned has no exit; any other error is followed by one.
    child.on('error', (error) => (pid === undefined ? resolve(error.message) : kill()));
  });
  const channel = new Channel({
    send: (message) => void (child.connected && child.send(message as object, () => {})),
    onMessage: (listener) => child.on('message', listener),
    onClose: (listener) => void ended.then(listener),
  });
  channel.provideAsync(NODE, node);
  sharedCache.attach(channel);

  const loaded = new Promise<void>((resolve, reject) => {
    void ended.then((how) => reject(new Error(`It ended (${how}).`)));
    channel.provideAsync(PRIMARY, {
      loaded: async () => resolve(),
      leaving: onLeaving,
      ping: async () => {},
      async sendSockets(key, address) {
        try {
          const sockets = await openSockets(key, address);
          for (const socket of sockets) child.send(SOCKET_MESSAGE, sendable(socket), () => {});
          return sockets.length;
        } catch (error) {
          const { code, message } = error as NodeJS.ErrnoException;
          return { code, message };
        }
      },
    });
  });

  const service = channel.useAsync(WORKER);
  const call: Worker['call'] = async (name, ...args) => {
    const watchdog = UNHURRIED.includes(name) ? undefined : setTimeout(kill, STUCK_MS);
    try {
      return await Reflect.apply(service[name], undefined, args);
    } finally {
      clearTimeout(watchdog);
    }
  };
  return { pid, loaded, ended, call, kill };
}
